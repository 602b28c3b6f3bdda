"""Where an answer may differ from GAP's. The manual lists the same cases for users."""

from functools import reduce
from operator import and_, mul

import networkx

from numsg import NumericalSemigroup, RelativeIdeal
from tests import naive
from tests.gap import chapters

# The order of these lists is an accident of GAP's algorithm.
UNORDERED = {"OverSemigroups", "OverSemigroupsNumericalSemigroup"}


def _decomposition(parts, S):
    def is_irreducible(T):
        gaps = naive.gaps(T.generators)
        return not gaps or len(gaps) == gaps[-1] // 2 + 1

    return [reduce(and_, parts), all(map(is_irreducible, parts))]


def _presentation(relations, S):
    """The degrees of the relations, and whether they join all the factorizations of each."""
    atoms = S.minimal_generators()
    degrees = sorted(sum(map(mul, side, atoms)) for relation in relations for side in relation)

    def joins(degree):
        found = list(S.minimal().factorizations(degree))
        graph = networkx.empty_graph(found)
        graph.add_edges_from((x, y) for x in found for y in found if any(map(mul, x, y)))
        graph.add_edges_from((tuple(x), tuple(y)) for x, y in relations if tuple(x) in found)
        return networkx.is_connected(graph)

    return [degrees, all(map(joins, degrees))]


def _random(S, count, bound):
    return S.embedding_dimension() <= count and S.minimal_generators()[-1] <= bound


# For an answer that is not unique: what every right answer shares.
ESSENCES = {
    "DecomposeIntoIrreducibles": _decomposition,
    "MinimalPresentation": _presentation,
    "MinimalPresentationOfNumericalSemigroup": _presentation,
    "RandomNumericalSemigroup": _random,
}


def _is_natural(*arguments):
    return NumericalSemigroup(1) in arguments


def _is_outside(*arguments):
    return any(isinstance(I, RelativeIdeal) and not I.semigroup >= I for I in arguments)


# The arguments at which one side has no answer, or GAP has a wrong one.
KNOWN_DIFFERENCES = {
    "ArfNumericalSemigroupsWithGenus": lambda genus: genus < 0,
    "CatenaryDegree": lambda *arguments: -1 in arguments,
    "CatenaryDegreeOfElementInNumericalSemigroup": lambda n, _: n < 0,
    "Elasticity": lambda *arguments: 0 in arguments,
    "ElasticityOfFactorizationsElementWRTNumericalSemigroup": lambda n, _: n == 0,
    "FactorizationsIntegerWRTList": lambda n, _: n < 0,
    "HilbertFunction": _is_outside,
    "HilbertFunctionOfIdealOfNumericalSemigroup": _is_outside,
    "LShapes": _is_natural,
    "LShapesOfNumericalSemigroup": _is_natural,
    "NrRestrictedPartitions": lambda n, _: n < 0,
    "NumericalSemigroup": lambda *arguments: (
        arguments == ("fundamentalgaps", ())
        or (arguments[0] == "propmodular" and arguments[1] > arguments[2])
    ),
    "NumericalSemigroupByFundamentalGaps": lambda gaps: not gaps,
    "NumericalSemigroupsWithGenus": lambda genus: genus < 0,
    "NumericalSemigroupsWithFrobeniusNumber": lambda frobenius: frobenius == -1,
    "ProportionallyModularNumericalSemigroup": lambda a, b, _: a > b,
    "TameDegree": _is_natural,
    "TameDegreeOfElementInNumericalSemigroup": _is_natural,
    # GAP takes too long, or does not return.
    "DegreesOfPrimitiveElementsOfNumericalSemigroup": lambda S: S.embedding_dimension() > 3,
    "DenumerantIdeal": _is_natural,
}

# GAP is too slow for the larger samples.
LARGEST_GENUS = {
    "DecomposeIntoIrreducibles": 12,
    "DegreesOfPrimitiveElementsOfNumericalSemigroup": 8,
    "DeltaSet": 14,
    "DeltaSetOfNumericalSemigroup": 14,
    "OverSemigroups": 10,
    "OverSemigroupsNumericalSemigroup": 10,
}
# For a name whose values a session cannot carry: given the session, GAP's side of the comparison.
PEERS = {}
# Names that cannot be compared by a plain call, and have a test of their own.
OWN_TESTS = set()

for table in ("PEERS", "OWN_TESTS", "UNORDERED", "ESSENCES", "KNOWN_DIFFERENCES", "LARGEST_GENUS"):
    for rows in chapters.added(table):
        globals()[table].update(rows)


def essence(name, value, arguments):
    if name in UNORDERED:
        return sorted(value, key=lambda item: item.minimal_generators())
    return ESSENCES[name](value, *arguments) if name in ESSENCES else value


def is_left_out(name, S, arguments):
    if S.genus() > LARGEST_GENUS.get(name, 100):
        return True
    return name in KNOWN_DIFFERENCES and KNOWN_DIFFERENCES[name](*arguments)
