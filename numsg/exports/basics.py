"""Definitions and basic invariants."""

from numsg.theory.basics.cayley import cayley_digraph as cayley_digraph
from numsg.theory.basics.definitions import random_semigroup as random_semigroup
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
from numsg.theory.basics.intervals import semigroup_from_interval as semigroup_from_interval
from numsg.theory.basics.intervals import (
    semigroup_from_modular_inequality as semigroup_from_modular_inequality,
)
from numsg.theory.basics.invariants import divisors as divisors
from numsg.theory.basics.invariants import eliahou_number as eliahou_number
from numsg.theory.basics.invariants import fundamental_gaps as fundamental_gaps
from numsg.theory.basics.invariants import kunz_coordinates as kunz_coordinates
from numsg.theory.basics.invariants import semigroup_polynomial as semigroup_polynomial
from numsg.theory.basics.invariants import special_gaps as special_gaps
from numsg.theory.basics.invariants import weight as weight
from numsg.theory.basics.invariants import wilf_number as wilf_number
