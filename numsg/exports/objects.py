"""The semigroup and its diagrams."""

from numsg.diagram import Diagram as Diagram
from numsg.limits import TooLargeError as TooLargeError
from numsg.lshape import LShape as LShape
from numsg.semigroup import NumericalSemigroup as NumericalSemigroup
