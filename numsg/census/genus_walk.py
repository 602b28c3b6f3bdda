"""Walking and counting the tree of semigroups, on plain integers.

A child is its parent less one minimal generator x above the Frobenius number. Unless x is the
multiplicity m, it keeps the other generators, and gains x + m exactly when no two other elements
add up to that: when m + i or x − i is a gap for each i from 1 to (x − m)/2. With the gaps as bits
read up from m (`rising`) and down from the Frobenius number (`falling`), that is one test on words.
"""

from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from numsg import limits

# Fewer bits than the genus are read of `rising` and `falling`, so up to here they fit an int64.
LARGEST_COMPILED_GENUS = 60
# A smaller walk ends before numba has loaded.
_NODES_WORTH_COMPILING = 2 * 10**6
_NODE_NANOSECONDS = {True: 10, False: 1000}  # compiled or not
_NODES_BETWEEN_INTERRUPTS = 2**18
_FIELDS = 5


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


def count(root: Node, genus: int) -> int:
    """Count the nodes of one genus under `root`."""
    atoms, frobenius, level, _, _ = root
    depth, first = genus - level, atoms[0]
    is_ordinary = frobenius < first
    free = sum(atom > frobenius for atom in atoms)
    # In a subtree of one multiplicity no node has more children than the root.
    nodes = min(rough_count(genus), max(free, 2 + is_ordinary) ** min(depth, 100))
    compiled = None
    if genus <= LARGEST_COMPILED_GENUS and nodes >= _NODES_WORTH_COMPILING:
        compiled = _compiled()
    nanoseconds = _NODE_NANOSECONDS[compiled is not None]
    task = "counting the semigroups"
    instead = "count subtrees with root="
    if compiled is None and genus <= LARGEST_COMPILED_GENUS:
        instead = 'install the extra "fast"'
    size = _FIELDS * (depth * (genus + 1 if is_ordinary else free) + 1)
    limits.require(
        task,
        memory=size * (40 + genus // 8),
        time=rough_count(genus) * nanoseconds if level <= 1 else 0,
        instead=instead,
    )
    budget = limits.Budget(task, instead)
    stack: Any = [0] * size
    if compiled is not None:
        import numpy as np

        stack = np.zeros(size, dtype=np.int64)
    window = (1 << genus) - 1
    total = int(is_ordinary or depth == 0)
    # Under an ordinary root hang the larger ordinary ones, each with a subtree of one multiplicity.
    starts = map(ordinary, range(first, genus + 1)) if is_ordinary else [root] if depth else []
    for (multiplicity, *others), frobenius, level, rising, falling in starts:
        removable = sum(1 << (atom - frobenius) for atom in others if atom > frobenius)
        if level == genus - 1:
            total += removable.bit_count()
            continue
        offset = frobenius - multiplicity
        stack[:_FIELDS] = genus - level, offset, removable, rising & window, falling & window
        top = _FIELDS if removable else 0
        while top:
            found, top, visited = (compiled or _count_some)(stack, top, multiplicity, genus)
            total += found
            budget.spend(visited * nanoseconds)
    return total


def _count_some(stack: Any, top: int, multiplicity: int, width: int) -> tuple[int, int, int]:
    """Work on the stack for a while; return the leaves found, the new top and the nodes visited.

    An entry holds the levels left (2 or more), the Frobenius number F less the multiplicity, the
    generators to remove as bits counted from F, `rising` and `falling`. This is the loop that
    numba compiles, and it runs unchanged without numba.
    """
    window = (1 << width) - 1
    found = visited = 0
    while top and visited < _NODES_BETWEEN_INTERRUPTS:
        top -= _FIELDS
        levels, offset, removable = stack[top], stack[top + 1], stack[top + 2]
        rising, falling = stack[top + 3], stack[top + 4]
        elder = 0
        while removable > 1:
            removable >>= 1
            offset += 1
            falling = falling << 1 & window
            if removable & 1:
                visited += 1
                gains = ~(rising | falling | 1) & ((2 << (offset >> 1)) - 1) == 0
                if levels == 2:
                    # Each generator is a child of its parent and of each of its elder siblings.
                    found += elder + gains
                    elder += 1
                elif gains or removable > 1:
                    stack[top] = levels - 1
                    stack[top + 1] = offset
                    stack[top + 2] = removable - 1 | (1 << multiplicity if gains else 0)
                    stack[top + 3] = rising | (1 << offset if offset < width else 0)
                    stack[top + 4] = falling | 1
                    top += _FIELDS
    return found, top, visited


@cache
def _compiled() -> Callable[[Any, int, int, int], tuple[int, int, int]] | None:
    try:
        from numba import njit
    except ImportError:
        return None
    return njit(nogil=True)(_count_some)  # type: ignore[no-any-return]
