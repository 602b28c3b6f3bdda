"""Constructions."""

from numsg.theory.constructions.operations import add_special_gap as add_special_gap
from numsg.theory.constructions.operations import (
    decompose_into_irreducibles as decompose_into_irreducibles,
)
from numsg.theory.constructions.operations import multiple as multiple
from numsg.theory.constructions.operations import numerical_duplication as numerical_duplication
from numsg.theory.constructions.operations import oversemigroups as oversemigroups
from numsg.theory.constructions.operations import quotient as quotient
from numsg.theory.constructions.operations import (
    remove_minimal_generator as remove_minimal_generator,
)
