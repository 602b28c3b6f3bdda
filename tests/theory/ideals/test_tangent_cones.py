"""Orders and tangent cones, against the multiplication table of the cone."""

from itertools import combinations_with_replacement
from math import prod
from random import Random

import networkx

import numsg
from numsg import NumericalSemigroup
from tests import naive
from tests.theory import gap_sets
from tests.theory.gap_sets import gaps_of

_rng = Random(1)
SAMPLES = [
    *gap_sets.samples(6, 10),
    *(NumericalSemigroup(naive.random_generators(_rng, 3, 4, 30)) for _ in range(30)),
    *(NumericalSemigroup(m, m + 1, *_rng.sample(range(m + 2, 5 * m), 2)) for m in range(5, 20)),
    NumericalSemigroup(11, 12, 40),
    NumericalSemigroup(8, 10, 12, 15),
    NumericalSemigroup(6, 7, 15),
]


class Cone:
    def __init__(self, S):
        self.m, *_ = self.atoms = gap_sets.atoms(gaps_of(S))
        # Past this point, adding m raises every order by 1.
        self.bound = self.m * self.atoms[-1]
        self.lengths = {0: {0}}
        for n in range(1, 3 * self.bound + 1):
            if found := {k + 1 for a in self.atoms for k in self.lengths.get(n - a, ())}:
                self.lengths[n] = found
        self.order = {n: max(lengths) for n, lengths in self.lengths.items()}
        self.apery = [n for n in self.order if n - self.m not in self.order]
        far = self.m * self.atoms[-1]
        self.torsion = [s for s in self.order if s <= self.bound and self.vanishes(s, far)]

    def vanishes(self, s, t):
        return self.order[s + t] > self.order[s] + self.order[t]

    def maximal(self, additive):
        return [
            u
            for u in self.apery
            if not any(
                w > u and w - u in self.order and not (additive and self.vanishes(u, w - u))
                for w in self.apery
            )
        ]

    def buchsbaum_number(self):
        alive, k = set(self.torsion), 0
        while alive:
            alive, k = {s + a for s in alive for a in self.atoms if not self.vanishes(s, a)}, k + 1
        return k

    def relations_modulo_m(self):
        """Count the minimal relations of the cone modulo its first variable, degree by degree."""
        count, others = 0, self.atoms[1:]

        def is_zero(monomial):
            return sum(monomial) not in self.apery or self.order[sum(monomial)] > len(monomial)

        for degree in range(2, max(map(self.order.get, self.apery)) + 2):
            graphs = {}
            for monomial in combinations_with_replacement(others, degree):
                graph = graphs.setdefault(sum(monomial), networkx.Graph())
                for k, atom in enumerate(monomial):
                    graph.add_edge(monomial, atom)
                    if is_zero(monomial[:k] + monomial[k + 1 :]):
                        graph.add_edge(monomial, "zero")
            for value, graph in graphs.items():
                if value not in self.apery or self.order[value] > degree:
                    graph.add_node("zero")
                count += networkx.number_connected_components(graph) - 1
        return count


def test_against_the_definitions():
    seen = set()
    for S in SAMPLES:
        cone = Cone(S)
        gorenstein = not cone.torsion and len(cone.maximal(additive=True)) == 1
        expected = {
            numsg.is_pure: len({cone.order[w] for w in cone.maximal(additive=False)}) == 1,
            numsg.is_m_pure: len({cone.order[w] for w in cone.maximal(additive=True)}) == 1,
            numsg.is_homogeneous: all(len(cone.lengths[w]) == 1 for w in cone.apery),
            numsg.has_cohen_macaulay_tangent_cone: not cone.torsion,
            numsg.has_gorenstein_tangent_cone: gorenstein,
            numsg.has_complete_intersection_tangent_cone: (
                gorenstein and cone.relations_modulo_m() == len(cone.atoms) - 1
            ),
            numsg.buchsbaum_number: cone.buchsbaum_number(),
        }
        assert {function: function(S) for function in expected} == expected, S
        assert numsg.tangent_cone_torsion(S) == tuple(cone.torsion)
        seen.update(expected.items())
    assert len(seen) > 15


def test_huge_families():
    # The cone of an arithmetic sequence is Cohen–Macaulay, and each member has one length.
    a = 10**40 + 1
    for k in (2, 3, 4):
        S = NumericalSemigroup([a + 7 * i for i in range(k + 1)])
        assert numsg.has_cohen_macaulay_tangent_cone(S) and numsg.is_homogeneous(S)
        assert numsg.is_m_pure(S) and numsg.buchsbaum_number(S) == 0
        assert numsg.reduction_number(S) == -(-(a - 1) // k)
    # Here (m − 1)·(m + 1) = m + c has the order m − 1, although c is a generator.
    assert not numsg.has_cohen_macaulay_tangent_cone(NumericalSemigroup(a, a + 1, a * a - a - 1))
    primes = (10**9 + 7, 10**9 + 9, 10**9 + 21)
    S = NumericalSemigroup([prod(primes) // p for p in primes])
    assert numsg.has_complete_intersection_tangent_cone(S)
