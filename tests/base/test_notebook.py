from xml.etree import ElementTree

import pytest

from numsg.base.notebook import l_shape_svg, semigroup_latex


def parts(svg, tag):
    return ElementTree.fromstring(svg).findall(f"{{http://www.w3.org/2000/svg}}{tag}")


def test_latex_cuts_long_numbers_and_long_lists():
    assert semigroup_latex((2, 10**5000 + 1)) == (
        r"$\langle 2, 1000000000\ldots 0000000001\,\text{(5001 digits)} \rangle$"
    )
    assert semigroup_latex(range(100, 200)) == (
        r"$\langle 100, 101, 102, 103, 104, \ldots\,\text{(93 more)}, 198, 199 \rangle$"
    )


def test_the_papers_l_shape():
    *cells, title, _ = parts(l_shape_svg((5, 7, 11), 5, 7, 5, 3, 2, 2), "text")
    cells.sort(key=lambda cell: (-float(cell.get("y")), float(cell.get("x"))))
    assert [int(cell.text) for cell in cells] == [0, 5, 10, 15, 20, 7, 12, 17, 14, 19, 24]
    assert title.text == "L(5, 3, 2, 2) of ⟨5, 7, 11⟩"


@pytest.mark.parametrize(
    ("l", "h", "w", "y"),
    [(3 * 10**5000, 10**5000, 10**5000, 10**4999), (10**40, 2, 0, 1), (1, 10**400, 0, 0)],
    ids=["huge", "wide", "tall"],
)
def test_a_huge_shape_is_an_outline_inside_the_picture(l, h, w, y):
    svg = l_shape_svg((2, 3, l * h - w * y), 2, 3, l, h, w, y)
    root = ElementTree.fromstring(svg)
    points = [
        tuple(map(float, p.split(","))) for p in parts(svg, "polygon")[0].get("points").split()
    ]
    assert len(set(points)) == (6 if w and y else 4) and len(svg) < 2000
    assert all(
        0 < x < int(root.get("width")) and 0 < up < int(root.get("height")) for x, up in points
    )
