"""Formulas and resolutions."""

from numsg.formulas import family_formula as family_formula
from numsg.formulas.formula import Formula as Formula
from numsg.theory.resolutions.betti_table import graded_betti_numbers as graded_betti_numbers
