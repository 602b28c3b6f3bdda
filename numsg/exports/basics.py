"""Definitions and basic invariants."""

from numsg.theory.basics.cayley import cayley_digraph as cayley_digraph
from numsg.theory.basics.definitions import semigroup_from_affine_map as semigroup_from_affine_map
from numsg.theory.basics.definitions import semigroup_from_apery_set as semigroup_from_apery_set
from numsg.theory.basics.definitions import (
    semigroup_from_fundamental_gaps as semigroup_from_fundamental_gaps,
)
from numsg.theory.basics.definitions import semigroup_from_gaps as semigroup_from_gaps
from numsg.theory.basics.definitions import (
    semigroup_from_kunz_coordinates as semigroup_from_kunz_coordinates,
)
from numsg.theory.basics.definitions import (
    semigroup_from_small_elements as semigroup_from_small_elements,
)
from numsg.theory.basics.definitions import (
    semigroup_from_subadditive_function as semigroup_from_subadditive_function,
)
from numsg.theory.basics.gaps import deserts as deserts
from numsg.theory.basics.gaps import holes as holes
from numsg.theory.basics.gaps import lattice_path as lattice_path
from numsg.theory.basics.intervals import semigroup_from_interval as semigroup_from_interval
from numsg.theory.basics.intervals import (
    semigroup_from_modular_inequality as semigroup_from_modular_inequality,
)
from numsg.theory.basics.invariants import divisors as divisors
from numsg.theory.basics.invariants import fundamental_gaps as fundamental_gaps
from numsg.theory.basics.invariants import semigroup_polynomial as semigroup_polynomial
from numsg.theory.basics.invariants import special_gaps as special_gaps
from numsg.theory.basics.invariants import weight as weight
from numsg.theory.basics.kunz import cocycle as cocycle
from numsg.theory.basics.kunz import kunz_coordinates as kunz_coordinates
from numsg.theory.basics.kunz import kunz_polytope as kunz_polytope
from numsg.theory.basics.ranks import count_elements_below as count_elements_below
from numsg.theory.basics.ranks import next_element as next_element
from numsg.theory.basics.sampling import random_semigroup as random_semigroup
from numsg.theory.basics.sampling import random_semigroup_with_genus as random_semigroup_with_genus
from numsg.theory.basics.wilf import eliahou_number as eliahou_number
from numsg.theory.basics.wilf import eliahou_profile as eliahou_profile
from numsg.theory.basics.wilf import eliahou_slices as eliahou_slices
from numsg.theory.basics.wilf import wilf_number as wilf_number
