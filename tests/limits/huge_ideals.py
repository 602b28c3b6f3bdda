"""How to call the functions on ideals, polynomials and curves with huge input."""

import numsg


def arguments(generators):
    return {"pattern": [(1, 1, -1), generators], "elements": [[0], range(max(generators))]}


def gap_arguments(generators):
    return {"a list of ideals": [lambda S: [numsg.maximal_ideal(S), numsg.canonical_ideal(S)]]}
