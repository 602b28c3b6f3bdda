"""Pickles of a release open in every later one. The stored files are never rewritten."""

import pickle
from fractions import Fraction
from pathlib import Path

import pytest

import numsg
from numsg import NumericalSemigroup, gap


@pytest.fixture(scope="module")
def stored():
    return pickle.loads((Path(__file__).parent / "data" / "objects-1.0.0.pickle").read_bytes())


def test_semigroups_keep_their_generators_as_written(stored):
    assert stored["semigroup"].generators == (11, 5, 7, 5)
    assert stored["semigroup"].frobenius_number() == 13
    assert stored["huge semigroup"].generators == (2, 10**5000 + 1)


def test_shapes_and_diagrams(stored):
    assert [str(shape) for shape in stored["L-shapes"]] == ["L(6,2,3,1)", "L(3,3,0,2)"]
    assert stored["L-shapes"][1].basic_factorization(12) == (0, 2, 0)
    diagram = stored["diagram"]
    assert (diagram.generators, diagram.modulus) == ((5, 7, 11), 11)
    assert diagram.corners == ((2, 2), (4, 0)) and len(list(diagram.cells())) == 11


def test_counting_records(stored):
    assert stored["explanation"] == NumericalSemigroup(5, 7, 11).explain_denumerant(87)
    assert (stored["quasi-polynomial"].period, stored["quasi-polynomial"](87)) == (385, 13)


def test_ideal(stored):
    assert stored["ideal"] == numsg.RelativeIdeal(NumericalSemigroup(5, 7, 11), [-1, 3])


@pytest.fixture(scope="module")
def others():
    path = Path(__file__).parent / "data" / "release-1.0.0" / "errors-and-functions.pickle"
    return pickle.loads(path.read_bytes())


def test_errors_and_fractions(others):
    assert others["elasticity"] == Fraction(11, 5)
    assert others["sweep error"].semigroup.generators == (5, 7, 11)
    assert isinstance(others["sweep error"].__cause__, ZeroDivisionError)
    assert isinstance(others["refusal"], numsg.TooLargeError)
    assert (others["syntax error"].line, others["syntax error"].column) == (2, 3)


def test_functions_are_found_although_their_modules_moved(others):
    assert len(others["functions"]) > 80
    assert others["functions"] == {name: getattr(numsg, name) for name in others["functions"]}
    assert others["GAP functions"] == {name: getattr(gap, name) for name in others["GAP functions"]}
    assert others["method"] is NumericalSemigroup.genus


def test_formulas_and_fractions_of_release_1_1_0():
    path = Path(__file__).parent / "data" / "release-1.1.0" / "objects.pickle"
    stored = pickle.loads(path.read_bytes())
    proved, fitted = stored["proved"], stored["fitted"]
    assert (proved.proved, proved.period, proved.constituent(2)) == (True, 4, None)
    assert proved(101) == NumericalSemigroup(101, 103, 109).frobenius_number()
    assert not fitted.proved and fitted(50) == NumericalSemigroup(50, 51, 52, 53).type()
    assert stored["elasticity"] == Fraction(11, 5)
