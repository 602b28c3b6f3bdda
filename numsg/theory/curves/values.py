"""The semigroups of values of curves."""

from collections.abc import Iterable
from math import gcd, isqrt
from typing import Any

from numsg import limits
from numsg.base.integers import abbreviate, at_least
from numsg.semigroup import NumericalSemigroup
from numsg.theory.basics.definitions import semigroup_from_small_elements
from numsg.theory.ideals.relative import RelativeIdeal
from numsg.theory.minimal_generators import semigroup_of
from numsg.theory.shared import as_integers, as_semigroup


def value_semigroup(curve: object, *, at_infinity: bool = False) -> NumericalSemigroup:
    """Return the semigroup of the orders of the functions on a branch of a curve.

    `curve` is a list of polynomials in one variable t, which parametrize it, or one polynomial in
    two variables, the equation of a plane curve. They are sympy expressions with rational
    coefficients. The branch is that at t = 0, or the only one through the origin.

    With `at_infinity`, the values are the orders of the poles at the only place at infinity: for a
    parametrization, the degrees of the polynomials in the given ones. A ValueError says if there
    are several branches, or if the values have a common factor. The time is polynomial in the
    degrees.

    >>> from sympy.abc import t, x, y
    >>> value_semigroup([t**4, t**6 + t**7]), value_semigroup([t**4, t**6 + t], at_infinity=True)
    (NumericalSemigroup(4, 6, 13), NumericalSemigroup(4, 6, 7))
    >>> value_semigroup((y**2 - x**3) ** 2 - 4 * x**5 * y - x**7)
    NumericalSemigroup(4, 6, 13)
    """
    if isinstance(curve, list | tuple):
        from numsg.theory.curves.parametrized import span

        generators, one, _ = _read(curve, None)
        return semigroup_of(span(generators, one, at_infinity).table() or [])
    from numsg.theory.curves import plane

    f, _ = plane.read_curve(curve)
    values = plane.sequence_at_infinity(f)[0] if at_infinity else plane.generators_at_origin(f)
    return NumericalSemigroup(values).minimal()


def _read(curve: object, module: object) -> tuple[list[Any], list[Any], list[Any]]:
    """Return the terms of the generators without their constants, of the module, and the symbol."""
    from numsg.theory.curves.expressions import read

    module = [1] if module is None else module
    if not (isinstance(curve, list | tuple) and isinstance(module, list | tuple)):
        raise TypeError("a parametrization and a module are lists of polynomials in one variable")
    polynomials, symbols = read([*curve, *module], 1)
    generators = [{e: c for e, c in f.items() if e != (0,)} for f in polynomials[: len(curve)]]
    if not any(generators):
        raise ValueError("a parametrization needs a polynomial that is not constant")
    if not any(starts := polynomials[len(curve) :]):
        raise ValueError("a module needs a polynomial that is not 0")
    return list(filter(None, generators)), list(filter(None, starts)), symbols


def value_basis(
    curve: object,
    module: object = None,
    *,
    at_infinity: bool = False,
    values: Iterable[int] | None = None,
) -> dict[int, Any]:
    """Return a function on a parametrized curve for each minimal generator of its values.

    The arguments and the cost are those of `value_semigroup`. Each function is the one monic
    polynomial with that value whose other exponents are no values. Given a list of polynomials as
    `module`, the result is for the module that they generate, whose values are a relative ideal;
    the derivatives give the Kähler differentials. `values` asks for other values, and those that
    do not occur are left out.

    >>> from sympy.abc import t
    >>> value_basis([t**4, t**6 + t**7])
    {4: t**4, 6: t**7 + t**6, 13: -t**15/2 + t**13}
    >>> value_basis([t**3, t**4], [3 * t**2, 4 * t**3], at_infinity=True)
    {2: t**2, 3: t**3}
    """
    from numsg.theory.curves.expressions import written
    from numsg.theory.curves.parametrized import span

    generators, starts, symbols = _read(curve, module)
    found = span(generators, starts, at_infinity)
    table = found.table() or []
    if values is not None:
        wanted = [n for n in as_integers(values, "value") if n >= table[n % len(table)]]
    elif module is None:
        wanted = list(semigroup_of(table).generators)
    else:
        S = value_semigroup(curve, at_infinity=at_infinity)
        wanted = list(RelativeIdeal(S, table).minimal_generators())
    return {n: written(found.reduced(n), symbols) for n in wanted}


def approximate_roots(curve: object) -> tuple[tuple[int, ...], tuple[Any, ...]]:
    """Return the generators of the values at infinity of a plane curve, and functions with them.

    `curve` is a sympy polynomial f in two variables, which are x and y in the order of their
    names. The generators are the intersection numbers of f with x and with the functions: y, and
    then the approximate roots of f. They form a δ-sequence if the degree in y exceeds that in x
    and is no multiple of it. A curve without a single place at infinity raises ValueError. The
    cost is that of dividing f by the roots.

    >>> from sympy.abc import x, y
    >>> approximate_roots((y**3 - x**2) ** 2 - x * y)
    ((6, 4, 5), (y, -x**2 + y**3))
    """
    from numsg.theory.curves import plane
    from numsg.theory.curves.expressions import terms_of, written

    f, symbols = plane.read_curve(curve)
    sequence, roots = plane.sequence_at_infinity(f)
    return tuple(sequence), tuple([written(terms_of(root), symbols) for root in roots])


def is_monomial(S: NumericalSemigroup) -> bool:
    """Tell whether every branch with this semigroup of values is isomorphic to the monomial one.

    With the multiplicity m, that is so in three cases: the elements below the conductor are
    multiples of m; there is just one gap above m; or the gaps above m are m + 1 and 2m + 1. The
    cost is that of the genus.

    >>> is_monomial(NumericalSemigroup(4, 6, 7)), is_monomial(NumericalSemigroup(3, 7))
    (True, False)
    """
    m, conductor, genus = as_semigroup(S).multiplicity(), S.conductor(), S.genus()
    return (
        conductor - genus == -(-conductor // m)
        or genus == m
        or (genus == m + 1 and conductor == 2 * m + 2 and m + 1 not in S)
    )


def legendrian_semigroup(a: int, b: int) -> NumericalSemigroup:
    """Return the values of a generic Legendrian branch whose plane projection is like yᵃ = xᵇ.

    a and b are coprime, with b > 2a. The branch is (x, y, dy/dx) for x = tᵃ and a generic series y
    of order b (Araújo and Neto, "Moduli of germs of Legendrian curves"). The time is about b·√a.

    >>> legendrian_semigroup(5, 11)
    NumericalSemigroup(5, 6, 13)
    """
    a, b = at_least(1, a, "a"), at_least(1, b, "b")
    if b <= 2 * a or gcd(a, b) != 1:
        raise ValueError(
            f"a and b must be coprime with b > 2a, unlike {abbreviate(a)} and {abbreviate(b)}"
        )
    if a <= 2:
        return NumericalSemigroup(a, b - a).minimal()
    # Each monomial in x, y and dy/dx adds the first value from its own on that is still free.
    monomials, stop = NumericalSemigroup(a, b - a, b), b * (isqrt(6 * a) + 1)
    while True:
        limits.require("the Legendrian semigroup", memory=3 * limits.listing_bytes(stop))
        elements, waiting = [], 0
        for n, count in enumerate(monomials.denumerants(range(stop))):
            if waiting := waiting + count:
                waiting -= 1
                elements.append(n)
                if len(elements) >= a and elements[-a] == n - a + 1:
                    return semigroup_from_small_elements(elements)
        stop *= 2
