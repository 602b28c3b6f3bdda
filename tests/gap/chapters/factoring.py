"""Presentations, factorizations and Dot pictures."""

import re

import networkx

import numsg
from numsg import NumericalSemigroup


def _element(rng, S):
    return sum(rng.choices(S.minimal_generators(), k=rng.randint(0, 6)))


def _factorizations(rng, S):
    found = list(S.minimal().factorizations(_element(rng, S)))
    return rng.sample(found, min(len(found), rng.choice([2, 5, 30, 30])))


def _relation(rng, S):
    n = rng.choice([*numsg.betti_elements(S), _element(rng, S)])
    found = list(S.minimal().factorizations(n))
    spoiled = [(0,) * S.embedding_dimension()] * (rng.random() < 0.2)
    return rng.sample([*found, *spoiled] * (1 + (len(found) < 2)), 2)


def _terms(sequence):
    def sample(rng, S):
        terms = list(sequence(S, 2 * S.conductor() - S.genus() + rng.randint(1, 4)))
        return terms[:1] if S.genus() == 0 else terms

    return sample


SAMPLERS = {
    "factorizations": _factorizations,
    "[left, right]": _relation,
    "[length, n]": lambda rng, S: [rng.randint(-1, 7), _element(rng, S) - rng.choice([0, 0, 1])],
    "pseudo_frobenius_number": lambda rng, S: rng.choice([*S.pseudo_frobenius_numbers() * 3, 1]),
    "some_elements": lambda rng, S: [_element(rng, S) for _ in range(rng.randint(1, 4))],
    "lengths": lambda rng, S: rng.choices(range(-5, 30), k=rng.randint(0, 6)),
    "how_many": lambda rng, S: rng.randint(0, 4),
    "nu": _terms(numsg.nu_sequence),
    "tau": _terms(numsg.tau_sequence),
    "levels": lambda rng, S: rng.randint(-1, 2),
}
OWN_TESTS = {
    "BinomialIdealOfNumericalSemigroup",
    "DotBinaryRelation",
    "DotSplash",
    "SetDotNSEngine",
}

_HASSE = [
    f"HasseDiagramOf{subject}NumericalSemigroup"
    for subject in ("", "AperyListOf", "BettiElementsOf")
]
RELATION = "r -> [Elements(Source(r)), List(Elements(UnderlyingRelation(r)), p -> [p[1], p[2]])]"
PEERS = {
    name: lambda gap, name=name: gap.EvalString(
        f"function(a...) return CallFuncList({RELATION}, [CallFuncList({name}, a)]); end", keep=True
    )
    for name in _HASSE
}
# GAP's own two are wrong, and its tests of the associated graded ring decide the same questions.
PEERS["IsAdditiveNumericalSemigroup"] = lambda gap: gap.IsGradedAssociatedRingNumericalSemigroupCM
PEERS["IsSuperSymmetricNumericalSemigroup"] = lambda gap: (
    gap.IsGradedAssociatedRingNumericalSemigroupGorenstein
)


def _relation_as_lists(value, *_):
    return value if isinstance(value, list) else [list(value), sorted(map(list, value.edges))]


def parsed(text):
    """The nodes and edges of a picture in GAP's simple layout, with their attributes."""
    opening, *lines, closing = text.strip().splitlines()
    assert closing == "}"
    graph = networkx.DiGraph() if opening.startswith("digraph") else networkx.Graph()
    graph.graph["opening"] = opening.strip()
    for line in lines:
        tail, head, rest = re.fullmatch(r"(\d+)(?: -[->] (\d+))? ?(.*); ?", line).groups()
        data = {k: v.strip('" ') for k, v in re.findall(r'(\w+)=("[^"]*"|\w+)', rest)}
        graph.add_edge(tail, head, **data) if head else graph.add_node(tail, **data)
    return graph


def picture(text, *_):
    """What two pictures of one graph share, whatever their order and their least spanning tree."""
    graph = parsed(text)
    red = [(u, v) for u, v, color in graph.edges(data="color") if color == "red"]
    assert not red or networkx.is_tree(networkx.Graph(red))
    edges = []
    for *ends, label in graph.edges(data="label", default=""):
        ends = [graph.nodes[end]["label"] for end in ends]
        edges.append([*(ends if graph.is_directed() else sorted(ends)), label])
    return [
        graph.graph["opening"],
        sorted(sorted(map(list, data.items())) for _, data in graph.nodes.items()),
        sorted(edges),
        sorted(graph.edges[edge]["label"] for edge in red),
    ]


ESSENCES = {
    **dict.fromkeys(_HASSE, _relation_as_lists),
    **dict.fromkeys(
        [
            "DotEliahouGraph",
            "DotFactorizationGraph",
            "DotOverSemigroupsNumericalSemigroup",
            "DotRosalesGraph",
            "DotTreeOfGluingsOfNumericalSemigroup",
        ],
        picture,
    ),
}


def _is_natural(*arguments):
    return NumericalSemigroup(1) in arguments


def _starts_at_one_length(S):
    """GAP overlooks a change from an empty delta set."""
    S = S.minimal()
    start = numsg.delta_periodicity_start(S)
    return len(numsg.delta_set(S)) < 2 or not numsg.delta_sets(S, start)[start]


def _is_slow(S):
    """Without Normaliz or 4ti2, GAP takes seconds for ⟨3, 4, 5⟩."""
    return S.embedding_dimension() > 2


KNOWN_DIFFERENCES = {
    "DeltaSetPeriodicityBoundForNumericalSemigroup": lambda S: S.embedding_dimension() < 3,
    "DeltaSetPeriodicityStartForNumericalSemigroup": _starts_at_one_length,
    "FactorizationsElementListWRTNumericalSemigroup": lambda ns, _: min(ns, default=0) < 1,
    "FengRaoDistance": lambda S, _, n: n < 1 or _is_natural(S),
    "FengRaoNumber": _is_natural,
    "HasseDiagramOfBettiElementsOfNumericalSemigroup": _is_natural,
    "HasseDiagramOfAperyListOfNumericalSemigroup": lambda _, n=1: not 0 < n < 20,
    "HomogeneousBettiElementsOfNumericalSemigroup": _is_natural,
    "HomogeneousCatenaryDegreeOfNumericalSemigroup": _is_natural,
    "DegreesOfEqualPrimitiveElementsOfNumericalSemigroup": _is_slow,
    "DegreesOfMonotonePrimitiveElementsOfNumericalSemigroup": _is_slow,
    "EqualCatenaryDegreeOfNumericalSemigroup": _is_slow,
    "MonotoneCatenaryDegreeOfNumericalSemigroup": _is_slow,
}
LARGEST_GENUS = {
    "FengRaoDistance": 12,
    "FengRaoNumber": 12,
    "DeltaSetPeriodicityStartForNumericalSemigroup": 15,
    "DotOverSemigroupsNumericalSemigroup": 8,
}
