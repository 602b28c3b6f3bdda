import io
import pickle
from contextlib import redirect_stdout
from itertools import permutations
from math import prod
from random import Random

import pytest

from numsg import NumericalSemigroup
from tests import naive


def test_the_example_of_the_paper():
    record = NumericalSemigroup(5, 7, 11).explain_denumerant(87)
    assert (str(record.l_shape), record.l_shape.delta, record.l_shape.theta) == ("L(5,3,2,2)", 1, 1)
    assert (record.basic_factorization, record.last_index, record.denumerant) == ((2, 0, 7), 3, 13)
    assert pickle.loads(pickle.dumps(record)) == record


def test_every_step_holds_on_small_triples():
    rng = Random(1)
    cases = set()
    for triple in (order for each in naive.triples(12) for order in set(permutations(each))):
        n = rng.randint(-2, rng.choice([20, min(400, 2 * prod(triple))]))
        record = NumericalSemigroup(triple).explain_denumerant(n)
        reduced = record.reduced_generators
        a, b, c = triple
        assert record.shared_factors == (naive.gcd(b, c), naive.gcd(a, c), naive.gcd(a, b))
        assert record.denumerant == count(triple, n) == count(reduced, record.reduced_n)
        assert record.denumerant == record.from_periods + count(reduced, record.m)
        assert record.l_shape in NumericalSemigroup(reduced).l_shapes()
        if record.case != "gap":
            assert record.basic_factorization == record.l_shape.basic_factorization(record.m)
        for each in record.sums:
            parts = each.count, each.offset, each.slope, each.denominator
            assert each.value == naive.floor_sum(*parts)
        assert str(record).startswith(f"d({n}; {a}, {b}, {c}) = {record.denumerant}\n")
        cases.add(record.case)
    assert {"gap", "near period", "iii.4", "ii.1", "ii.2.2"} <= cases


def count(generators, n):
    return naive.denumerants(generators, n)[n] if n >= 0 else 0


def test_huge_numbers_print_abbreviated():
    semigroup = NumericalSemigroup(2 * 7**6000, 2 * 11**5000, 13**4500)
    record = semigroup.explain_denumerant(17**20000)
    assert record.denumerant == semigroup.denumerant(17**20000)
    assert "digits)" in str(record) and len(f"{record!r}{record.sums}") < 5000


def test_needs_three_generators():
    with pytest.raises(ValueError, match="three generators as written, not 4"):
        NumericalSemigroup(5, 7, 11, 12).explain_denumerant(87)


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "shift_jis", "ascii"])
def test_it_prints_in_any_code_page(encoding):
    record = NumericalSemigroup(5, 7, 11).explain_denumerant(87)
    with redirect_stdout(io.TextIOWrapper(io.BytesIO(), encoding)) as stream:
        print(record, record.sums[0], flush=True)
    text = stream.buffer.getvalue().decode(encoding)
    assert "L(5,3,2,2) with delta = 1, theta = 1" in text and "\\" not in text
