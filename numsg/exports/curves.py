"""Polynomials and curves."""

from numsg.theory.curves.cyclotomic import cyclotomic_exponents as cyclotomic_exponents
from numsg.theory.curves.cyclotomic import is_cyclotomic as is_cyclotomic
from numsg.theory.curves.cyclotomic import semigroup_from_polynomial as semigroup_from_polynomial
from numsg.theory.curves.delta_sequences import (
    curve_from_delta_sequence as curve_from_delta_sequence,
)
from numsg.theory.curves.delta_sequences import delta_sequences as delta_sequences
from numsg.theory.curves.delta_sequences import is_delta_sequence as is_delta_sequence
from numsg.theory.curves.values import approximate_roots as approximate_roots
from numsg.theory.curves.values import is_monomial as is_monomial
from numsg.theory.curves.values import legendrian_semigroup as legendrian_semigroup
from numsg.theory.curves.values import value_basis as value_basis
from numsg.theory.curves.values import value_semigroup as value_semigroup
