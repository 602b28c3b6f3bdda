"""Numbers and variables of real Sage, from the passagemath wheels that the gap extra installs."""

import operator
import pickle
from fractions import Fraction

import pytest

import numsg
from numsg import NumericalSemigroup, TooLargeError, gap
from numsg.elements import series
from tests import naive

sage = pytest.importorskip("sage.all__sagemath_categories")
ZZ, QQ = sage.ZZ, sage.QQ
S = NumericalSemigroup(5, 7, 11)
COMPARISONS = [operator.eq, operator.ne, operator.lt, operator.le, operator.gt, operator.ge]
ARITHMETIC = [operator.add, operator.sub, operator.mul, operator.truediv]


@pytest.mark.parametrize(
    "result",
    [
        lambda: numsg.elasticity(S),
        lambda: pickle.loads(pickle.dumps(numsg.elasticity(S))),
        lambda: 1 - abs(-numsg.elasticity(S)) + 2 * numsg.elasticity(S) - Fraction(1),
        lambda: gap.Elasticity(S),
        lambda: gap.loads("22/10"),
    ],
)
def test_rational_results_meet_sages_from_either_side(result):
    ours, theirs = result(), QQ(11) / 5
    assert isinstance(ours, Fraction)
    for other in (theirs, ZZ(3), ZZ(2), QQ(2), QQ(-7) / 3):
        for operate in COMPARISONS + ARITHMETIC:
            assert operate(ours, other) == operate(theirs, other)
            assert operate(other, ours) == operate(other, theirs)
    assert ours ** ZZ(40) == theirs**40
    assert QQ(ours) == theirs and ours in [theirs] and max(ours, ZZ(2)) == theirs
    assert ours < sage.Infinity and ours != sage.Infinity


def test_numbers_are_taken_in():
    low, high = QQ(7) / 5, QQ(5) / 3
    assert numsg.semigroup_from_interval(ZZ(2), ZZ(3)).generators == (2, 3)
    assert numsg.semigroup_from_interval(low, high).generators == (3, 5, 7)
    assert gap.NumericalSemigroupByInterval(low, high).generators == (3, 5, 7)
    assert gap.NumericalSemigroup("interval", [low, high]).generators == (3, 5, 7)
    assert gap.dumps([ZZ(5), QQ(4), -low, ZZ(10) ** 5000]) == f"[ 5, 4, -7/5, 1{'0' * 5000} ]"
    assert gap.NumericalSemigroupPolynomial(NumericalSemigroup(2, 3), QQ(1) / 2) == QQ(3) / 4
    with pytest.raises(TypeError, match="must be an integer"):
        S.denumerant(low)
    with pytest.raises(TypeError, match="exact"):
        numsg.semigroup_polynomial(S, sage.RDF(0.5))


@pytest.mark.parametrize("generators", [(1,), (5, 7), (5, 7, 11), (11, 13, 17, 19)])
@pytest.mark.parametrize("boxes", [0, 1000])
def test_series_in_sages_rings(generators, boxes, monkeypatch):
    monkeypatch.setattr(series, "BOXES_MULTIPLICITY", boxes)
    T, counts = NumericalSemigroup(generators), naive.denumerants(generators, 60)[:60]
    members = [min(count, 1) for count in counts]
    t = sage.PowerSeriesRing(QQ, "t", default_prec=60).gen()
    assert T.generating_function(t).padded_list(60) == counts
    assert T.hilbert_series(t).padded_list(60) == members
    x = QQ["x"].gen()
    expected = (1 - x) * QQ["x"](members) + x**60
    assert numsg.semigroup_polynomial(T, x) == gap.NumericalSemigroupPolynomial(T, x) == expected
    assert numsg.semigroup_polynomial(T, x).parent() is x.parent()
    assert T.hilbert_series(x) == gap.HilbertSeriesOfNumericalSemigroup(T, x) == expected / (1 - x)


def test_dense_powers_past_the_limits_are_refused():
    for variable in (QQ["x"].gen(), QQ["x"].gen() + 1):
        with pytest.raises(TooLargeError, match="sympy symbol"):
            NumericalSemigroup(2, 10**12 + 1).generating_function(variable)
