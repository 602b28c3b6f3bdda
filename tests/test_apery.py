import subprocess
import sys
from itertools import product
from math import gcd, prod
from pathlib import Path
from random import Random

import pytest

from numsg import NumericalSemigroup, TooLargeError
from numsg.apery import Apery
from numsg.base.integers import lift
from numsg.diagram.attempts import Attempts
from numsg.diagram.lattice import weights_of
from numsg.residues import array as apery_array
from numsg.residues import table as tables
from numsg.residues.array import ArrayTable
from numsg.residues.first_elements import first_elements
from numsg.residues.staircase import Staircase
from numsg.residues.table import LIST_MODULUS, TINY_MODULUS, ListTable, build_table
from tests import naive, published
from tests.diagram import naive_diagrams

HUGE = 10**30 + 57


def invariants(S):
    return S.frobenius_number(), S.genus(), S.pseudo_frobenius_numbers(), S.minimal_generators()


def assert_as_defined(generators):
    gaps = set(naive.gaps(generators))
    pseudo = [f for f in sorted(gaps) if all(f + g not in gaps for g in generators)]
    atoms = [g for g in sorted(set(generators)) if all({n, g - n} & gaps for n in range(1, g))]
    S = NumericalSemigroup(generators)
    expected = max(gaps, default=-1), len(gaps), tuple(pseudo or [-1]), tuple(atoms)
    assert invariants(S) == expected, generators
    assert {n for n in range(S.conductor() + max(generators)) if n not in S} == gaps, generators


def lattice_diagram(weights):
    return Staircase(Attempts(), tuple(weights), lambda: None)


def summary(held):
    return held.total(), held.largest(), sorted(held.peaks())


@pytest.mark.parametrize(("count", "top"), [(1, 1), (2, 25), (3, 12), (4, 6)])
def test_every_small_tuple(count, top):
    for generators in product(range(1, top + 1), repeat=count):
        if gcd(*generators) == 1:
            assert_as_defined(generators)


def test_progressions():
    for first, difference, count in product(range(1, 14), range(1, 6), range(2, 16)):
        if gcd(first, difference) == 1:
            assert_as_defined(range(first, first + count * difference, difference))


def test_two_huge_generators_follow_sylvester():
    a, b = 7**6000, 10**5000 + 2
    frobenius = a * b - a - b
    S = NumericalSemigroup(b, a, b)
    assert invariants(S) == (frobenius, (frobenius + 1) // 2, (frobenius,), (b, a))
    assert [type(S.frobenius_number()), type(S.genus()), type(1 + a in S)] == [int, int, bool]


def test_closed_forms_of_huge_generators_agree_with_the_diagram():
    rng = Random(2)
    families = [naive.random_generators(rng, k, 1, 10**60) for k in (2, 3) for _ in range(20)]
    families += [[HUGE + d * i for i in range(k)] for k in (4, 5, 9) for d in (1, 10**40)]
    for generators in families:
        S, diagram = NumericalSemigroup(generators), lattice_diagram(generators)
        m = diagram.modulus
        assert S.pseudo_frobenius_numbers() == tuple(sorted(w - m for w in diagram.peaks()))
        assert S.frobenius_number() == diagram.largest() - m
        assert 2 * m * S.genus() == 2 * diagram.total() - m * (m - 1)
        member = diagram.least(rng.randrange(10**70))
        assert member in S and member - m not in S


def test_tables_and_diagram_agree_on_thousands_of_semigroups():
    rng = Random(1)
    for _ in range(2000):
        generators = naive.random_generators(rng, rng.randint(2, 7), 1, rng.choice([20, 90, 400]))
        modulus = rng.choice(generators)
        arguments = sorted(set(generators)), modulus, modulus * max(generators)
        table, array = ListTable(*arguments), ArrayTable(*arguments)
        diagram = lattice_diagram(weights_of(generators, modulus))
        assert (table.listed(), table.needed) == (array.listed(), array.needed), generators
        assert summary(table) == summary(array) == summary(diagram), generators
        for n in (rng.randrange(-modulus, 9 * modulus), lift(rng.randrange(10**50))):
            assert table.least(n) == array.least(n) == diagram.least(n), generators
        atoms = NumericalSemigroup(generators).minimal_generators()
        assert diagram.atoms(sorted(set(generators))) == atoms, generators


def structured_generators(rng, size):
    """Small combinations of two or three numbers, whose lattice is far from round."""
    base = rng.choice([(1, size), (1, size, size**2), (size, rng.randrange(size, 3 * size), 1)])
    while True:
        count = rng.randint(4, 6)
        generators = {sum(rng.randint(0, 4) * x for x in base) + base[1] for _ in range(count)}
        if gcd(*generators) == 1 and len(generators) > 3:
            return sorted(generators)


def test_table_and_diagram_agree_on_structured_generators():
    rng = Random(3)
    for _ in range(80):
        generators = structured_generators(rng, rng.randint(100, 400))
        modulus = rng.choice(generators)
        diagram = lattice_diagram(weights_of(tuple(generators), modulus))
        assert summary(diagram) == summary(build_table(generators, modulus)), generators


@pytest.mark.parametrize("modulus", [TINY_MODULUS + 1, LIST_MODULUS, LIST_MODULUS + 1, 512])
def test_tables_are_exact_at_every_width(modulus, monkeypatch):
    monkeypatch.setattr(apery_array, "PIECE", 100)
    rng = Random(modulus)
    for bits in [*range(9, 68), 128, 700]:
        others = naive.random_generators(rng, 4, 2 ** (bits - 1), 2**bits)
        generators = sorted({modulus, *others})
        expected = naive_diagrams.apery_set(generators, modulus)
        table = build_table(generators, modulus)
        assert table.listed() == tuple(table.values.tolist()) == expected
        members = set(expected)
        peaks = sorted(w for w in members if members.isdisjoint([w + g for g in generators]))
        assert summary(table) == (sum(expected), max(expected), peaks)


def test_a_huge_redundant_generator_leaves_the_table_in_words():
    table = build_table([1000, 1001, 1007, 10**5000], 1000)
    assert isinstance(table, ArrayTable)
    assert table.listed() == naive_diagrams.apery_set([1001, 1007], 1000)


def test_thousands_of_generators():
    S = NumericalSemigroup(range(3000, 6000))
    assert invariants(S) == (2999, 2999, tuple(range(1, 3000)), S.generators)
    assert S.apery_set() == (0, *range(3001, 6000))
    atoms = tuple(g for g in range(3000, 6000) if g != 4000)
    T = NumericalSemigroup(*atoms, *range(6000, 6500))
    assert (T.frobenius_number(), T.genus(), T.minimal_generators()) == (4000, 3000, atoms)


def test_published_values():
    for row in published.rows("published.json"):
        if row["ask"] == "frobenius_number":
            assert NumericalSemigroup(row["generators"]).frobenius_number() == row["value"]
            assert (
                lattice_diagram(row["generators"]).largest() == row["value"] + row["generators"][0]
            )
        elif row["ask"] == "apery_set":
            assert list(NumericalSemigroup(row["generators"]).apery_set(row["n"])) == row["value"]


@pytest.mark.parametrize("row", published.rows("knapsacks.json"), ids=lambda row: row["name"])
def test_knapsacks(row):
    generators = row["coefficients"]
    # Each asks for the conductor, but for prob6 as it is listed; that value is from GAP.
    conductor = 29493444 if row["name"] == "prob6" else row["n"]
    assert NumericalSemigroup(generators).conductor() == conductor
    table = build_table(sorted(set(generators)), generators[0])
    assert summary(lattice_diagram(generators)) == summary(table)


def test_scaling_all_generators_but_one():
    """Brauer and Shockley: F(a, d·rest) = d·F(a, rest) + (d − 1)·a, and the genus likewise."""
    rng = Random(4)
    for count in (4, 5, 6):
        a, *rest = naive.random_generators(rng, count, 10**20, 10**21)
        d = a * 10**9 + 1
        S, T = NumericalSemigroup(a, *rest), NumericalSemigroup(a, *(d * g for g in rest))
        pseudo = tuple(d * f + (d - 1) * a for f in S.pseudo_frobenius_numbers())
        assert (T.pseudo_frobenius_numbers(), T.frobenius_number()) == (pseudo, pseudo[-1])
        assert T.genus() == d * S.genus() + (d - 1) * (a - 1) // 2
        assert all(f not in T and f + T.generators[1] in T for f in pseudo[:20])


def test_telescopic_generators_are_symmetric():
    primes = (10007, 10009, 10037, 10039, 10061, 10067, 10069, 10079)
    geometric = [101**i * 103 ** (29 - i) for i in range(30)]
    for generators in (geometric, [prod(primes) // p for p in primes]):
        # Brauer's bound, which such generators attain.
        steps = [gcd(*generators[:i]) // gcd(*generators[: i + 1]) for i in range(len(generators))]
        frobenius = sum((step - 1) * g for step, g in zip(steps, generators, strict=True))
        expected = frobenius, (frobenius + 1) // 2, (frobenius,), tuple(sorted(generators))
        assert invariants(NumericalSemigroup(generators)) == expected


def test_generalized_arithmetic_sequence():
    a, h, d, k = HUGE, 3, 7, 8
    S = NumericalSemigroup(a, *(h * a + d * i for i in range(1, k + 1)))
    assert S.frobenius_number() == -(-(a - 1) // k) * h * a + (a - 1) * d - a


def test_one_small_generator_among_huge_ones():
    generators = [20011, *sorted(naive.random_generators(Random(5), 4, 10**99, 10**100))]
    assert summary(lattice_diagram(generators)) == summary(build_table(generators, 20011))


def test_minimal_generators_and_equality_of_huge_generators():
    a, b, c, d = atoms = tuple(sorted(naive.random_generators(Random(6), 4, 10**40, 10**41)))
    S = NumericalSemigroup(atoms)
    T = NumericalSemigroup(d, 10**9 * a + 12345 * c, b, S.conductor(), c, a, b, 2 * b)
    assert T.minimal_generators() == atoms
    assert S == T != NumericalSemigroup(*atoms, S.frobenius_number())


def test_first_elements():
    rng = Random(7)
    for _ in range(200):
        generators, bound = sorted(naive.random_generators(rng, 5, 2, 60)), rng.randrange(150)
        found = first_elements(generators, bound, 10**6)
        ways = naive.denumerants(generators, bound)
        assert found.elements == {n for n, count in enumerate(ways) if count}
        atoms = NumericalSemigroup(generators).minimal_generators()
        assert found.atoms == [atom for atom in atoms if atom <= bound]


def test_small_questions_need_no_apery_set():
    atoms = tuple(sorted(naive.random_generators(Random(8), 40, 10**89, 2 * 10**89)))
    S = NumericalSemigroup(*atoms, atoms[3] + atoms[7])
    assert S.minimal_generators() == atoms
    assert atoms[0] + atoms[1] in S and atoms[0] + atoms[1] - 1 not in S


def test_the_table_takes_over_from_a_slow_diagram():
    generators = (10**6, 10**6 + 1, 10**6 + 3001, 10**6 + 3002)
    held = Apery(generators)
    assert held.frobenius_number() == lattice_diagram(generators).largest() - 10**6
    assert "diagram_store" in vars(held) and held._table is not None


def test_many_look_ups_build_the_table(monkeypatch):
    monkeypatch.setattr(tables, "QUICK_TABLE", 0)
    generators = (100003, 141421, 173205, 223607)
    held, expected = Apery(generators), naive_diagrams.apery_set(generators, 100003)
    assert held.frobenius_number() == max(expected) - 100003 and held._table is None
    assert all(held.contains(w) and not held.contains(w - 100003) for w in expected[::200])
    assert held._table is not None


@pytest.mark.parametrize(
    "generators",
    [
        naive.random_generators(Random(9), 40, 10**89, 10**90),
        naive.random_generators(Random(9), 2000, 10**11, 10**12),
        (HUGE, HUGE + 1, HUGE + 10**12, HUGE + 10**12 + 1),
    ],
    ids=["40 × 90", "2000 × 12", "a + d = b + c"],
)
def test_out_of_reach_is_refused(generators):
    S = NumericalSemigroup(generators)
    for ask in (S.frobenius_number, S.genus, S.type, S.apery_set):
        with pytest.raises(TooLargeError, match="NUMSG_LIMIT_SCALE"):
            ask()


def test_a_refusal_is_forgotten_when_the_limit_rises(monkeypatch):
    generators = naive.random_generators(Random(10), 6, 10**20, 10**21)
    expected = NumericalSemigroup(generators).genus()
    S = NumericalSemigroup(generators)
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "1e-6")
    with pytest.raises(TooLargeError):
        S.genus()
    monkeypatch.delenv("NUMSG_LIMIT_SCALE")
    assert S.genus() == expected


def test_small_semigroups_load_no_heavy_library():
    code = (
        "import sys, numsg; S = numsg.NumericalSemigroup(101, 141, 173, 223, 264, 365);"
        "S.type(), S.gaps(), S.minimal_generators(), S.minimum_distance_diagram();"
        "print({'numpy', 'flint'} & set(sys.modules))"
    )
    output = subprocess.check_output([sys.executable, "-c", code], cwd=Path(__file__).parents[1])
    assert output.strip() == b"set()"
