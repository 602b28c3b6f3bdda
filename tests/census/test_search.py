"""The census against a plain walk, and against OEIS beyond its reach."""

import subprocess
import sys
from itertools import islice
from pathlib import Path
from random import Random

import pytest

from numsg import NumericalSemigroup, TooLargeError, count_semigroups, depth, semigroups
from numsg.base.compiling import can_compile
from numsg.census import counting, search, walk
from tests import published
from tests.census import plain

GENUS = 12


@pytest.fixture(params=["interpreted", "compiled"])
def engine(request, monkeypatch):
    compiling = request.param == "compiled"
    if compiling and not can_compile():
        pytest.skip("numba is not installed")
    for module in (counting, search):
        monkeypatch.setattr(module, "is_machine_code_loaded", lambda: compiling)
        monkeypatch.setattr(module, "can_compile", lambda: compiling)


def assert_as_the_plain_walk(rng, everything, conditions):
    expected = plain.meeting(everything, **conditions)
    listed = sorted(S.generators for S in semigroups(**conditions))
    assert listed == sorted(each["atoms"] for each in expected), conditions
    assert count_semigroups(**conditions) == len(expected), conditions
    by = rng.sample(plain.NAMES, rng.randint(1, 3))
    assert count_semigroups(**conditions, by=by) == plain.table(expected, by), (conditions, by)


def test_random_conditions(engine):
    rng, everything = Random(1), plain.records(GENUS)
    for _ in range(250):
        assert_as_the_plain_walk(rng, everything, plain.random_conditions(rng, everything, GENUS))


@pytest.mark.parametrize("kunz_depth", [0, walk.KUNZ_DEPTH, 10**6])
def test_small_multiplicities_by_either_tree(kunz_depth, engine, monkeypatch):
    monkeypatch.setattr(walk, "KUNZ_DEPTH", kunz_depth)
    rng, everything = Random(kunz_depth), plain.records(28, 5)
    for _ in range(50):
        assert_as_the_plain_walk(rng, everything, plain.random_conditions(rng, everything, 28, 5))


@pytest.mark.parametrize("kind", [None, *plain.KINDS])
def test_every_invariant_of_every_kind(kind, engine):
    everything = plain.records(GENUS)
    for conditions in ({"genus": range(GENUS + 1)}, {"frobenius_number": range(-1, GENUS + 1)}):
        expected = plain.table(plain.meeting(everything, kind, **conditions), plain.NAMES)
        assert count_semigroups(**conditions, kind=kind, by=plain.NAMES) == expected


def test_members_know_only_true_invariants():
    for kind in plain.KINDS:
        for S in semigroups(frobenius_number=range(20), kind=kind):
            T = NumericalSemigroup(S.generators)
            assert S.minimal_generators() == T.minimal_generators()
            assert (S.frobenius_number(), S.genus()) == (T.frobenius_number(), T.genus())


def test_depth():
    for each in plain.records(8):
        assert depth(NumericalSemigroup(each["atoms"])) == each["depth"]


def test_published_counts():
    by_genus = published.census("genus")
    assert count_semigroups(genus=range(21, 33), by="genus") == {
        genus: by_genus[genus] for genus in range(21, 33)
    }
    # With the embedding dimension no semigroups are counted in bulk.
    table = count_semigroups(genus=27, by=("multiplicity", "embedding_dimension", "type"))
    assert sum(table.values()) == by_genus[27]
    by_number = published.census("frobenius_number")
    assert count_semigroups(frobenius_number=range(21, 41), by="frobenius_number") == by_number
    row = published.census("multiplicity at genus 11")
    assert count_semigroups(genus=11, by="multiplicity") == row


def test_published_counts_with_few_generators():
    for half, count in published.census("half of the conductor, with two generators").items():
        assert count_semigroups(frobenius_number=2 * half - 1, embedding_dimension=2) == count
    triples = published.census("frobenius_number, with up to three generators")
    conditions = {"frobenius_number": range(1, len(triples) + 1), "embedding_dimension": range(4)}
    assert count_semigroups(**conditions, by="frobenius_number") == triples


def test_small_multiplicities_at_a_large_genus():
    assert count_semigroups(genus=40, multiplicity=4) == 153
    # Kunz's inequalities for multiplicity 3 are 2x >= y and 2y + 1 >= x.
    pairs = sum(2 * x >= 3000 - x and 2 * (3000 - x) + 1 >= x for x in range(3001))
    assert count_semigroups(genus=3000, multiplicity=3) == pairs


def test_the_first_semigroup_with_a_negative_eliahou_number():
    """Eliahou and Fromentin, arXiv 1710.03623."""
    found = semigroups(genus=43, multiplicity=14, frobenius_number=55, eliahou_number=range(-99, 0))
    assert list(found) == [NumericalSemigroup(14, 22, 23, *range(56, 70))]


def test_conditions_that_nothing_meets():
    assert count_semigroups(genus=-1) == count_semigroups(genus=range(0)) == 0
    assert count_semigroups(genus=5, multiplicity=7, by="type") == {}
    assert list(semigroups(frobenius_number=10, kind="symmetric")) == []


def test_a_listing_is_lazy():
    assert [S.genus() for S in islice(semigroups(genus=200), 3)] == [200] * 3


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ({}, ValueError, "bound the genus or the Frobenius number"),
        ({"multiplicity": 4}, ValueError, "bound the genus or the Frobenius number"),
        ({"genus": [3, 4]}, TypeError, "genus must be an integer or a range"),
        ({"genus": 3, "type": 1.0}, TypeError, "type"),
        ({"genus": 3, "kind": "Arf"}, ValueError, "unknown kind 'Arf'"),
        ({"genus": 3, "by": "gaps"}, ValueError, "cannot count by 'gaps'"),
        ({"genus": 3, "by": {"type"}}, TypeError, "sequence of names"),
        ({"genus": 3, "workers": 0}, ValueError, "workers"),
        ({"genus": 3, "checkpoint": 7}, TypeError, "checkpoint must be a path"),
        ({"genus": 90}, TooLargeError, "more workers or narrower conditions"),
    ],
)
def test_bad_arguments_are_named(arguments, error, message):
    with pytest.raises(error, match=message):
        count_semigroups(**arguments)


@pytest.mark.parametrize(
    "broken",
    [
        "raise OSError('no LLVM')",
        "raise ImportError('no numba')",
        "from types import SimpleNamespace; config = SimpleNamespace(DISABLE_JIT=1)",
    ],
)
def test_a_numba_that_does_not_work_is_done_without(broken, tmp_path):
    (tmp_path / "numba.py").write_text(broken)
    code = (
        f"import sys; sys.path.insert(0, {str(tmp_path)!r}); import numsg\n"
        "print(repr(numsg.count_by_genus(28)))\n"
        "try: numsg.sweep_count(50)\n"
        "except numsg.TooLargeError: print('refused')"
    )
    output = subprocess.check_output([sys.executable, "-c", code], cwd=Path(__file__).parents[2])
    assert output.split() == [b"%d" % published.census("genus")[28], b"refused"]
