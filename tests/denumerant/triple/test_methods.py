from itertools import permutations, product
from math import prod
from random import Random

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from numsg import NumericalSemigroup, TooLargeError, count_solutions
from numsg.arithmetic.tiling import find_tiling
from numsg.base.integers import decimal
from numsg.denumerant import METHODS
from numsg.denumerant.triple import cases
from numsg.denumerant.triple.basic_sum import basic_sum
from tests import naive, published

PAPER_METHODS = ["lshape", "aguilo-llena", "basic-sum", "popoviciu", "lisonek", "brown-chou-shiue"]


def test_every_small_triple_and_n():
    for triple in naive.triples(15):
        bound = min(2 * prod(triple) + 5, 700)
        semigroup = NumericalSemigroup(triple)
        counts = [semigroup.denumerant(n) for n in range(-3, bound + 1)]
        assert counts == [0, 0, 0, *naive.denumerants(triple, bound)], triple


@pytest.mark.parametrize("method", PAPER_METHODS)
def test_each_method_on_a_full_grid_in_every_order(method):
    for triple in naive.triples(7):
        expected = naive.denumerants(triple, prod(triple) + 30)
        for order in set(permutations(triple)):
            semigroup = NumericalSemigroup(order)
            assert [semigroup.denumerant(n, method) for n in range(len(expected))] == expected


@pytest.mark.parametrize("method", [*PAPER_METHODS, "sympy", "auto"])
@pytest.mark.parametrize("coefficients", [(1,), (4,), (1, 1), (3, 5), (6, 10), (12, 20, 30)])
def test_fewer_generators_and_common_factors(method, coefficients):
    counts = [count_solutions(n, coefficients, method) for n in range(-2, 90)]
    assert counts == [0, 0, *naive.denumerants(coefficients, 89)]


def test_methods_agree_on_random_medium_input():
    rng = Random(4)
    for _ in range(40):
        triple = naive.random_generators(rng, 3, 1, 250)
        semigroup = NumericalSemigroup(triple)
        for n in (rng.randrange(prod(triple)), rng.randrange(10**30), rng.randrange(3000)):
            assert len({semigroup.denumerant(n, method) for method in PAPER_METHODS}) == 1


def test_sympy_series_checks_the_default():
    rng = Random(5)
    for count in [1, 2, 3, 3, 3, 3, 3, 3, 4, 6] * 4:
        coefficients = [rng.randint(1, 30) for _ in range(count)]
        for n in (0, 1, rng.randrange(40), rng.randrange(500)):
            expected = naive.denumerants(coefficients, n)[n]
            assert count_solutions(n, coefficients, "sympy") == expected
            assert count_solutions(n, coefficients) == expected


def test_every_case_of_the_three_theorems():
    """The gcd reduction hides most cases from the methods, so this calls their shared code."""
    reached = set()
    for triple in [*naive.triples(13), (14, 15, 24), (10, 21, 22), (15, 14, 6), (9, 5, 3)]:
        expected = naive.denumerants(triple, 150)
        first = find_tiling(*triple)
        for tiling in [first] if first.theta else [first, first.successor()]:
            for n, count in enumerate(expected):
                assert basic_sum(tiling, n) == count
                assert cases.count_by_cases(tiling, add_up, n) == count
                if count:
                    basic = tiling.basic_solution(n)
                    label, ranges = paper_case(tiling, basic)
                    assert cases.name(tiling, cases.split(tiling, basic)[1]) == label
                    reached.add((label, ranges) if label == "iii.4" else label)
    by_threshold = [f"{case}.{k}" for case in ("i.2", "ii.2", "iii.2", "iii.3") for k in (1, 2, 3)]
    both = [("iii.4", ranges) for ranges in product((1, 2, 3), repeat=2)]
    assert reached == {"i.1", "ii.1", "iii.1", *by_threshold, *both}


def add_up(sums):
    return sum(naive.floor_sum(*each) for each in sums)


def paper_case(tiling, basic):
    """The conditions as the theorems state them."""
    a, b, _, _, _, w, y, delta, theta, _ = tiling
    x0, y0, z0 = basic
    last = z0 // (delta + theta)
    k0, k1 = -((x0 * theta - z0 * w) // b), -((y0 * delta - z0 * y) // a)
    by_k0, by_k1 = (1 if k == 0 else 2 if k <= last else 3 for k in (k0, k1))
    conditions = {
        "i.1": delta == w == 0,
        f"i.2.{by_k0}": delta == 0 < w,
        "ii.1": theta == y == 0,
        f"ii.2.{by_k1}": theta == 0 < y,
        "iii.1": delta * theta > 0 == w == y,
        f"iii.2.{by_k0}": delta * theta * w > 0 == y,
        f"iii.3.{by_k1}": delta * theta * y > 0 == w,
        "iii.4": delta * theta * w * y > 0,
    }
    (label,) = (label for label, holds in conditions.items() if holds)
    return label, (by_k0, by_k1)


def check_difference(triple, n):
    """d(n) − d(n − c) counts the factorizations without c."""
    semigroup = NumericalSemigroup(triple)
    total = semigroup.denumerant(n)
    assert type(total) is int
    for place, c in enumerate(triple):
        others = triple[:place] + triple[place + 1 :]
        assert total - semigroup.denumerant(n - c) == naive.two_generator_count(n, *others)


@given(st.tuples(*[st.integers(1, 10**30)] * 3), st.integers(-10, 10**100))
def test_difference_identity(triple, n):
    assume(naive.gcd(*triple) == 1)
    check_difference(triple, n)


def lopsided_triple(rng, bits):
    """Generators of unequal lengths, with shared factors or a redundant one."""
    while True:
        a, b, c, f, g, h = (rng.getrandbits(rng.randint(1, bits)) + 1 for _ in range(6))
        triple = rng.choice([(a, b, c), (a * f, b * f, c), (a * f * g, b * f * h, c * g * h)])
        triple = rng.choice([triple, triple, (a, b, f * a + g * b), (a, a + f, a + 2 * f)])
        if naive.gcd(*triple) == 1:
            return tuple(rng.sample(triple, 3))


def test_difference_identity_through_the_recursion(low_cutoffs):
    rng = Random(6)
    for _ in range(150):
        triple = lopsided_triple(rng, 400)
        check_difference(triple, rng.getrandbits(rng.randint(1, prod(triple).bit_length() + 9)))


@pytest.mark.parametrize("digits", [200, 2000, 12000])
def test_difference_identity_on_huge_input(digits):
    rng = Random(digits)
    triple = naive.random_generators(rng, 3, 10 ** (digits - 1), 10**digits)
    check_difference(triple, rng.randrange(prod(triple)))


def test_huge_common_factor():
    triple = naive.random_generators(Random(10), 3, 10**700, 10**701)
    n, common = 7**2400, 3**50
    scaled = [common * a for a in triple]
    difference = count_solutions(common * n, scaled) - count_solutions(n - triple[2], triple)
    assert difference == naive.two_generator_count(n, *triple[:2])
    assert count_solutions(common * n + 1, scaled) == 0
    with pytest.raises(ValueError, match=f"common factor {common}"):
        NumericalSemigroup(scaled)


def test_reciprocity_fixes_the_constant_that_differences_leave_open():
    """d(P − S − n) − d(n) = (P − S)/2 − n for pairwise coprime generators."""
    rng = Random(7)
    for digits in (20, 300, 3000):
        a = 2 * rng.randrange(10**digits) + 1
        b = next(b for b in range(rng.randrange(a), 2 * a) if naive.gcd(a, b) == 1)
        c = next(c for c in range(rng.randrange(a), 2 * a) if naive.gcd(a * b, c) == 1)
        semigroup, top = NumericalSemigroup(a, b, c), a * b * c - a - b - c
        n = rng.randrange(top)
        assert semigroup.denumerant(top - n) - semigroup.denumerant(n) == top // 2 - n
        assert semigroup.denumerant(top - 1) == top // 2 - 1


def paper_rows():
    return [row for row in published.rows("paper-tables.json") if row["k"] <= 1000]


@pytest.mark.parametrize("row", paper_rows(), ids=lambda row: f"{row['family']}-{row['k']}")
def test_rows_of_the_paper(row):
    triple = published.FAMILIES[row["family"]](row["k"])
    m = prod(triple) - sum(triple) - row["k"]
    semigroup = NumericalSemigroup(triple)
    count = semigroup.denumerant(m)
    if "denumerant" in row:
        assert (m, count) == (row["m"], row["denumerant"])
    else:
        assert len(decimal(count)) == row["denumerant_digits"]
        assert count == (m - row["k"]) // 2 + semigroup.denumerant(row["k"], "table")
    if row["seconds"]["AL"] < 0.3:
        assert semigroup.denumerant(m, "aguilo-llena") == count
    check_difference(triple, Random(row["k"]).randrange(m))


@pytest.mark.parametrize("method", [*PAPER_METHODS[1:], "sympy"])
def test_slow_methods_refuse_hopeless_input_and_name_a_fast_one(method):
    triple = naive.random_generators(Random(8), 3, 10**49, 10**50)
    with pytest.raises(TooLargeError, match=f'"{method}" needs .* method="(lshape|auto)"'):
        count_solutions(Random(9).randrange(prod(triple)), triple, method)


@pytest.mark.parametrize("n", [87, -1])
def test_bad_methods(n):
    with pytest.raises(ValueError, match="unknown method 'fast'") as caught:
        NumericalSemigroup(5, 7, 11).denumerant(n, "fast")
    assert all(name in str(caught.value) for name in METHODS)
    for method in PAPER_METHODS:
        with pytest.raises(ValueError, match=r"at most three generators, not 4.*table"):
            count_solutions(n, [5, 7, 11, 13], method)
