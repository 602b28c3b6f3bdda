import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from sympy.abc import a

from numsg import TooLargeError
from numsg.cli.reading.polynomials import read_polynomials


def test_spellings():
    expected = [a, 2 * a**2 + 1, (a**2 + a) / 2]
    for text in (
        "a,2*a**2+1,a*(a+1)/2",
        "<a, 2a²+1, a(a+1)/2>",
        r"$\langle a,2a^{2}+1,(1/2)(a+a^2)\rangle$",
    ):
        assert read_polynomials(text) == [each.expand() for each in expected]


def _combined(parts):
    operators = st.sampled_from(["+", " - ", "*", "/3*"])
    powers = st.builds("(-({})**{})".format, parts, st.integers(0, 3))
    return st.builds("{}{}{}".format, parts, operators, parts) | powers


@settings(max_examples=40)
@given(st.recursive(st.sampled_from(["a", "0", "1", "12"]), _combined, max_leaves=6))
def test_values_are_sympys(text):
    assert read_polynomials(text) == [sympy.sympify(text).expand()]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a a+1", "a comma"),
        ("a,2^a", "natural number"),
        ("a,a^-1", "natural number"),
        ("a,1/a", "may divide"),
        ("a/0", "may divide"),
        ("1/2a", "add brackets"),
        ("a,0.5a", "point"),
        ("__import__('os')", "one letter"),
        ("a,", "found nothing"),
        ("(a+1)^(10^9)", "degree"),
        ("9^9^9^9", "limit"),
        ("-" * 1000 + "a", "nested"),
    ],
    ids=lambda value: value[:12],
)
def test_bad_polynomials(text, cause):
    with pytest.raises((ValueError, TooLargeError), match=cause):
        read_polynomials(text)
