"""Plane curves by their equations: at infinity, and at the origin."""

from collections.abc import Sequence
from heapq import heappop, heappush
from math import gcd
from typing import Any

import flint

from numsg import limits
from numsg.theory.curves.expressions import Terms, read, terms_of

# y comes first, so that dividing by a polynomial that is monic in y lowers the degree in y.
RING = flint.fmpq_mpoly_ctx.get(("y", "x"), "lex")
_TERM_NANOSECONDS = 300
_TERM_BYTES = 100


def read_curve(value: object) -> tuple[Any, list[Any]]:
    """Return the equation in RING, and its symbols in that order. By name, x is before y."""
    (terms,), symbols = read([value], 2)
    if not symbols or not any(map(any, terms)):
        raise ValueError("a constant defines no curve")
    if len(symbols) == 2:
        terms = {(j, i): c for (i, j), c in terms.items()}
    return RING.from_dict(terms), symbols[::-1]


def _order_in(terms: Terms, place: int) -> int | None:
    """Return the least exponent of the pure powers of one variable, if there are any."""
    return min((each[place] for each in terms if not each[1 - place]), default=None)


def generators_at_origin(f: Any) -> list[int]:
    """Return generators of the semigroup of a branch, by the method of Newton and Puiseux.

    The Newton polygon of a branch has one edge, whose terms make up a power of yᵖ − a·x^q. So a is
    rational, and so is the substitution x → aᵛ·xᵖ, y → x^q·(aᵘ + y), where u·p − v·q = 1.
    """
    if f(0, 0):
        raise ValueError("the curve does not pass through the origin")
    several = ValueError(
        "the curve has several branches at the origin, or a repeated one, so its values form no "
        "numerical semigroup"
    )
    y, x = RING.gens()
    budget = limits.Budget("following the branch")
    if min(map(sum, f.monoms())) == 1:
        return [1]
    terms, value, is_reduced = terms_of(f), 0, False
    generators = [height := _order_in(terms, 0) or 0]
    while height != 1:
        if not (height and (width := _order_in(terms, 1))):
            raise several
        power = gcd(height, width)
        p, q = height // power, width // power
        if any(j * q + i * p < height * q for j, i in terms):
            raise several
        value += width
        if p > 1:
            generators.append(value)
            value *= p
        if power == 1:
            break
        a = -terms.get((height - p, q), 0) / (power * terms[height, 0])
        edge = {e: c for e, c in terms.items() if e[0] * q + e[1] * p == height * q}
        if len(edge) != power + 1:
            raise several
        if RING.from_dict(edge) != terms[height, 0] * (y**p - a * x**q) ** power:
            raise several
        size = sum([j + 1 for j, _ in terms])
        limits.require("following the branch", memory=size * _TERM_BYTES)
        budget.spend(size * _TERM_NANOSECONDS)
        if not is_reduced:  # along a repeated branch the steps would never end
            if any(times > 1 and not part(0, 0) for part, times in f.factor_squarefree()[1]):
                raise several
            is_reduced = True
        u = pow(p, -1, q) or 1
        moved = RING.from_dict(terms).compose(x**q * (a**u + y), a ** ((u * p - 1) // q) * x**p)
        terms, height = terms_of(moved / x ** (height * q)), power
    return generators


def sequence_at_infinity(f: Any) -> tuple[list[int], list[Any]]:
    """Return the intersection numbers with x, y and the approximate roots, and y with those roots.

    This is Abhyankar's criterion. Give x and the roots so far their intersection numbers as
    weights, and expand f in powers of the latest root. The constant digit gives that root's weight,
    no digit may weigh more than the leading power, and the weight must have fallen.
    """
    several = ValueError("the curve has several places at infinity, or a repeated one")
    degree = int(f.degrees()[0])
    if not degree:  # then x plays the part of y
        return sequence_at_infinity(f.compose(*reversed(RING.gens())))
    if f.monomial(0)[1]:
        raise several
    f = f / f.leading_coefficient()
    sequence, roots, divisor, bound = [degree], [RING.gens()[0]], degree, None
    while True:
        digits = _digits(f, roots[-1])
        weights = {k: _weight(digit, sequence, roots[:-1]) for k, digit in digits.items()}
        weight = weights.get(0, 0) // divisor
        if not weight and degree == 1:
            return sequence, []
        period = divisor // gcd(divisor, weight)
        if (
            not weight
            or any(each > (divisor - k) * weight for k, each in weights.items())
            or (bound is not None and (period == 1 or weight >= bound))
        ):
            raise several
        sequence.append(weight)
        divisor, bound = divisor // period, period * weight
        if divisor == 1:
            return sequence, roots
        size = degree * (int(f.degrees()[1]) + 1)
        limits.require("the approximate roots", memory=size * _TERM_BYTES)
        roots.append(_approximate_root(f, divisor))


def _digits(f: Any, root: Any) -> dict[int, Any]:
    """Return the non-zero cₖ in f = Σ cₖ·rootᵏ, each of lower degree in y than the root."""
    if root == RING.gens()[0]:
        rows: dict[int, Terms] = {}
        for (j, i), c in f.terms():
            rows.setdefault(int(j), {})[0, i] = c
        return {j: RING.from_dict(row) for j, row in rows.items()}
    digits, k = {}, 0
    while f:
        f, digit = divmod(f, root)
        if digit:
            digits[k] = digit
        k += 1
    return digits


def _weight(f: Any, sequence: Sequence[int], roots: Sequence[Any]) -> int:
    """Return the greatest weight among the products of x and the roots that make up f."""
    if len(roots) <= 1:
        y_weight = sequence[1] if roots else 0
        return int(max([j * y_weight + i * sequence[0] for j, i in f.monoms()]))
    return max(
        k * sequence[len(roots)] + _weight(digit, sequence, roots[:-1])
        for k, digit in _digits(f, roots[-1]).items()
    )


def _approximate_root(f: Any, times: int) -> Any:
    """Return the polynomial part of the `times`-th root of f, as a series in 1/y."""
    y, degree = RING.gens()[0], int(f.degrees()[0])
    length = degree // times
    top = {length - j: c for j, c in _digits(f // y ** (degree - length), y).items() if j < length}
    # Comparing coefficients in times·f·g′ = f′·g gives each of g from those before it.
    root, waiting, k = {0: RING.constant(1)}, sorted(top), 0
    while waiting:  # only sums of the places in `top` can be non-zero
        if (place := heappop(waiting)) > k:
            k = place
            parts = (
                c * root[k - j] * (j - times * (k - j)) for j, c in top.items() if k - j in root
            )
            root[k] = sum(parts, RING.constant(0)) / (times * k)
            for j in top:
                if k + j <= length:
                    heappush(waiting, k + j)
    return sum(c * y ** (length - k) for k, c in root.items())
