"""Hasse diagrams and trees, as networkx objects that the caller may change."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import TYPE_CHECKING

from numsg import limits
from numsg.base.integers import at_least, gcd
from numsg.internal import from_atoms
from numsg.semigroup import NumericalSemigroup
from numsg.theory import bits
from numsg.theory.classes.gluings import gluings
from numsg.theory.constructions.extensions import oversemigroups
from numsg.theory.factorization.graphs import EDGE_BYTES, NODE_BYTES
from numsg.theory.shared import as_integers, as_semigroup

if TYPE_CHECKING:
    import networkx

__all__ = ["gluing_tree", "hasse_diagram", "oversemigroup_poset"]

_MEMBERSHIP_NANOSECONDS = 300
_SEMIGROUP_BYTES = 1000 + NODE_BYTES
# With at most so many integers between two numbers, a set is best held by value, not by place.
DENSE_SPACING = 100

Split = tuple[tuple[int, ...], tuple[int, ...]]


def hasse_diagram(S: NumericalSemigroup, numbers: Iterable[int]) -> "networkx.DiGraph":
    """Return the Hasse diagram of some integers, where v <= w when w − v is in S.

    The nodes are the numbers, in increasing order. An edge leads from v up to w when none of the
    numbers lies between them. The time is at most one test of membership for each pair.

    >>> list(hasse_diagram(NumericalSemigroup(3, 5, 7), [1, 2, 4, 7]).edges)
    [(1, 4), (2, 7), (4, 7)]
    """
    import networkx

    as_semigroup(S)
    nodes = sorted(set(as_integers(numbers, "number")))
    graph = networkx.DiGraph()
    graph.add_nodes_from(nodes)
    graph.add_edges_from(_covers(S, nodes) if nodes else ())
    return graph


def _covers(S: NumericalSemigroup, nodes: list[int]) -> Iterator[tuple[int, int]]:
    task, count, span = "the Hasse diagram", len(nodes), nodes[-1] - nodes[0] + 1
    if span <= DENSE_SPACING * count:
        limits.require(task, memory=count * (NODE_BYTES + span // 7))
        labels = {v - nodes[0]: v for v in nodes}
        present = sum(1 << place for place in labels)
        elements = bits.generated(S.generators, (1 << span) - 1)
        above = {place: present & elements << place for place in labels}
    else:
        time = count**2 // 2 * _MEMBERSHIP_NANOSECONDS
        limits.require(task, memory=count * (NODE_BYTES + count // 7), time=time)
        labels = dict(enumerate(nodes))
        above = {
            place: sum([1 << i for i in range(place, count) if nodes[i] - v in S])
            for place, v in labels.items()
        }
    edges = 0
    for place, v in labels.items():
        left = above[place] ^ 1 << place
        while left:
            least = (left ^ left - 1).bit_length() - 1
            left ^= left & above[least]
            edges += 1
            yield v, labels[least]
        limits.require(task, memory=edges * EDGE_BYTES)


def oversemigroup_poset(S: NumericalSemigroup) -> "networkx.DiGraph":
    """Return the Hasse diagram of the semigroups that contain S, by inclusion.

    The nodes come by increasing genus, from ℕ to S. An edge leads from T down to T less one minimal
    generator, which is its attribute `removed`. The time follows the number of edges, which is
    as a rule exponential in the genus.

    >>> poset = oversemigroup_poset(NumericalSemigroup(3, 4))
    >>> [(T.generators, a) for T, _, a in poset.edges(data="removed")]
    [((1,), 1), ((2, 3), 2), ((3, 4, 5), 5)]
    """
    import networkx

    nodes, edges = oversemigroup_covers(S)
    graph = networkx.DiGraph()
    graph.add_nodes_from(nodes)
    graph.add_edges_from((nodes[i], nodes[j], {"removed": a}) for i, j, a in edges)
    return graph


def oversemigroup_covers(
    S: NumericalSemigroup,
) -> tuple[list[NumericalSemigroup], list[tuple[int, int, int]]]:
    """Return the nodes of the poset, and for each edge the places of its ends and the generator."""
    task, instead = "the poset of oversemigroups", "call oversemigroups"
    conductor = as_semigroup(S).conductor()
    # There is one for each smaller genus, and one for each set of gaps from `free` on.
    limits.require(task, memory=S.genus() * (_SEMIGROUP_BYTES + conductor // 7), instead=instead)
    window = (1 << conductor) - 1
    own = bits.generated(S.generators, window) & window
    free = max(conductor - S.multiplicity(), (conductor + 1) // 2)
    fewest = 1 << ((window ^ own) >> free).bit_count()
    limits.require(task, memory=fewest * _SEMIGROUP_BYTES, instead=instead)
    found, memory = [], 0
    for T in oversemigroups(S):
        atoms = T.minimal_generators()
        found.append((T.genus(), atoms, bits.generated(atoms, window) & window, T))
        memory += _SEMIGROUP_BYTES + len(atoms) * EDGE_BYTES
        limits.require(task, memory=memory, instead=instead)
    found.sort()
    places = {elements: place for place, (_, _, elements, _) in enumerate(found)}
    edges = [
        (place, places[elements ^ 1 << a], a)
        for place, (_, atoms, elements, _) in enumerate(found)
        for a in atoms
        if a < conductor and not own >> a & 1
    ]
    return [T for *_, T in found], edges


def gluing_tree(S: NumericalSemigroup, depth: int | None = None) -> "networkx.DiGraph":
    """Return the tree of all the ways to take S apart by gluings, down to `depth` gluings.

    The nodes are 0, 1, …, and 0 is the root. A node with the attribute `semigroup` has a child for
    each of its `gluings`, which is that child's attribute `split`. A split has two children: the
    semigroups of its two parts, each divided by its gcd. The size can be factorial in the number
    of generators.

    >>> tree = gluing_tree(NumericalSemigroup(6, 10, 14, 21))
    >>> tree.nodes[1]["split"], [tree.nodes[i]["semigroup"].generators for i in tree[1]]
    (((6, 10, 14), (21,)), [(3, 5, 7), (1,)])
    """
    import networkx

    nodes, edges = gluing_branches(S, depth)
    graph = networkx.DiGraph()
    graph.add_nodes_from(
        (place, {"split" if isinstance(node, tuple) else "semigroup": node})
        for place, node in enumerate(nodes)
    )
    graph.add_edges_from(edges)
    return graph


def gluing_branches(
    S: NumericalSemigroup, depth: int | None
) -> tuple[list[NumericalSemigroup | Split], list[tuple[int, int]]]:
    """Return the nodes of the tree, each after its parent, and the edges between their places."""
    root = as_semigroup(S).minimal()
    levels = len(root.generators) if depth is None else at_least(0, depth, "depth")
    shared = cache(from_atoms)

    @cache
    def factor(part: tuple[int, ...]) -> NumericalSemigroup:
        common = gcd(*part)
        return shared(tuple(a // common for a in part))

    @cache
    def size(atoms: tuple[int, ...], levels: int) -> int:
        total = 1
        for split in gluings(shared(atoms)) if levels else ():
            total += 1 + sum(size(factor(part).generators, levels - 1) for part in split)
            limits.require("the tree of gluings", memory=total * (NODE_BYTES + EDGE_BYTES))
        return total

    size(root.generators, levels)
    nodes: list[NumericalSemigroup | Split] = []
    edges = []

    def grow(T: NumericalSemigroup, levels: int) -> None:
        own = len(nodes)
        nodes.append(T)
        for split in gluings(T) if levels else ():
            place = len(nodes)
            nodes.append(split)
            edges.append((own, place))
            for part in split:
                edges.append((place, len(nodes)))
                grow(factor(part), levels - 1)

    grow(shared(root.generators), levels)
    return nodes, edges
