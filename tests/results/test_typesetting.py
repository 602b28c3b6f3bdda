import itertools
import shutil
import subprocess
from fractions import Fraction

import matplotlib
import pytest
import sympy
from sympy.abc import a

import numsg
from numsg import NumericalSemigroup, TooLargeError, latex, plot

S = NumericalSemigroup(5, 7, 11)
HOSTILE = r"50% & $x_1$ {\input{x}} #^~"
needs_tex = pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")), reason="TeX is not installed"
)


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (NumericalSemigroup(11, 5, 5), r"\langle 11, 5, 5 \rangle"),
        (numsg.RelativeIdeal(S, [-1, 3]), r"\{-1, 3\} + \langle 5, 7, 11 \rangle"),
        (S.l_shapes()[0], r"\mathrm{L}(5, 3, 2, 2)"),
        (S.minimum_distance_diagram(), r"\{(2, 2), (4, 0)\}"),
        ((), r"\emptyset"),
        ([0, 11, 7], "(0, 11, 7)"),
        (Fraction(-11, 5), r"-\frac{11}{5}"),
        ({0: 1, 21: -1}, r"\{0 \mapsto 1, 21 \mapsto -1\}"),
        (True, r"\text{yes}"),
        (a**2 / 2, r"\frac{a^{2}}{2}"),
    ],
    ids=range(10),
)
def test_notation(value, expected):
    assert latex(value) == expected


def test_nothing_is_cut_short_but_a_display():
    huge = NumericalSemigroup(2, 10**5000 + 1, 10**5000 + 3)
    for value in (huge, numsg.maximal_ideal(huge), huge.explain_denumerant(10**6000)):
        assert "1" + "0" * 4999 + "1" in latex(value)
        assert value._repr_latex_().startswith("$") and len(value._repr_latex_()) < 5000


def test_bad_input():
    with pytest.raises(TypeError, match="no LaTeX for object"):
        latex(object())
    with pytest.raises(TooLargeError):
        latex(itertools.repeat({"genus": 1}))


def typeset(folder, body):
    """Return the text and the fonts of the compiled pages."""
    preamble = r"\documentclass{article}\usepackage{amsmath,tikz}\pdfpagewidth=40cm"
    document = f"{preamble}\\begin{{document}}\n{body}\n\\end{{document}}\n"
    (folder / "paper.tex").write_text(document, "utf-8")
    command = [
        "pdflatex",
        "-halt-on-error",
        "-no-shell-escape",
        "-interaction=nonstopmode",
        "paper",
    ]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0, run.stdout[-1500:]
    return [
        subprocess.check_output(each, cwd=folder, text=True)
        for each in (["pdftotext", "-layout", "paper.pdf", "-"], ["pdffonts", "paper.pdf"])
    ]


@needs_tex
def test_every_kind_of_result_compiles(tmp_path):
    odd = sympy.Symbol("a%}")
    formulas = [
        S,
        numsg.canonical_ideal(S),
        S.l_shapes()[0],
        *(NumericalSemigroup(6, 10, 15).explain_denumerant(n) for n in (29, 1000)),
        *(S.explain_denumerant(n) for n in (87, 384, 1000)),
        numsg.minimal_presentation(S),
        numsg.family_formula([a, a + 1, a + 4]),
        numsg.family_formula([odd, odd + 1], "genus"),
    ]
    records = [
        {"name": HOSTILE, "generators": (5, 7, 11), "is_arf": False, "elasticity": Fraction(11, 5)},
        {"name": "[1] --", "generators": (2, 3), "gaps": (1,)},
    ]
    tables = [records, numsg.graded_betti_numbers(S)]
    body = [*(rf"\[ {latex(x)} \]" for x in formulas), *map(latex, tables)]
    text, _ = typeset(tmp_path, "\n\n".join(body))
    for expected in ("50% & $x", r"{\input{x}} #", "[1] --", "d(87; 5, 7, 11)", "(mod 4)"):
        assert expected.replace(" ", "") in text.replace(" ", "")


@needs_tex
def test_pictures_compile_as_tikz(tmp_path):
    matplotlib.use("agg")
    pictures = [
        plot.l_shape(S),
        plot.factorizations(S, 22),
        plot.tessellation(NumericalSemigroup(7**50, 11**40, 13**40)),
        plot.denumerant(S, 20),
        plot.elements(S),
        plot.apery_poset(S),
        plot.diagram(NumericalSemigroup(7, 8, 9, 13)),
    ]
    pictures[3].set_title("50% & #")
    for number, ax in enumerate(pictures):
        ax.figure.savefig(tmp_path / f"picture{number}.tex")
        matplotlib.pyplot.close(ax.figure)
    text, fonts = typeset(tmp_path, "\n\n".join(rf"\input{{picture{i}}}" for i in range(7)))
    assert "L(5, 3, 2, 2)" in text and "50% & #" in text and "Type 3" not in fonts


@pytest.mark.parametrize("own_axes", [False, True])
def test_a_pdf_has_no_type_3_font(tmp_path, own_axes):
    matplotlib.use("agg")
    from matplotlib import pyplot

    ax = plot.l_shape(S, ax=pyplot.subplots()[1] if own_axes else None)
    pyplot.savefig(tmp_path / "shape.pdf")
    pyplot.close(ax.figure)
    data = (tmp_path / "shape.pdf").read_bytes()
    assert b"/FontFile2" in data and b"/Type3" not in data
    assert matplotlib.rcParams["pdf.fonttype"] == 3
