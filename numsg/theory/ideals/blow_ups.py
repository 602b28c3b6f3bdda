"""The multiples of an ideal: its Hilbert function, reduction number and blow-up."""

from numsg.base.integers import abbreviate, at_least
from numsg.semigroup import NumericalSemigroup
from numsg.theory import residue_sets
from numsg.theory.ideals.relative import RelativeIdeal, maximal_ideal

__all__ = ["blow_up", "hilbert_function", "reduction_number"]

# So many steps of the Hilbert function cost about as much as the reduction number.
_FEW_STEPS = 3


def hilbert_function(ideal: RelativeIdeal | NumericalSemigroup, n: int) -> int:
    """Count the members of n·I outside (n + 1)·I, for an ideal I inside its semigroup S.

    0·I is S, and a semigroup stands for its maximal ideal. From the reduction number on the value
    is the least member of I. Before that the time is n times the multiplicity for each generator
    of I; for a maximal ideal and a huge multiplicity it is that of the minimal generators of n·I.

    >>> [hilbert_function(NumericalSemigroup(5, 7, 11), n) for n in range(5)]
    [1, 3, 5, 5, 5]
    """
    ideal, n = _as_ideal(ideal), at_least(0, n, "n")
    S = ideal.semigroup
    generators = ideal.minimal_generators()
    for generator in generators:
        if generator not in S:
            raise ValueError(
                f"a Hilbert function needs an ideal inside {S!r}, "
                f"and {abbreviate(generator)} is outside"
            )
    if len(generators) == 1 or n >= S.multiplicity() - 1:
        return ideal.minimum()
    if generators == S.minimal_generators():
        if len(generators) == 2:
            return n + 1
        if n <= 1 or not ideal._table_fits():
            return len((n * ideal).minimal_generators())
    if n > _FEW_STEPS and n >= reduction_number(ideal):
        return ideal.minimum()
    # With J = I − min(I), the count falls short of min(I) by what (n + 1)·J has more than n·J.
    steps = [generator - ideal.minimum() for generator in generators]
    table = list(residue_sets.apery_table(S, "the Hilbert function", passes=(n + 1) * len(steps)))
    for _ in range(n):
        table = residue_sets.plus(table, steps)
    return ideal.minimum() - (sum(table) - sum(residue_sets.plus(table, steps))) // len(table)


def reduction_number(ideal: RelativeIdeal | NumericalSemigroup) -> int:
    """Return the least r ≥ 0 with (r + 1)·I = min(I) + r·I; 0 just for a principal ideal.

    A semigroup stands for its maximal ideal. r is below the multiplicity m, and the time is m
    for each generator of the ideal.

    >>> reduction_number(NumericalSemigroup(5, 7, 11))
    2
    """
    ideal = _as_ideal(ideal)
    generators = ideal.minimal_generators()
    if len(generators) == 1:
        return 0
    if len(generators) == 2 and generators == ideal.semigroup.minimal_generators():
        return generators[0] - 1
    table = residue_sets.apery_table(ideal.semigroup, "the reduction number", 2 * len(generators))
    # r is the most differences that a least member of the blow-up needs. An entry is that member
    # times `scale` plus m for each difference used, so it keeps its residue and ranks by both.
    m = len(table)
    scale = m * m + 1
    ranked = [least * scale for least in table]
    residue_sets.close(ranked, [(g - generators[0]) * scale + m for g in generators[1:]])
    return max([entry % scale for entry in ranked]) // m


def blow_up(ideal: RelativeIdeal | NumericalSemigroup) -> NumericalSemigroup:
    """Return the semigroup that is the union of all n·I − n·I, written minimally.

    A semigroup stands for its maximal ideal. S and the differences g − min(I), for the generators
    g of I, generate the result, and the cost is that of its minimal generators.

    >>> blow_up(NumericalSemigroup(5, 7, 11))
    NumericalSemigroup(2, 5)
    """
    ideal = _as_ideal(ideal)
    least, *others = ideal.minimal_generators()
    differences = {generator - least for generator in others}
    atoms = ideal.semigroup.minimal_generators()
    if least in atoms:  # leave out what is plainly redundant, so that three generators stay three
        atoms = tuple(atom for atom in atoms if atom - least not in differences)
    return NumericalSemigroup(sorted(differences.union(atoms))).minimal()


def _as_ideal(value: RelativeIdeal | NumericalSemigroup) -> RelativeIdeal:
    return value if isinstance(value, RelativeIdeal) else maximal_ideal(value)
