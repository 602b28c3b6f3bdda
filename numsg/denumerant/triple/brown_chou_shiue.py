"""Baseline BCS, reconstructed at its stated cost O(ab log c).

After the reductions, the formula for two generators is summed over the multiples of the third.
"""

from numsg.arithmetic.two_generators import Pair
from numsg.denumerant.equation import Counter, Equation
from numsg.denumerant.triple.baseline import require_steps
from numsg.denumerant.triple.reduction import Reduction


def prepare(equation: Equation) -> Counter:
    reduction = equation.shared(Reduction)
    a, b, c = reduction.tiling[:3]
    pair = Pair(a, b)

    def count(n: int) -> int:
        require_steps("brown-chou-shiue", n // c + 1, 250, n)
        return sum(map(pair.count, range(n, -1, -c)))

    return reduction.around(count)
