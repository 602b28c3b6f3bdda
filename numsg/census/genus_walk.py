"""Walking the tree of semigroups by genus, on plain integers.

A child is its parent less one minimal generator x above the Frobenius number. Unless x is the
multiplicity m, it keeps the other generators, and gains x + m exactly when no two other elements
add up to that: when m + i or x − i is a gap for each i from 1 to (x − m)/2. With the gaps as bits
read up from m (`rising`) and down from the Frobenius number (`falling`), that is one test on words.
"""

from collections.abc import Iterator
from math import comb

# The minimal generators, the Frobenius number, the genus, `rising` and `falling`. A named tuple
# would take as long to build as the rest of a step.
Node = tuple[tuple[int, ...], int, int, int, int]


def ordinary(multiplicity: int) -> Node:
    """Return the node of {0, m, →}, whose gaps below m no test reads."""
    atoms = tuple(range(multiplicity, 2 * multiplicity))
    return atoms, multiplicity - 1 or -1, multiplicity - 1, 0, 0


def node_of(atoms: tuple[int, ...], gaps: tuple[int, ...]) -> Node:
    multiplicity = atoms[0]
    if len(gaps) == multiplicity - 1:
        return ordinary(multiplicity)
    digits = bytearray(b"0") * (gaps[-1] - multiplicity + 1)
    for gap in gaps[multiplicity - 1 :]:
        digits[gap - multiplicity] = ord("1")
    return atoms, gaps[-1], len(gaps), int(digits[::-1], 2), int(digits, 2)


def children(node: Node) -> Iterator[Node]:
    """Yield the children by decreasing Frobenius number."""
    atoms, frobenius, genus, rising, falling = node
    multiplicity = atoms[0]
    for place in range(len(atoms) - 1, -1, -1):
        removed = atoms[place]
        if removed < frobenius:
            return
        if place == 0:
            yield ordinary(multiplicity + 1)
            return
        offset = removed - multiplicity
        below = falling << (removed - frobenius) | 1
        kept = atoms[:place] + atoms[place + 1 :]
        if not ~(rising | below) & ((2 << (offset >> 1)) - 1):
            kept += (removed + multiplicity,)
        yield kept, removed, genus + 1, rising | 1 << offset, below


def descendants(root: Node, genus: int) -> Iterator[Node]:
    """Yield the nodes of one genus under `root`, depth first."""
    path = [iter([root])]
    while path:
        for node in path[-1]:
            atoms, frobenius, level, _, _ = node
            if level == genus:
                yield node
            elif atoms[-1] > frobenius:
                path.append(children(node))
                break
        else:
            path.pop()


def rough_count(genus: int) -> int:
    """Estimate the number of semigroups of a genus, which grows as the Fibonacci numbers do."""
    power = min(genus, 10**4)
    return int(4 * 1618**power // 1000**power)


def rough_size(node: Node, genus: int) -> int:
    """Estimate the nodes of `genus` under `node`. The estimate is 0 only if there are none."""
    atoms, frobenius, level, _, _ = node
    depth = genus - level
    if depth == 0:
        return 1
    if frobenius < atoms[0]:  # every larger multiplicity lies under {0, m, →}
        return rough_count(genus)
    children = sum(atom > frobenius for atom in atoms)
    # A descendant chooses `depth` generators to remove, and about every other removal adds one.
    choices = children + depth // 2
    return children and max(2, comb(choices, min(depth, choices // 2)))
