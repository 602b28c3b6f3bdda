"""Graphs of a semigroup and of its elements, as networkx objects that the caller may change."""

from collections.abc import Iterator
from functools import cache
from itertools import combinations, compress
from typing import TYPE_CHECKING

from numsg import limits
from numsg.base.integers import as_integer
from numsg.internal import apery_of
from numsg.semigroup import NumericalSemigroup
from numsg.theory.atoms import Factorization, as_element
from numsg.theory.factorization.listing import all_factorizations
from numsg.theory.factorization.written import Factorizations, as_factorizations, chosen
from numsg.theory.shared import as_semigroup

if TYPE_CHECKING:
    import networkx

__all__ = ["apery_poset", "factorization_classes", "factorization_graph", "rosales_graph"]

NODE_BYTES = 700
EDGE_BYTES = 350


def factorization_graph(
    S: NumericalSemigroup | Factorizations,
    n: int | None = None,
    *,
    complete: bool = False,
    as_written: bool | None = None,
) -> "networkx.Graph":
    """Return the graph that joins two factorizations of n when they share a generator.

    The nodes are tuples, in increasing order. The graph is disconnected just when n is a Betti
    element. With `complete` it joins every two, and each edge has their distance as its `weight`.
    Time and memory are quadratic in the number of factorizations.

    An n outside S raises ValueError, and `as_written` is as in `length_set`. A list of
    factorizations may stand in place of S and n.

    >>> graph = factorization_graph(NumericalSemigroup(3, 5, 7), 15)
    >>> list(graph.edges)
    [((0, 3, 0), (1, 1, 1)), ((1, 1, 1), (5, 0, 0))]
    >>> list(factorization_graph([(3, 0), (0, 2)], complete=True).edges(data="weight"))
    [((0, 2), (3, 0), 3)]
    """
    import networkx

    task = "the factorization graph"
    nodes = sorted(set(_given(S, n, as_written, task, EDGE_BYTES)))
    limits.require(task, memory=len(nodes) ** 2 // 2 * EDGE_BYTES)
    graph = networkx.Graph()
    graph.add_nodes_from(nodes)
    if complete:
        from numsg.theory.factorization.degrees.distances import between_all

        pairs = zip(combinations(nodes, 2), between_all(nodes), strict=True)
        graph.add_weighted_edges_from((x, y, distance) for (x, y), distance in pairs)
    else:
        graph.add_edges_from(compress(combinations(nodes, 2), sharing(nodes)))
    return graph


def _given(
    S: object, n: object, as_written: bool | None, task: str, pair_bytes: int = 0
) -> list[Factorization]:
    if not isinstance(S, NumericalSemigroup):
        return as_factorizations(S, n)
    element = as_element(S, n)
    return all_factorizations(chosen(S, as_written, depth=2), element, task, pair_bytes=pair_bytes)


def _supports(factorizations: list[Factorization]) -> list[int]:
    bits = [1 << place for place in range(len(factorizations[0]))]
    return [sum(compress(bits, x)) for x in factorizations]


def sharing(factorizations: list[Factorization]) -> Iterator[int]:
    """Yield what is true for each pair that shares a generator, in the order of `combinations`."""
    return (x & y for x, y in combinations(_supports(factorizations), 2))


def factorization_classes(
    S: NumericalSemigroup | Factorizations, n: int | None = None, *, as_written: bool | None = None
) -> tuple[tuple[tuple[int, ...], ...], ...]:
    """Return the R-classes of n: the components of its `factorization_graph`, sorted.

    The time is that of listing the factorizations, and the arguments are those of the graph.

    >>> factorization_classes(NumericalSemigroup(4, 6, 9), 18)
    (((0, 0, 2),), ((0, 3, 0), (3, 1, 0)))
    """
    return tuple(sorted(classes_of(_given(S, n, as_written, "listing the R-classes"))))


def classes_of(factorizations: list[Factorization]) -> list[tuple[Factorization, ...]]:
    """Return the R-classes, each sorted, in the order in which they first appear."""
    supports = _supports(factorizations)
    unions: list[int] = []
    for support in set(supports):
        apart = [union for union in unions if not union & support]
        unions = [*apart, support | sum(unions) - sum(apart)]
    union_of = {own: next((u for u in unions if u & own), 0) for own in set(supports)}
    classes: dict[int, set[Factorization]] = {}
    for support, factorization in zip(supports, factorizations, strict=True):
        classes.setdefault(union_of[support], set()).add(factorization)
    return [tuple(sorted(each)) for each in classes.values()]


def rosales_graph(
    S: NumericalSemigroup, n: int, *, as_written: bool | None = None
) -> "networkx.Graph":
    """Return the graph on the generators a with n − a in S, with an edge if n − a − b is.

    It has no loops, and as many components as the factorization graph of a non-zero n. It costs one
    membership test for each pair of generators. An n outside S raises ValueError. `as_written` is
    as in `length_set`, but a repeated generator is one node.

    >>> graph = rosales_graph(NumericalSemigroup(3, 5, 7), 10)
    >>> list(graph.nodes), list(graph.edges)
    ([3, 5, 7], [(3, 7)])
    """
    import networkx

    n = as_element(S, n)
    nodes, edges = rosales_edges(chosen(S, as_written), n)
    graph = networkx.Graph()
    graph.add_nodes_from(nodes)
    graph.add_edges_from(edges)
    return graph


def rosales_edges(S: NumericalSemigroup, n: int) -> tuple[list[int], list[list[int]]]:
    """Return the nodes and the edges of the Rosales graph over the written generators, sorted."""
    contains = cache(apery_of(S).contains)
    nodes = [a for a in sorted(set(S.generators)) if contains(n - a)]
    limits.require("the Rosales graph", memory=len(nodes) ** 2 // 2 * EDGE_BYTES)
    return nodes, [[a, b] for a, b in combinations(nodes, 2) if contains(n - a - b)]


def apery_poset(S: NumericalSemigroup, n: int | None = None) -> "networkx.DiGraph":
    """Return the Hasse diagram of the Apéry set of n, where v <= w when w − v is in S.

    n is a non-zero element, by default the multiplicity. The nodes are the members of the set, in
    increasing order. An edge leads from v up to w when w − v is a minimal generator, which is the
    edge's attribute `generator`. Time and memory are about n per generator.

    >>> list(apery_poset(NumericalSemigroup(5, 7, 11)).edges(data="generator"))
    [(0, 7, 7), (0, 11, 11), (7, 14, 7), (7, 18, 11), (11, 18, 7)]
    """
    import networkx

    as_semigroup(S)
    size = S.multiplicity() if n is None else as_integer(n, "n")
    steps = [a for a in S.minimal_generators() if a != size]
    if size in S:
        limits.require(
            "the Apéry poset",
            memory=size * NODE_BYTES,
            time=100 * size * len(steps),
            instead="call minimum_distance_diagram()",
        )
    members = set(S.apery_set(size))
    nodes = sorted(members)
    edges = sum(v + a in members for v in nodes for a in steps)
    limits.require("the Apéry poset", memory=size * NODE_BYTES + edges * EDGE_BYTES)
    graph = networkx.DiGraph()
    graph.add_nodes_from(nodes)
    graph.add_edges_from(
        (v, v + a, {"generator": a}) for v in nodes for a in steps if v + a in members
    )
    return graph
