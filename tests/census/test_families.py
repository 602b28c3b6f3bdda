from itertools import islice

import pytest

import numsg
from tests.published import rows
from tests.theory import gap_sets
from tests.theory.gap_sets import frobenius, gaps_of

ROWS = rows("published.json")
FAMILIES = [
    (numsg.semigroups_with_frobenius_number, frobenius, gap_sets.is_semigroup),
    (numsg.irreducible_semigroups_with_frobenius_number, frobenius, gap_sets.is_irreducible),
    (numsg.arf_semigroups_with_frobenius_number, frobenius, gap_sets.is_arf),
    (numsg.arf_semigroups_with_genus, len, gap_sets.is_arf),
]


@pytest.mark.parametrize(("family", "measure", "belongs"), FAMILIES)
def test_against_all_sets_of_gaps(family, measure, belongs):
    for size in range(0 if measure is len else -3, 10):
        expected = [g for g in gap_sets.up_to_genus(9) if measure(g) == size and belongs(g)]
        found = list(family(size))
        assert sorted(map(gaps_of, found), key=sorted) == expected
        for S in found:
            gap_sets.check(S, gaps_of(S))


@pytest.mark.parametrize(("family", "measure", "belongs"), FAMILIES[1:])
def test_against_a_filter_of_the_whole_family(family, measure, belongs):
    whole = numsg.semigroups_with_genus if measure is len else FAMILIES[0][0]
    for size in (11, 12) if measure is len else (16, 17, 18):
        expected = [S.generators for S in whole(size) if belongs(gaps_of(S))]
        assert sorted(S.generators for S in family(size)) == sorted(expected)


def test_published_counts():
    (counts,) = (row["value"] for row in ROWS if row["ask"] == "count_by_frobenius_number")
    for number, count in enumerate(counts, start=1):
        assert len(set(numsg.semigroups_with_frobenius_number(number))) == count


@pytest.mark.parametrize(("family", "measure", "belongs"), FAMILIES)
def test_lazy_and_refused_at_the_call(family, measure, belongs):
    assert [measure(S.gaps()) for S in islice(family(300), 3)] == [300] * 3
    with pytest.raises(numsg.TooLargeError):
        family(10**40)
    with pytest.raises(TypeError, match="integer"):
        family("7")
