"""The homology of a complex whose cells are sets, held as masks."""

from collections import defaultdict
from collections.abc import Iterable

from numsg import limits
from numsg.theory.bits import members

_WORD_PRIMES = 2**62
_ENTRY_BYTES, _ENTRY_NANOSECONDS, _MATRIX_NANOSECONDS = 24, 30, 20_000


def homology(cells: Iterable[int], characteristic: int, budget: limits.Budget) -> dict[int, int]:
    """Map each size of cell to the dimension of its homology, where that is not 0.

    The boundary of a set is the alternating sum of the cells that lack one of its members.
    """
    by_size = defaultdict(list)
    for cell in _unmatched(set(cells)):
        by_size[cell.bit_count()].append(cell)
    ranks = {
        size: _boundary_rank(each, by_size[size - 1], characteristic, budget)
        for size, each in by_size.items()
        if size - 1 in by_size
    }
    dimensions = {n: len(by_size[n]) - ranks.get(n, 0) - ranks.get(n + 1, 0) for n in by_size}
    return {size: dimension for size, dimension in dimensions.items() if dimension}


def _unmatched(cells: set[int]) -> set[int]:
    """Cancel each cell that has only one neighbour above it, or only one below, against that one.

    The pivot is ±1 and alone in its row or column, so the other entries stay as they are.
    """
    below = {cell: {cell ^ 1 << i for i in members(cell)} & cells for cell in cells}
    above: dict[int, set[int]] = {cell: set() for cell in cells}
    for cell, faces in below.items():
        for face in faces:
            above[face].add(cell)
    pending = list(cells)
    while pending:
        cell = pending.pop()
        if cell not in cells:
            continue
        if len(partners := above[cell]) == 1 or len(partners := below[cell]) == 1:
            for gone in (cell, *partners):
                cells.remove(gone)
                for face in below[gone]:
                    above[face].discard(gone)
                for coface in above[gone]:
                    below[coface].discard(gone)
                pending += [*below[gone], *above[gone]]
    return cells


def _boundary_rank(
    cells: list[int], faces: list[int], characteristic: int, budget: limits.Budget
) -> int:
    import flint

    entries = len(cells) * len(faces)
    limits.require("the table of Betti numbers", memory=entries * _ENTRY_BYTES)
    budget.spend(_MATRIX_NANOSECONDS + entries * (_ENTRY_NANOSECONDS + min(len(cells), len(faces))))
    columns = {face: column for column, face in enumerate(faces)}
    matrix = flint.fmpz_mat(len(cells), len(faces))
    for row, cell in enumerate(cells):
        for order, place in enumerate(members(cell)):
            if (column := columns.get(cell ^ 1 << place)) is not None:
                matrix[row, column] = (-1) ** order
    if not characteristic:
        return int(matrix.rank())
    if characteristic < _WORD_PRIMES:
        return int(flint.nmod_mat(matrix, characteristic).rank())
    return int(flint.fmpz_mod_mat(matrix, flint.fmpz_mod_ctx(characteristic)).rank())
