"""Families of semigroups."""

from numsg.gap.names.table import METHODS

SAMPLERS = {
    "multiplicity": lambda rng, S: rng.randint(1, 8),
    "type": lambda rng, S: rng.randint(1, 6),
    "largest": lambda rng, S: rng.randint(1, 13),
}
UNORDERED = {name for name in METHODS if "NumericalSemigroupsWith" in name or "Singularity" in name}
UNORDERED.remove("IsNumericalSemigroupAssociatedIrreduciblePlanarCurveSingularity")
KNOWN_DIFFERENCES = {
    "AlmostSymmetricNumericalSemigroupsWithFrobeniusNumber": lambda F, least=0: least > F > 0,
    "NumericalSemigroupsWithMaxPrimitiveAndMultiplicity": lambda largest, m: m > largest,
    "ArfNumericalSemigroupsWithFrobeniusNumberUpTo": lambda F: F == 0,
    "NumericalSemigroupsWithFrobeniusNumberPC": lambda F: F < 1,
    "NumericalSemigroupsWithGenusPC": lambda genus: genus < 1,
}
