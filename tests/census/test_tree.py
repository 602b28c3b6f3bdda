from itertools import islice

import networkx
import pytest

from numsg import (
    NumericalSemigroup,
    TooLargeError,
    count_by_genus,
    semigroup_tree,
    semigroups_with_genus,
)
from numsg.census import tree as genus_tree
from tests.published import rows
from tests.theory import gap_sets
from tests.theory.gap_sets import gaps_of

ROWS = rows("published.json")
(COUNTS,) = (row["value"] for row in ROWS if row["ask"] == "count_by_genus")


def descends(gaps, root):
    return set(sorted(gaps)[: len(root)]) == root


def test_published_counts():
    assert [count_by_genus(g) for g in range(len(COUNTS))] == COUNTS
    assert [sum(1 for _ in semigroups_with_genus(g)) for g in range(17)] == COUNTS[:17]


@pytest.mark.parametrize("genus", range(9))
def test_each_semigroup_comes_once(genus):
    found = list(semigroups_with_genus(genus))
    assert sorted(map(sorted, map(gaps_of, found))) == sorted(
        map(sorted, gap_sets.with_genus(genus))
    )
    for S in found:
        gap_sets.check(S, gaps_of(S))


@pytest.mark.parametrize("largest_listed", [1, 2000])
def test_subtrees(largest_listed, monkeypatch):
    monkeypatch.setattr(genus_tree, "LARGEST_LISTED_SUBTREE", largest_listed)
    for root in gap_sets.samples(5, 0):
        for genus in range(9):
            expected = {
                gaps for gaps in gap_sets.with_genus(genus) if descends(gaps, gaps_of(root))
            }
            found = [gaps_of(S) for S in semigroups_with_genus(genus, root=root)]
            assert set(found) == expected
            assert count_by_genus(genus, root=root) == len(found) == len(expected)


def test_subtrees_share_out_a_genus():
    assert sum(count_by_genus(18, root=root) for root in semigroups_with_genus(7)) == COUNTS[18]


DEEP = [(2, 101), (3, 7, 8), (4, 41, 42, 43), (5, 51, 52, 53, 54), (56, *range(58, 112), 113)]


@pytest.mark.parametrize("genus", [59, 60, 61, 70])
def test_counts_near_the_size_of_a_word(genus, monkeypatch):
    monkeypatch.setattr(genus_tree, "LARGEST_LISTED_SUBTREE", 1)
    for root in map(NumericalSemigroup, DEEP if genus == 59 else DEEP[:-1]):
        listed = sum(1 for _ in semigroups_with_genus(genus, root=root))
        assert count_by_genus(genus, root=root) == listed > 0


def test_tree():
    tree = semigroup_tree(6)
    assert networkx.is_arborescence(tree)
    assert sorted(map(gaps_of, tree), key=sorted) == gap_sets.up_to_genus(6)
    for parent, child, removed in tree.edges(data="removed"):
        assert gaps_of(child) - gaps_of(parent) == {removed} == {max(gaps_of(child))}
    assert all(genus == len(gaps_of(S)) for S, genus in tree.nodes(data="genus"))
    for root in gap_sets.samples(3, 0):
        expected = {root, *networkx.descendants(tree, root)} if root in tree else set()
        assert set(semigroup_tree(6, root=root)) == expected


def test_listing_is_lazy():
    assert [S.genus() for S in islice(semigroups_with_genus(200), 3)] == [200] * 3


@pytest.mark.parametrize("function", [semigroups_with_genus, count_by_genus, semigroup_tree])
def test_bad_input_is_refused_at_the_call(function):
    with pytest.raises(ValueError, match="at least 0"):
        function(-1)
    with pytest.raises(TypeError, match="integer"):
        function(3.0)
    with pytest.raises(TypeError, match="NumericalSemigroup"):
        function(3, root=(2, 3))
    with pytest.raises(TooLargeError):
        function(10**40)


def test_limits(monkeypatch):
    assert count_by_genus(9, root=NumericalSemigroup(2, 10**40 + 1)) == 0
    for call in (lambda: count_by_genus(70), lambda: semigroup_tree(30)):
        with pytest.raises(TooLargeError):
            call()
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "0.0001")
    for function in (count_by_genus, semigroup_tree):
        with pytest.raises(TooLargeError, match="limit"):
            function(162, root=NumericalSemigroup(9, *range(11, 18), 19))
