"""Presentations."""

from numsg.theory.presentations.homogeneous import (
    homogeneous_betti_elements as homogeneous_betti_elements,
)
from numsg.theory.presentations.minimal import betti_elements as betti_elements
from numsg.theory.presentations.minimal import is_generic as is_generic
from numsg.theory.presentations.minimal import is_uniquely_presented as is_uniquely_presented
from numsg.theory.presentations.minimal import minimal_presentation as minimal_presentation
from numsg.theory.presentations.primitive import primitive_elements as primitive_elements
from numsg.theory.presentations.relations import binomial_ideal as binomial_ideal
from numsg.theory.presentations.relations import is_minimal_relation as is_minimal_relation
from numsg.theory.presentations.relations import minimal_relations as minimal_relations
from numsg.theory.presentations.relations import (
    row_factorization_matrices as row_factorization_matrices,
)
from numsg.theory.presentations.relations import shaded_set as shaded_set
