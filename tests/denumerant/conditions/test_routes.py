"""Every route, and every variant of one, against brute force."""

from collections import Counter
from math import comb
from random import Random

import pytest

from numsg import NumericalSemigroup, count_solutions
from numsg.denumerant import METHODS
from numsg.denumerant.conditions import halves, routes, sums, tables
from numsg.denumerant.conditions.problem import common_part
from tests.denumerant.conditions.naive_conditions import COMBINATIONS, question, solutions


def every_plan(problem, plain):
    modulus = plain.request.modulus
    yield "by totals", tables.by_totals(problem, modulus)
    yield "by lengths", tables.by_lengths(problem, modulus)
    yield "halves", halves.plan(problem)
    for written_out in range(len(problem.coefficients)):
        split = sums._split(problem, set(range(written_out)))
        for plan in sums._plans_of(problem, split, plain, 10**30):
            yield "sums", plan


@pytest.fixture
def routes_run(monkeypatch):
    """Make each count run all the routes that apply, and insist that they agree."""
    run, choose = Counter(), routes.choose

    def compare(problem, plain, rewritten):
        chosen = choose(problem, plain, list(rewritten))
        expected = plain.request.reduced(chosen.run())
        for name, plan in [*every_plan(problem, plain), *(("rewritten", p) for p in rewritten)]:
            if plan is not None:
                assert plain.request.reduced(plan.run()) == expected, (name, problem)
                run[name] += 1
        return chosen

    monkeypatch.setattr(routes, "choose", compare)
    return run


@pytest.mark.parametrize("names", COMBINATIONS[1:], ids="+".join)
def test_every_route_against_brute_force(routes_run, names):
    rng = Random(" ".join(names))
    for _ in range(25):
        n, coefficients, conditions = question(rng, names)
        expected = len(solutions(n, coefficients, **conditions))
        modulus = rng.choice([None, None, 1, 6, 2**70])
        found = count_solutions(n, coefficients, modulus=modulus, **conditions)
        assert type(found) is int
        assert found == (expected % modulus if modulus else expected), (n, coefficients, conditions)
    assert min(routes_run[name] for name in ("by totals", "halves", "sums")) > 0
    assert "length" not in names or routes_run["by lengths"]


@pytest.mark.parametrize("names", COMBINATIONS, ids="+".join)
def test_many_totals_on_every_route(routes_run, names):
    rng = Random("many " + " ".join(names))
    for _ in range(4):
        n, coefficients, conditions = question(rng, names)
        coefficients[0] = coefficients[-1] + 1 if coefficients[1:] else 1
        ns = [n, -3, n // 2, 0, n - 1, n, n + 1]
        expected = [len(solutions(m, coefficients, **conditions)) for m in ns]
        assert NumericalSemigroup(coefficients).denumerants(iter(ns), **conditions) == expected


@pytest.mark.parametrize("word", [2, 64])
def test_words_give_way_to_long_integers(routes_run, monkeypatch, word):
    monkeypatch.setattr(tables, "WORD", word)
    monkeypatch.setattr(tables, "_SLACK_BITS", 1)
    monkeypatch.setattr(halves, "WORD", 1)
    rng = Random(word)
    for names in COMBINATIONS[1:]:
        n, coefficients, conditions = question(rng, names)
        expected = len(solutions(n, coefficients, **conditions))
        for modulus in (5, 10**6):
            found = count_solutions(n, coefficients, modulus=modulus, **conditions)
            assert found == expected % modulus


@pytest.mark.parametrize("modulus", [None, 10**9 + 7, 2**62, 10**30])
def test_tables_past_a_word(modulus):
    for arguments, expected in [
        ({"n": 100, "upper": 1}, comb(200, 100)),
        ({"n": 100, "length": 100, "up_to": True}, comb(299, 100)),
        ({"n": 199, "upper": 1, "length": range(0, 201, 2), "up_to": True}, 2**199 - 1),
    ]:
        found = count_solutions(
            coefficients=[1] * 200, method="table", modulus=modulus, **arguments
        )
        assert found == (expected % modulus if modulus else expected)


@pytest.mark.parametrize("method", METHODS)
def test_named_methods_and_the_generating_function(method):
    rng = Random(method)
    for names in COMBINATIONS:
        n, coefficients, conditions = question(rng, names)
        while len(coefficients) > 3 + (method in ("sympy", "table")):
            n, coefficients, conditions = question(rng, names)
        expected = len(solutions(n, coefficients, **conditions))
        assert count_solutions(n, coefficients, method, **conditions) == expected


def test_the_common_part_of_two_ranges():
    rng = Random(1)
    for _ in range(2000):
        one, other = (
            range(rng.randint(-9, 20), rng.randint(-5, 60), rng.randint(1, 9)) for _ in range(2)
        )
        assert list(common_part(one, other)) == [n for n in one if n in other]
