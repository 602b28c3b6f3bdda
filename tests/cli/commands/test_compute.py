import json

import pytest


def test_one_name_prints_its_bare_value(numsg):
    assert numsg("compute", "frobenius_number", "6,9,20") == (0, "43\n", "")
    assert numsg("compute", "Length-Set", "6,9,20,29", 60) == (0, "[3, 7, 8, 9, 10]\n", "")
    assert numsg("compute", "denumerant(2*10)", "2,4,10").out == "10\n"


def test_several_names(numsg):
    arguments = ("compute", "genus,elasticity(),denumerant", "5,7,11", 87)
    assert numsg(*arguments).out == "genus         8\nelasticity()  11/5\ndenumerant    13\n"
    assert json.loads(numsg(*arguments, "--json").out) == {
        "generators": [5, 7, 11],
        "n": 87,
        "genus": 8,
        "elasticity()": "11/5",
        "denumerant": 13,
    }


def test_a_failure_loses_no_other_value(numsg):
    run = numsg("compute", "gaps,type", "2,10^40+1")
    assert (run.status, run.out) == (1, "type  1\n")
    assert run.err.startswith("numsg: left out gaps: ")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("frobenius 5,7", "did you mean frobenius_number"),
        ("BettiElements 5,7", "did you mean betti_elements"),
        ("gneus 5,7", "did you mean genus"),
        ("denumerant 5,7", "needs an N"),
        ("genus 5,7 11", "None of these invariants takes an N"),
        ("genus 5 7", "as one argument"),
        ("genus 4,6", "common factor 2"),
        ("length_set 5,7 1", "no factorization"),
    ],
)
def test_bad_requests(numsg, arguments, cause):
    assert cause in numsg("compute", *arguments.split()).refusal()
