"""One formula for an invariant of a whole family of semigroups."""

from collections.abc import Iterable

from numsg.formulas.family import Family
from numsg.formulas.formula import INVARIANTS, Formula, as_formula


def family_formula(generators: Iterable[object], invariant: str = "frobenius_number") -> Formula:
    """Find the formula for the Frobenius number, genus or type of a family of semigroups.

    The generators are integer-valued polynomials in one sympy symbol, positive from some point
    on. The invariant is then, from some point on, one polynomial on each residue class of the
    symbol (Roune and Woods, arXiv 1502.06009, for three generators).

    For up to three distinct generators the L-shape is computed on the polynomials, so the result
    is proved, and its period and start are the least possible. The time is about proportional to
    the period. For more generators the formula is fitted to computed values and checked at others.
    It is then not proved, and says so. If no formula is found within the limits, the call raises
    `TooLargeError`.

    Args:
        generators: The polynomials; integers stand for constant ones.
        invariant: `"frobenius_number"`, `"genus"` or `"type"`.

    >>> from sympy.abc import a
    >>> formula = family_formula([a, a + 1, a + 2], "frobenius_number")
    >>> print(formula)
    frobenius_number of <a, a + 1, a + 2> for a >= 1 (proved)
      a = 0 mod 2:  a**2/2 - 1
      a = 1 mod 2:  a**2/2 - a/2 - 1
    >>> formula(10**6)
    499999999999
    """
    if not isinstance(invariant, str) or invariant not in INVARIANTS:
        raise ValueError(f"unknown invariant {invariant!r}: choose from {', '.join(INVARIANTS)}")
    family = Family(generators)
    if len(family.distinct) <= 3:
        from numsg.formulas.proof import prove

        return as_formula(family, invariant, *prove(family, invariant), checked=None)
    from numsg.formulas.fit import fit

    cases, checked = fit(family, invariant)
    return as_formula(family, invariant, cases, checked.start, checked=checked)
