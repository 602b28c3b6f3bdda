"""Long polynomials as sympy expressions, without the cost of sympy's simplification."""

from collections.abc import Mapping, Sequence
from functools import cache, cmp_to_key
from typing import Any

import sympy

_IN_SYMPYS_ORDER = cmp_to_key(sympy.Basic.compare)


def expanded(terms: Mapping[tuple[int, ...], Any], symbols: Sequence[sympy.Symbol]) -> sympy.Expr:
    """Return the sum that sympy would build, from the rational coefficient of each monomial.

    Distinct monomials in commuting symbols leave nothing to simplify. sympy only sorts them, and
    puts a number first.
    """
    number = cache(lambda p, q: sympy.Rational(p, q))

    @cache
    def factor(place: int, exponent: int) -> sympy.Expr:
        symbol = symbols[place]
        return symbol if exponent == 1 else sympy.Pow(symbol, exponent, evaluate=False)

    constant, products = [], []
    # This order is nearly sympy's, whose comparisons are slow, so that sorting needs few of them.
    rows = [
        (int(c.denominator), int(c.numerator), exponents) for exponents, c in terms.items() if c
    ]
    for q, p, exponents in sorted(rows):
        factors = [factor(place, int(e)) for place, e in enumerate(exponents) if e]
        if not factors:
            constant.append(number(p, q))
            continue
        factors.sort(key=_IN_SYMPYS_ORDER)
        if p != q:
            factors.insert(0, number(p, q))
        products.append(sympy.Mul(*factors, evaluate=False) if factors[1:] else factors[0])
    return sympy.Add(*constant, *sorted(products, key=_IN_SYMPYS_ORDER), evaluate=False)
