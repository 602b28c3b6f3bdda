import pickle
from fractions import Fraction
from itertools import count
from random import Random

import gmpy2
import numpy
import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from numsg import NumericalSemigroup, RelativeIdeal, TooLargeError
from numsg.gap import GapSyntaxError, dumps, loads
from tests.gap import samples

values = st.recursive(
    st.one_of(
        st.integers(),
        st.booleans(),
        st.none(),
        st.fractions().filter(lambda q: q.denominator > 1),
        st.text(),
        st.sampled_from(samples.FIXED).map(lambda g: NumericalSemigroup(g).minimal()),
        st.just(RelativeIdeal(NumericalSemigroup(3, 5), [-1, 0])),
    ),
    lambda inner: st.lists(inner) | st.dictionaries(st.text('aB_ 1é"\\'), inner, max_size=3),
    max_leaves=12,
)


@given(values)
def test_loads_undoes_dumps(value):
    assert dumps(loads(dumps(value))) == dumps(value)
    assert loads(dumps(value)) == value


@given(values)
def test_gap_reads_what_dumps_writes(peer, value):
    assert peer.EvalString(dumps(value)) == value


@pytest.mark.parametrize("line_break", ["\\\n", "\\\r\n"])
def test_a_line_may_break_anywhere(line_break):
    value = [{'#\\\\"é\\': Fraction(-101, 100)}, [12, 34], NumericalSemigroup(12, 13), True, "#"]
    text = dumps(value)
    for place in range(len(text) + 1):
        assert loads(text[:place] + line_break + text[place:]) == value


@pytest.mark.parametrize(
    "text",
    [
        "[1..5]",
        "[ 5, 3 .. -1 ]",
        "[3..2]",
        "[1,3..-1]",
        "[4..4]",
        "[1, 2, ]",
        "[ - 1, +2, 007, 6/3, -2/4, 1/-2 ]",
        '[1, # a comment, with ] and "\n 2]',
        "12\\\n34",
        '"a#b\\101\\0x41\\t\\\\"',
        'rec(7 := 0, a := 1, b_2 := [true, fail], ("x y") := rec(),)',
        "NumericalSemigroup([0, 3, 5])",
        "NumericalSemigroup([4..7])",
        'NumericalSemigroup("generators", 3, 5)',
        "NumericalSemigroupByGenerators(3, 5)",
    ],
)
def test_text_means_what_it_means_to_gap(text, peer):
    assert dumps(loads(text)) == dumps(peer.EvalString(text))


def test_reads_what_gap_prints(peer, tmp_path):
    value = [
        [7**900, Fraction(-(3**300), 2**200), list(range(200)), {"a": True}],
        *samples.semigroups(Random(1), 20),
        NumericalSemigroup(7**100, 11**90),
        NumericalSemigroup(10**15, 10**15 + 1, 10**15 + 2),
        NumericalSemigroup(range(5, 20)),
    ]
    peer.PrintTo(str(tmp_path / "data.g"), "return ", value, ";\n")
    text = (tmp_path / "data.g").read_text()
    assert "\\\n" in text and "ProportionallyModular" in text
    assert loads(text) == value


@pytest.mark.parametrize("text", ["5", "return 5;", "x := 5;;", "\ufeff5", "# \\\n5 # end"])
def test_statements_around_the_value(text):
    assert loads(text) == 5


def test_generators_stay_as_written():
    assert loads(dumps(NumericalSemigroup(11, 5, 5, 7))).generators == (11, 5, 5, 7)


def test_integers_past_the_limit_on_printing():
    value = [-(10**50_000), Fraction(1, 10**5000), NumericalSemigroup(2, 10**5000 + 1)]
    assert loads(dumps(value)) == value


def test_a_long_rational_avoids_the_quadratic_gcd(monkeypatch):
    text = f"-{'6' * 3000}/{'4' * 3000}"
    with monkeypatch.context() as patch:
        patch.delattr("math.gcd")
        value = loads(text)
    assert isinstance(value, Fraction)
    assert (type(value.numerator), value) == (int, Fraction(-3, 2))


@pytest.mark.parametrize(
    ("text", "line", "column", "reason"),
    [
        ("", 1, 1, "the end of the text"),
        ("[1, 2", 1, 6, "the end of the text"),
        ("[1,\n  2 3]", 2, 5, "found '3'"),
        ("[1,,2]", 1, 4, "expected a value"),
        ("[1, 2)", 1, 6, "found '\\)'"),
        ("2^3", 1, 2, "nothing is evaluated"),
        ('Exec("ls")', 1, 1, "nothing is evaluated"),
        ("1; 2;", 1, 4, "the end of the text"),
        ("1.5", 1, 2, "found '.'"),
        ("1e5", 1, 1, "expected a value"),
        ("1/0", 1, 3, "denominator"),
        ("٣", 1, 1, "expected a value"),
        ("[12\\\n34, \\\nx]", 3, 1, "found 'x'"),
        ("[1, 1 .. 5]", 1, 1, "step"),
        ("[1, 3 .. 6]", 1, 1, "step"),
        ("[1, 2, 3 .. 6]", 1, 1, "a range is"),
        ("[true .. 6]", 1, 1, "a range is"),
        ('[1, "abc]', 1, 5, "does not end"),
        ('"\\777"', 1, 1, "octal"),
        ('"\ud800"', 1, 1, "malformed"),
        (" NumericalSemigroup(4, 6)", 1, 2, "common factor 2"),
        ("NumericalSemigroup(false, 1)", 1, 1, "not bool"),
        ("NumericalSemigroup([[2], [3]])", 1, 1, "not list"),
        ("NumericalSemigroup([[2, 3]])", 1, 1, "not list"),
        ("NumericalSemigroup()", 1, 1, "at least one"),
        ("ModularNumericalSemigroup(3)", 1, 1, "2 positive integers"),
        ("<Numerical semigroup with 3 generators>", 1, 1, "with Print"),
        pytest.param("[" * 100_000, 1, 102, "nested", id="deep"),
        pytest.param('"' + '\\"' * 100_000 + "\\\n", 1, 1, "does not end", id="quotes"),
        pytest.param("[" + "1, " * 30_000 + "x", 1, 90_002, "found 'x'", id="long"),
    ],
)
def test_errors_give_their_place(text, line, column, reason):
    with pytest.raises(GapSyntaxError, match=reason) as caught:
        loads(text)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.line, error.column) == (line, column)
    assert str(error).startswith(f"line {line}, column {column}: ")


def test_ranges_count_together_against_the_limit(monkeypatch):
    with pytest.raises(TooLargeError):
        loads("[1..100000000000000000000]")
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "0.001")
    assert len(loads("[1..10000]")) == 10_000
    with pytest.raises(TooLargeError):
        loads("[" + "[1..10000]," * 100 + "]")


PIECES = [
    *'[[]](),,;/-+"\\#\n <^.0129é\0\ud800',
    *["..", ":=", "\\\n", "true", "fail", "rec(", "return", "9" * 30, '"generators"', "[3,5]"],
    *[
        "NumericalSemigroup(",
        "ModularNumericalSemigroup(",
        "ProportionallyModularNumericalSemigroup(",
    ],
]
SEEDS = [
    'x := [ NumericalSemigroup( [ 5, 7 ] ), [ 1, 3 .. 9 ], -1/2, "a\\n", rec( a := true ) ]; # c',
    "ModularNumericalSemigroup( [ 21, 28 ] )",
    "ProportionallyModularNumericalSemigroup( 5, 15, 2 )",
    "IdealOfNumericalSemigroup( [ -1, 2 ], NumericalSemigroup( 3, 5 ) )",
    "",
]


def mutated(rng):
    text = rng.choice(SEEDS)
    for _ in range(rng.randint(1, 5)):
        place = rng.randint(0, len(text))
        text = text[:place] + rng.choice(PIECES) + text[place + rng.choice([0, 0, 1, 3]) :]
    return text


def test_fuzzing_raises_only_documented_errors(monkeypatch):
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "0.001")
    rng = Random(6)
    accepted = 0
    for _ in range(10_000):
        text = mutated(rng)
        try:
            value = loads(text)
        except GapSyntaxError as error:
            assert 0 <= error.position <= len(text)
        except TooLargeError:
            pass
        else:
            accepted += 1
            assert dumps(loads(dumps(value))) == dumps(value)
    assert accepted > 100


def test_dumps_takes_the_numbers_and_containers_of_other_libraries():
    value = [
        numpy.array([[1, 2]]),
        numpy.int8(3),
        numpy.True_,
        gmpy2.mpz(4),
        gmpy2.mpq(1, 2),
        sympy.Integer(5),
        sympy.Rational(-1, 3),
        {9, 1},
        iter([(1,)]),
        range(0),
        range(10**30, 10**30 + 3),
    ]
    assert loads(dumps(value)) == [
        *([[1, 2]], 3, True, 4, Fraction(1, 2), 5, Fraction(-1, 3), [1, 9], [[1]], []),
        [10**30, 10**30 + 1, 10**30 + 2],
    ]


@pytest.mark.parametrize("value", [1.0, numpy.array([0.5]), b"ab", {1: 2}, object(), sympy.pi])
def test_dumps_refuses_what_gap_would_not_read_exactly(value):
    with pytest.raises(TypeError):
        dumps([value])


def test_dumps_refuses_what_has_no_end(monkeypatch):
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "0.001")
    for endless in (count(), range(10**40)):
        with pytest.raises(TooLargeError):
            dumps(endless)
    loop = []
    loop.append(loop)
    with pytest.raises(ValueError, match="contains itself"):
        dumps(loop)


def test_loads_wants_a_string():
    with pytest.raises(TypeError, match="not bytes"):
        loads(b"1")
