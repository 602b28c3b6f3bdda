"""A staircase as a graph in which equal slices are one node.

Fixing the first entries of a cell leaves a staircase on the other axes. Where each wall has few
terms, as for generators in a sequence, only a few such slices differ, though the boxes may be
exponentially many. A cell is then a path through one node of each layer.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from numsg import limits
from numsg.arithmetic.lattice import Vector
from numsg.arithmetic.staircase import Box, PointIndex, Survey, require_corners, squares_below
from numsg.arithmetic.trial import Trial, TrialOver

_TASK = "the diagram"
_TRIAL = 2 * limits.SECOND


class _Node(NamedTuple):
    shaded: int  # the set of walls that lie outside the slice, which determines it
    edges: list[tuple[int, int, int]]  # entries from start to stop lead to a node of the next layer


class _Sums(NamedTuple):
    cells: int
    total: int
    squares: int
    largest: int


# A node, and the slices beside it in which the rest of a maximal cell must not lie.
_State = tuple[int, frozenset[int]]


class SharedStaircase:
    """The staircase under some walls, of which one lies on each axis."""

    def __init__(self, walls: PointIndex, axes: Vector, budget: limits.Budget) -> None:
        self._axes = axes
        points, size = walls.points, len(walls.points[0])
        supports = [[axis for axis, entry in enumerate(wall) if entry] for wall in points]
        starting: list[list[int]] = [[] for _ in range(size)]
        # The walls that a wall shades, on its axes from one on, and those of all later walls.
        shadows: list[dict[int, int]] = []
        later = [0] * (size + 1)
        for place, (wall, support) in enumerate(zip(points, supports, strict=True)):
            starting[support[0]].append(place)
            shadow, tails = walls.everything, {}
            for axis in reversed(support):
                tails[axis] = shadow = shadow & walls.reaching(axis, wall[axis])
            shadows.append(tails)
            later[support[0]] |= shadow
        for axis in reversed(range(size)):
            later[axis] |= later[axis + 1]

        self._layers: list[list[_Node]] = []
        slices: dict[int, tuple[int, list[int]]] = {later[0]: (0, [])}  # number, and begun walls
        memory = 0
        for axis in range(size):
            layer: list[_Node] = []
            following: dict[int, tuple[int, list[int]]] = {}
            for key, (_, begun) in slices.items():
                met = sorted([(points[place][axis], place) for place in begun + starting[axis]])
                budget.spend(2000 + len(met) * (700 + len(points) // 10))
                start, shaded = 0, later[axis + 1]
                going_on: list[int] = []
                layer.append(_Node(key, []))
                for stop, place in met:
                    if stop > start:
                        child = following.setdefault(shaded, (len(following), going_on[:]))[0]
                        layer[-1].edges.append((start, stop, child))
                        start = stop
                    if supports[place][-1] == axis:
                        break
                    if not shaded >> place & 1:
                        shaded |= shadows[place][next(a for a in supports[place] if a > axis)]
                        going_on.append(place)
                memory += 300 + len(points) // 7 + 8 * len(met) + 100 * len(layer[-1].edges)
                if len(layer) % 1024 == 0:
                    limits.require(_TASK, memory=memory)
            self._layers.append(layer)
            slices = following

    @cached_property
    def _sums(self) -> _Sums:
        below = [_Sums(1, 0, 0, 0)]
        for layer, weight in zip(reversed(self._layers), reversed(self._axes), strict=True):
            above = []
            for node in layer:
                cells = total = squares = largest = 0
                for start, stop, child in node.edges:
                    rest, side = below[child], stop - start
                    first = weight * side * (start + stop - 1) // 2
                    second = weight**2 * (squares_below(stop) - squares_below(start))
                    cells += side * rest.cells
                    total += first * rest.cells + side * rest.total
                    squares += second * rest.cells + 2 * first * rest.total + side * rest.squares
                    largest = max(largest, (stop - 1) * weight + rest.largest)
                above.append(_Sums(cells, total, squares, largest))
            below = above
        return below[0]

    def _boxes(self) -> tuple[int, Iterator[Box]]:
        return _paths([[node.edges for node in layer] for layer in self._layers])

    def survey(self, budget: limits.Budget) -> Survey:
        return Survey(self._sums.cells, self._sums.total, self._sums.largest, self._boxes()[0])

    def boxes(self, budget: limits.Budget) -> Iterator[Box]:
        return self._boxes()[1]

    def squares(self, budget: limits.Budget) -> int:
        return self._sums.squares

    def largest(self, budget: limits.Budget, workers: int) -> int:
        return self._sums.largest

    def corners(self, budget: limits.Budget) -> list[Vector]:
        states: dict[_State, int] = {(0, frozenset()): 0}
        graph = []
        for layer, after in zip(self._layers, [*self._layers[1:], [_Node(0, [])]], strict=True):
            following: dict[_State, int] = {}
            graph.append([list(_moves(state, layer, after, following, budget)) for state in states])
            limits.require(_TASK, memory=1000 * len(following) * len(self._layers))
            states = following
        count, paths = _paths(graph)
        require_corners(count, len(self._axes))
        return [low for low, _ in paths]


def shared_if_small(
    walls: PointIndex, axes: Vector, budget: limits.Budget
) -> SharedStaircase | None:
    """Return the graph, unless so few slices are equal that boxes are likely to be quicker."""
    trial = Trial(budget, _TRIAL + 20_000 * len(walls.points) * len(axes))
    try:
        return SharedStaircase(walls, axes, trial)
    except TrialOver:
        return None


def _moves(
    state: _State,
    layer: list[_Node],
    after: list[_Node],
    following: dict[_State, int],
    budget: limits.Budget,
) -> Iterator[tuple[int, int, int]]:
    """Yield the entries that a maximal cell can have next. Each is the last of its edge."""
    node, rivals = state
    edges = layer[node].edges
    for place, (_, stop, child) in enumerate(edges):
        beside = {edge[2] for edge in edges[place + 1 : place + 2]}
        for rival in rivals:
            beside.update([to for low, high, to in layer[rival].edges if low < stop <= high])
        budget.spend(3000 + len(edges) * 100 * len(rivals) + 200 * len(beside) ** 2)
        if child not in beside:
            # A cell outside a slice is outside the slices within that one.
            widest = frozenset(
                rival
                for rival in beside
                if not any(
                    other != rival and not after[other].shaded & ~after[rival].shaded
                    for other in beside
                )
            )
            yield stop - 1, stop, following.setdefault((child, widest), len(following))


def _paths(graph: list[list[list[tuple[int, int, int]]]]) -> tuple[int, Iterator[Box]]:
    """Count the paths from the first node through every layer, and list their ranges lazily."""
    counts = [[1]]
    for layer in reversed(graph):
        counts.insert(0, [sum([counts[0][edge[2]] for edge in edges]) for edges in layer])

    def listed() -> Iterator[Box]:
        waiting: list[tuple[int, Vector, Vector]] = [(0, (), ())]
        while waiting:
            node, low, high = waiting.pop()
            if len(low) == len(graph):
                yield low, high
                continue
            for start, stop, child in graph[len(low)][node]:
                if counts[len(low) + 1][child]:
                    waiting.append((child, (*low, start), (*high, stop)))

    return counts[0][0], listed()
