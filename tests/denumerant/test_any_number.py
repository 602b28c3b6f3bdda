"""What every method for any number of generators must do."""

import json
from importlib import import_module
from math import comb
from pathlib import Path
from random import Random

import pytest
from sympy.functions.combinatorial.numbers import partition

from numsg import NumericalSemigroup, TooLargeError, count_solutions
from tests import naive

FOR_ANY_N = ["auto", "halving", "waves", "float-waves", "cones"]
METHODS = ["table", *FOR_ANY_N]


def rows(name):
    return json.loads((Path(__file__).parents[1] / "data" / name).read_text("utf-8"))["rows"]


@pytest.mark.parametrize("method", METHODS)
def test_small_input_with_repeats_and_shared_factors(method):
    rng = Random(1)
    for _ in range(120):
        count = rng.randint(1, 6)
        coefficients = [rng.choice((1, 1, 2, 3, 4, 6)) * rng.randint(1, 12) for _ in range(count)]
        expected = naive.denumerants(coefficients, 600)
        for n in (0, rng.randrange(30), rng.randrange(600)):
            found = count_solutions(n, coefficients, method)
            assert type(found) is int and found == expected[n], (coefficients, n)


@pytest.mark.parametrize("method", METHODS)
def test_one_object_answers_in_any_order(method):
    generators, rng = (12, 30, 20, 45, 12, 211), Random(2)
    S, expected = NumericalSemigroup(generators), naive.denumerants(generators, 3000)
    for n in [*range(60), *rng.sample(range(3000), 60)]:
        assert S.denumerant(n, method) == expected[n]


@pytest.mark.parametrize("method", METHODS)
def test_published_values(method):
    checked = 0
    for row in rows("published.json"):
        if row["ask"] == "denumerant" and (method != "table" or row["n"] < 10**6):
            assert count_solutions(row["n"], row["generators"], method) == row["value"]
            checked += 1
    assert checked >= 3


@pytest.mark.parametrize("method", ["auto", "halving", "float-waves", "cones"])
@pytest.mark.parametrize("row", rows("knapsacks.json"), ids=lambda row: row["name"])
def test_hard_knapsacks(row, method):
    assert count_solutions(row["n"], row["coefficients"], method) == row["count"]


@pytest.mark.parametrize("digits", [8, 40, 250])
def test_the_methods_agree_beyond_the_table(digits):
    rng = Random(digits)
    for _ in range(12 if digits < 100 else 4):
        coefficients = [
            rng.choice((1, 2, 6, 35)) * rng.randint(1, 150) for _ in range(rng.randint(2, 6))
        ]
        n = rng.randrange(10**digits) * rng.choice((1, 210))
        assert len({count_solutions(n, coefficients, method) for method in FOR_ANY_N}) == 1


@pytest.mark.parametrize(
    ("count", "digits", "n_digits", "method"),
    [
        (4, 30, 61, "cones"),
        (4, 12, 2000, "cones"),
        (4, 20, 27, "auto"),
        (5, 9, 19, "auto"),
        (7, 4, 30, "halving"),
        (9, 3, 5000, "waves"),
    ],
)
def test_removing_a_generator_on_huge_input(count, digits, n_digits, method):
    rng = Random(digits)
    generators = naive.random_generators(rng, count, 10 ** (digits - 1), 10**digits)
    S, n = NumericalSemigroup(generators), rng.randrange(10**n_digits, 10 ** (n_digits + 1))
    difference = S.denumerant(n, method) - S.denumerant(n - generators[0], method)
    assert difference == count_solutions(n, generators[1:])


@pytest.mark.parametrize("method", FOR_ANY_N)
def test_repeats_give_binomial_coefficients(method):
    assert count_solutions(7 * 10**30, [7] * 35, method) == comb(10**30 + 34, 34)


@pytest.mark.parametrize(
    ("method", "n"), [("auto", 1000), ("table", 1000), ("halving", 1000), ("waves", 40)]
)
def test_partitions(method, n):
    assert count_solutions(n, range(1, n + 1), method) == partition(n)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("count", "digits"), [(40, 90), (5, 6000), (1500, 7)])
def test_input_beyond_every_method_is_refused(method, count, digits):
    S = NumericalSemigroup(naive.random_generators(Random(3), count, 10**digits, 10**digits * 9))
    with pytest.raises(TooLargeError, match="NUMSG_LIMIT_SCALE"):
        S.denumerant(10 ** (2 * digits + 100), method)
    assert S.denumerant(S.multiplicity()) == 1


@pytest.mark.parametrize(
    ("method", "inner"),
    [
        ("table", "table.add_coefficient"),
        ("halving", "halving._carry"),
        ("waves", "waves._divide"),
        ("float-waves", "float_waves.roots.add_up"),
        ("cones", "cones.decomposition.split"),
    ],
)
def test_an_interrupt_leaves_the_object_usable(monkeypatch, method, inner):
    module_name, _, name = f"numsg.denumerant.many.{inner}".rpartition(".")
    module, calls = import_module(module_name), []
    original = getattr(module, name)

    def interrupted_once(*arguments):
        calls.append(None)
        if len(calls) == 2:
            raise KeyboardInterrupt
        return original(*arguments)

    monkeypatch.setattr(module, name, interrupted_once)
    S = NumericalSemigroup(101, 141, 173, 223, 264)
    with pytest.raises(KeyboardInterrupt):
        S.denumerant(20000, method)
    assert S.denumerant(20000, method) == 50263  # as many as GAP lists


def test_one_huge_n_does_not_make_a_list_too_large():
    counts = NumericalSemigroup(2, 3).denumerants([*range(4000), 6 * 10**200000] * 4)
    assert counts == [*naive.denumerants((2, 3), 3999), 10**200000 + 1] * 4
