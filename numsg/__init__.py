"""Exact computation with numerical semigroups.

>>> from numsg import NumericalSemigroup
>>> NumericalSemigroup(5, 7, 11).denumerant(87)
13
"""

import importlib as _importlib

from numsg.census.families import (
    arf_semigroups_with_frobenius_number,
    arf_semigroups_with_genus,
    irreducible_semigroups_with_frobenius_number,
    semigroups_with_frobenius_number,
)
from numsg.census.subtrees import genus_subtrees, sweep_count, sweep_search
from numsg.census.tree import count_by_genus, semigroup_tree, semigroups_with_genus
from numsg.denumerant import count_solutions
from numsg.diagram import Diagram
from numsg.limits import TooLargeError
from numsg.lshape import LShape
from numsg.semigroup import NumericalSemigroup
from numsg.sweep import SweepError, sweep
from numsg.theory.basics.cayley import cayley_digraph
from numsg.theory.basics.definitions import (
    random_semigroup,
    semigroup_from_apery_set,
    semigroup_from_fundamental_gaps,
    semigroup_from_gaps,
    semigroup_from_kunz_coordinates,
    semigroup_from_small_elements,
)
from numsg.theory.basics.intervals import semigroup_from_interval, semigroup_from_modular_inequality
from numsg.theory.basics.invariants import (
    divisors,
    eliahou_number,
    fundamental_gaps,
    kunz_coordinates,
    semigroup_polynomial,
    special_gaps,
    weight,
    wilf_number,
)
from numsg.theory.classes.closures import (
    arf_closure,
    has_maximal_embedding_dimension,
    is_arf,
    is_saturated,
    med_closure,
    saturated_closure,
)
from numsg.theory.classes.gluings import (
    gluing,
    gluings,
    is_complete_intersection,
    is_free,
    is_telescopic,
)
from numsg.theory.classes.symmetry import (
    is_acute,
    is_almost_symmetric,
    is_irreducible,
    is_nearly_gorenstein,
    is_ordinary,
    is_pseudo_symmetric,
    is_symmetric,
)
from numsg.theory.constructions.operations import (
    add_special_gap,
    decompose_into_irreducibles,
    multiple,
    numerical_duplication,
    oversemigroups,
    quotient,
    remove_minimal_generator,
)
from numsg.theory.factorization.degrees import catenary_degree, omega_primality, tame_degree
from numsg.theory.factorization.delta_sets import delta_set
from numsg.theory.factorization.few_factorizations import (
    elements_with_few_factorizations,
    largest_element_with_few_factorizations,
)
from numsg.theory.factorization.graphs import apery_poset, factorization_graph, rosales_graph
from numsg.theory.factorization.lengths import elasticity, length_set, maximal_denumerant
from numsg.theory.ideals.blow_ups import blow_up, hilbert_function, reduction_number
from numsg.theory.ideals.relative import RelativeIdeal, canonical_ideal, maximal_ideal, trace_ideal
from numsg.theory.presentations.minimal import (
    betti_elements,
    is_generic,
    is_uniquely_presented,
    minimal_presentation,
)
from numsg.theory.presentations.primitive import primitive_elements

__version__ = "1.0.0"

__all__ = [
    "Diagram",
    "LShape",
    "NumericalSemigroup",
    "RelativeIdeal",
    "SweepError",
    "TooLargeError",
    "add_special_gap",
    "apery_poset",
    "arf_closure",
    "arf_semigroups_with_frobenius_number",
    "arf_semigroups_with_genus",
    "betti_elements",
    "blow_up",
    "canonical_ideal",
    "catenary_degree",
    "cayley_digraph",
    "count_by_genus",
    "count_solutions",
    "decompose_into_irreducibles",
    "delta_set",
    "divisors",
    "elasticity",
    "elements_with_few_factorizations",
    "eliahou_number",
    "factorization_graph",
    "fundamental_gaps",
    "genus_subtrees",
    "gluing",
    "gluings",
    "has_maximal_embedding_dimension",
    "hilbert_function",
    "irreducible_semigroups_with_frobenius_number",
    "is_acute",
    "is_almost_symmetric",
    "is_arf",
    "is_complete_intersection",
    "is_free",
    "is_generic",
    "is_irreducible",
    "is_nearly_gorenstein",
    "is_ordinary",
    "is_pseudo_symmetric",
    "is_saturated",
    "is_symmetric",
    "is_telescopic",
    "is_uniquely_presented",
    "kunz_coordinates",
    "largest_element_with_few_factorizations",
    "length_set",
    "maximal_denumerant",
    "maximal_ideal",
    "med_closure",
    "minimal_presentation",
    "multiple",
    "numerical_duplication",
    "omega_primality",
    "oversemigroups",
    "primitive_elements",
    "quotient",
    "random_semigroup",
    "reduction_number",
    "remove_minimal_generator",
    "rosales_graph",
    "saturated_closure",
    "semigroup_from_apery_set",
    "semigroup_from_fundamental_gaps",
    "semigroup_from_gaps",
    "semigroup_from_interval",
    "semigroup_from_kunz_coordinates",
    "semigroup_from_modular_inequality",
    "semigroup_from_small_elements",
    "semigroup_polynomial",
    "semigroup_tree",
    "semigroups_with_frobenius_number",
    "semigroups_with_genus",
    "special_gaps",
    "sweep",
    "sweep_count",
    "sweep_search",
    "tame_degree",
    "trace_ideal",
    "weight",
    "wilf_number",
]


def __getattr__(name: str) -> object:
    if name in ("gap", "plot"):  # loaded on first use, to keep `import numsg` light
        return _importlib.import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
