from itertools import combinations

import networkx
import pytest

from numsg import NumericalSemigroup, TooLargeError, apery_poset, factorization_graph, rosales_graph
from tests.theory import naive_factoring as naive


def edges(graph):
    return {tuple(sorted(edge)) for edge in graph.edges}


@pytest.mark.parametrize("written", naive.samples(4, 8))
def test_graphs_of_an_element(written):
    S, atoms = NumericalSemigroup(written).minimal(), naive.atoms(written)
    for n in naive.elements(atoms, 45):
        nodes = sorted(naive.factorizations(atoms, n))
        graph = factorization_graph(S, n)
        assert list(graph) == nodes
        assert edges(graph) == {pair for pair in combinations(nodes, 2) if naive.share(*pair)}
        supports = [[a for a, x in zip(atoms, node, strict=True) if x] for node in nodes]
        graph = rosales_graph(S, n)
        assert set(graph) == set().union(*supports)
        assert edges(graph) == {pair for used in supports for pair in combinations(used, 2)}


@pytest.mark.parametrize("written", naive.samples(5, 8))
def test_apery_poset_is_the_reduction_of_the_order(written):
    S = NumericalSemigroup(written)
    members = set(naive.elements(written, 500))
    for n in (None, max(written), sum(written)):
        apery = [w for w in sorted(members) if w - (n or min(written)) not in members]
        order = networkx.DiGraph((v, w) for v, w in combinations(apery, 2) if w - v in members)
        poset = apery_poset(S, n)
        assert list(poset) == apery
        assert set(poset.edges) == set(networkx.transitive_reduction(order).edges)
        assert all(w - v == a for v, w, a in poset.edges(data="generator"))


def test_bad_and_huge_input():
    S = NumericalSemigroup(5, 7, 11)
    for function in (factorization_graph, rosales_graph, apery_poset):
        for outside in (13, -5, -(10**5000)):
            with pytest.raises(ValueError, match="NumericalSemigroup"):
                function(S, outside)
        with pytest.raises(TypeError, match="integer"):
            function(S, 10.0)
        with pytest.raises(TypeError, match="NumericalSemigroup"):
            function([5, 7], 10)
    with pytest.raises(ValueError, match="non-zero"):
        apery_poset(S, 0)
    with pytest.raises(TooLargeError):
        apery_poset(S, 10**30)
    with pytest.raises(TooLargeError):
        factorization_graph(S, 10**4)
    assert len(rosales_graph(S, 10**5000).edges) == 3
