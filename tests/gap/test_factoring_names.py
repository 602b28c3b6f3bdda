"""The names whose arguments or results a session cannot carry, and GAP's faults in this subject."""

from random import Random

import networkx
import pytest
import sympy

from numsg import NumericalSemigroup, gap
from tests.gap import samples
from tests.gap.chapters.factoring import picture


def test_a_relation_is_drawn_as_in_gap(peer):
    draw = peer.EvalString(
        """function(nodes, pairs) return DotBinaryRelation(
            BinaryRelationByElements(Domain(nodes), List(pairs, DirectProductElement))); end"""
    )
    for seed in range(5):
        graph = networkx.gnm_random_graph(6, 9, seed, directed=seed > 0)
        graph.add_edge(2, 2)
        expected = draw(list(graph), list(graph.to_directed().edges))
        assert picture(gap.DotBinaryRelation(graph)) == picture(expected)


@pytest.mark.parametrize(("field", "name"), [(sympy.QQ, "Rationals"), (sympy.GF(3), "GF(3)")])
def test_the_binomials_generate_the_ideal_of_gap(field, name, peer):
    exponents = peer.EvalString(
        f"""S -> List(GeneratorsOfTwoSidedIdeal(BinomialIdealOfNumericalSemigroup({name}, S)),
            p -> ExtRepPolynomialRatFun(p){{[1, 3]}})"""
    )
    for S in samples.semigroups(Random(name), 3)[2:]:
        ring, *xs = sympy.ring(f"x_1:{S.embedding_dimension() + 1}", field, "grevlex")

        def monomial(word, xs=xs):
            return sympy.prod(xs[i - 1] ** e for i, e in zip(word[::2], word[1::2], strict=True))

        theirs = [monomial(left) - monomial(right) for left, right in exponents(S)]
        expected = sympy.polys.groebnertools.groebner(theirs, ring)
        for ours in (
            [ring(p) for p in gap.BinomialIdealOfNumericalSemigroup(S)],
            [p.set_ring(ring) for p in gap.BinomialIdealOfNumericalSemigroup(field, S)],
        ):
            assert len(ours) == len(theirs)
            assert sympy.polys.groebnertools.groebner(ours, ring) == expected


def test_the_faults_that_the_manual_lists_are_gaps(peer):
    """GAP's own delta sets and degrees contradict its answers, and agree with numsg's."""
    S = NumericalSemigroup(5, 7, 11)
    assert peer.DeltaSetPeriodicityStartForNumericalSemigroup(S) == 21
    assert gap.DeltaSetPeriodicityStartForNumericalSemigroup(S) == 31
    assert peer.DeltaSet(31, S) != peer.DeltaSet(31 + 55, S)
    S = NumericalSemigroup(3, 5)
    assert peer.DeltaSetPeriodicityBoundForNumericalSemigroup(S) == 15
    assert gap.DeltaSetPeriodicityBoundForNumericalSemigroup(S) == 22
    assert peer.DeltaSet(22, S) != peer.DeltaSet(22 + 15, S)
    N = NumericalSemigroup(1)
    assert (peer.FengRaoNumber(N, 3), gap.FengRaoNumber(N, 3)) == (1, 2)
