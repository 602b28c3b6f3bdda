"""Apéry sets and minimum distance diagrams, straight from the definitions."""

from heapq import heappop, heappush
from itertools import product
from operator import mul


def apery_set(generators, modulus):
    least, waiting = {}, [0]
    while len(least) < modulus:
        element = heappop(waiting)
        if element % modulus not in least:
            least[element % modulus] = element
            for generator in generators:
                heappush(waiting, element + generator)
    return tuple(least[residue] for residue in range(modulus))


def axes_of(generators, modulus):
    backwards = list(reversed(generators))
    backwards.remove(modulus)
    return backwards[::-1]


def moved(cell, axis, step):
    return (*cell[:axis], cell[axis] + step, *cell[axis + 1 :])


def rests_on(cell, cells):
    return all(moved(cell, axis, -1) in cells for axis, x in enumerate(cell) if x)


def is_diagram(cells, generators, modulus):
    axes, cell_set = axes_of(generators, modulus), set(cells)
    weights = sorted(sum(map(mul, cell, axes)) for cell in cells)
    return weights == sorted(apery_set(generators, modulus)) and all(
        rests_on(cell, cell_set) for cell in cells
    )


def corners(cells):
    cells = set(cells)
    return tuple(
        cell
        for cell in sorted(cells)
        if not any(moved(cell, axis, 1) in cells for axis in range(len(cell)))
    )


def diagrams(generators, modulus):
    """Every diagram, as its sorted cells: try each factorization of each member in turn."""
    axes = axes_of(generators, modulus)
    partial = [{0: (0,) * len(axes)}]
    for member in sorted(apery_set(generators, modulus))[1:]:
        partial = [
            {**cells, member: cell}
            for cells in partial
            for cell in {
                moved(cells[member - step], axis, 1)
                for axis, step in enumerate(axes)
                if member - step in cells
            }
            if rests_on(cell, cells.values())
        ]
    return sorted(sorted(cells.values()) for cells in partial)


def points(low, high):
    return list(product(*map(range, low, high)))
