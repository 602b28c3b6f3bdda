"""The default for three generators: the paper's cases, with floor sums by Euclid's algorithm."""

from numsg.arithmetic.floor_sum import floor_sum
from numsg.base.integers import GMP_BITS, lift
from numsg.denumerant.equation import Counter, Equation
from numsg.denumerant.triple.cases import Sum, count_by_cases
from numsg.denumerant.triple.reduction import Reduction


def prepare(equation: Equation) -> Counter:
    tiling = equation.apery.tiling()
    # The cases hold for any triple and any n. The reductions only shorten n to below a·b·c, and
    # they cost gcds, so a number that is about as short already goes without them.
    short_bits = max(GMP_BITS, sum(map(int.bit_length, equation.coefficients)))

    def count(n: int) -> int:
        bits = n.bit_length()
        if bits <= short_bits:
            return count_by_cases(tiling, _add_up, n if bits <= GMP_BITS else lift(n))
        return equation.shared(_after_reductions)(n)

    return count


def _after_reductions(equation: Equation) -> Counter:
    reduction = equation.shared(Reduction)
    return reduction.around(lambda n: count_by_cases(reduction.tiling, _add_up, n))


def _add_up(sums: tuple[Sum, Sum, Sum, Sum]) -> int:
    rising_s, falling_s, rising_t, falling_t = sums
    total = floor_sum(*rising_s) if rising_s[0] else 0
    if rising_t[0]:
        total += floor_sum(*rising_t)
    if not falling_t[0]:
        return total + floor_sum(*falling_s) if falling_s[0] else total
    if not falling_s[0]:
        return total + floor_sum(*falling_t)
    # Both S⁻ count points under one line, i·θ + j·δ = z₀, by columns and by rows. Counting the
    # rows by columns instead makes the first sum longer, and saves a run of Euclid's algorithm.
    columns, offset, slope, delta = falling_s
    rows, row_offset, _, theta = falling_t
    k0 = rising_t[0]
    last = k0 + rows - 1
    more = row_offset // theta - last
    return total + floor_sum(columns + more, offset, slope, delta) + last * rows - more * (k0 - 1)
