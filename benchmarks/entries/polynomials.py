"""Polynomials and curves. Each side builds a polynomial before its clock starts."""

from functools import cache

import sympy
from sympy.abc import x, y

import numsg
from benchmarks.entries import LENGTH, Entry
from benchmarks.entries._inputs import ANY, built, of, semigroup
from numsg import NumericalSemigroup

_GENERATORS = (lambda S: list(S.minimal_generators()), "MinimalGenerators")
_BUILDER = """terms -> List([Sum(terms, t -> t[1] * X(Rationals, 1)^t[2] * X(Rationals, 2)^t[3])],
    function(f) IsUnivariatePolynomial(f); return f; end)[1]"""


def _in_gap(value):
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_in_gap, value))}]"
    if not isinstance(value, sympy.Expr):
        return numsg.gap.dumps(value)
    terms = [[c, i, j] for (i, j), c in sympy.Poly(value, x, y).terms()]
    return f"CallFuncList({_BUILDER}, [{terms}])"


def _entry(name, arguments, summary=None):
    arguments = cache(arguments)
    return Entry(name, arguments, lambda: _in_gap(arguments()), summary)


def _random(least):
    return (numsg.semigroup_polynomial(semigroup(least), x),)


def _cyclotomic(a):
    return (numsg.semigroup_polynomial(NumericalSemigroup(a, a + 1), x),)


def _curve(a):
    return [x ** (2 * a), x ** (2 * a + 2) + x ** (2 * a + 5)]


def _algebra(a):
    return [x ** (2 * a) + x, x ** (2 * a + 2)]


def _sequence(a):
    return [4 * a + 2, 4, 2 * a + 3]


ENTRIES = [
    _entry("NumericalSemigroupPolynomial", lambda: (semigroup(421), x), ANY),
    _entry("IsNumericalSemigroupPolynomial", lambda: _random(1001)),
    _entry("NumericalSemigroupFromNumericalSemigroupPolynomial", lambda: _random(831), _GENERATORS),
    _entry("HilbertSeriesOfNumericalSemigroup", lambda: (semigroup(421), x), ANY),
    _entry("GraeffePolynomial", lambda: _random(301), ANY),
    _entry("IsCyclotomicPolynomial", lambda: _cyclotomic(13)),
    _entry("IsKroneckerPolynomial", lambda: _cyclotomic(55)),
    Entry("IsCyclotomicNumericalSemigroup", lambda: (NumericalSemigroup(47, 47 + 1),)),
    Entry("CyclotomicExponentSequence", of(31, 111)),
    _entry("WittCoefficients", lambda: (*_random(31), 5001)),
    _entry("IsSelfReciprocalUnivariatePolynomial", lambda: _cyclotomic(1301)),
    _entry(
        "SemigroupOfValuesOfPlaneCurveWithSinglePlaceAtInfinity",
        lambda: (sympy.expand(numsg.curve_from_delta_sequence(_sequence(350001))),),
        _GENERATORS,
    ),
    Entry("IsDeltaSequence", lambda: (_sequence(480001),)),
    Entry("DeltaSequencesWithFrobeniusNumber", lambda: (201,), summary=LENGTH),
    Entry("CurveAssociatedToDeltaSequence", lambda: (_sequence(4501),), summary=ANY),
    _entry("SemigroupOfValuesOfCurve_Local", lambda: (_curve(55),), _GENERATORS),
    _entry("SemigroupOfValuesOfCurve_Global", lambda: (_algebra(21),), _GENERATORS),
    _entry("GeneratorsModule_Global", lambda: (_algebra(5), [x**3, x**4 + x]), LENGTH),
    _entry("GeneratorsKahlerDifferentials", lambda: (_algebra(7),), LENGTH),
    Entry("IsMonomialNumericalSemigroup", of(14001)),
    built("LegendrianGenericNumericalSemigroup", lambda: (67, 2 * 67 + 1)),
]
