"""GAP's names for the Möbius function, the ν and τ sequences and the Feng–Rao distances."""

from functools import partial

import numsg
from numsg.gap.names.kinds import INTEGER, SEMIGROUP, integer, integers
from numsg.gap.names.table import define

_ORDER = integer("how_many")

define("MoebiusFunctionAssociatedToNumericalSemigroup", numsg.moebius_function, SEMIGROUP, INTEGER)
define("MoebiusFunction", lambda S: partial(numsg.moebius_function, S), SEMIGROUP)
define("NumericalSemigroupByNuSequence", numsg.semigroup_from_nu_sequence, integers("nu"))
define("NumericalSemigroupByTauSequence", numsg.semigroup_from_tau_sequence, integers("tau"))
define(
    "FengRaoDistance", lambda S, r, n: numsg.feng_rao_distance(S, n, r), SEMIGROUP, _ORDER, INTEGER
)
define("FengRaoNumber", numsg.feng_rao_number, SEMIGROUP, _ORDER, either_order=True)
