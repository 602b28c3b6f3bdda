import pytest

from numsg import (
    NumericalSemigroup,
    TooLargeError,
    elements_with_few_factorizations,
    largest_element_with_few_factorizations,
)
from tests.naive import denumerants
from tests.theory import naive_factoring as naive

FUNCTIONS = [elements_with_few_factorizations, largest_element_with_few_factorizations]


def test_against_the_definition():
    for written in naive.samples(12, 20, most=7):
        if 1 in written:
            continue
        S, atoms = NumericalSemigroup(written).minimal(), naive.atoms(written)
        for at_most in (1, 2, 7):
            ways = denumerants(atoms, (at_most + 1) * atoms[0] * atoms[-1])
            expected = tuple(n for n, count in enumerate(ways) if 0 < count <= at_most)
            assert elements_with_few_factorizations(S, at_most) == expected
            assert largest_element_with_few_factorizations(S, at_most) == expected[-1]


@pytest.mark.parametrize(
    ("generators", "at_most"),
    [((5, 7, 11), 10**40), ((2, 10**40 + 1), 3), (tuple(range(20, 40)), 10**25)],
)
def test_huge_input(generators, at_most):
    S = NumericalSemigroup(generators)
    largest = largest_element_with_few_factorizations(S, at_most)
    own, *later = S.denumerants(range(largest, largest + generators[0] + 1))
    assert 0 < own <= at_most < min(later)


@pytest.mark.parametrize("function", FUNCTIONS)
def test_bad_input(function):
    S = NumericalSemigroup(5, 7, 11)
    with pytest.raises(ValueError, match="at least 1"):
        function(S, 0)
    with pytest.raises(ValueError, match="infinitely many"):
        function(NumericalSemigroup(1, 5), 1, as_written=False)
    with pytest.raises(TypeError, match="at_most"):
        function(S, 1.0)
    with pytest.raises(TypeError, match="NumericalSemigroup"):
        function([5, 7], 1)


def test_too_many_elements_are_refused():
    S = NumericalSemigroup(10**50 + 1, 2 * 10**50 + 9, 3**107)
    with pytest.raises(TooLargeError):
        elements_with_few_factorizations(S, 1)
    assert S.denumerant(largest_element_with_few_factorizations(S, 1)) == 1
