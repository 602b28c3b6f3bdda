"""The Hasse diagram of an Apéry set."""

from collections import defaultdict
from itertools import pairwise
from statistics import fmean
from typing import Any

from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.lines import Line2D

from numsg import limits
from numsg.base.captions import short_number, short_semigroup
from numsg.base.integers import as_integer
from numsg.plot.canvas import DARK, GOLD, GREY, PALE, RUST, STRONG, axes
from numsg.plot.lettering import MOST_LABELS, add_captions, add_labels, two_part_title
from numsg.semigroup import NumericalSemigroup
from numsg.theory.factorization.graphs import apery_poset as hasse_diagram
from numsg.theory.shared import as_semigroup

_STYLES = [(RUST, "solid"), (DARK, "dashed"), (STRONG, "dotted"), ("black", "dashdot")]
_SORTING_PASSES = 4
# The cost of one node, or of one edge's passage through one level.
_BYTES, _NANOSECONDS = 1500, 100_000

Edge = tuple[int, int]
# A node (v, v, level), or the place (v, w, level) where the edge from v to w crosses a level.
Stop = tuple[int, int, int]


def apery_poset(S: NumericalSemigroup, n: int | None = None, *, ax: Axes | None = None) -> Axes:
    """Draw the Apéry set of n as a poset, where v lies below w if w − v is an element.

    n is a non-zero element, by default the multiplicity. Each edge adds a minimal generator. The
    maximal members, which are n plus the pseudo-Frobenius numbers, are filled. The time is about
    n per generator.

    >>> from numsg import NumericalSemigroup, plot
    >>> [text.get_text() for text in plot.apery_poset(NumericalSemigroup(5, 7, 11)).texts]
    ['0', '7', '11', '14', '18']
    """
    n = as_semigroup(S).multiplicity() if n is None else as_integer(n, "n")
    if n in S:
        _require(n * min(len(S.generators), 4))
    graph = hasse_diagram(S, n)
    level: dict[int, int] = {}
    for w in graph:
        level[w] = max((level[v] + 1 for v in graph.pred[w]), default=0)
    _require(n + sum(level[w] - level[v] for v, w in graph.edges))
    routes = {(v, w): _route(v, w, level) for v, w in graph.edges}
    across = _layout(routes)
    width, height = 2 * max(across.values()) + 1, max(level.values()) + 1
    ax = axes(ax, (min(max(4.5, 0.6 * width), 10), min(max(3.2, 0.55 * height + 1), 9)))
    key = _draw_edges(ax, routes, across, thickness=1.3 if n <= 100 else 0.6)
    points = [(across[v, v, level[v]], level[v]) for v in graph]
    maximal = [not graph.succ[v] for v in graph]
    fills = [GOLD if top else DARK for top in maximal]
    sizes = [(20 if n <= 100 else 4) * (1 + top) for top in maximal]
    xs, ys = zip(*points, strict=True)
    ax.scatter(xs, ys, s=sizes, c=fills, edgecolors=DARK, lw=0.6, zorder=3)
    if n <= MOST_LABELS:
        digits = len(short_number(max(graph)))
        labels = ((x, y, short_number(v)) for (x, y), v in zip(points, graph, strict=True))
        texts = add_labels(ax, labels, room=(0.9 * digits / (digits + 1.2), 0.4))
        for text, top in zip(texts, maximal, strict=True):
            box = {"facecolor": GOLD if top else PALE, "linewidth": 1.6 if top else 0.5}
            text.set_bbox({"boxstyle": "round,pad=0.3", "edgecolor": DARK, **box})
    ax.set(xlim=(-width / 2, width / 2), ylim=(-0.5, height - 0.5))
    ax.set_axis_off()
    title = two_part_title(f"The Apéry poset of {n}", f"in {short_semigroup(S.generators)}")
    add_captions(ax, title, key=key)
    return ax


def _require(pieces: int) -> None:
    limits.require(
        "drawing the Apéry poset",
        memory=pieces * _BYTES,
        time=pieces * _NANOSECONDS,
        instead="draw the L-shape or the diagram",
    )


def _route(v: int, w: int, level: dict[int, int]) -> list[Stop]:
    """Give a long edge a place of its own on each level, so that it passes through no node."""
    between = [(v, w, each) for each in range(level[v] + 1, level[w])]
    return [(v, v, level[v]), *between, (w, w, level[w])]


def _layout(routes: dict[Edge, list[Stop]]) -> dict[Stop, float]:
    """Order each level by the mean place of its neighbours, going up and down in turn."""
    below: dict[Stop, list[Stop]] = defaultdict(list)
    above: dict[Stop, list[Stop]] = defaultdict(list)
    for route in routes.values():
        for low, high in pairwise(route):
            above[low].append(high)
            below[high].append(low)
    levels: dict[int, list[Stop]] = defaultdict(list)
    for stop in sorted({(0, 0, 0), *below}):
        levels[stop[2]].append(stop)
    across = {stop: 0.0 for row in levels.values() for stop in row}
    for turn in range(2 * _SORTING_PASSES + 1):
        neighbours = above if turn % 2 else below
        for _, row in sorted(levels.items(), reverse=bool(turn % 2)):
            row.sort(key=lambda stop: fmean([across[s] for s in neighbours[stop] or [stop]]))
            across.update({stop: place - (len(row) - 1) / 2 for place, stop in enumerate(row)})
    return across


def _draw_edges(
    ax: Axes, routes: dict[Edge, list[Stop]], across: dict[Stop, float], thickness: float
) -> list[Line2D]:
    lines = defaultdict(list)
    for (v, w), route in routes.items():
        lines[w - v].append([(across[stop], stop[2]) for stop in route])
    if len(lines) > len(_STYLES):
        every = [line for group in lines.values() for line in group]
        ax.add_collection(LineCollection(every, color=GREY, linewidth=0.7 * thickness))
        return []
    key = []
    for generator, (colour, dashes) in zip(sorted(lines), _STYLES, strict=False):
        style: dict[str, Any] = {"color": colour, "linestyle": dashes, "linewidth": thickness}
        ax.add_collection(LineCollection(lines[generator], **style))
        key.append(Line2D([], [], label=f"+{short_number(generator)}", **style))
    return key
