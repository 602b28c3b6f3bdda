"""The internal interface of the object: all that the layers above it may ask beyond its methods."""

from typing import Any

from numsg.apery import Apery
from numsg.denumerant.equation import Equation
from numsg.semigroup import NumericalSemigroup


def apery_of(S: NumericalSemigroup) -> Apery:
    """Return the Apéry sets of the generators as written."""
    return S._apery


def equation_of(S: NumericalSemigroup) -> Equation:
    """Return the equation of the generators as written, with the counting done on it so far."""
    return S._equation


def results_of(S: NumericalSemigroup) -> dict[object, Any]:
    """Return the results kept on S. Store one only once it is whole, since threads share them."""
    return S._cache


def from_atoms(
    atoms: tuple[int, ...], frobenius_number: int | None = None, genus: int | None = None
) -> NumericalSemigroup:
    """Return the semigroup with these increasing minimal generators, told what is known of it."""
    # The constructor's checks, and an equation, would take most of the time of a family.
    S = object.__new__(NumericalSemigroup)
    S._apery = Apery(atoms)
    S._cache = {"minimal generators": atoms}
    if frobenius_number is not None:
        S._cache["Frobenius number"] = frobenius_number
    if genus is not None:
        S._cache["genus"] = genus
    return S
