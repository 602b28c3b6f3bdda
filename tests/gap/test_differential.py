"""Every row of the table of names, against real GAP."""

import os
from itertools import product
from math import gcd
from random import Random

import pytest

import numsg.gap
from numsg import NumericalSemigroup, RelativeIdeal
from numsg.gap import GapError, GapObject, GapTimeoutError
from numsg.gap.names.table import METHODS
from tests.gap import comparisons, samples

RANDOM_SEMIGROUPS = int(os.environ.get("NUMSG_TEST_SAMPLES", "8"))
ERROR = "an error"


def plain(value):
    """A form in which 1 differs from True, a tuple from a list, and functions compare by values."""
    if isinstance(value, list):
        return [plain(item) for item in value]
    if isinstance(value, NumericalSemigroup):
        return "semigroup", value.minimal_generators()
    if isinstance(value, RelativeIdeal):
        return "ideal", value.minimal_generators(), plain(value.semigroup)
    if isinstance(value, GapObject) or callable(value):
        return "function", [value(n) for n in range(1, 30, 4)]
    return type(value).__name__, value


def disagreement(name, ours, theirs, arguments):
    """Return what the two functions answer, if that differs."""
    try:
        expected = theirs(*arguments)
    except GapTimeoutError:
        raise
    except GapError:
        expected = ERROR
    try:
        found = ours(*arguments)
    except ValueError:
        found = ERROR
    if found is not ERROR and expected is not ERROR:
        found, expected = (comparisons.essence(name, v, arguments) for v in (found, expected))
    return None if plain(found) == plain(expected) else (arguments, found, expected)


def in_gap(request, name):
    if name in comparisons.PEERS:
        return comparisons.PEERS[name](request.getfixturevalue("peer"))
    # Denumerant is the GAP package's own; its test file compares it with GAP's count.
    return getattr(request.getfixturevalue("plugged" if name == "Denumerant" else "peer"), name)


@pytest.mark.parametrize("name", sorted(METHODS.keys() - comparisons.OWN_TESTS))
def test_name_agrees_with_gap(name, request):
    rng = Random(name)
    ours, theirs = getattr(numsg.gap, name), in_gap(request, name)
    answered = []

    def counting(*arguments):
        answered.append(value := theirs(*arguments))
        return value

    found = []
    for method in METHODS[name]:
        answered.clear()
        for S in samples.semigroups(rng, RANDOM_SEMIGROUPS):
            arguments = samples.arguments(method.kinds, rng, S)
            if comparisons.is_left_out(name, S, arguments):
                continue
            if each := disagreement(name, ours, counting, arguments):
                found.append(each)
        assert len(answered) >= 3, "GAP rejects nearly every sample, so little is compared"
    assert not found, "\n".join(map(str, found[:3]))


def test_count_by_genus_agrees_with_gap(peer):
    for genus in range(12):
        family = peer.NumericalSemigroupsWithGenus(genus, keep=True)
        assert numsg.count_by_genus(genus) == peer.Length(family)


def test_gap_recognises_a_gluing(peer):
    """numericalsgps builds no gluing of numerical semigroups, but it takes them apart."""
    rng = Random("gluing")
    parts = [NumericalSemigroup(each) for each in samples.FIXED]
    for _ in range(12):
        S, T = rng.sample(parts, 2)
        sums = ([n for n in U[1:25] if n not in U.minimal_generators()] for U in (T, S))
        a, b = rng.choice([pair for pair in product(*sums) if gcd(*pair) == 1])
        halves = [[k * g for g in peer.MinimalGenerators(U)] for k, U in ((a, S), (b, T))]
        glued = numsg.gluing(S, T, a, b)
        assert list(glued.generators) == peer.MinimalGenerators(glued)
        assert sorted(halves) in map(sorted, peer.AsGluingOfNumericalSemigroups(glued))


@pytest.mark.parametrize(
    "wrong",
    [
        lambda S: list(S.gaps())[::-1],
        lambda S: S.gaps(),
        lambda S: [True, 2],
        lambda S: list(NumericalSemigroup(2, 4).gaps()),
    ],
)
def test_a_wrong_answer_is_noticed(wrong, peer):
    assert disagreement("Gaps", wrong, peer.Gaps, [NumericalSemigroup(3, 4, 5)])
