import json

import pytest


def test_sylvesters_formula(numsg):
    assert numsg("formula", "frobenius_number", "n,n+1").out.endswith("(proved)\n  n**2 - n - 1\n")
    assert "^{2} - n - 1" in numsg("formula", "Frobenius-Number", "n,n+1", "--latex").out
    fields = json.loads(numsg("formula", "genus", "a,a+2", "--json").out)
    assert (fields["generators"], fields["proved"]) == ([[0, 1], [2, 1]], True)
    assert fields["constituents"] == [["-1/2", 0, "1/2"]]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("colour a,a+1", "choose from frobenius_number"),
        ("genus 2a,4a+2", "never coprime"),
        ("genus a,a+b", "one letter"),
        ("genus a,a+1 --latex --json", "not both"),
    ],
)
def test_bad_requests(numsg, arguments, cause):
    assert cause in numsg("formula", *arguments.split()).refusal()
