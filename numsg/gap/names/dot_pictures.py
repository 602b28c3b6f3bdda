"""GAP's names for Hasse diagrams and Dot pictures. A binary relation is a networkx graph."""

from collections.abc import Iterable
from itertools import combinations, compress
from typing import Any

import numsg
from numsg import limits
from numsg.gap.names.factoring.invariants import FACTORIZATIONS
from numsg.gap.names.kinds import ELEMENT, INTEGER, MINIMAL, SEMIGROUP, integer, integers
from numsg.gap.names.table import Kind, define, function
from numsg.semigroup import NumericalSemigroup
from numsg.theory.atoms import Factorization
from numsg.theory.factorization.graphs import rosales_edges, sharing
from numsg.theory.pictures.dot import attributes, dot_text, split_label
from numsg.theory.pictures.posets import gluing_branches, oversemigroup_covers

_GRAPH = "graph  NSGraph{"
_TREE = "digraph  NSGraph{rankdir = TB;"
_POSET = f"{_TREE} edge[dir=back];"
_PAIR_BYTES = 300
_RELATION = Kind("relation", "a networkx graph", lambda value: hasattr(value, "to_directed"))
_ENGINE = Kind("engine", "the name of a layout of Graphviz", lambda value: isinstance(value, str))
_PICTURES = Kind("dot", "text in Dot", lambda value: isinstance(value, str), repeats=True)
_settings = {"engine": "dot"}


def _hasse_of_apery_list(S: NumericalSemigroup, n: int | None = None) -> object:
    if n is None or n in S:
        return numsg.apery_poset(S, n)
    return numsg.hasse_diagram(S, function("AperyList")(S, n))


define("HasseDiagramOfNumericalSemigroup", numsg.hasse_diagram, SEMIGROUP, integers("integers"))
define(
    "HasseDiagramOfBettiElementsOfNumericalSemigroup",
    lambda S: numsg.hasse_diagram(S, numsg.betti_elements(S)),
    SEMIGROUP,
)
define("HasseDiagramOfAperyListOfNumericalSemigroup", _hasse_of_apery_list, SEMIGROUP)
define("HasseDiagramOfAperyListOfNumericalSemigroup", _hasse_of_apery_list, SEMIGROUP, INTEGER)


def _labels(nodes: Iterable[object]) -> list[str]:
    return [attributes({"label": node}) for node in nodes]


def _backwards(opening: str, graph: Any) -> str:
    """GAP writes each edge from its second end to its first."""
    numbers = {node: number for number, node in enumerate(graph, 1)}
    return dot_text(
        opening, _labels(graph), ((numbers[v], numbers[u], "") for u, v in graph.edges())
    )


def _relation(graph: Any) -> str:
    return _backwards(_POSET, graph if graph.is_directed() else graph.to_directed(as_view=True))


def _rosales_graph(n: int, S: NumericalSemigroup) -> str:
    nodes, edges = rosales_edges(S, n)
    numbers = {node: number for number, node in enumerate(nodes, 1)}
    return dot_text(_GRAPH, _labels(nodes), ((numbers[b], numbers[a], "") for a, b in edges))


def _tree_of_gluings(S: NumericalSemigroup, depth: int = -1) -> str:
    nodes, edges = gluing_branches(S, depth if depth >= 0 else None)
    keys = [node if isinstance(node, tuple) else node.generators for node in nodes]
    drawn = {
        key: attributes(
            {"label": split_label(node), "shape": "box"}
            if isinstance(node, tuple)
            else {"label": node, "style": "filled"}
        )
        for key, node in dict(zip(keys, nodes, strict=True)).items()
    }
    return dot_text(_TREE, map(drawn.__getitem__, keys), ((i + 1, j + 1, "") for i, j in edges))


def _oversemigroups(S: NumericalSemigroup) -> str:
    nodes, edges = oversemigroup_covers(S)
    drawn = (
        attributes({"label": T, "style": "filled"} if numsg.is_irreducible(T) else {"label": T})
        for T in nodes
    )
    return dot_text(_POSET, drawn, ((i + 1, j + 1, "") for i, j, _ in edges))


def _factorizations(nodes: list[Factorization], *, complete: bool) -> str:
    """Edges come by increasing distance, and in the complete graph a least spanning tree is red."""
    from networkx.utils import UnionFind

    from numsg.theory.factorization.degrees.distances import between_all

    limits.require("the picture of the factorizations", memory=len(nodes) ** 2 // 2 * _PAIR_BYTES)
    pairs = zip(between_all(nodes), combinations(range(1, len(nodes) + 1), 2), strict=True)
    by_distance: dict[int, list[tuple[int, int]]] = {}
    for distance, pair in pairs if complete else compress(pairs, sharing(nodes)):
        by_distance.setdefault(distance, []).append(pair)
    trees, missing = UnionFind(), len(nodes) - 1 if complete else 0
    edges = []
    for distance, ends in sorted(by_distance.items()):
        black = attributes({"label": distance})
        for i, j in ends:
            if missing and trees[i] != trees[j]:
                trees.union(i, j)
                missing -= 1
                edges.append((i, j, attributes({"label": distance, "color": "red"})))
            else:
                edges.append((i, j, black))
    return dot_text(_GRAPH, _labels(nodes), edges)


def _set_engine(engine: str) -> bool:
    from numsg.theory.pictures.splash import ENGINES

    if engine not in ENGINES:
        raise ValueError(f"the engine must be one of {', '.join(ENGINES)}, not {engine!r}")
    _settings["engine"] = engine
    return True


def _splash(*pictures: str) -> str:
    from numsg.theory.pictures.splash import splash

    if not pictures:
        raise TypeError("DotSplash needs at least one picture, such as DotRosalesGraph(n, S)")
    path, page = splash(pictures, _settings["engine"])
    print(f"Saved to {path}")
    return page


define("DotBinaryRelation", _relation, _RELATION)
define("DotRosalesGraph", _rosales_graph, ELEMENT, MINIMAL)
define("DotTreeOfGluingsOfNumericalSemigroup", _tree_of_gluings, SEMIGROUP)
define("DotTreeOfGluingsOfNumericalSemigroup", _tree_of_gluings, SEMIGROUP, integer("levels"))
define("DotOverSemigroupsNumericalSemigroup", _oversemigroups, SEMIGROUP)
define("DotFactorizationGraph", lambda nodes: _factorizations(nodes, complete=True), FACTORIZATIONS)
define("DotEliahouGraph", lambda nodes: _factorizations(nodes, complete=False), FACTORIZATIONS)
define("SetDotNSEngine", _set_engine, _ENGINE)
define("DotSplash", _splash, _PICTURES)
