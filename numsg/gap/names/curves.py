"""GAP's names for cyclotomic semigroups and for the semigroups of curves."""

from collections.abc import Callable
from functools import partial
from importlib import import_module
from typing import Any

import numsg
from numsg import NumericalSemigroup
from numsg.gap.names.kinds import SEMIGROUP, VARIABLE, integer, integers, word
from numsg.gap.names.table import Kind, define


def _is_polynomial(value: object) -> bool:
    # The class is asked first, since finding the symbols of a long polynomial is slow.
    return hasattr(type(value), "free_symbols") or VARIABLE.accepts(value)


def _polynomials(name: str) -> Kind:
    return Kind(
        name,
        "a list of polynomials in one variable",
        lambda value: isinstance(value, list | tuple) and all(map(_is_polynomial, value)),
    )


POLYNOMIAL = Kind("polynomial", "a polynomial in one variable", _is_polynomial)
EQUATION = Kind("equation", "a polynomial in two variables", _is_polynomial)
BRANCH = EQUATION._replace(name="branch")
CURVE = _polynomials("curve")
ALGEBRA = _polynomials("algebra")
SEQUENCE = integers("sequence")
TERMS = integer("term_count")


def _tool(name: str) -> Callable[[object], Any]:
    """Return a function of a module that loads sympy, without loading it yet."""
    return lambda value: getattr(import_module("numsg.theory.curves.polynomials"), name)(value)


def _exponent_sequence(S: NumericalSemigroup, count: int) -> tuple[int, ...]:
    """GAP stops at the last exponent that is not 0, once it has seen them all."""
    exponents = numsg.cyclotomic_exponents(S, count)
    if exponents and exponents[-1] == 0 and numsg.is_cyclotomic(S):
        degree = sum([k * e for k, e in enumerate(exponents, 1)])
        if degree == S.conductor():
            return numsg.cyclotomic_exponents(S)[:count] or (0,)
    return exponents


def _at_infinity(curve: list[Any]) -> NumericalSemigroup | None:
    from numsg.theory.curves.parametrized import CommonFactorError

    try:
        return numsg.value_semigroup(curve, at_infinity=True)
    except CommonFactorError:
        return None


def _basis(curve: list[Any], module: list[Any] | None, at_infinity: bool) -> list[Any]:
    return list(numsg.value_basis(curve, module, at_infinity=at_infinity).values())


def _differentials(curve: list[Any]) -> list[Any]:
    return _basis(curve, [_tool("derivative")(f) for f in curve], True)


for _name, _function in {
    "IsNumericalSemigroupPolynomial": _tool("is_semigroup_polynomial"),
    "NumericalSemigroupFromNumericalSemigroupPolynomial": numsg.semigroup_from_polynomial,
    "GraeffePolynomial": _tool("graeffe_polynomial"),
    "IsCyclotomicPolynomial": _tool("is_cyclotomic_polynomial"),
    "IsKroneckerPolynomial": _tool("is_kronecker_polynomial"),
    "IsSelfReciprocalUnivariatePolynomial": _tool("is_self_reciprocal"),
}.items():
    define(_name, _function, POLYNOMIAL)

define("IsCyclotomicNumericalSemigroup", numsg.is_cyclotomic, SEMIGROUP)
define("CyclotomicExponentSequence", _exponent_sequence, SEMIGROUP, TERMS)
define("WittCoefficients", numsg.cyclotomic_exponents, POLYNOMIAL, TERMS)

_ONE_PLACE = "SemigroupOfValuesOfPlaneCurveWithSinglePlaceAtInfinity"
define(_ONE_PLACE, partial(numsg.value_semigroup, at_infinity=True), EQUATION)
define(_ONE_PLACE, lambda f, _: numsg.approximate_roots(f), EQUATION, word("all"))
define("SemigroupOfValuesOfPlaneCurve", numsg.value_semigroup, BRANCH)
define("IsDeltaSequence", numsg.is_delta_sequence, SEQUENCE)
define("DeltaSequencesWithFrobeniusNumber", numsg.delta_sequences, integer("F"))
define("CurveAssociatedToDeltaSequence", numsg.curve_from_delta_sequence, SEQUENCE)


def _define_values(name: str, semigroup: Callable[..., object], at_infinity: bool) -> None:
    def with_value(curve: list[Any], n: int) -> Any:
        return numsg.value_basis(curve, at_infinity=at_infinity, values=[n]).get(n)

    kind = ALGEBRA if at_infinity else CURVE
    define(name, semigroup, kind)
    define(name, lambda curve, _: _basis(curve, None, at_infinity), kind, word("basis"))
    define(name, with_value, kind, integer("order"))


_define_values("SemigroupOfValuesOfCurve_Local", numsg.value_semigroup, False)
_define_values("SemigroupOfValuesOfCurve_Global", _at_infinity, True)
define(
    "GeneratorsModule_Global", partial(_basis, at_infinity=True), ALGEBRA, _polynomials("module")
)
define("GeneratorsKahlerDifferentials", _differentials, ALGEBRA)
define("IsMonomialNumericalSemigroup", numsg.is_monomial, SEMIGROUP)
define(
    "LegendrianGenericNumericalSemigroup",
    numsg.legendrian_semigroup,
    integer("x_order"),
    integer("y_order"),
)
