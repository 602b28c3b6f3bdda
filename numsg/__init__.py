"""Exact computation with numerical semigroups.

>>> from numsg import NumericalSemigroup
>>> NumericalSemigroup(5, 7, 11).denumerant(87)
13
"""

from numsg.denumerant import count_solutions
from numsg.diagram import Diagram
from numsg.limits import TooLargeError
from numsg.lshape import LShape
from numsg.semigroup import NumericalSemigroup
from numsg.sweep import SweepError, genus_subtrees, sweep, sweep_count, sweep_search
from numsg.theory.cayley import cayley_digraph
from numsg.theory.families import (
    arf_semigroups_with_frobenius_number,
    arf_semigroups_with_genus,
    irreducible_semigroups_with_frobenius_number,
    semigroups_with_frobenius_number,
)
from numsg.theory.graphs import apery_poset, factorization_graph, rosales_graph
from numsg.theory.presentations import (
    betti_elements,
    is_generic,
    is_uniquely_presented,
    minimal_presentation,
)
from numsg.theory.tree import count_by_genus, semigroup_tree, semigroups_with_genus

__version__ = "1.0.0"

__all__ = [
    "Diagram",
    "LShape",
    "NumericalSemigroup",
    "SweepError",
    "TooLargeError",
    "apery_poset",
    "arf_semigroups_with_frobenius_number",
    "arf_semigroups_with_genus",
    "betti_elements",
    "cayley_digraph",
    "count_by_genus",
    "count_solutions",
    "factorization_graph",
    "genus_subtrees",
    "irreducible_semigroups_with_frobenius_number",
    "is_generic",
    "is_uniquely_presented",
    "minimal_presentation",
    "rosales_graph",
    "semigroup_tree",
    "semigroups_with_frobenius_number",
    "semigroups_with_genus",
    "sweep",
    "sweep_count",
    "sweep_search",
]
