"""The tools for any polynomial that GAP offers beside cyclotomic semigroups."""

from typing import Any

from numsg.theory.curves.cyclotomic import is_cyclotomic, semigroup_with_terms
from numsg.theory.curves.expressions import dense, read_one, sparse, written


def is_semigroup_polynomial(value: object) -> bool:
    terms, _ = read_one(value)
    try:
        semigroup_with_terms(terms)
    except ValueError:
        return False
    return True


def derivative(value: object) -> Any:
    terms, symbols = read_one(value)
    return written({(e - 1,): e * c for (e,), c in terms.items() if e}, symbols)


def graeffe_polynomial(value: object) -> Any:
    """Return the monic polynomial whose roots are the squares of those of this one."""
    terms, symbols = read_one(value)
    if not terms:
        raise ValueError("the polynomial 0 has no Graeffe polynomial")
    even, odd = (dense({(e // 2,): c for (e,), c in terms.items() if e % 2 == r}) for r in (0, 1))
    squares = even * even - (odd * odd).left_shift(1)
    return written(sparse(squares / squares.leading_coefficient()), symbols)


def is_cyclotomic_polynomial(value: object) -> bool:
    """Tell whether this is the minimal polynomial of a root of unity."""
    polynomial = dense(read_one(value)[0])
    return bool(polynomial.denom() == 1 and polynomial.numer().is_cyclotomic())


def is_kronecker_polynomial(value: object) -> bool:
    """Tell whether this is a power of the variable times a product of cyclotomic polynomials."""
    terms, _ = read_one(value)
    (order,) = min(terms, default=(0,))
    return is_cyclotomic(dense({(e - order,): c for (e,), c in terms.items()}).coeffs())


def is_self_reciprocal(value: object) -> bool:
    """Tell whether the coefficients read the same in both directions."""
    terms, _ = read_one(value)
    (degree,) = max(terms, default=(0,))
    return all(terms.get((degree - e,)) == c for (e,), c in terms.items())
