"""Ideals."""

from numsg.theory.ideals.blow_ups import apery_table as apery_table
from numsg.theory.ideals.blow_ups import blow_up as blow_up
from numsg.theory.ideals.blow_ups import hilbert_function as hilbert_function
from numsg.theory.ideals.blow_ups import microinvariants as microinvariants
from numsg.theory.ideals.blow_ups import multiplicity_sequence as multiplicity_sequence
from numsg.theory.ideals.blow_ups import ratliff_rush_closure as ratliff_rush_closure
from numsg.theory.ideals.blow_ups import ratliff_rush_number as ratliff_rush_number
from numsg.theory.ideals.blow_ups import reduction_number as reduction_number
from numsg.theory.ideals.duality import canonical_ideal as canonical_ideal
from numsg.theory.ideals.duality import ideal_from_complement as ideal_from_complement
from numsg.theory.ideals.duality import irreducible_components as irreducible_components
from numsg.theory.ideals.duality import is_almost_canonical_ideal as is_almost_canonical_ideal
from numsg.theory.ideals.duality import is_canonical_ideal as is_canonical_ideal
from numsg.theory.ideals.duality import maximal_ideal as maximal_ideal
from numsg.theory.ideals.duality import star_closure as star_closure
from numsg.theory.ideals.duality import trace_ideal as trace_ideal
from numsg.theory.ideals.duality import type_sequence as type_sequence
from numsg.theory.ideals.orders import is_homogeneous as is_homogeneous
from numsg.theory.ideals.orders import is_m_pure as is_m_pure
from numsg.theory.ideals.orders import is_pure as is_pure
from numsg.theory.ideals.patterns import admits_pattern as admits_pattern
from numsg.theory.ideals.patterns import is_admissible_pattern as is_admissible_pattern
from numsg.theory.ideals.patterns import pattern_image as pattern_image
from numsg.theory.ideals.relative import RelativeIdeal as RelativeIdeal
from numsg.theory.ideals.tangent_cones import buchsbaum_number as buchsbaum_number
from numsg.theory.ideals.tangent_cones import (
    has_cohen_macaulay_tangent_cone as has_cohen_macaulay_tangent_cone,
)
from numsg.theory.ideals.tangent_cones import (
    has_complete_intersection_tangent_cone as has_complete_intersection_tangent_cone,
)
from numsg.theory.ideals.tangent_cones import (
    has_gorenstein_tangent_cone as has_gorenstein_tangent_cone,
)
from numsg.theory.ideals.tangent_cones import tangent_cone_torsion as tangent_cone_torsion
