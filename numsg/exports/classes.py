"""Classes of semigroups."""

from numsg.theory.classes.arf import arf_characters as arf_characters
from numsg.theory.classes.closures import arf_closure as arf_closure
from numsg.theory.classes.closures import (
    has_maximal_embedding_dimension as has_maximal_embedding_dimension,
)
from numsg.theory.classes.closures import is_arf as is_arf
from numsg.theory.classes.closures import is_saturated as is_saturated
from numsg.theory.classes.closures import med_closure as med_closure
from numsg.theory.classes.closures import med_generators as med_generators
from numsg.theory.classes.closures import saturated_closure as saturated_closure
from numsg.theory.classes.free import has_rectangular_apery_set as has_rectangular_apery_set
from numsg.theory.classes.free import is_free as is_free
from numsg.theory.classes.free import is_plane_branch as is_plane_branch
from numsg.theory.classes.free import is_telescopic as is_telescopic
from numsg.theory.classes.free import is_universally_free as is_universally_free
from numsg.theory.classes.gluings import gluing as gluing
from numsg.theory.classes.gluings import gluings as gluings
from numsg.theory.classes.gluings import is_complete_intersection as is_complete_intersection
from numsg.theory.classes.gorenstein import (
    is_generalized_almost_symmetric as is_generalized_almost_symmetric,
)
from numsg.theory.classes.gorenstein import is_generalized_gorenstein as is_generalized_gorenstein
from numsg.theory.classes.gorenstein import is_nearly_gorenstein as is_nearly_gorenstein
from numsg.theory.classes.gorenstein import nearly_gorenstein_vectors as nearly_gorenstein_vectors
from numsg.theory.classes.modular import is_modular as is_modular
from numsg.theory.classes.modular import is_proportionally_modular as is_proportionally_modular
from numsg.theory.classes.symmetry import is_acute as is_acute
from numsg.theory.classes.symmetry import is_almost_symmetric as is_almost_symmetric
from numsg.theory.classes.symmetry import is_irreducible as is_irreducible
from numsg.theory.classes.symmetry import is_ordinary as is_ordinary
from numsg.theory.classes.symmetry import is_pseudo_symmetric as is_pseudo_symmetric
from numsg.theory.classes.symmetry import is_symmetric as is_symmetric
