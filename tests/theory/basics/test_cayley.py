from random import Random

import networkx
import pytest

from numsg import NumericalSemigroup, TooLargeError, cayley_digraph
from tests import naive


def test_dijkstra_finds_the_apery_set():
    rng = Random(1)
    for _ in range(100):
        generators = naive.random_generators(rng, rng.randint(2, 7), 1, rng.choice([15, 500]))
        S = NumericalSemigroup(generators)
        modulus = rng.choice([*generators, generators[0] + generators[1]])
        distances = networkx.single_source_dijkstra_path_length(cayley_digraph(S, modulus), 0)
        assert distances == dict(enumerate(S.apery_set(modulus))), generators


def test_loops_and_heavier_parallel_arcs_are_left_out():
    graph = cayley_digraph(NumericalSemigroup(7, 3, 4, 6), 3)
    assert sorted(graph.edges(data="weight")) == [(0, 1, 4), (1, 2, 4), (2, 0, 4)]
    assert list(cayley_digraph(NumericalSemigroup(1))) == [0]


def test_the_default_modulus_is_the_largest_generator():
    assert list(cayley_digraph(NumericalSemigroup(5, 11, 7))) == list(range(11))


def test_bad_input():
    S = NumericalSemigroup(5, 7, 11)
    for modulus in (0, -5, 13):
        with pytest.raises(ValueError, match="non-zero element"):
            cayley_digraph(S, modulus)
    with pytest.raises(TypeError, match="the modulus must be an integer"):
        cayley_digraph(S, 5.0)
    with pytest.raises(TypeError, match="expected a NumericalSemigroup"):
        cayley_digraph([5, 7, 11])
    with pytest.raises(TooLargeError, match="minimum_distance_diagram"):
        cayley_digraph(NumericalSemigroup(2, 10**40 + 1))
