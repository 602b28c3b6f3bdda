"""The default for three generators: the paper's cases, with floor sums by Euclid's algorithm."""

from functools import partial

from numsg.arithmetic.floor_sum import floor_sum
from numsg.denumerant.cases import Sum, count_by_cases
from numsg.denumerant.equation import Counter, Equation
from numsg.denumerant.reduction import Reduction


def prepare(equation: Equation) -> Counter:
    reduction = equation.shared(Reduction)
    return reduction.around(partial(count_by_cases, reduction.tiling, _add_up))


def _add_up(sums: tuple[Sum, Sum, Sum, Sum]) -> int:
    return sum(floor_sum(*each) for each in sums if each[0])
