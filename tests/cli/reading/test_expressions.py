import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from numsg import TooLargeError
from numsg.base.ranges import listed, size_of
from numsg.cli.reading.cursor import MAX_NESTING
from numsg.cli.reading.expressions import read_list, read_number


@pytest.mark.parametrize(
    "text",
    [
        "5,7,11",
        "5 7 11",
        " 5\t7\t11\n",
        "5;7;11",
        "<5, 7, 11>",
        "⟨5,7,11⟩",
        r"\langle 5,7,11 \rangle",
        "[ 5, 7, 11 ]",
        "(5, 7, 11,)",
        "{5,7,11}",
        "NumericalSemigroup(5,7,11);",
        "S := NumericalSemigroup( [ 5, 7, 1\\\n1 ] );; # the paper's",
        "(2+3),7,(12-1)",
        "5 2^3 - 1 11",
        "5, 8 -1, 11",
        "５，７，１１",
        r"$\langle 5,7,11\rangle$",
        r"\(S = \left\langle 5,\,7,\;11 \right\rangle\)",
        r"$\{2^{2}+1, 7, 3²+2\}$",
        "5.0,7.0,11.0",
        "5,7,11.0",
        "5.000000000000000000e+00 7.000000000000000000e+00 1.100000000000000000e+01",
    ],
)
def test_spellings_of_a_list(text):
    assert list(read_list(text)) == [5, 7, 11]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("7^100", 7**100),
        ("7**100", 7**100),
        ("7¹⁰⁰", 7**100),
        ("3·10⁶+1", 3_000_001),
        ("10^{6}", 10**6),
        (r"$2 \times 10^{2+4}$", 2_000_000),
        ("11^50+1", 11**50 + 1),
        ("2^3^2", 512),
        ("-2^2", -4),
        ("(-1)^(10^30+1)", -1),
        ("0^0", 1),
        ("0^(10^30)", 0),
        ("10-3-2", 5),
        ("22-20", 2),
        ("20 - 22", -2),
        ("100/10/5", 2),
        ("3×4−1", 11),
        ("1_000_000", 10**6),
        ("1\u202f234\u202f567", 1234567),
        ("007", 7),
        ("87.0", 87),
        ("87,00", 87),
        ("8.700E+01", 87),
    ],
)
def test_numbers(text, value):
    result = read_number(text)
    assert (result, type(result)) == (value, int)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "found nothing"),
        ("1.23457E+20", "lost digits"),
        ("1,23457E+20", "lost digits"),
        ("1.2345678901234567e16", "lost digits"),
        ("1E+03", "lost digits"),
        ("8.75E+01", "lost digits"),
        ("12345678901234568.0", "lost digits"),
        ("1e30", r"10\^30"),
        ("1.000", "ambiguous"),
        ("1,234", "ambiguous"),
        ("1 234", "ambiguous"),
        ("1900-03-27", "date"),
        ("2024/1/2", "date"),
        ("27-03-1900", "date"),
        ("20-22", "range or a negative"),
        ("2.5", "point"),
        ("7/2", "not an integer"),
        ("1/0", "not an integer"),
        ("2^-1", "negative"),
        ("7⁻¹", "'⁻'"),
        ("10^{6", "expected '}'"),
        ("$87", r"'\$'"),
        ("2(3)", r"'\('"),
        ("0x10", "'x10'"),
        ("#DIV/0!", "spreadsheet"),
        ("__import__('os')", "expected a number"),
        ("@file", "expected a number"),
    ],
)
def test_bad_numbers(text, cause):
    with pytest.raises(ValueError, match=cause):
        read_number(text)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("5,,7", "found ','"),
        ("5,7,", "found nothing"),
        ("<5,7,11", "never closed"),
        ("[5,7,11)", "never closed"),
        ("5 17 -11", "sign after a blank"),
        ("5,7,11 87", "both commas and spaces"),
        ("5 7 11\t87", "both spaces and tabs"),
        ("1,001,1,003", "thousands"),
        ("2,345, 3,457", "thousands"),
        ("⟨101, 1,234,567⟩ # a,b", "thousands"),
        ("2 345\n3 457", "both spaces and line breaks"),
        ("5 7 11 # one\n6 9 20 # another", "both spaces and line breaks"),
        ("1\xa0234", "no-break"),
        ("5,7,#N/A", "spreadsheet"),
        ("5,7,####", "spreadsheet"),
        ("1,5..9", "range stands alone"),
        ("[1,5..10]", "miss the range's end"),
        ("[1,1..10]", "miss the range's end"),
        ("9..5", "empty"),
        ("5.5,7.0", "point"),
        ("5.000 7.000", "ambiguous"),
        ("1,234.00", "one number or two"),
        ("5.0 1.000000000000000000e+17", "lost digits"),
        ("5.0 1.23e+03", "lost digits"),
        (r"1\,234", "no-break"),
        ("5,7,...,10", "equal steps"),
        ("5,6,8,...,12", "equal steps"),
        ("5,6,...,9,12", "equal steps"),
        ("5,5,...,5", "equal steps"),
        ("9,...,5", "equal steps"),
        ("2,4,...,64", "add or multiply"),
        ("5,6,...", "a comma"),
        ("3 5 ... 11", "found '...'"),
        ("31, 32, ... (24 more), 60, 61", "a comma"),
    ],
)
def test_bad_lists(text, cause):
    with pytest.raises(ValueError, match=cause):
        read_list(text)


@pytest.mark.parametrize(
    "text",
    [
        "5,101,102,103",
        "5, 101, 102, 103",
        "[5,101, 102,103]",
        "NumericalSemigroup(5,101, 102,103)",
        "5,101, \n102,103 # one, two",
    ],
)
def test_commas_that_group_no_digits(text):
    assert read_list(text) == [5, 101, 102, 103]


@pytest.mark.parametrize("dots", ["...", "…", r"\dots", r" \ldots "])
def test_dots_continue_a_progression(dots):
    for text in ("5,6,_,9", "5,_,9", "<5, 6, 7, _, 8, 9>"):
        assert list(read_list(text.replace("_", dots))) == [5, 6, 7, 8, 9]
    assert list(read_list(f"11,8,{dots},2")) == [11, 8, 5, 2]
    assert list(read_list(f"2,4,6,{dots},16")) == [2, 4, 6, 8, 10, 12, 14, 16]


def test_ranges_are_gaps_and_stay_lazy():
    assert list(read_list("-1..2")) == [-1, 0, 1, 2]
    assert list(read_list("[ 9, 7 .. 3 ]")) == [9, 7, 5, 3]
    assert size_of(read_list("1..10^30")) == 10**30
    with pytest.raises(TooLargeError):
        listed(read_list("1..10^30"))


@pytest.mark.parametrize(
    "text",
    ["9^9^9^9", "9^9^9", "2^10^400", "(" * 10**4 + "1" + ")" * 10**4, "1^" * 10**4 + "1"],
    ids=lambda text: text[:10],
)
def test_absurd_expressions_are_refused(text):
    for read in (read_number, read_list):
        with pytest.raises(TooLargeError, match="limit"):
            read(text)


def test_the_limits_themselves_are_allowed(monkeypatch):
    assert read_number("(" * MAX_NESTING + "7" + ")" * MAX_NESTING) == 7
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "0.00001")
    assert read_number("10^990") == 10**990
    with pytest.raises(TooLargeError, match="1,000 digits"):
        read_list("10^600,10^600")


def _combined(parts):
    return st.builds("{}{}{}".format, parts, st.sampled_from(["+", " - ", "*"]), parts) | st.builds(
        "(-({})**{})".format, parts, st.integers(0, 3)
    )


@given(st.recursive(st.integers(0, 10**25).map(str), _combined, max_leaves=8))
def test_values_are_pythons(text):
    assert read_number(text) == read_number(text.replace("**", "^")) == eval(text)


PIECES = [*"0159+-*/^()[]<>⟨⟩,;. \t\n#@_e\\\xa0²", "**", "..", "99", ":=", "NumericalSemigroup"]


@settings(max_examples=400)
@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join) | st.text(max_size=10))
def test_any_text_gives_integers_or_a_documented_error(text):
    with contextlib.suppress(ValueError, TooLargeError):
        assert type(read_number(text)) is int
    with contextlib.suppress(ValueError, TooLargeError):
        assert {type(number) for number in read_list(text)[:5]} == {int}
