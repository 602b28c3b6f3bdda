import copy
import fractions
import pickle

import flint
import gmpy2
import numpy
import pytest
import sympy

from numsg.base.rationals import Fraction, as_fraction, as_number

PLAIN = fractions.Fraction(-11, 5)


def test_the_subclass_passes_for_a_fraction():
    ours = Fraction(-22, 10)
    assert (repr(ours), str(ours), hash(ours)) == (repr(PLAIN), str(PLAIN), hash(PLAIN))
    for same in (pickle.loads(pickle.dumps(ours)), copy.deepcopy(ours), ours + 0, 1 * ours):
        assert type(same) is Fraction and same == PLAIN == same
    assert ours == gmpy2.mpq(-11, 5) == ours == sympy.Rational(-11, 5) == ours
    assert (ours**2, ours // 1, ours + 0.5, 1 % ours) == (PLAIN**2, -3, PLAIN + 0.5, 1 % PLAIN)
    assert ours != "text" and ours < 0 and not ours >= 0


@pytest.mark.parametrize("make", [fractions.Fraction, gmpy2.mpq, sympy.Rational, flint.fmpq])
def test_each_librarys_rationals_are_taken(make):
    value = as_fraction(make(22, -10), "x")
    assert value == PLAIN and type(value.numerator) is type(value.denominator) is int
    assert type(as_number(make(4, 2), "x")) is int


def test_integers_are_taken_and_floats_are_not():
    for three in (3, numpy.int8(3), gmpy2.mpz(3), flint.fmpz(3), sympy.Integer(3)):
        assert as_fraction(three, "x") == 3
    for value in (0.5, True, "1/2", sympy.Float(2)):
        with pytest.raises(TypeError, match="an end that is no Fraction"):
            as_fraction(value, "an end")
