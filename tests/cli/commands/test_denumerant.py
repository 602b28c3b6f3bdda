import itertools
import json
from pathlib import Path

import pytest

from tests import naive


@pytest.mark.parametrize("generators", [(5, 7, 11), (1, 7, 11), (7, 5), (6, 10, 15, 21, 6)])
@pytest.mark.parametrize("method", ["auto", "table"])
def test_several_elements_and_ranges(numsg, generators, method):
    ways = naive.denumerants(generators, 300)
    run = numsg(
        "denumerant", generators, "87", "-2..300", "-5", "10,20", "[9,6..0]", "--method", method
    )
    expected = [ways[87], 0, 0, *ways, 0, ways[10], ways[20], *ways[9::-3]]
    assert run == (0, "".join(f"{count}\n" for count in expected), "")


def test_explain(numsg):
    out = numsg("denumerant", "5,7,11", 87, "--explain").out
    assert "L(5,3,2,2)" in out
    assert out.endswith("= 13\n")
    (result,) = json.loads(numsg("denumerant", "5,7,11", 87, "--explain", "--json").out)[
        "denumerants"
    ]
    assert result["explanation"]["basic_factorization"] == [2, 0, 7]


def test_a_file_of_elements_may_not_group_digits(numsg):
    for text in ("1,234\n", "# n\n1 234 567\n"):
        Path("n").write_text(text)
        assert "ambiguous" in numsg("denumerant", "1,2", "@n").refusal()
    for text in ("100\n200\n", "[100,200]"):
        Path("n").write_text(text)
        assert numsg("denumerant", "1,2", "@n").out == "51\n101\n"


@pytest.mark.parametrize("generators", [(2, 3, 5), (4, 6, 10)])
@pytest.mark.parametrize(
    ("options", "meets"),
    [
        ("", lambda x: True),
        ("--lower 1", lambda x: min(x) >= 1),
        ("--lower 0,2,1 --upper 3,inf,2^1", lambda x: x[0] <= 3 and x[1] >= 2 and 1 <= x[2] <= 2),
        ("--upper 0", lambda x: max(x) == 0),
        ("--upper inf --length 4", lambda x: sum(x) == 4),
        ("--length [2,4..8] --up-to", lambda x: sum(x) in (2, 4, 6, 8)),
        ("--up-to --modulus 7", lambda x: True),
    ],
)
def test_conditions_and_common_factors(numsg, generators, options, meets):
    totals = [
        sum(a * times for a, times in zip(generators, x, strict=True))
        for x in itertools.product(*(range(25 // a + 1) for a in generators))
        if meets(x)
    ]
    ns = [21, *range(-1, 26)]
    counts = [sum(t <= n if "--up-to" in options else t == n for t in totals) for n in ns]
    expected = [count % 7 if "--modulus" in options else count for count in counts]
    run = numsg("denumerant", generators, 21, "-1..25", *options.split())
    assert run == (0, "".join(f"{count}\n" for count in expected), "")


def test_the_one_generator_1(numsg):
    assert numsg("denumerant", 1, 5).out == "1\n"
    assert numsg("denumerant", "[1]", 5, 10).out == numsg("denumerant", 1, "4..5").out == "1\n1\n"


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--lower 1,2 --json", "lower"),
        ("--lower inf", "found 'inf'"),
        ("--length 3,4", "one number, or a range"),
        ("--modulus 0", "modulus"),
        ("--explain --up-to", "no conditions"),
    ],
)
def test_bad_conditions(numsg, options, cause):
    assert cause in numsg("denumerant", "5,7,11", 87, *options.split()).refusal()
