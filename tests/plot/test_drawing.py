"""Legibility at every size, huge input and refusals."""

import io
import subprocess
import sys
from itertools import combinations
from pathlib import Path
from random import Random

import pytest
from matplotlib import pyplot
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.text import Text

from numsg import NumericalSemigroup, TooLargeError, plot
from numsg.plot import canvas
from tests import naive

S = NumericalSemigroup(5, 7, 11)
HUGE = NumericalSemigroup(naive.random_generators(Random(1), 3, 10**49, 10**50))
BEYOND_FLOATS = NumericalSemigroup(naive.random_generators(Random(1), 3, 10**4999, 10**5000))
SMALL_CALLS = {
    "l_shape": (S,),
    "tessellation": (S,),
    "factorizations": (S, 87),
    "diagram": (NumericalSemigroup(31, 43, 59, 83),),
    "denumerant": (S,),
    "elements": (S,),
    "apery_poset": (NumericalSemigroup(17, 19, 23, 45),),
}


def assert_legible(ax):
    ax.figure.draw_without_rendering()
    captions = [ax.title, ax.xaxis.label, ax.yaxis.label]
    captions += ax.get_legend().get_texts() if ax.get_legend() else []
    texts = [text for text in [*captions, *ax.texts] if text.get_visible() and text.get_text()]
    assert min(text.get_fontsize() for text in texts) >= 5
    boxes = [(text, Text.get_window_extent(text)) for text in texts]
    page = ax.figure.bbox.padded(1)
    for text, box in boxes:
        assert page.contains(*box.p0) and page.contains(*box.p1), text
    for (first, one), (second, other) in combinations(boxes, 2):
        assert not one.overlaps(other), (first, second)


@pytest.mark.parametrize("name", plot.__all__)
def test_labels_are_legible_and_apart_at_every_size(name):
    ax = getattr(plot, name)(*SMALL_CALLS[name])
    assert_legible(ax)
    assert all(text.get_visible() for text in ax.texts)
    for size in [(3, 2.4), (14, 10)]:
        ax.figure.set_size_inches(size)
        assert_legible(ax)
    assert all(text.get_visible() for text in ax.texts)


@pytest.mark.parametrize("name", plot.__all__)
def test_the_given_axes_are_used_and_no_figure_is_opened(name):
    ax = Figure().add_subplot()
    assert getattr(plot, name)(*SMALL_CALLS[name], ax=ax) is ax
    assert ax.has_data() and not pyplot.get_fignums()
    with pytest.raises(TypeError, match="Axes"):
        getattr(plot, name)(*SMALL_CALLS[name], ax=ax.figure)
    with pytest.raises(TypeError, match="NumericalSemigroup"):
        getattr(plot, name)((5, 7, 11), *SMALL_CALLS[name][1:])


def test_vector_formats_and_the_users_own_title():
    ax = plot.l_shape(S)
    ax.set_title("Mine", fontsize=20)
    for kind, start in (("pdf", b"%PDF"), ("svg", b"<?xml")):
        ax.figure.savefig(file := io.BytesIO(), format=kind)
        assert file.getvalue().startswith(start)
    assert ax.title.get_fontsize() == 20


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("l_shape", (BEYOND_FLOATS,)),
        ("tessellation", (BEYOND_FLOATS,)),
        ("tessellation", (NumericalSemigroup(10**30, 10**30 + 10**15 + 1, 10**30 + 2),)),
        ("factorizations", (HUGE, 10**90)),
        ("factorizations", (S, 10**5000)),
        ("denumerant", (HUGE,)),
        ("denumerant", (S, 10**400)),
        ("elements", (NumericalSemigroup(2, 10**5000 + 1),)),
        ("apery_poset", (NumericalSemigroup(2, 10**5000 + 1),)),
        ("diagram", (NumericalSemigroup(naive.random_generators(Random(1), 4, 10**29, 10**30)),)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_huge_input_is_drawn_with_few_artists(name, arguments):
    ax = getattr(plot, name)(*arguments)
    assert_legible(ax)
    assert ax.has_data() and len(ax.get_children()) < 40


@pytest.mark.parametrize(
    ("call", "kind", "cause"),
    [
        (lambda: plot.l_shape(NumericalSemigroup(2, 3)), ValueError, "three generators"),
        (lambda: plot.diagram(S), ValueError, "four generators"),
        (lambda: plot.factorizations(S, -1), ValueError, "at least 0"),
        (lambda: plot.factorizations(S, 8.5), TypeError, "integer"),
        (lambda: plot.denumerant(S, 0), ValueError, "at least 1"),
        (lambda: plot.elements(S, 13), ValueError, "element"),
        (lambda: plot.apery_poset(S, 0), ValueError, "element"),
        (lambda: plot.elements(HUGE), TooLargeError, "limit"),
        (lambda: plot.apery_poset(HUGE), TooLargeError, "limit"),
        (lambda: plot.l_shape(S, ax=Figure().add_subplot(projection="3d")), ValueError, "flat"),
    ],
)
def test_refusals_leave_no_figure(call, kind, cause):
    with pytest.raises(kind, match=cause):
        call()
    assert not pyplot.get_fignums()


def test_fills_that_meet_differ_in_greyscale():
    def grey(colour):
        return sum(w * c for w, c in zip((0.299, 0.587, 0.114), to_rgb(colour), strict=True))

    for fills in (
        ("white", canvas.MEDIUM, canvas.DARK),
        (canvas.PALE, canvas.MEDIUM, canvas.STRONG),
    ):
        assert all(abs(grey(one) - grey(other)) > 0.2 for one, other in combinations(fills, 2))


def test_without_matplotlib_the_error_names_the_extra():
    code = "import sys; sys.modules['matplotlib'] = None; import numsg.plot"
    root = Path(__file__).parents[2]
    run = subprocess.run([sys.executable, "-c", code], cwd=root, capture_output=True, text=True)
    assert 'pip install ".[plot]"' in run.stderr
