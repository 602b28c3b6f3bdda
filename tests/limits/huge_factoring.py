"""Huge input for presentations, factorizations and Dot pictures."""

import networkx

import numsg


def _vectors(generators):
    return [generators, generators[::-1], [0] * len(generators)]


def _element_of_a_list(generators):
    return [
        (lambda S: S, sum(generators)),
        (lambda S: S, max(generators) ** 3 + 1),
        (_vectors(generators),),
    ]


SPECIAL = {
    "numsg.factorization_classes": _element_of_a_list,
    "numsg.factorization_graph": _element_of_a_list,
    "numsg.feng_rao_number": lambda g: [(lambda S: S, 3), (lambda S: S, max(g) ** 3)],
    "numsg.hasse_diagram": lambda g: [(lambda S: S, g), (lambda S: S, range(max(g)))],
    "numsg.is_minimal_relation": lambda g: [(lambda S: S, *_relation(g))],
    "numsg.row_factorization_matrices": lambda g: [
        (lambda S: S, numsg.NumericalSemigroup.frobenius_number)
    ],
    "numsg.semigroup_from_nu_sequence": lambda g: [([1, max(g), max(g)],), (range(1, max(g)),)],
    "numsg.semigroup_from_tau_sequence": lambda g: [([0, max(g), max(g)],), (range(max(g)),)],
    "numsg.to_dot": lambda g: [(networkx.path_graph(g),)],
}


def _relation(generators):
    a, b, *others = sorted(generators)
    return [b, 0, *[0] * len(others)], [0, a, *[0] * len(others)]


def gap_arguments(generators):
    import sympy

    largest = max(generators)
    return {
        "a list of lists of natural numbers": [_vectors(generators)],
        "a pair of lists of natural numbers": [_relation(generators)],
        "a pair of integers": [[2, 2 * largest], [largest**2 + 5, largest**3 + 1]],
        "a field of sympy, such as QQ or GF(2)": [sympy.QQ],
        "a networkx graph": [networkx.path_graph(generators)],
        "the name of a layout of Graphviz": ["dot"],
        "text in Dot": [],  # DotSplash would open a browser
    }
