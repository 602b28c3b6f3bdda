from itertools import combinations, islice

import pytest

from numsg import (
    SweepError,
    TooLargeError,
    count_by_genus,
    genus_subtrees,
    semigroups_with_genus,
    sweep_count,
    sweep_search,
)

# OEIS A007323
COUNTS = [1, 1, 2, 4, 7, 12, 23, 39, 67, 118, 204, 343, 592, 1001, 1693, 2857]


def gap_sets(genus):
    """Each set of `genus` positive integers whose complement is closed under addition."""
    for gaps in combinations(range(1, 2 * genus), genus):
        if all(x in gaps or gap - x in gaps for gap in gaps for x in range(1, gap)):
            yield gaps


def written(semigroups):
    return [S.generators for S in semigroups]


@pytest.mark.parametrize("size", [1, 2, 7, 100, 10**9])
@pytest.mark.parametrize("genus", [0, 1, 2, 3, 7, 11])
def test_subtrees_share_out_the_genus_in_order(genus, size):
    roots = genus_subtrees(genus, size)
    leaves = written(S for root in roots for S in semigroups_with_genus(genus, root=root))
    assert leaves == written(semigroups_with_genus(genus))
    assert len(set(leaves)) == COUNTS[genus]


def test_no_subtree_is_much_larger_than_asked():
    sizes = [count_by_genus(20, root=root) for root in genus_subtrees(20, 500)]
    assert sum(sizes) == 37396
    assert max(sizes) <= 4 * 500


@pytest.mark.parametrize("workers", [None, 2])
def test_counts_and_searches_match_the_definition(workers):
    expected = {gaps for gaps in gap_sets(8) if gaps[-1] % 2}

    def odd(S):
        return S.frobenius_number() % 2

    found = list(sweep_search(8, odd, workers=workers))
    assert written(found) == written(filter(odd, semigroups_with_genus(8)))
    assert {S.gaps() for S in found} == expected
    assert sweep_count(8, odd, workers=workers) == len(expected)
    assert sweep_count(15, workers=workers) == COUNTS[15]


@pytest.mark.parametrize("workers", [None, 2])
def test_a_failure_names_the_semigroup_and_not_its_subtree(workers):
    every = written(semigroups_with_genus(15))

    def risky(S):
        return 1 / (S.generators != every[2000])

    found = []
    with pytest.raises(SweepError) as searching:
        found.extend(sweep_search(15, risky, workers=workers))
    with pytest.raises(SweepError) as counting:
        sweep_count(15, risky, workers=workers)
    assert written(found) == every[:2000]
    for caught in (searching, counting):
        assert caught.value.semigroup.generators == every[2000]
        assert isinstance(caught.value.__cause__, ZeroDivisionError)


@pytest.mark.parametrize("workers", [None, 1])
def test_a_search_is_lazy(workers):
    found = islice(sweep_search(80, lambda S: S.multiplicity() == 3, workers=workers), 3)
    assert [(S.multiplicity(), len(S.gaps())) for S in found] == [(3, 80)] * 3


def test_progress_counts_the_semigroups_examined():
    counting, searching = [], []
    assert sweep_count(12, lambda S: False, progress=counting.append) == 0
    assert list(sweep_search(12, lambda S: False, progress=searching.append)) == []
    for reports in (counting, searching):
        assert reports == sorted(reports) and len(reports) > 10 and reports[-1] == COUNTS[12]


def test_refusals():
    for call in (genus_subtrees, sweep_count, lambda genus: sweep_search(genus, bool)):
        with pytest.raises(ValueError, match="genus"):
            call(-1)
        with pytest.raises(TypeError, match="genus"):
            call(5.0)
        with pytest.raises(TooLargeError):
            call(10**50)
    with pytest.raises(TooLargeError, match="more workers"):
        sweep_count(70, workers=2)
    with pytest.raises(ValueError, match="size"):
        genus_subtrees(5, 0)
    with pytest.raises(TypeError, match="predicate"):
        sweep_count(5, 2)
