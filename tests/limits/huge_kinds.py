"""How to call the definitions, invariants, classes and constructions on huge input."""

from types import MappingProxyType

import numsg
from numsg import NumericalSemigroup


def _irreducible(largest):
    return lambda S: numsg.irreducible_semigroup(2 * largest + 2)


def _arf(largest):
    return lambda S: numsg.arf_closure(NumericalSemigroup(12, 12 * largest + 1))


def _numbers(g):
    return [([max(g), 2 * max(g) + 1],), (range(1, max(g)),)]


def _plain_and_arf(g):
    return [(lambda S: S,), (lambda S: S, "arf"), (_arf(max(g)), "arf")]


SPECIAL = {
    "numsg.almost_symmetric_subsemigroups": lambda g: [(lambda S: S,), (_irreducible(max(g)),)],
    "numsg.decompose_into_irreducibles": _plain_and_arf,
    "numsg.dilatation": lambda g: [(lambda S: S, 2), (lambda S: S, max(g))],
    "numsg.forced_integers": _numbers,
    "numsg.has_rectangular_apery_set": lambda g: [(lambda S: S, "gamma")],
    "numsg.inductive_semigroup": lambda g: [(g[:1], g[:1]), ([2], [max(g)])],
    "numsg.is_irreducible": _plain_and_arf,
    "numsg.kunz_polytope": lambda g: [(max(g),)],
    "numsg.lattice_path": lambda g: [(lambda S: S, g[0], g[1])],
    "numsg.oversemigroups": _plain_and_arf,
    "numsg.semigroup_from_affine_map": lambda g: [(1, 1, max(g)), (2, 1, max(g))],
    "numsg.semigroup_from_subadditive_function": lambda g: [([0, max(g)],), (range(max(g)),)],
    "numsg.semigroups_with_pseudo_frobenius_numbers": _numbers,
    "numsg.special_gaps": _plain_and_arf,
}


def gap_arguments(generators):
    largest = max(generators)
    return {
        "a dict with the key pseudo_frobenius": [
            MappingProxyType({"pseudo_frobenius": [largest, 2 * largest + 1]})
        ],
        "a list of rationals": [list(generators), range(largest)],
    }
