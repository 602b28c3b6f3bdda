from random import Random

import pytest
import sympy

import numsg
from numsg import NumericalSemigroup, limits
from numsg.theory.basics import invariants
from tests import naive
from tests.theory import gap_sets
from tests.theory.gap_sets import atoms, elements, frobenius, gaps_of

SAMPLES = gap_sets.samples()


def naive_weight(gaps):
    return sum(gap - place for place, gap in enumerate(sorted(gaps), start=1))


def test_kinds_of_gaps():
    for S in SAMPLES:
        gaps = gaps_of(S)
        fundamental = [x for x in gaps if all(k * x not in gaps for k in range(2, max(gaps) + 1))]
        assert numsg.fundamental_gaps(S) == tuple(sorted(fundamental))
        special = [x for x in gaps if gap_sets.is_semigroup(gaps - {x})]
        assert numsg.special_gaps(S) == tuple(sorted(special))
        for n in (None, S[3]):
            m = n or atoms(gaps)[0]
            counts = tuple(sum(gap % m == i for gap in gaps) for i in range(1, m))
            assert numsg.kunz_coordinates(S, n) == counts


def test_wilf_and_eliahou_numbers():
    for S in SAMPLES:
        gaps = gaps_of(S)
        c, P = frobenius(gaps) + 1, set(atoms(gaps))
        L, m = set(elements(gaps, c)), min(P)
        q = next(q for q in range(c + 1) if q * m >= c)
        assert numsg.wilf_number(S) == len(P) * len(L) - c
        D = set(range(c, c + m)) - P
        assert numsg.eliahou_number(S) == len(P & L) * len(L) - q * len(D) + q * m - c


def test_weight_from_each_form_of_the_apery_set():
    rng = Random(3)
    written = [S.generators for S in SAMPLES]
    written += [naive.random_generators(rng, 3, 2, 40) for _ in range(100)]
    written += [range(a, a + k * 7 + 1, 7) for a in (2, 3, 9, 10, 11) for k in (1, 3, 4, 12)]
    for generators in written:
        S = NumericalSemigroup(generators)
        assert numsg.weight(S) == naive_weight(gaps_of(S))
    for count in (4, 4, 5, 6):
        S = NumericalSemigroup(sorted(naive.random_generators(rng, count, 50, 200)))
        S._apery.diagram_store.by_lattice(S.generators, whole=True)
        assert numsg.weight(S) == naive_weight(gaps_of(S))


def test_huge_generators():
    a, b = 3**200, 2**330
    S = NumericalSemigroup(a, b, 5 * a + b)
    genus = (a - 1) * (b - 1) // 2
    gap_sum = (a - 1) * (b - 1) * (2 * a * b - a - b - 1) // 12  # Brown and Shiue
    for T in (S, NumericalSemigroup(a, b)):
        assert numsg.weight(T) == gap_sum - genus * (genus + 1) // 2
        assert type(numsg.weight(T)) is int
    assert numsg.wilf_number(S) == 0
    assert numsg.special_gaps(S) == (a * b - a - b,)
    assert numsg.divisors(S, 2 * a + b) == tuple(sorted([0, a, b, 2 * a, a + b, 2 * a + b]))
    assert numsg.kunz_coordinates(NumericalSemigroup(2, 10**40 + 1)) == (5 * 10**39,)
    with pytest.raises(limits.TooLargeError):
        numsg.divisors(S, a * b)


@pytest.mark.parametrize("by_table", [True, False])
def test_divisors(by_table, monkeypatch):
    if not by_table:
        monkeypatch.setattr(invariants, "_SMALL_TABLE", 0)
        monkeypatch.setattr(invariants.residue_sets, "table_bytes", lambda *_: 2**40)
    for S in SAMPLES:
        for n in range(-1, 45):
            expected = tuple(s for s in elements(gaps_of(S), n + 1) if n - s not in gaps_of(S))
            assert numsg.divisors(S, n) == expected


def test_polynomial():
    for S in SAMPLES:
        inside = [int(n not in gaps_of(S)) for n in range(frobenius(gaps_of(S)) + 2)]
        expected = tuple(now - before for now, before in zip(inside, [0, *inside], strict=False))
        assert numsg.semigroup_polynomial(S) == expected
    x = sympy.Symbol("x")
    assert numsg.semigroup_polynomial(NumericalSemigroup(5, 7), x) == sympy.cyclotomic_poly(35, x)
    with pytest.raises(TypeError, match="symbol"):
        numsg.semigroup_polynomial(NumericalSemigroup(5, 7), "x")
