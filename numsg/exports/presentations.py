"""Presentations."""

from numsg.theory.presentations.homogeneous import (
    homogeneous_betti_elements as homogeneous_betti_elements,
)
from numsg.theory.presentations.minimal import betti_elements as betti_elements
from numsg.theory.presentations.minimal import is_generic as is_generic
from numsg.theory.presentations.minimal import is_uniquely_presented as is_uniquely_presented
from numsg.theory.presentations.minimal import minimal_presentation as minimal_presentation
from numsg.theory.presentations.primitive import primitive_elements as primitive_elements
