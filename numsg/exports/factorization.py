"""Factorization theory."""

from numsg.theory.divisibility.feng_rao import feng_rao_distance as feng_rao_distance
from numsg.theory.divisibility.feng_rao import feng_rao_number as feng_rao_number
from numsg.theory.divisibility.moebius import moebius_function as moebius_function
from numsg.theory.divisibility.sequences import nu_sequence as nu_sequence
from numsg.theory.divisibility.sequences import (
    semigroup_from_nu_sequence as semigroup_from_nu_sequence,
)
from numsg.theory.divisibility.sequences import (
    semigroup_from_tau_sequence as semigroup_from_tau_sequence,
)
from numsg.theory.divisibility.sequences import tau_sequence as tau_sequence
from numsg.theory.factorization.degrees.catenary import catenary_degree as catenary_degree
from numsg.theory.factorization.degrees.tameness import omega_primality as omega_primality
from numsg.theory.factorization.degrees.tameness import tame_degree as tame_degree
from numsg.theory.factorization.delta_sets import delta_set as delta_set
from numsg.theory.factorization.few_factorizations import (
    elements_with_few_factorizations as elements_with_few_factorizations,
)
from numsg.theory.factorization.few_factorizations import (
    largest_element_with_few_factorizations as largest_element_with_few_factorizations,
)
from numsg.theory.factorization.graphs import apery_poset as apery_poset
from numsg.theory.factorization.graphs import factorization_classes as factorization_classes
from numsg.theory.factorization.graphs import factorization_graph as factorization_graph
from numsg.theory.factorization.graphs import rosales_graph as rosales_graph
from numsg.theory.factorization.lengths import adjustment as adjustment
from numsg.theory.factorization.lengths import elasticity as elasticity
from numsg.theory.factorization.lengths import length_set as length_set
from numsg.theory.factorization.lengths import maximal_denumerant as maximal_denumerant
from numsg.theory.factorization.periodicity import (
    delta_periodicity_start as delta_periodicity_start,
)
from numsg.theory.factorization.periodicity import delta_sets as delta_sets
