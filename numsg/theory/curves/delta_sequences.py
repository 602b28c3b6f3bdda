"""The δ-sequences, which generate the semigroups of plane curves with one place at infinity."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import accumulate
from math import gcd, isqrt
from typing import Any

from numsg import limits
from numsg.base.integers import abbreviate_all, as_integer
from numsg.theory.shared import as_integers

_STEP_NANOSECONDS = 3000
_SEQUENCE_BYTES = 200


def _standard_form(n: int, sequence: Sequence[int]) -> list[int]:
    """Write n, a multiple of the gcd, with each multiplier but the first as small as it can be.

    If the sequence is free, n is in its semigroup just when the first is not negative.
    """
    divisors, multipliers = list(accumulate(sequence, gcd)), []
    for k in range(len(sequence) - 1, 0, -1):
        divisor, period = divisors[k], divisors[k - 1] // divisors[k]
        multipliers.append(n // divisor * pow(sequence[k] // divisor, -1, period) % period)
        n -= multipliers[-1] * sequence[k]
    return [n // sequence[0], *reversed(multipliers)]


def is_delta_sequence(sequence: Iterable[int]) -> bool:
    """Tell whether r₀, …, rₕ are the generators of a plane curve with one place at infinity.

    With dₖ = gcd(r₀, …, rₖ₋₁) and eₖ = dₖ/dₖ₊₁, they must have r₀ > r₁ > d₂ > … > dₕ₊₁ = 1, and
    each eₖ·rₖ must be a sum of earlier entries and exceed rₖ₊₁. The cost is h² divisions.

    >>> is_delta_sequence([6, 4, 11]), is_delta_sequence([6, 4, 13])
    (True, False)
    """
    r = as_integers(sequence, "entry")
    if not r:
        raise ValueError("a δ-sequence has at least one entry")
    if min(r) < 1 or gcd(*r) != 1 or (len(r) > 1 and r[0] % r[1] == 0):
        return False
    divisor = bound = r[0]
    for k in range(1, len(r)):
        period = divisor // gcd(divisor, r[k])
        if period == 1 or r[k] >= bound or _standard_form(period * r[k], r[:k])[0] < 0:
            return False
        divisor, bound = divisor // period, period * r[k]
    return True


def delta_sequences(frobenius_number: int) -> Iterator[tuple[int, ...]]:
    """Yield, in lexicographic order, the δ-sequences whose semigroups have this Frobenius number.

    They are all found before the first comes, in time roughly proportional to their number.

    >>> list(delta_sequences(5))
    [(4, 3), (6, 4, 3), (7, 2)]
    """
    frobenius_number = as_integer(frobenius_number, "the Frobenius number")
    if frobenius_number < 0 or frobenius_number % 2 == 0:
        return iter([(1,)] if frobenius_number == -1 else [])
    task = "listing the δ-sequences"
    # There are more than F^1.5/10 of them, unless F is small.
    limits.require(task, memory=frobenius_number * isqrt(frobenius_number) * _SEQUENCE_BYTES // 10)
    budget, kept = limits.Budget(task), 0

    @cache
    def ending_at(F: int) -> list[tuple[int, ...]]:
        """Each is d times a shorter one, and then r. Its Frobenius number is d·F′ + (d − 1)·r."""
        nonlocal kept
        found: list[tuple[int, ...]] = [
            ((F + 1) // a + 1, a + 1)
            for a in range(1, isqrt(F) + 1)
            if (F + 1) % a == 0 and gcd((F + 1) // a + 1, a + 1) == 1
        ]
        for d in range(2, (F + 2) // 3 + 1):
            for inner in range((F - 1) % (d - 1) + 1, (F - 2 * (d - 1)) // d + 1, d - 1):
                if inner % 2 and gcd(d, last := (F - d * inner) // (d - 1)) == 1:
                    budget.spend(len(shorter := ending_at(inner)) * _STEP_NANOSECONDS)
                    found += [
                        (*[d * entry for entry in r], last)
                        for r in shorter
                        if last < d * gcd(*r[:-1]) * r[-1]
                        and (last > inner or _standard_form(last, r)[0] >= 0)
                    ]
        limits.require(task, memory=(kept := kept + len(found)) * _SEQUENCE_BYTES)
        return found

    return iter(sorted(ending_at(frobenius_number)))


def curve_from_delta_sequence(sequence: Iterable[int]) -> Any:
    """Return a polynomial in the sympy symbols x and y whose curve has this δ-sequence.

    Starting from x and y, each approximate root is a power of the last less a product of the
    earlier ones. The cost follows the number of terms, at most r₀·r₁.

    >>> curve_from_delta_sequence([6, 4, 9])
    x**4 - x**3 - 2*x**2*y**3 + y**6
    """
    import flint
    import sympy

    from numsg.theory.curves.expressions import product, terms_of, written

    if not is_delta_sequence(r := as_integers(sequence, "entry")):
        raise ValueError(f"{abbreviate_all(r)} is no δ-sequence")
    roots = list(flint.fmpq_mpoly_ctx.get(("x", "y"), "lex").gens())
    for k in range(1, len(r)):
        period = gcd(*r[:k]) // gcd(*r[: k + 1])
        earlier = list(zip(roots, _standard_form(period * r[k], r[:k]), strict=False))
        roots.append(product([(roots[k], period)]) - product(earlier))
    return written(terms_of(roots[-1]), sympy.symbols("x y"))
