from random import Random

import pytest

from numsg import TooLargeError
from numsg.denumerant.many import table
from tests import naive


@pytest.mark.parametrize("block", [256, 2**15])
def test_long_rows_short_rows_and_blocks(monkeypatch, block):
    monkeypatch.setattr(table, "_BLOCK", block)
    rng = Random(1)
    for _ in range(30):
        coefficients = [rng.randint(1, rng.choice((5, 400, 3000))) for _ in range(5)]
        n = rng.randrange(2500)
        assert table.fill(coefficients, n).tolist() == naive.denumerants(coefficients, n)


def test_counts_on_both_sides_of_a_word():
    expected = naive.denumerants([1] * 12, 400)
    assert expected[150] < 2**63 < 2**64 < expected[400]
    for n in range(150, 400):
        assert table.fill([1] * 12, n).tolist() == expected[: n + 1]


def test_long_integers_are_held_to_the_limit(monkeypatch):
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "1e-4")
    assert table.fill([1, 1], 10**4)[-1] == 10**4 + 1
    with pytest.raises(TooLargeError, match="table of counts"):
        table.fill([1] * 12, 10**4)


def test_a_rising_series_of_calls_builds_few_tables(monkeypatch):
    ends, fill = [], table.fill
    monkeypatch.setattr(table, "fill", lambda *given: ends.append(given[1]) or fill(*given))
    count = table.Table((3, 5, 7, 11))
    assert [count(n) for n in range(2000)] == naive.denumerants((3, 5, 7, 11), 1999)
    assert sum(ends) < 10_000
