"""The basis and the staircase in machine words, against the exact code and the table."""

from random import Random

import pytest

from numsg import NumericalSemigroup
from numsg.arithmetic import completion
from numsg.arithmetic.completion import Completion
from numsg.arithmetic.groebner import lead
from numsg.arithmetic.lattice import Lattice
from numsg.arithmetic.staircase import ExactStaircase, PointIndex
from numsg.arithmetic.words import completion as word_completion
from numsg.arithmetic.words import staircase as word_staircase
from numsg.arithmetic.words.staircase import WordStaircase
from numsg.diagram import lattice as diagrams
from numsg.limits import Budget
from numsg.residues.table import build_table
from tests import naive

pytest.importorskip("numba")
BUDGET = Budget("a test")


@pytest.fixture(autouse=True)
def finished_in_words(monkeypatch):
    """Go to words at once, with little room. Gives whether each basis was finished there."""
    for name in ("PATIENCE", "_GLANCE"):
        monkeypatch.setattr(completion, name, -1)
    monkeypatch.setattr(word_completion, "FIRST_ROOM", 64)
    monkeypatch.setattr(word_staircase, "CHUNK", 64)
    outcomes, in_turns = [], Completion._in_turns

    def watched(self):
        outcomes.append(False)
        rules = in_turns(self)
        outcomes[-1] = rules is not None
        return rules

    monkeypatch.setattr(Completion, "_in_turns", watched)
    return outcomes


def basis(weights, in_words):
    return Completion(Lattice(weights, BUDGET), BUDGET).basis(in_words)


def test_words_give_the_exact_basis_and_staircase(finished_in_words):
    rng = Random(1)
    for _ in range(120):
        count = rng.randint(3, 6)
        top = 2 ** (rng.choice([3, 7, 20, 31, 40]) * (count - 1))
        weights = naive.random_generators(rng, count, top // rng.choice([2, 50]) + 1, top)
        rules, axes = basis(weights, True), weights[1:]
        assert rules == basis(weights, False), weights
        words = WordStaircase(rules, axes)
        exact = ExactStaircase(PointIndex(count - 1, (lead(rule)[1:] for rule in rules)), axes)
        survey = exact.survey(BUDGET)
        assert words.survey(BUDGET)[:3] == survey[:3], weights
        assert words.largest(BUDGET, 1) == words.largest(BUDGET, 2) == survey.largest, weights
        assert words.squares(BUDGET) == exact.squares(BUDGET), weights
        assert sorted(words.corners(BUDGET)) == sorted(exact.corners(BUDGET)), weights
    assert sum(finished_in_words) > 100


def test_many_generators_with_ties_against_the_table():
    rng = Random(2)
    for _ in range(80):
        low = rng.choice([30, 300, 3000])
        weights = naive.random_generators(rng, rng.randint(4, 12), low, 3 * low)
        words = WordStaircase(basis(weights, True), weights[1:])
        table = build_table(sorted(set(weights)), weights[0])
        assert words.survey(BUDGET)[:3] == (weights[0], table.total(), table.largest()), weights
        assert words.largest(BUDGET, 1) == table.largest(), weights
        assert sorted(words.peaks(BUDGET)) == sorted(table.peaks()), weights


@pytest.mark.parametrize("bits", range(52, 68, 2))
def test_entries_near_the_size_of_a_word(bits):
    weights = naive.random_generators(Random(bits), 4, 2 ** (3 * bits - 1), 2 ** (3 * bits))
    assert basis(weights, True) == basis(weights, False)


def test_an_overflow_hands_over_to_the_exact_code(finished_in_words, monkeypatch):
    monkeypatch.setattr(word_completion, "SPARE_BITS", 0)
    rng = Random(3)
    for _ in range(20):
        weights = naive.random_generators(rng, 5, 10**11, 10**12)
        assert basis(weights, True) == basis(weights, False)
    assert not all(finished_in_words)


def test_a_missing_rule_is_caught_without_a_survey(monkeypatch):
    monkeypatch.setattr(diagrams, "FEW_RULES", 0)
    weights = naive.random_generators(Random(4), 5, 10**5, 10**6)
    diagram = diagrams.LatticeDiagram(Completion(Lattice(weights, BUDGET), BUDGET))
    diagram.basis = [rule for rule in diagram.basis if sum(x > 0 for x in rule) == 1]
    with pytest.raises(AssertionError, match="too heavy a cell"):
        diagram.largest(BUDGET)


def test_workers_share_the_search():
    """The value is that of 4ti2 with Frobby."""
    generators = [16128093193, 31865951368, 44153899382, 45781914591]
    generators += [51146876624, 55005405827, 82854453620, 83439034650]
    assert NumericalSemigroup(generators).frobenius_number(workers=2) == 7416448939918
    with pytest.raises(ValueError, match="workers"):
        NumericalSemigroup(3, 5).frobenius_number(workers=0)
