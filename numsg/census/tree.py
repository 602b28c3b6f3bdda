"""The tree of all semigroups, in which the parent of S is S with its Frobenius number added."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from numsg import limits
from numsg.base.integers import at_least
from numsg.census import counting, genus_walk
from numsg.census.genus_walk import Node
from numsg.census.question import Question
from numsg.internal import from_atoms
from numsg.semigroup import NumericalSemigroup
from numsg.theory.shared import as_semigroup

if TYPE_CHECKING:
    import networkx

__all__ = ["count_by_genus", "semigroup_tree", "semigroups_with_genus"]

_GRAPH_NODE_BYTES = 1800
# A smaller subtree is listed before the census has gone through its Frobenius numbers.
LARGEST_LISTED_SUBTREE = 2000


def semigroups_with_genus(
    genus: int, *, root: NumericalSemigroup | None = None
) -> Iterator[NumericalSemigroup]:
    """Yield each semigroup with `genus` gaps once, written minimally.

    With `root`, only those in its subtree: `root` itself and what is left of it by removing, again
    and again, a minimal generator above the Frobenius number. The subtrees of the semigroups of
    one genus share out those of any higher genus. The walk is lazy and depth first: it holds one
    path of the tree, and takes a few operations on words for each node.

    >>> list(semigroups_with_genus(2))
    [NumericalSemigroup(2, 5), NumericalSemigroup(3, 4, 5)]
    >>> list(semigroups_with_genus(4, root=NumericalSemigroup(3, 5, 7)))
    [NumericalSemigroup(3, 5), NumericalSemigroup(3, 7, 8)]
    """
    genus = at_least(0, genus, "the genus")
    start = _start(root, genus)
    return map(_semigroup, () if start is None else genus_walk.descendants(start, genus))


def count_by_genus(genus: int, *, root: NumericalSemigroup | None = None) -> int:
    """Count the semigroups with `genus` gaps, in the subtree of `root` if given, building none.

    Without `root` this is `count_semigroups(genus=genus)`. The count grows by a factor near 1.62
    with each genus, and the time by one near 1.4.

    >>> [count_by_genus(g) for g in range(10)]
    [1, 1, 2, 4, 7, 12, 23, 39, 67, 118]
    """
    genus = at_least(0, genus, "the genus")
    start = _start(root, genus)
    if start is None:
        return 0
    if genus_walk.rough_size(start, genus) <= LARGEST_LISTED_SUBTREE:
        return sum(1 for _ in genus_walk.descendants(start, genus))
    S, conditions = _semigroup(start), {"genus": range(genus, genus + 1)}
    if S.frobenius_number() > S.multiplicity():
        return counting.count(Question(conditions, by=(), root=S.apery_set())).total()
    conditions["multiplicity"] = range(S.multiplicity(), genus + 2)
    return counting.count(Question(conditions, by=())).total()


def semigroup_tree(genus: int, *, root: NumericalSemigroup | None = None) -> "networkx.DiGraph":
    """Return the tree of the semigroups with at most `genus` gaps, from `root` or from ℕ.

    The nodes are semigroups, with the attribute `genus`. An edge runs from S to S less one minimal
    generator above its Frobenius number, and has that generator as the attribute `removed`. Time
    and memory are proportional to the number of nodes.

    >>> tree = semigroup_tree(3)
    >>> len(tree), list(tree[NumericalSemigroup(2, 3)])
    (8, [NumericalSemigroup(2, 5), NumericalSemigroup(3, 4, 5)])
    """
    import networkx

    genus = at_least(0, genus, "the genus")
    start = _start(root, genus)
    tree = networkx.DiGraph()
    if start is None:
        return tree
    _require_tree(start, genus)
    waiting: list[tuple[Node, NumericalSemigroup | None]] = [(start, None)]
    while waiting:
        node, parent = waiting.pop()
        S = _semigroup(node)
        tree.add_node(S, genus=S.genus())
        if parent is not None:
            tree.add_edge(parent, S, removed=S.frobenius_number())
        if S.genus() < genus:
            waiting += [(child, S) for child in genus_walk.children(node)][::-1]
    return tree


def _require_tree(start: Node, genus: int) -> None:
    """Walk the tree without keeping it, and stop as soon as it is known not to fit."""
    task, instead = "the tree of semigroups", "iterate over semigroups_with_genus()"
    if _semigroup(start).genus() <= 1:
        memory = 2 * genus_walk.rough_count(genus) * _GRAPH_NODE_BYTES
        limits.require(task, memory=memory, instead=instead)
        return
    room = limit = limits.scaled(limits.MEMORY_BYTES)
    waiting = [start]
    while waiting:
        atoms, _, level, _, _ = node = waiting.pop()
        room -= _GRAPH_NODE_BYTES + 16 * len(atoms)
        if room < 0:
            size = f"{limit / 2**30:.3g} GiB"
            raise limits.refusal(task, f"more than {size}", size, instead)
        if level < genus:
            waiting.extend(genus_walk.children(node))


def _start(root: NumericalSemigroup | None, genus: int) -> Node | None:
    """Return the node of `root`, or None if it has more than `genus` gaps."""
    root = NumericalSemigroup(1) if root is None else as_semigroup(root)
    if root.multiplicity() > genus + 1 or root.genus() > genus:
        return None
    widest = genus + 1 if root.genus() < root.multiplicity() else root.multiplicity()
    memory = (genus - root.genus() + 1) * (16 * widest + genus)
    limits.require("a path in the tree of semigroups", memory=memory)
    return genus_walk.node_of(root.minimal_generators(), root.gaps())


def _semigroup(node: Node) -> NumericalSemigroup:
    atoms, frobenius, genus, _, _ = node
    return from_atoms(atoms, frobenius, genus)
