"""The case analysis of Aguiló-Gost and Llena (2017, section 3), shared by their methods.

With (x₀, y₀, z₀) the basic factorization and A = ⌊z₀/(δ + θ)⌋, the basic sum is
1 + A + Σ (Sₖ + Tₖ) over 0 <= k <= A, where

    Sₖ + k is ⌊(y₀ + k·h)/y⌋ for k < k₁, and ⌊(z₀ − k·θ)/δ⌋ from there on;
    Tₖ + k is ⌊(x₀ + k·l)/w⌋ for k < k₀, and ⌊(z₀ − k·δ)/θ⌋ from there on.

A zero denominator means that the other form holds for every k. So every case of the paper's three
theorems is 1 − A² plus those of these four sums that are not empty.
"""

from collections.abc import Callable

from numsg.arithmetic.tiling import Tiling, Triple

Sum = tuple[int, int, int, int]
"""(count, offset, slope, denominator): Σ ⌊(offset + slope·j)/denominator⌋ over 0 <= j < count."""


def split(tiling: Tiling, basic: Triple) -> tuple[int, tuple[Sum, Sum, Sum, Sum]]:
    """Return A and the sums S⁺, S⁻ of the Sₖ and S⁺, S⁻ of the Tₖ. An empty sum has count 0."""
    a, b, _, l, h, w, y, delta, theta, _ = tiling
    x0, y0, z0 = basic
    last = z0 // (delta + theta)
    terms = last + 1
    k0 = -((x0 * theta - z0 * w) // b) if theta else terms
    k1 = -((y0 * delta - z0 * y) // a) if delta else terms
    if k0 > terms:
        k0 = terms
    if k1 > terms:
        k1 = terms
    return last, (
        (k1, y0, h, y),
        (terms - k1, z0 - k1 * theta, -theta, delta),
        (k0, x0, l, w),
        (terms - k0, z0 - k0 * delta, -delta, theta),
    )


def name(tiling: Tiling, sums: tuple[Sum, Sum, Sum, Sum]) -> str:
    """Return the paper's label for the case that `split` met."""
    rising_s, falling_s, rising_t, falling_t = (each[0] for each in sums)
    by_k1 = 1 if not rising_s else 2 if falling_s else 3
    by_k0 = 1 if not rising_t else 2 if falling_t else 3
    if not tiling.delta:
        return f"i.2.{by_k0}" if tiling.w else "i.1"
    if not tiling.theta:
        return f"ii.2.{by_k1}" if tiling.y else "ii.1"
    if tiling.w:
        return "iii.4" if tiling.y else f"iii.2.{by_k0}"
    return f"iii.3.{by_k1}" if tiling.y else "iii.1"


def count_by_cases(
    tiling: Tiling, evaluate: Callable[[tuple[Sum, Sum, Sum, Sum]], int], n: int
) -> int:
    """Count the factorizations of n, where `evaluate` adds up the four sums."""
    basic = tiling.basic_solution(n)
    if basic[2] < 0:
        return 0
    last, sums = split(tiling, basic)
    return 1 - last * last + evaluate(sums)
