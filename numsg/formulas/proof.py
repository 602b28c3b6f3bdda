"""The L-shape of three polynomials, on each residue class of the parameter that needs its own.

Euclid's algorithm runs on a basis of the relations among the generators, with the signs that hold
for large values. It ends at three relations that add up to 0, of which relation i is positive
just at place i. Wherever they have those signs they describe an L-shape, so the signs alone are
the proof, and they tell from which value on it holds.
"""

from collections.abc import Iterator, Sequence
from functools import cmp_to_key
from math import lcm
from typing import Any

from flint import fmpq_poly, fmpz, fmpz_mat

from numsg import limits
from numsg.formulas.family import Cases, Family, with_least_period
from numsg.formulas.polynomials import (
    INTEGERS,
    Polynomial,
    ResidueClass,
    final_sign,
    last_negative,
)

Relation = list[Polynomial]

_TASK = "proving the formula"
_INSTEAD = "substitute a multiple of the symbol plus a residue, to treat one class"
# In nanoseconds and bytes.
_CLASS_TIME, _CLASS_BYTES = 1_000_000, 1000
_STEP_TIME = 100_000
_VALUE_TIME = 60_000
_RESIDUE_TIME, _RESIDUE_BYTES = 10_000, 200


def prove(family: Family, invariant: str) -> tuple[Cases, int]:
    """Return the polynomials of the least period, and the least value from which they hold."""
    generators = (family.distinct * 3)[:3]
    budget = limits.Budget(_TASK, _INSTEAD)
    found, period, start = [], 1, family.floor
    for where, relations in _l_shapes(family, generators, budget):
        polynomial, conditions = _invariant(invariant, generators, relations)
        for condition in conditions:
            if (end := last_negative(condition, where)) is not None:
                start = max(start, end + 1)
        found.append((where, polynomial))
        period = lcm(period, where.modulus)
        memory = period * _RESIDUE_BYTES + len(found) * _CLASS_BYTES
        limits.require(_TASK, memory=memory, time=period * _RESIDUE_TIME, instead=_INSTEAD)
    cases: Cases = [None] * period
    for where, polynomial in found:
        for part in where.split(period // where.modulus):
            if family.fixed_divisor(part) == 1:
                cases[part.residue] = polynomial
    cases = with_least_period(cases)
    # The formula may outlast the L-shape that proves it.
    while start > family.floor and not family.differs(invariant, cases, start - 1):
        budget.spend(_VALUE_TIME)
        start -= 1
    return cases, start


def _l_shapes(
    family: Family, generators: Relation, budget: limits.Budget
) -> Iterator[tuple[ResidueClass, list[Relation]]]:
    """Yield classes that cover all coprime values, each with its three relations."""
    pending = [(INTEGERS, *_polynomial_relations(generators), False)]
    while pending:
        where, p, q, is_basis = pending.pop()
        budget.spend(_STEP_TIME)
        if family.fixed_divisor(where) > 1:
            continue
        if is_basis:
            middle = _middle_zero(p, q)
            quotient = _floor(-q[middle], p[middle], where)
            parts = where.denominator([quotient])
        else:
            basis = _saturated(p, q, next(family.coprime_members(where)))
            parts = where.denominator([*basis[0], *basis[1]])
        if parts > 1:
            pending += [(part, p, q, is_basis) for part in where.split(_factor(parts, where))]
        elif not is_basis:
            pending.append((where, basis[0], basis[1], True))
        else:
            q = [y + quotient * x for x, y in zip(p, q, strict=True)]
            if (relations := _in_l_form(p, q)) is not None:
                budget.spend(_CLASS_TIME)
                yield where, relations
            else:
                pending.append((where, q, p, True))


def _factor(parts: int, where: ResidueClass) -> int:
    """Return the least prime of a denominator, unless splitting by all of it is out of reach."""
    classes = parts * where.modulus
    limits.require(_TASK, memory=parts * _CLASS_BYTES, time=parts * _CLASS_TIME, instead=_INSTEAD)
    limits.require(_TASK, memory=classes * _RESIDUE_BYTES, instead=_INSTEAD)
    return int(min(prime for prime, _ in fmpz(parts).factor()))


def _middle_zero(p: Relation, q: Relation) -> int:
    """Each entry of t·p + q vanishes at some t, or at infinity: return the one in the middle.

    The L-shape is the triangle of the Farey tree that separates these three points, and the way
    to it follows the middle one.
    """

    def compare(i: int, j: int) -> int:
        if p[i] == 0 or p[j] == 0:
            return 1 if p[i] == 0 else -1
        return final_sign(q[j] * p[i] - q[i] * p[j]) * final_sign(p[i]) * final_sign(p[j])

    return sorted(range(3), key=cmp_to_key(compare))[1]


def _floor(numerator: Polynomial, denominator: Polynomial, where: ResidueClass) -> Polynomial:
    """Return the floor of the ratio at large members of the class, if that is integer-valued."""
    quotient, rest = divmod(numerator, denominator)
    value = quotient(where.residue)
    if value.q == 1 and final_sign(rest) * final_sign(denominator) < 0:
        return quotient - 1
    return quotient - (value - value.floor())


def _in_l_form(p: Relation, q: Relation) -> list[Relation] | None:
    """Arrange ±(p, q, −p − q) so that relation i is positive just at place i, if that can be."""
    relations = [p, q, [-x - y for x, y in zip(p, q, strict=True)]]
    signs = [[final_sign(entry) for entry in relation] for relation in relations]
    for sign in (1, -1):
        places = [row.index(sign) for row in signs if row.count(sign) == 1]
        if sorted(places) == [0, 1, 2]:
            return [[sign * entry for entry in relations[places.index(i)]] for i in range(3)]
    return None


def _invariant(
    name: str, generators: Relation, relations: list[Relation]
) -> tuple[Polynomial, list[Polynomial]]:
    """Return the invariant, and polynomials such that it holds wherever none is negative."""
    a, b, c = generators
    l, y, w, h = relations[0][0], -relations[0][1], -relations[1][0], relations[1][1]
    if l * h - w * y != c or any(_dot(relation, generators) != 0 for relation in relations):
        raise AssertionError("numsg built an L-shape of the wrong size; please report this")
    conditions = [-relations[i][j] for i in range(3) for j in range(3) if i != j]
    # The weights of the whole rectangle, less those of its notch.
    doubled = l * h * ((l - 1) * a + (h - 1) * b)
    doubled -= w * y * ((2 * l - w - 1) * a + (2 * h - y - 1) * b)
    genus = (doubled // c - c + 1) / 2
    if name == "genus":
        return genus, conditions
    # How much the corner (l − 1, h − y − 1) outweighs the corner (l − w − 1, h − 1).
    lead = w * a - y * b
    ahead = final_sign(lead) >= 0
    conditions.append(lead if ahead else -lead)
    frobenius = l * a + h * b - (y * b if ahead else w * a) - a - b - c
    if name == "frobenius_number":
        return frobenius, conditions
    # Three generators have type 1 if they are symmetric, and otherwise type 2.
    excess = 2 * genus - frobenius - 1
    if excess == 0:
        return fmpq_poly([1]), conditions
    return fmpq_poly([2]), [*conditions, excess - 1]


def _dot(relation: Relation, generators: Relation) -> Polynomial:
    return sum(x * g for x, g in zip(relation, generators, strict=True))


def _polynomial_relations(generators: Relation) -> tuple[Relation, Relation]:
    """Return two relations of least degree with integer coefficients, that span as much as can be.

    Their degrees add up to that of the generators, and their cross product is a constant times
    the generators (Hilbert and Burch).
    """
    top = max(g.degree() for g in generators)
    low, first = next((d, found[0]) for d in range(top + 1) if (found := _kernel(generators, d)))
    others = _kernel(generators, top - low)
    constants = [((first[0] * v[1] - first[1] * v[0]) // generators[2])[0] for v in others]
    scale = lcm(*(int(constant.q) for constant in constants))
    weights = _echelon([[int((constant * scale).p)] for constant in constants])[0][1:]
    second = [sum(t * v[i] for t, v in zip(weights, others, strict=True)) for i in range(3)]
    return first, second


def _kernel(generators: Relation, degree: int) -> list[Relation]:
    """Return a basis of the relations with integer coefficients and at most this degree."""
    size = degree + 1
    width = size + max(g.degree() for g in generators)
    scale = lcm(*(int(g.denom()) for g in generators))
    shifted = [(g * scale).numer().left_shift(i) for g in generators for i in range(size)]
    rows = _echelon([[int(product[j]) for j in range(width)] for product in shifted])
    return [
        [fmpq_poly(row[width + i * size : width + (i + 1) * size]) for i in range(3)]
        for row in rows
        if not any(row[:width])
    ]


def _echelon(rows: Sequence[list[int]]) -> list[Any]:
    """Return the rows of Hermite's form, each followed by the combination that gives it."""
    unit = [[int(i == j) for j in range(len(rows))] for i in range(len(rows))]
    return list(fmpz_mat([row + e for row, e in zip(rows, unit, strict=True)]).hnf().tolist())


def _saturated(p: Relation, q: Relation, a: int) -> tuple[Relation, Relation]:
    """Return the rational combinations of p and q that are a basis of all relations at a."""
    columns = fmpz_mat([[x(a).p, y(a).p] for x, y in zip(p, q, strict=True)]).hnf()
    first = [x / columns[0, 0] for x in p]
    return first, [(y - x * columns[0, 1]) / columns[1, 1] for x, y in zip(first, q, strict=True)]
