"""Algorithm AL of Aguiló-Gost and Llena (2017): their cases, with sums by hS-type index sets."""

from functools import partial

from numsg.arithmetic.hs_sum import as_discrete_sum
from numsg.denumerant.equation import Counter, Equation
from numsg.denumerant.triple.baseline import require_steps
from numsg.denumerant.triple.cases import Sum, count_by_cases
from numsg.denumerant.triple.reduction import Reduction


def prepare(equation: Equation) -> Counter:
    reduction = equation.shared(Reduction)
    return reduction.around(partial(count_by_cases, reduction.tiling, _add_up))


def _add_up(sums: tuple[Sum, Sum, Sum, Sum]) -> int:
    parts = [as_discrete_sum(*each) for each in sums if each[0]]
    steps = sum(rest.steps() for _, rest in parts)
    require_steps("aguilo-llena", steps, 150, max(rest.q for _, rest in parts))
    return sum(whole + rest.value() for whole, rest in parts)
