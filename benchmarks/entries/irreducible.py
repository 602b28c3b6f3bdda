"""Irreducible semigroups and their kin, but for the families of the census."""

from math import prod

from benchmarks.entries import LENGTH, Entry
from benchmarks.entries._inputs import ANY, built, of
from numsg import NumericalSemigroup

_PRIMES = (2, 3, 5, 7, 11, 13, 17)


def _universally_free(count):
    primes = _PRIMES[:count]
    return (NumericalSemigroup(prod(primes) // p for p in primes),)


def _plane_branch(count):
    atoms = [2**count, 3 << count - 1]
    while atoms[-1] % 2 == 0:
        atoms.append(2 * atoms[-1] + (2**count >> len(atoms)))
    return (NumericalSemigroup(atoms),)


def _half_line(frobenius):
    """The irreducible semigroup with the most generators below its odd Frobenius number."""
    return NumericalSemigroup(range(frobenius // 2 + 1, frobenius))


ENTRIES = [
    Entry("IsIrreducible", of(10_000)),
    Entry("IsSymmetric", of(10_000)),
    Entry("IsPseudoSymmetric", of(10_000)),
    built("AnIrreducibleNumericalSemigroupWithFrobeniusNumber", lambda: (120_000,)),
    Entry("DecomposeIntoIrreducibles", of(20), summary=ANY),
    Entry("AsGluingOfNumericalSemigroups", lambda: _plane_branch(9), summary=LENGTH),
    Entry("IsCompleteIntersection", lambda: _plane_branch(9)),
    Entry("IsFree", lambda: _plane_branch(9)),
    Entry("IsTelescopic", lambda: _plane_branch(9)),
    Entry("IsUniversallyFree", lambda: _universally_free(5)),
    Entry(
        "IsNumericalSemigroupAssociatedIrreduciblePlanarCurveSingularity", lambda: _plane_branch(9)
    ),
    Entry("IsAperySetGammaRectangular", lambda: _plane_branch(6)),
    Entry("IsAperySetBetaRectangular", lambda: _plane_branch(6)),
    Entry("IsAperySetAlphaRectangular", lambda: _plane_branch(9)),
    Entry(
        "AlmostSymmetricNumericalSemigroupsFromIrreducible",
        lambda: (_half_line(25),),
        summary=LENGTH,
    ),
    Entry(
        "AlmostSymmetricNumericalSemigroupsFromIrreducibleAndGivenType",
        lambda: (_half_line(29), 11),
        summary=LENGTH,
    ),
    Entry("IsAlmostSymmetric", of(3000)),
    Entry("IsGeneralizedGorenstein", of(300)),
    Entry("IsNearlyGorenstein", of(300)),
    Entry("NearlyGorensteinVectors", of(3000)),
    Entry(
        "IsGeneralizedAlmostSymmetric",
        lambda: (NumericalSemigroup(range(1000, 1030)),),
        summary=ANY,
    ),
]
