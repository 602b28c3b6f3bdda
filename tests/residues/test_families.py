"""Structured generators, in any order, against the formulas that were published for them."""

from math import gcd
from random import Random

import pytest

import numsg
from numsg import NumericalSemigroup, TooLargeError
from numsg.residues.table import build_table
from tests import families, published


def shuffled(generators):
    return NumericalSemigroup(Random(len(generators)).sample(generators, len(generators)))


def assert_as_published(generators, values):
    for name, value in values.items():
        assert getattr(shuffled(generators), name)() == value, (name, generators)


@pytest.mark.parametrize(
    ("family", "counts"),
    [
        (families.geometric, [*range(2, 24), 60]),
        (families.compound, [*range(2, 16), 40]),
        (families.supersymmetric, [*range(2, 16), 40]),
        (families.mersenne, [*range(2, 20), 30]),
        (families.thabit, [*range(3, 20), 28]),
        (families.repunit, range(2, 16)),
        (families.fibonacci_sums, [*range(4, 30), 39]),
        (families.arithmetic, range(2, 40)),
        (families.generalized_arithmetic, range(2, 24)),
        (families.powers_of_two_apart, range(3, 15)),
    ],
)
def test_growing_members(family, counts):
    for count in counts:
        assert_as_published(*family(count))


def test_other_parameters():
    rng = Random(1)
    for _ in range(15):
        count, a, b = rng.randint(4, 12), rng.randint(2, 50), rng.randint(2, 50)
        assert_as_published(*families.repunit(count, a))
        first = rng.randrange(10**9, 10**30)
        assert_as_published(*families.powers_of_two_apart(count, first))
        if gcd(a, b) == 1:
            assert_as_published(*families.geometric(count, a, b))
        if gcd(first, b) == 1:
            assert_as_published(*families.arithmetic(count, first, b, a))


def test_betti_elements():
    generators, _ = families.geometric(21)
    assert numsg.betti_elements(shuffled(generators)) == tuple(7 * g for g in generators[1:])
    for n in range(2, 13):
        assert len(numsg.betti_elements(shuffled(families.repunit(n)[0]))) == n * (n - 1) // 2


@pytest.mark.parametrize("family", [families.squares, families.triangular])
def test_figurate_numbers_against_the_table(family):
    for count in range(4, 8):
        generators, _ = family(count, 1200)
        table, S = build_table(generators, generators[0]), shuffled(generators)
        assert S.frobenius_number() == table.largest() - generators[0]


@pytest.mark.parametrize(
    "row", published.rows("structured.json"), ids=lambda row: f"{row['family']}: {row['ask']}"
)
def test_stored_rows(row):
    S = shuffled(row["generators"])
    if row["ask"] == "denumerant":
        assert S.denumerant(row["n"]) == row["value"]
    elif row["ask"] == "number of Betti elements":
        assert len(numsg.betti_elements(S)) == row["value"]
    elif row["value"] is not None:
        assert getattr(S, row["ask"])() == row["value"]
    else:
        # No value is known. A Frobenius number is a gap, and each generator lifts it into S.
        F, T = S.frobenius_number(), NumericalSemigroup(row["generators"])
        assert F not in T and all(F + step in T for step in (1, 2, *T.generators))


def test_many_random_generators_are_refused():
    with pytest.raises(TooLargeError):
        NumericalSemigroup(Random(2).sample(range(10**17, 10**18), 25)).frobenius_number()
