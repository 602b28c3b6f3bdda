"""Each way from an Apéry set to the minimal generators, against the definition."""

import re
from random import Random

import numpy
import pytest

from numsg import NumericalSemigroup
from numsg.theory import minimal_generators
from numsg.theory.minimal_generators import semigroup_of
from tests.theory import gap_sets


@pytest.fixture(params=["list", "passes", "one square", "passes, then a square"])
def way(request, monkeypatch):
    if request.param != "list":
        place = {"passes": 10**18, "one square": -1}.get(request.param, 400)
        monkeypatch.setattr(minimal_generators, "LIST_MODULUS", 0)
        monkeypatch.setattr(minimal_generators, "_PLACE_NANOSECONDS", place)


def test_generators_of_an_apery_set(way):
    for S in gap_sets.samples(genus=5):
        for n in S[1:4]:
            gap_sets.check(semigroup_of(S.apery_set(n)), gap_sets.gaps_of(S))
        gap_sets.check(semigroup_of(numpy.array(S.apery_set())), gap_sets.gaps_of(S))


def test_a_missing_sum_is_named(way):
    rng, refused = Random(1), 0
    for _ in range(300):
        m = rng.randint(2, 9)
        table = [0] + [rng.randint(rng.randint(0, 2), 4) * m + r for r in range(1, m)]
        gaps = {n for least in table for n in range(least % m, least, m)}
        if gap_sets.is_semigroup(gaps):
            gap_sets.check(semigroup_of(table), gaps)
            continue
        with pytest.raises(ValueError, match="no numerical semigroup") as caught:
            semigroup_of(table)
        a, b, total = map(int, re.findall(r"\d+", str(caught.value)))
        assert a + b == total and total in gaps and not {a, b} & gaps
        refused += 1
    assert 50 < refused < 250


@pytest.mark.parametrize("count", [255, 256, 257])
def test_counts_of_pairs_do_not_carry(count):
    sums = minimal_generators._sums(2 * numpy.arange(count), 4 * count)
    assert sums.tolist() == list(range(0, 4 * count - 3, 2))


@pytest.mark.parametrize("large", [2**53, 2**54, 2**70])
def test_entries_near_the_end_of_a_word(large):
    S = NumericalSemigroup(211, large + 1, large + 14)
    assert semigroup_of(S.apery_set()).generators == S.generators
    assert semigroup_of(S.apery_set()).genus() == S.genus()
