from itertools import combinations, pairwise, product
from random import Random

import networkx
import pytest

import numsg
from numsg import NumericalSemigroup, TooLargeError, catenary_degree, tame_degree
from tests.naive import random_generators
from tests.theory import naive_factoring as naive

KINDS = ["ordinary", "equal", "adjacent", "monotone", "homogeneous"]


def naive_degree(nodes, kind):
    """The least bound on the steps with which every pair has a chain of its kind."""
    lengths = sorted(set(map(sum, nodes)))
    if kind == "adjacent":
        levels = [[x for x in nodes if sum(x) == length] for length in lengths]
        steps = (min(naive.distance(*xy) for xy in product(*two)) for two in pairwise(levels))
        return max(steps, default=0)
    may_step = {
        "ordinary": lambda x, y, top: True,
        "equal": lambda x, y, top: sum(x) == sum(y),
        "monotone": lambda x, y, top: sum(x) <= sum(y),
        "homogeneous": lambda x, y, top: sum(y) <= top,
    }[kind]

    def joins(start, end, bound):
        reached = [start]
        for x in reached:
            near = (y for y in nodes if naive.distance(x, y) <= bound)
            reached += [y for y in near if y not in reached and may_step(x, y, sum(end))]
        return end in reached

    bound = 0
    for start, end in product(nodes, nodes):
        if sum(start) == sum(end) or (sum(start) < sum(end) and kind != "equal"):
            while not joins(start, end, bound):
                bound += 1
    return bound


@pytest.mark.parametrize("kind", KINDS)
def test_any_vectors_against_the_definition(kind):
    rng = Random(kind)
    for _ in range(60):
        size = rng.randint(1, 4)
        nodes = [tuple(rng.choices(range(4), k=size)) for _ in range(rng.randint(1, 7))]
        degree = naive_degree(nodes, kind)
        assert catenary_degree(nodes, kind=kind) == degree
        scaled = ([x * 10**30 for x in node] for node in nodes)
        assert catenary_degree(scaled, kind=kind) == degree * 10**30


@pytest.mark.parametrize("kind", KINDS)
def test_elements_against_the_definition(kind):
    for written in [(1,), (1, 1), (4, 1), (5, 3), (6, 9, 20), (5, 7, 7), (8, 5, 6, 11)]:
        S = NumericalSemigroup(written)
        for n in naive.elements(written, 45):
            if len(nodes := naive.factorizations(written, n)) < 7:
                assert catenary_degree(S, n, kind=kind, as_written=True) == naive_degree(
                    nodes, kind
                )


def test_a_semigroup_has_the_greatest_degree_of_an_element():
    for written in naive.samples(20, 10, high=17, most=4):
        S = NumericalSemigroup(written).minimal()
        fibres = [list(S.factorizations(n)) for n in numsg.primitive_elements(S, kind="monotone")]
        fibres += (list(S.factorizations(n)) for n in S[:25])
        for kind in KINDS:
            expected = max(catenary_degree(fibre, kind=kind) for fibre in fibres)
            assert catenary_degree(S, kind=kind) == expected, (written, kind)


def test_homogeneous_betti_elements_against_the_definition():
    for written in naive.samples(21, 8, high=13, most=4):
        atoms = naive.atoms(written)
        expected = []
        for n in range(atoms[-1] ** 2 + 1):
            every = naive.factorizations(atoms, n)
            for length in range(n // atoms[-1], min(n // atoms[0], atoms[-1]) + 2):
                graph = networkx.Graph()
                for x in every:
                    if sum(x) <= length:
                        networkx.add_path(
                            graph, [i for i, t in enumerate((length - sum(x), *x)) if t]
                        )
                if networkx.number_connected_components(graph) > 1:
                    expected.append((length, n))
        found = numsg.homogeneous_betti_elements(NumericalSemigroup(written))
        assert found == tuple(sorted(expected)), written


def test_published_values():
    """From the manual of numericalsgps."""
    assert catenary_degree(NumericalSemigroup(10, 23, 31, 44), kind="monotone") == 21
    assert catenary_degree(NumericalSemigroup(10, 17, 19), kind="homogeneous") == 9


def test_huge_generators():
    S = NumericalSemigroup(random_generators(Random(22), 3, 10**29, 10**30))
    pairs = numsg.homogeneous_betti_elements(S)
    assert set(numsg.betti_elements(S)) <= {n for _, n in pairs}
    assert catenary_degree(S, kind="homogeneous") == pairs[-1][0] >= catenary_degree(S)
    a = 10**40 + 1
    assert catenary_degree(NumericalSemigroup(a, a + 2, a + 14), kind="equal") == 7
    with pytest.raises(TooLargeError):
        catenary_degree(S, kind="monotone")


def test_tame_degree_and_graphs_of_a_list():
    nodes = naive.factorizations((6, 9, 20), 78)
    assert tame_degree(nodes) == naive.tame_degree((6, 9, 20), 78)
    graph = numsg.factorization_graph(nodes * 2, complete=True)
    pairs = combinations(sorted(nodes), 2)
    assert list(graph.edges(data="weight")) == [(x, y, naive.distance(x, y)) for x, y in pairs]
    classes = numsg.factorization_classes([(0, 0, 1), (1, 0, 0), (0, 0, 0), (0, 2, 0), (0, 1, 1)])
    assert classes == (((0, 0, 0),), ((0, 0, 1), (0, 1, 1), (0, 2, 0)), ((1, 0, 0),))


@pytest.mark.parametrize(
    "function",
    [catenary_degree, tame_degree, numsg.factorization_classes, numsg.factorization_graph],
)
@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ([[]], ValueError, "at least one"),
        ([[(1, 2), (3,)]], ValueError, "not 1 and 2"),
        ([[(1, -2)]], ValueError, "at least 0"),
        ([[(1, 2.0)]], TypeError, "integer"),
        ([[(1, 2)], 5], TypeError, "n goes with"),
        ([[3, 5, 7]], TypeError, "expected a NumericalSemigroup"),
    ],
)
def test_bad_lists(function, arguments, error, message):
    with pytest.raises(error, match=message):
        function(*arguments)


def test_an_unknown_kind():
    with pytest.raises(ValueError, match="'homogeneous', not 'tame'"):
        catenary_degree(NumericalSemigroup(3, 5), kind="tame")
