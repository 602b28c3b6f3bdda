"""What the pictures say, read back from their artists and held against the definitions."""

from itertools import product
from random import Random

import pytest
from matplotlib.collections import LineCollection, PathCollection, PolyCollection
from matplotlib.colors import to_hex
from matplotlib.figure import Figure
from matplotlib.text import Text

from numsg import NumericalSemigroup, plot
from numsg.plot.canvas import CREAM, DARK, GOLD, MEDIUM
from tests import naive

TRIPLES = [
    (5, 7, 11),
    (11, 5, 7),
    (4, 6, 9),
    (1, 1, 1),
    (1, 7, 11),
    (6, 10, 15),
    (3, 5, 8),
    (2, 3, 6),
]
TRIPLES += [naive.random_generators(Random(seed), 3, 2, 25) for seed in range(8)]


def blank(**options):
    return Figure().add_subplot(**options)


def written(ax):
    return {text.get_position(): int(text.get_text()) for text in ax.texts if type(text) is Text}


def collections(ax, kind):
    return [each for each in ax.collections if type(each) is kind]


def apery_set(generators, n):
    ways = naive.denumerants(generators, n + min(generators) * max(generators))
    return [v for v, count in enumerate(ways) if count and (v < n or not ways[v - n])]


def axes_and_modulus(generators):
    others = list(reversed(generators))
    others.remove(max(generators))
    return *reversed(others), max(generators)


@pytest.mark.parametrize("generators", TRIPLES)
def test_an_l_shape_holds_the_apery_set(generators):
    a, b, c = axes_and_modulus(generators)
    for shape in NumericalSemigroup(generators).l_shapes():
        ax = plot.l_shape(shape, ax=blank())
        values = written(ax)
        assert sorted(values.values()) == apery_set(generators, c)
        assert all(value == a * i + b * j for (i, j), value in values.items())
        inside = ax.patches[0].get_path().contains_point
        assert set(filter(inside, product(range(-1, 26), repeat=2))) == set(values)


@pytest.mark.parametrize("generators", TRIPLES[:8])
def test_the_tiles_cover_each_cell_once_and_hold_each_residue(generators):
    ax = plot.tessellation(NumericalSemigroup(generators), ax=blank())
    values = written(ax)
    paths = collections(ax, PolyCollection)[0].get_paths()
    tiles = [list(filter(path.contains_point, values)) for path in paths]
    assert sorted(cell for tile in tiles for cell in tile) == sorted(values)
    assert all(len({values[cell] for cell in tile}) == len(tile) for tile in tiles)
    assert max(map(len, tiles)) == max(generators)
    for arrow in ax.lines:
        start, end = arrow.get_xydata()
        assert values[tuple(end - start)] == 0
    assert len(ax.lines) == 2


@pytest.mark.parametrize("generators", TRIPLES)
def test_the_discs_are_the_factorizations_and_lie_on_the_limbs(generators):
    a, b, c = axes_and_modulus(generators)
    for shape, n in product(NumericalSemigroup(generators).l_shapes(), (0, 3 * c + 2 * a + 1)):
        ax = plot.factorizations(shape, n, ax=blank())
        cells = product(range(n + 1), repeat=2)
        expected = [(i, j) for i, j in cells if (z := n - a * i - b * j) >= 0 and z % c == 0]
        discs = [tuple(p) for each in collections(ax, PathCollection) for p in each.get_offsets()]
        assert discs == expected
        assert ax.get_title().startswith(f"{len(expected)} factorization")
        limbs = [s for each in collections(ax, LineCollection)[1:] for s in each.get_segments()]
        assert {tuple(end) for limb in limbs for end in limb} <= set(expected)


def test_the_papers_tree():
    ax = plot.factorizations(NumericalSemigroup(5, 7, 11), 87, ax=blank())
    u, v, trunk = (
        [s.tolist() for s in each.get_segments()] for each in collections(ax, LineCollection)[1:]
    )
    assert trunk == [[[2, 0], [11, 3]]]
    assert u == [[[8, 2], [13, 0]], [[11, 3], [16, 1]]]
    assert v == [[[2, 0], [0, 3]], [[5, 1], [1, 7]], [[8, 2], [2, 11]], [[11, 3], [9, 6]]]


def test_a_gap_has_no_disc():
    ax = plot.factorizations(NumericalSemigroup(5, 7, 11), 13, ax=blank())
    assert ax.get_title().startswith("0 factorizations") and not collections(ax, PathCollection)


@pytest.mark.parametrize("seed", range(6))
def test_the_pile_shows_the_top_of_each_column(seed):
    generators = naive.random_generators(Random(seed), 4, 8, 60)
    S, modulus = NumericalSemigroup(generators), generators[seed % 4]
    others = list(reversed(generators))
    others.remove(modulus)
    c, b, a = others
    cells = set(S.minimum_distance_diagram(modulus).cells())
    ax = plot.diagram(S, modulus, ax=blank())
    tops = [a * i + b * j + c * k for i, j, k in cells if (i, j, k + 1) not in cells]
    assert sorted(written(ax).values()) == sorted(tops)
    assert set(tops) <= set(apery_set(generators, modulus))
    for axis, faces in enumerate(collections(ax, PolyCollection)):
        assert len(faces.get_paths()) == sum(cell[axis] == 0 for cell in cells)
    for point in written(ax):  # each value lies on one face, and no other face covers it
        paths = [path for each in collections(ax, PolyCollection) for path in each.get_paths()]
        assert sum(path.contains_point(point) for path in paths) == 1


def test_the_pile_in_space():
    S = NumericalSemigroup(9, 13, 17, 31)
    ax = plot.diagram(S, ax=blank(projection="3d"))
    ax.figure.draw_without_rendering()
    cells = list(S.minimum_distance_diagram().cells())
    assert len(ax.collections[0].get_paths()) == 2 * sum(cell.count(0) for cell in cells)
    assert ax.get_zlabel() == "multiples of 17"


def test_the_denumerant_and_its_polynomial_part():
    dots, curve = plot.denumerant(NumericalSemigroup(1, 2, 3), 50, ax=blank()).lines
    assert dots.get_xydata().tolist() == [
        list(p) for p in enumerate(naive.denumerants((1, 2, 3), 50))
    ]
    n, mean = curve.get_data()
    assert mean == pytest.approx((n + 3) ** 2 / 12 - 7 / 72)


def test_a_sample_of_denumerants_is_scaled_as_its_axis_says():
    ax = plot.denumerant(NumericalSemigroup(1, 2, 3), 9000, ax=blank())
    ways = naive.denumerants((1, 2, 3), 9000)
    ns, counts = ax.lines[0].get_data()
    assert ax.get_ylabel().endswith("(×10⁵)") and ax.get_xlabel() == "n"
    assert [round(count * 10**5) for count in counts] == [ways[int(n)] for n in ns]
    assert {n % 6 for n in ns} == set(range(6))


@pytest.mark.parametrize(("generators", "modulus"), [((5, 7, 11), 5), ((7, 4, 9), 11), ((1,), 1)])
def test_elements_and_gaps(generators, modulus):
    ax = plot.elements(NumericalSemigroup(generators), modulus, ax=blank())
    (squares,) = ax.collections
    shown = {"#ffffff": [], CREAM: [], DARK: [], MEDIUM: []}
    for path, colour in zip(squares.get_paths(), squares.get_facecolors(), strict=True):
        shown[to_hex(colour)].append(written(ax)[tuple(path.vertices[0] + 0.5)])
    assert (*sorted(shown["#ffffff"]), *shown[CREAM]) == naive.gaps(generators)
    assert sorted(shown[DARK]) == apery_set(generators, modulus)
    assert all(n == i + j * modulus for (i, j), n in written(ax).items())


def test_the_border_of_many_gaps_encloses_the_genus():
    (border,) = plot.elements(NumericalSemigroup(101, 151), ax=blank()).patches
    assert sum(border.get_data().values + 0.5) == 100 * 150 / 2
    lower, upper = plot.elements(NumericalSemigroup(1000, 1001), ax=blank()).patches
    assert list(lower.get_data().values + 0.5) == list(range(0, 1000, 2))
    assert list(upper.get_data().values + 0.5) == list(range(1, 1000, 2))


@pytest.mark.parametrize(
    ("generators", "n"),
    [((17, 19, 23, 45), 17), ((3, 7), 28), ((7, 8, 9, 10, 11, 12), 15), ((1,), 1)],
)
def test_the_poset_joins_each_cover_upwards_and_through_no_node(generators, n):
    ax = plot.apery_poset(NumericalSemigroup(generators), n, ax=blank())
    nodes, members = written(ax), apery_set(generators, n)
    assert sorted(nodes.values()) == members
    edges = [s for each in collections(ax, LineCollection) for s in each.get_segments()]
    covers = [(v, w) for v, w in product(members, repeat=2) if w - v in generators]
    assert sorted((nodes[tuple(e[0])], nodes[tuple(e[-1])]) for e in edges) == covers
    for edge in edges:
        assert set(edge[1:, 1] - edge[:-1, 1]) == {1}
        assert not any(tuple(point) in nodes for point in edge[1:-1])
    filled = [int(t.get_text()) for t in ax.texts if to_hex(t.get_bbox_patch().get_fc()) == GOLD]
    assert filled == sorted(set(members) - {v for v, _ in covers})
