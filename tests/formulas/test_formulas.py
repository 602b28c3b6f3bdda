import pickle
from math import gcd
from random import Random

import pytest
import sympy
from flint import fmpq_poly
from sympy.abc import a, b

from numsg import Formula, NumericalSemigroup, TooLargeError, family_formula
from numsg.formulas import fit
from numsg.formulas.polynomials import ResidueClass, last_negative
from tests import naive

INVARIANTS = ["frobenius_number", "genus", "type"]


def evaluator(generators):
    polynomials = [sympy.Poly(g, a).all_coeffs()[::-1] for g in generators]
    exact = [[sympy.QQ(c.p, c.q) for c in p] for p in polynomials]
    return lambda n: [int(sum(c * n**i for i, c in enumerate(p))) for p in exact]


def direct(values, invariant):
    if max(values) > 25:
        return getattr(NumericalSemigroup(values), invariant)()
    gaps = set(naive.gaps(values))
    pseudo = [f for f in gaps if all(f + g not in gaps for g in values)]
    return [max(gaps, default=-1), len(gaps), len(pseudo) or 1][INVARIANTS.index(invariant)]


def check(formula, generators, rng, run=40):
    at, start, period = evaluator(generators), formula.start, formula.period
    far = [10**30 + rng.randrange(10**6) for _ in range(6)]
    later = [start + rng.randrange(3 * period + abs(start)) for _ in range(run // 2)]
    for n in [*range(start, start + run), *later, *far]:
        if gcd(*at(n)) == 1:
            assert formula(n) == direct(at(n), formula.invariant), (generators, n)
        else:
            with pytest.raises(ValueError, match="common factor"):
                formula(n)
    before = at(start - 1)
    if min(before) > 0 and start != 0:
        assert gcd(*before) == 1
        assert formula.constituent(start - 1).subs(a, start - 1) != direct(
            before, formula.invariant
        )
    for prime in sympy.primefactors(period):
        shorter = period // prime
        cases = [set(formula._stored_cases()[r::shorter]) - {None} for r in range(shorter)]
        assert max(map(len, cases)) > 1


def random_family(rng, count, degree):
    while True:
        family = [
            rng.randint(1, 3) * sympy.binomial(a, d).expand(func=True)
            + sum(rng.randint(-3, 5) * a**i for i in range(d))
            for d in (rng.choice([degree, degree, rng.randint(0, degree)]) for _ in range(count))
        ]
        at = evaluator(family)
        if sum(gcd(*at(n)) == 1 for n in range(50, 70)) > 3:
            return family


@pytest.mark.parametrize(("count", "degree"), [(2, 1), (2, 3), (3, 1), (3, 2)])
def test_random_families_are_proved(count, degree):
    rng = Random(count * 10 + degree)
    for turn in range(9 if degree == 2 else 18):
        generators = random_family(rng, count, degree)
        formula = family_formula(generators, INVARIANTS[turn % 3])
        assert formula.proved and formula.checked is None
        check(formula, generators, rng)


@pytest.mark.parametrize("invariant", INVARIANTS)
@pytest.mark.parametrize(
    "generators",
    [
        [1],
        [a, 1],
        [a, 7],
        [a, a, a + 1, a],
        [a, a + 1, 2 * a + 1],
        [a, a + 1, a**2],
        [6, 10, a],
        [a, a + 2, a + 4],
        [a + 10**12, a + 10**12 + 1, a + 10**12 + 3],
        [a**2 + 1, a**2 + 2, a**2 + 4],
        [(a - 50) ** 2, (a - 50) ** 2 + 1],
        [a, a + 1, a + 4],
        [a + 60, a + 1, a],
        [(a + i) ** 2 for i in range(3)],
        [(a + i) ** 3 for i in range(3)],
    ],
    ids=str,
)
def test_special_families(generators, invariant):
    check(family_formula(generators, invariant), generators, Random(1))


def test_triangular_numbers_as_in_oeis_a069755():
    formula = family_formula([(a + i) * (a + i + 1) / 2 for i in range(3)])
    assert formula.period == 2
    assert formula.constituent(0) == (6 * a**3 + 18 * a**2 + 12 * a - 8) / 8
    assert formula.constituent(1) == (6 * a**3 + 12 * a**2 - 6 * a - 20) / 8


def test_two_cubes_as_in_oeis_a069763():
    formula = family_formula([a**3, (a + 1) ** 3])
    assert formula.constituent(0) == a**6 + 3 * a**5 + 3 * a**4 - a**3 - 3 * a**2 - 3 * a - 1


@pytest.mark.parametrize("steps", [2, 3, 4])
def test_progressions_as_in_roberts(steps):
    formula = family_formula([a + 3 * i for i in range(steps + 1)])
    assert formula.proved == (steps == 2)
    for n in (100, 101, 10**40, 10**40 + 1):
        assert formula(n) == (n - 2) // steps * n + 3 * (n - 1)


def test_a_class_without_semigroups_has_no_constituent():
    formula = family_formula([a, a + 2, a + 8])
    assert formula.period == 4 and formula.constituent(0) is formula.constituent(-2) is None
    assert "a = 0, 2 mod 4:  no semigroup" in str(formula)


@pytest.mark.parametrize(
    ("generators", "invariant"),
    [
        ([a, a + 1, a + 4, a + 9], "frobenius_number"),
        ([a, a + 2, a + 6, 2 * a + 10], "genus"),
        ([7, a, a + 1, 2 * a + 5], "type"),
    ],
)
def test_a_fit_holds_and_never_claims_a_proof(generators, invariant, monkeypatch):
    monkeypatch.setattr(fit, "_LEAST_RUN", 30)
    formula = family_formula(generators, invariant)
    check(formula, generators, Random(2))
    assert formula.proved is False and formula.checked.start == formula.start
    copy = pickle.loads(pickle.dumps(formula))
    assert copy == formula and not copy.proved
    assert all("not proved" in text for text in (str(copy), repr(copy), copy._repr_latex_()))


def test_a_fit_agrees_with_the_proof_when_the_fourth_generator_is_redundant(monkeypatch):
    monkeypatch.setattr(fit, "_LEAST_RUN", 30)
    generators = [a, a + 1, a + 7]
    proved, fitted = family_formula(generators), family_formula([*generators, 2 * a + 8])
    assert (fitted.start, fitted._stored_cases()) == (proved.start, proved._stored_cases())


def test_no_formula_within_the_limits(monkeypatch):
    monkeypatch.setattr(fit, "LONGEST_PERIOD", 8)
    with pytest.raises(TooLargeError, match=r"no formula .* period above 8"):
        family_formula([a, a + 1, a + 4, a + 9])
    for generators in ([a, a + 1, a + 10**9], [a**10**6, a + 1]):
        with pytest.raises(TooLargeError):
            family_formula(generators)


def test_conversions():
    n = sympy.Symbol("n", integer=True, positive=True)
    formula = family_formula([n, n + 1, n + 4], "genus")
    pieces = sympy.sympify(formula)
    assert isinstance(pieces, sympy.Piecewise)
    assert [pieces.subs(n, k) for k in range(5, 15)] == [
        len(naive.gaps([k, k + 1, k + 4])) for k in range(5, 15)
    ]
    copy = pickle.loads(pickle.dumps(formula))
    assert copy == formula and hash(copy) == hash(formula) and copy.symbol == n
    for line in str(formula).splitlines()[1:]:
        label, text = line.split(":")
        assert sympy.sympify(text, {"n": n}) == formula.constituent(int(label.split()[-3]))


def test_long_coefficients_print():
    formula = family_formula([a + 10**5000, a + 10**5000 + 1])
    assert formula(0) == 10**10000 - 10**5000 - 1
    assert "9" * 4999 in str(formula) and repr(formula) and formula._repr_latex_()


@pytest.mark.parametrize(
    ("generators", "error", "cause"),
    [
        ([2**a, a], ValueError, "no polynomial"),
        ([1 / a, a], ValueError, "no polynomial"),
        ([sympy.sqrt(2) * a, 3], ValueError, "no polynomial"),
        ([a, b], ValueError, "one symbol"),
        ([a / 2, a + 1], ValueError, "not integer-valued"),
        ([5 - a, a], ValueError, "not positive"),
        ([0, a], ValueError, "not positive"),
        ([2 * a, a**2 + a], ValueError, "never coprime"),
        ([a**2 + a, 2 * a + 4], ValueError, "multiples of 2"),
        ([], ValueError, "at least one"),
        ([0.5 * a, 3], TypeError, "float"),
        (["a", "a + 1"], TypeError, "not text"),
        (a, TypeError, "list of polynomials"),
    ],
)
def test_a_bad_family_is_named(generators, error, cause):
    with pytest.raises(error, match=cause):
        family_formula(generators)


def test_bad_calls():
    with pytest.raises(ValueError, match="choose from frobenius_number, genus, type"):
        family_formula([a, a + 1], "weight")
    with pytest.raises(ValueError, match="holds from 1 on"):
        family_formula([a, a + 1])(0)
    with pytest.raises(TypeError, match="family_formula"):
        Formula()


def test_the_last_negative_value():
    rng = Random(4)
    for _ in range(300):
        p = fmpq_poly([rng.randint(1, 3)])
        for _ in range(rng.randint(0, 4)):
            p *= fmpq_poly([rng.randint(-40, 40), rng.randint(1, 3)])
        p += rng.randint(-3, 3) * (p.degree() > 0)
        where = ResidueClass(rng.randrange(3), rng.randint(1, 3))
        members = range(where.residue - 60 * where.modulus, 60, where.modulus)
        assert last_negative(p, where) == max((n for n in members if p(n) < 0), default=None)
