"""The families of the census."""

from benchmarks.entries import LENGTH, Entry


def _family(name, *arguments):
    return Entry(name, lambda: arguments, summary=LENGTH)


ENTRIES = [
    _family("NumericalSemigroupsWithFrobeniusNumberFG", 21),
    _family("NumericalSemigroupsWithFrobeniusNumberAndMultiplicity", 27, 12),
    _family("NumericalSemigroupsWithFrobeniusNumber", 25),
    _family("NumericalSemigroupsWithFrobeniusNumberPC", 31),
    _family("NumericalSemigroupsWithMaxPrimitiveAndMultiplicity", 47, 8),
    _family("NumericalSemigroupsWithMaxPrimitive", 31),
    _family("NumericalSemigroupsWithMaxPrimitivePC", 31),
    _family("NumericalSemigroupsWithGenus", 19),
    _family("NumericalSemigroupsWithGenusPC", 21),
    _family("IrreducibleNumericalSemigroupsWithFrobeniusNumber", 69),
    _family("IrreducibleNumericalSemigroupsWithFrobeniusNumberAndMultiplicity", 89, 12),
    _family("CompleteIntersectionNumericalSemigroupsWithFrobeniusNumber", 131),
    _family("FreeNumericalSemigroupsWithFrobeniusNumber", 171),
    _family("TelescopicNumericalSemigroupsWithFrobeniusNumber", 191),
    _family("NumericalSemigroupsPlanarSingularityWithFrobeniusNumber", 221),
    _family("AlmostSymmetricNumericalSemigroupsWithFrobeniusNumber", 35),
    _family("AlmostSymmetricNumericalSemigroupsWithFrobeniusNumberAndType", 41, 5),
    _family("ArfNumericalSemigroupsWithFrobeniusNumber", 69),
    _family("ArfNumericalSemigroupsWithFrobeniusNumberUpTo", 53),
    _family("ArfNumericalSemigroupsWithGenus", 61),
    _family("ArfNumericalSemigroupsWithGenusUpTo", 47),
    _family("ArfNumericalSemigroupsWithGenusAndFrobeniusNumber", 151, 3 * 151 // 2),
    _family("SaturatedNumericalSemigroupsWithFrobeniusNumber", 79),
]
