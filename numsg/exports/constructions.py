"""Constructions."""

from numsg.theory.constructions.duplication import as_duplication as as_duplication
from numsg.theory.constructions.duplication import numerical_duplication as numerical_duplication
from numsg.theory.constructions.extensions import (
    decompose_into_irreducibles as decompose_into_irreducibles,
)
from numsg.theory.constructions.extensions import oversemigroups as oversemigroups
from numsg.theory.constructions.irreducible import (
    almost_symmetric_subsemigroups as almost_symmetric_subsemigroups,
)
from numsg.theory.constructions.irreducible import irreducible_semigroup as irreducible_semigroup
from numsg.theory.constructions.operations import add_special_gap as add_special_gap
from numsg.theory.constructions.operations import dilatation as dilatation
from numsg.theory.constructions.operations import inductive_semigroup as inductive_semigroup
from numsg.theory.constructions.operations import multiple as multiple
from numsg.theory.constructions.operations import quotient as quotient
from numsg.theory.constructions.operations import (
    remove_minimal_generator as remove_minimal_generator,
)
from numsg.theory.constructions.pseudo_frobenius import forced_integers as forced_integers
from numsg.theory.constructions.pseudo_frobenius import (
    semigroups_with_pseudo_frobenius_numbers as semigroups_with_pseudo_frobenius_numbers,
)
