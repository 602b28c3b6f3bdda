"""Polynomials and curves. A polynomial goes to GAP and comes back as its list of terms."""

from functools import partial
from math import gcd

import sympy
from sympy.abc import t, x, y

import numsg
from numsg.gap import GapObject

# Some of GAP's methods apply only once a polynomial is known to be univariate.
_TO_GAP = """function(terms)
    local f;
    f := Sum(terms, term -> term[1] * X(Rationals, 1)^term[2] * X(Rationals, 2)^term[3]);
    IsUnivariatePolynomial(f);
    return f;
end"""
# The equations that the samples have made from a parametrization, with it.
_PARAMETRIZED = {}


def _to_gap(gap, value):
    if isinstance(value, list):
        return [_to_gap(gap, item) for item in value]
    if not isinstance(value, sympy.Expr):
        return value
    terms = [[c, i, j] for (i, j), c in sympy.Poly(value, x, y).terms()]
    return gap.EvalString(_TO_GAP)(terms)


def _from_gap(gap, value):
    if isinstance(value, list):
        return [_from_gap(gap, item) for item in value]
    if not isinstance(value, GapObject):
        return value
    parts = gap.ExtRepPolynomialRatFun(value)
    return sympy.Add(
        *(
            c * sympy.Mul(*((x, y)[v - 1] ** e for v, e in zip(m[::2], m[1::2], strict=True)))
            for m, c in zip(parts[::2], parts[1::2], strict=True)
        )
    )


def _converting(name, gap):
    return lambda *arguments: _from_gap(gap, gap.call(name, *_to_gap(gap, list(arguments))))


def _by_parametrization(gap):
    """GAP has this name only with Singular, so it gets the same branch in the other form."""
    return lambda f: _converting("SemigroupOfValuesOfCurve_Local", gap)(_PARAMETRIZED[f])


def _polynomial(rng, S):
    factors = [sympy.cyclotomic_poly(rng.randint(2, 12), x) for _ in range(rng.randint(1, 3))]
    own = numsg.semigroup_polynomial(S, x)
    spoiled = own + x ** rng.randint(1, 30) * (x - 1)
    return sympy.expand(rng.choice([own, own, spoiled, factors[0], sympy.Mul(*factors)]))


def _sequence(rng, S):
    sequence = list(rng.choice(list(numsg.delta_sequences(rng.randrange(1, 24, 2)))))
    if rng.random() < 0.3:
        sequence[rng.randrange(len(sequence))] += rng.choice([-1, 1, 2])
    return sequence


def _equation(rng, S):
    sequence = rng.choice(list(numsg.delta_sequences(rng.randrange(1, 16, 2))))
    f = numsg.curve_from_delta_sequence(sequence) + rng.choice([0, 1, y, x * y, 2 * x])
    return sympy.expand(f.subs(y, y + rng.choice([0, 0, 1, x])))


def _curve(rng, S):
    """Two or three polynomials of small orders, whose exponents have no common factor."""
    orders = rng.choice([(2, 3), (3, 4), (4, 6), (4, 6, 7), (3, 5, 7), (2, 4), (1, 3), (4, 5)])
    first, *others = orders
    tails = (rng.randint(-2, 2) * x ** (n + 1) + x ** (n + rng.choice([2, 3, 5])) for n in others)
    curve = [x**first, *(rng.choice([1, 2]) * x**n + f for n, f in zip(others, tails, strict=True))]
    exponents = [e for f in curve for (e,) in sympy.Poly(f, x).monoms()]
    return curve if gcd(*exponents) == 1 else _curve(rng, S)


def _algebra(rng, S):
    degrees = rng.choice([(2, 3), (2, 4), (3, 4), (4, 6), (3, 6), (4, 6, 7), (3, 5, 7), (1, 3)])
    return [rng.choice([1, 2]) * x**n + rng.randint(0, 2) * x ** rng.randrange(n) for n in degrees]


def _branch(rng, S):
    power, series = _curve(rng, S)[:2]
    f = sympy.resultant(x - power.subs(x, t), y - series.subs(x, t), t)
    if gcd(sympy.degree(power), *(e for (e,) in sympy.Poly(series, x).monoms())) > 1:
        return _branch(rng, S)
    _PARAMETRIZED[f] = [power, series]
    return f


SAMPLERS = {
    "polynomial": _polynomial,
    "term_count": lambda rng, S: rng.randint(1, 22),
    "sequence": _sequence,
    "F": lambda rng, S: rng.randint(-3, 60),
    "equation": _equation,
    "branch": _branch,
    "curve": _curve,
    "algebra": _algebra,
    "module": lambda rng, S: [x ** rng.randint(3, 9) + rng.randint(0, 2) * x**2 for _ in range(2)],
    "order": lambda rng, S: rng.randint(0, 20),
    "x_order": lambda rng, S: rng.choice([2, 3, 5, 7, 8, 11]),
    "y_order": lambda rng, S: rng.randint(10, 50),
}
PEERS = {
    name: partial(_converting, name)
    for name in [
        "IsNumericalSemigroupPolynomial",
        "NumericalSemigroupFromNumericalSemigroupPolynomial",
        "GraeffePolynomial",
        "IsCyclotomicPolynomial",
        "IsKroneckerPolynomial",
        "WittCoefficients",
        "IsSelfReciprocalUnivariatePolynomial",
        "SemigroupOfValuesOfPlaneCurveWithSinglePlaceAtInfinity",
        "CurveAssociatedToDeltaSequence",
        "SemigroupOfValuesOfCurve_Local",
        "SemigroupOfValuesOfCurve_Global",
        "GeneratorsModule_Global",
        "GeneratorsKahlerDifferentials",
    ]
} | {"SemigroupOfValuesOfPlaneCurve": _by_parametrization}


def _by_degree(basis, *_):
    return sorted(set(basis), key=lambda f: sympy.degree(f, x))


ESSENCES = dict.fromkeys(["GeneratorsModule_Global", "GeneratorsKahlerDifferentials"], _by_degree)


def _is_degenerate(algebra, *_):
    """GAP may not return if the degrees have a common factor or are all of ℕ."""
    S = numsg.gap.SemigroupOfValuesOfCurve_Global(algebra)
    return S is None or S.genus() == 0


KNOWN_DIFFERENCES = {
    "GeneratorsKahlerDifferentials": _is_degenerate,
    "GeneratorsModule_Global": _is_degenerate,
    "SemigroupOfValuesOfCurve_Global": lambda curve, *more: (
        more and (len(curve) > 2 or _is_degenerate(curve))  # with three it takes minutes
    ),
    "IsNumericalSemigroupPolynomial": lambda f: f == 1,
    "NumericalSemigroupFromNumericalSemigroupPolynomial": lambda f: f == 1,
    "LegendrianGenericNumericalSemigroup": lambda a, _: a <= 2,
}
LARGEST_GENUS = {"IsCyclotomicPolynomial": 12}
