import json

import pytest


def test_counts(numsg):
    """The numbers by genus are 1, 1, 2, 4, 7, 12, 23, 39, ... (OEIS A007323)."""
    assert numsg("census", "--genus", 7) == (0, "39\n", "")
    assert (
        numsg("census", "--genus", "4..6", "--by", "genus").out == "genus,count\n4,7\n5,12\n6,23\n"
    )
    assert numsg("census", "--genus", 7, "--eliahou-number", "-5..-1", "--json").out == (
        '{"count": 0}\n'
    )


def test_a_table_and_the_members(numsg):
    """Genus 2 has ⟨2, 5⟩ and ⟨3, 4, 5⟩."""
    run = numsg("census", "--genus", 2, "--by", "Frobenius-Number,type", "--json")
    assert json.loads(run.out) == {
        "count": 2,
        "counts": [
            {"frobenius_number": 2, "type": 2, "count": 1},
            {"frobenius_number": 3, "type": 1, "count": 1},
        ],
    }
    assert sorted(numsg("census", "--genus", 2, "--list").out.splitlines()) == [
        "[2, 5]",
        "[3, 4, 5]",
    ]
    run = numsg("census", "--genus", 2, "--kind", "symmetric", "--list", "--json")
    assert json.loads(run.out) == {"semigroups": [[2, 5]]}


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("", "genus"),
        ("--multiplicity 5 --list --json", "genus"),
        ("--genus 5 --by colour", "multiplicity"),
        ("--genus 5 --kind odd", "symmetric"),
        ("--genus 5 --list --by type", "--list takes no"),
        ("--genus 5-7", "range"),
        ("--genus 1000", "limit"),
    ],
)
def test_bad_requests(numsg, options, cause):
    assert cause in numsg("census", *options.split()).refusal()
