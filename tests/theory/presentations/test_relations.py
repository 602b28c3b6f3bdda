from itertools import combinations, permutations, product
from operator import mul

import pytest
import sympy

import numsg
from numsg import NumericalSemigroup, TooLargeError
from tests.theory import naive_factoring as naive

SAMPLES = naive.samples(25, 8)


@pytest.mark.parametrize("written", SAMPLES)
def test_minimal_relations_against_the_definition(written):
    S, atoms = NumericalSemigroup(written), naive.atoms(written)
    expected = []
    for n in range(naive.horizon(atoms) + 1):
        classes = naive.classes(atoms, n)
        for x, y in permutations(naive.factorizations(atoms, n), 2):
            apart = not any(x in part and y in part for part in classes)
            assert numsg.is_minimal_relation(S, x, y) == apart
            expected += [(x, y)] * (apart and x > y)
    assert sorted(numsg.minimal_relations(S)) == sorted(expected)
    assert not numsg.is_minimal_relation(S, [1] * len(atoms), [0] * len(atoms))


@pytest.mark.parametrize("written", SAMPLES)
def test_shaded_sets_and_matrices_against_the_definitions(written):
    S, atoms = NumericalSemigroup(written), naive.atoms(written)
    elements = naive.elements(atoms, 70)
    subsets = sorted(T for size in range(len(atoms) + 1) for T in combinations(atoms, size))
    for n in elements:
        assert numsg.shaded_set(S, n) == tuple(T for T in subsets if n - sum(T) in elements)
    for f in S.pseudo_frobenius_numbers():
        rows = [
            [(*x[:i], x[i] - 1, *x[i + 1 :]) for x in naive.factorizations(atoms, f + a)]
            for i, a in enumerate(atoms)
        ]
        matrices = list(numsg.row_factorization_matrices(S, f))
        assert sorted(matrices) == sorted(product(*rows))
        assert {sum(map(mul, row, atoms)) for matrix in matrices for row in matrix} == {f}


@pytest.mark.parametrize("generators", [(2, 3), (3, 5, 7), (4, 6, 9), (4, 5, 6, 7)])
def test_the_binomials_generate_the_ideal_of_the_curve(generators):
    t, *xs = sympy.symbols(f"t x:{len(generators)}")
    curve = sympy.groebner([x - t**a for x, a in zip(xs, generators, strict=True)], t, *xs)
    binomials = numsg.binomial_ideal(NumericalSemigroup(generators), xs)
    assert sympy.groebner(binomials, *xs).exprs == [p for p in curve.exprs if not p.has(t)]


def test_bad_and_huge_input():
    S = NumericalSemigroup(3, 5, 7)
    assert numsg.binomial_ideal(NumericalSemigroup(1)) == ()
    with pytest.raises(ValueError, match="3 minimal generators needs a variable, not 2"):
        numsg.binomial_ideal(S, sympy.symbols("x y"))
    with pytest.raises(TypeError, match="symbol"):
        numsg.binomial_ideal(S, "xyz")
    with pytest.raises(ValueError, match="needs 3 multipliers"):
        numsg.is_minimal_relation(S, (5, 0), (0, 3))
    with pytest.raises(ValueError, match="no factorization"):
        numsg.shaded_set(S, 4)
    for n in (1, 5):
        with pytest.raises(ValueError, match="no pseudo-Frobenius number"):
            numsg.row_factorization_matrices(S, n)
    with pytest.raises(TooLargeError):
        numsg.shaded_set(NumericalSemigroup(range(50, 100)), 10**6)
