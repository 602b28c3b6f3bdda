import contextlib
import warnings
from fractions import Fraction
from itertools import combinations
from random import Random

import pytest

import numsg
from numsg import NumericalSemigroup, gap
from numsg.theory.factorization import extremes, listing
from tests.naive import denumerants, random_generators
from tests.theory import naive_factoring as naive

WRITTEN = [
    (1,),
    (1, 1),
    (5, 1),
    (3, 1, 7),
    (1, 2, 3),
    (2, 3, 2),
    (4, 3, 6),
    (10, 25, 5, 1),
    (4, 7, 8, 4, 11),
    (7, 3, 5, 10, 3),
    (9, 6, 20, 15, 26),
]
OF_ELEMENTS = [
    numsg.catenary_degree,
    numsg.delta_set,
    numsg.delta_sets,
    numsg.elasticity,
    numsg.elements_with_few_factorizations,
    numsg.factorization_classes,
    numsg.factorization_graph,
    numsg.largest_element_with_few_factorizations,
    numsg.length_set,
    numsg.maximal_denumerant,
    numsg.rosales_graph,
    numsg.tame_degree,
]


def redundant(seed, count):
    rng = Random(seed)
    for _ in range(count):
        base = random_generators(rng, rng.randint(2, 3), 3, 14)
        written = [*base, sum(rng.choices(base, k=rng.randint(1, 4)))]
        yield tuple(rng.sample(written, len(written)))


@pytest.mark.parametrize("listed", [False, True])
def test_elements_against_the_definitions(listed, monkeypatch):
    if listed:
        monkeypatch.setattr(extremes, "LADDER_MODULUS", 0)
        monkeypatch.setattr(listing, "WALK_MULTIPLICITY", 0)
        monkeypatch.setattr(listing, "WALK_BRANCHES", 0)
    for written in [*WRITTEN, *redundant(listed, 8)]:
        S = NumericalSemigroup(written)
        for n in naive.elements(written, 40):
            every, lengths = sorted(naive.factorizations(written, n)), naive.lengths(written, n)
            if len(every) > 20:
                break
            expected = {
                numsg.length_set: lengths,
                numsg.delta_set: naive.deltas(lengths),
                numsg.elasticity: Fraction(lengths[-1], lengths[0]) if n else 1,
                numsg.maximal_denumerant: list(map(sum, every)).count(lengths[-1]),
                numsg.catenary_degree: naive.catenary_degree(written, n),
                numsg.tame_degree: naive.tame_degree(written, n),
                numsg.factorization_classes: tuple(
                    sorted(tuple(sorted(part)) for part in naive.classes(written, n))
                ),
            }
            assert {f: f(S, n, as_written=True) for f in expected} == expected, (written, n)
            graph = numsg.factorization_graph(S, n, as_written=True)
            assert list(graph) == every
            assert list(graph.edges) == [xy for xy in combinations(every, 2) if naive.share(*xy)]
            used = {a for x in every for a, times in zip(written, x, strict=True) if times}
            assert set(numsg.rosales_graph(S, n, as_written=True)) == used


def test_large_elements_against_a_table():
    for written in [*WRITTEN, *redundant(2, 15)]:
        S, bound = NumericalSemigroup(written), 4 * max(written) ** 2 + 100
        masks = naive.length_masks(written, bound)
        deltas = tuple(tuple(sorted(naive.deltas_of(mask))) for mask in masks)
        assert numsg.delta_sets(S, bound, as_written=True) == deltas
        for n in range(bound - 20, bound):
            lengths = tuple(length for length in range(n + 1) if masks[n] >> length & 1)
            assert numsg.length_set(S, n, as_written=True) == lengths
            assert numsg.delta_set(S, n, as_written=True) == deltas[n]
            assert numsg.elasticity(S, n, as_written=True) == Fraction(lengths[-1], lengths[0])


def test_few_factorizations_against_a_table():
    for written in [*WRITTEN[1:], *redundant(3, 15)]:
        S = NumericalSemigroup(written)
        for most in (1, 2, 9):
            ways = denumerants(written, (most + 1) * max(written) ** 2)
            few = tuple(n for n, count in enumerate(ways) if 0 < count <= most)
            assert numsg.elements_with_few_factorizations(S, most, as_written=True) == few
            largest = numsg.largest_element_with_few_factorizations(S, most, as_written=True)
            assert largest == few[-1]


def plain(value):
    return (list(value), list(value.edges)) if hasattr(value, "edges") else value


@pytest.mark.parametrize("function", OF_ELEMENTS)
@pytest.mark.parametrize(("written", "spare"), [((7, 12, 5, 11), 12), ((5, 7, 11, 7), 7)])
def test_left_out_means_minimal_and_warns_the_caller(function, written, spare):
    S = NumericalSemigroup(written)
    with pytest.warns(UserWarning, match=f"redundant generator {spare},") as caught:
        answer = plain(function(S, 24))
    assert [warning.filename for warning in caught] == [__file__]
    with warnings.catch_warnings(action="error"):
        assert plain(function(S, 24, as_written=False)) == answer
        assert plain(function(NumericalSemigroup(11, 5, 7), 24)) == answer
        function(S, 24, as_written=True)
    with pytest.raises(TypeError, match="as_written must be True or False"):
        function(S, 24, as_written="no")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "name", ["catenary_degree", "delta_set", "elasticity", "maximal_denumerant", "tame_degree"]
)
def test_invariants_of_the_semigroup_never_warn(name):
    function, S = getattr(numsg, name), NumericalSemigroup(13, 7, 9, 8, 16)
    assert function(S) == function(NumericalSemigroup(13, 7, 9, 8), as_written=True)
    with pytest.raises(ValueError, match="needs an element"):
        function(S, as_written=True)


@pytest.mark.filterwarnings("error")
def test_gap_names_never_warn():
    S, answered = NumericalSemigroup(7, 12, 5, 11), 0
    for name, methods in gap.names.table.METHODS.items():
        for method in methods:
            kinds = [kind.name for kind in method.kinds]
            if len(kinds) == 2 and set(kinds) in ({"S", "element"}, {"S", "k"}, {"S", "n"}):
                with warnings.catch_warnings(action="error"), contextlib.suppress(ValueError):
                    getattr(gap, name)(*(S if kind == "S" else 12 for kind in kinds))
                    answered += 1
    assert answered > 20
