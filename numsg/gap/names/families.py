"""GAP's names for families of semigroups, which GAP returns as whole lists."""

from collections.abc import Callable, Iterator
from functools import partial
from math import gcd

import numsg
from numsg.gap.names.kinds import integer
from numsg.gap.names.table import SEMIGROUP_BYTES, define, require_list
from numsg.internal import from_atoms
from numsg.semigroup import NumericalSemigroup

_Members = Iterator[NumericalSemigroup]
_Family = Callable[[int], _Members]
_GENUS, _FROBENIUS = integer("genus"), integer("frobenius")
_MULTIPLICITY, _TYPE, _LARGEST = integer("multiplicity"), integer("type"), integer("largest")


def _bounded(family: _Family, doubling: float) -> _Family:
    """Refuse at once a family that has about 2^(n / doubling) members or more."""

    def members(n: int) -> _Members:
        require_list(SEMIGROUP_BYTES << int(min(max(n, 0), 10_000) / doubling))
        return family(n)

    return members


def _of_kind(kind: str, frobenius: int) -> _Members:
    return numsg.semigroups(frobenius_number=frobenius, kind=kind)


def _with_largest_generator(largest: int, multiplicity: int | None = None) -> _Members:
    """The other generators are those below the Frobenius number of a semigroup that misses it."""
    if largest <= 1:
        is_met = largest == 1 and multiplicity in (None, 1)
        yield from [NumericalSemigroup(1)] * is_met
        return
    for S in numsg.semigroups(frobenius_number=largest, multiplicity=multiplicity):
        atoms = (*[atom for atom in S.generators if atom < largest], largest)
        if gcd(*atoms) == 1:
            yield from_atoms(atoms)


def _almost_symmetric(frobenius: int, types: int | range) -> _Members:
    return numsg.semigroups(frobenius_number=frobenius, type=types, kind="almost-symmetric")


define(
    "NumericalSemigroupsWithGenus NumericalSemigroupsWithGenusPC",
    _bounded(numsg.semigroups_with_genus, 1.3),
    _GENUS,
)
define(
    "NumericalSemigroupsWithFrobeniusNumber NumericalSemigroupsWithFrobeniusNumberFG "
    "NumericalSemigroupsWithFrobeniusNumberPC",
    _bounded(numsg.semigroups_with_frobenius_number, 2),
    _FROBENIUS,
)
define(
    "NumericalSemigroupsWithFrobeniusNumberAndMultiplicity",
    lambda F, m: numsg.semigroups(frobenius_number=F, multiplicity=m),
    _FROBENIUS,
    _MULTIPLICITY,
)
define(
    "NumericalSemigroupsWithMaxPrimitive NumericalSemigroupsWithMaxPrimitivePC",
    _bounded(_with_largest_generator, 2),
    _LARGEST,
)
define(
    "NumericalSemigroupsWithMaxPrimitiveAndMultiplicity",
    _with_largest_generator,
    _LARGEST,
    _MULTIPLICITY,
)
define(
    "IrreducibleNumericalSemigroupsWithFrobeniusNumber",
    _bounded(numsg.irreducible_semigroups_with_frobenius_number, 6),
    _FROBENIUS,
)
define(
    "IrreducibleNumericalSemigroupsWithFrobeniusNumberAndMultiplicity",
    lambda F, m: numsg.semigroups(frobenius_number=F, multiplicity=m, kind="irreducible"),
    _FROBENIUS,
    _MULTIPLICITY,
)
for _prefix, _kind in {
    "CompleteIntersection": "complete-intersection",
    "Free": "free",
    "Telescopic": "telescopic",
    "Saturated": "saturated",
    "Arf": "arf",
}.items():
    define(f"{_prefix}NumericalSemigroupsWithFrobeniusNumber", partial(_of_kind, _kind), _FROBENIUS)
define(
    "NumericalSemigroupsPlanarSingularityWithFrobeniusNumber",
    lambda F: filter(numsg.is_plane_branch, _of_kind("telescopic", F)),
    _FROBENIUS,
)
define(
    "AlmostSymmetricNumericalSemigroupsWithFrobeniusNumber",
    _bounded(partial(_of_kind, "almost-symmetric"), 3.5),
    _FROBENIUS,
)
define(
    "AlmostSymmetricNumericalSemigroupsWithFrobeniusNumber",
    lambda F, least: _almost_symmetric(F, range(least, abs(F) + 1)),
    _FROBENIUS,
    _TYPE,
)
define(
    "AlmostSymmetricNumericalSemigroupsWithFrobeniusNumberAndType",
    _almost_symmetric,
    _FROBENIUS,
    _TYPE,
)
define(
    "ArfNumericalSemigroupsWithFrobeniusNumberUpTo",
    lambda F: numsg.semigroups(frobenius_number=range(-1, F + 1), kind="arf"),
    _FROBENIUS,
)
define("ArfNumericalSemigroupsWithGenus", numsg.arf_semigroups_with_genus, _GENUS)
define(
    "ArfNumericalSemigroupsWithGenusUpTo",
    lambda genus: numsg.semigroups(genus=range(genus + 1), kind="arf"),
    _GENUS,
)
define(
    "ArfNumericalSemigroupsWithGenusAndFrobeniusNumber",
    lambda genus, F: numsg.semigroups(genus=genus, frobenius_number=F, kind="arf"),
    _GENUS,
    _FROBENIUS,
)
