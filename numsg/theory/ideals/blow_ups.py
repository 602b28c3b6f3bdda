"""The multiples of an ideal I, and the blow-up in which they end.

With J = I − min(I), the ideals n·J grow until n is the reduction number, and then they are the
blow-up. The code follows their tables.
"""

from collections.abc import Iterator, Sequence
from itertools import chain, islice, repeat
from typing import Any

from numsg import limits
from numsg.base.integers import at_least
from numsg.semigroup import NumericalSemigroup
from numsg.theory import residue_sets
from numsg.theory.classes.runs import multiplicity_runs
from numsg.theory.ideals.duality import maximal_ideal
from numsg.theory.ideals.forms import Forms
from numsg.theory.ideals.orders import ranked, unranked
from numsg.theory.ideals.relative import RelativeIdeal, forms_of, ideal_of, require_integral
from numsg.theory.shared import as_semigroup

# So many steps of the Hilbert function cost about as much as the reduction number.
_FEW_STEPS = 30


def _as_ideal(value: RelativeIdeal | NumericalSemigroup) -> RelativeIdeal:
    return value if isinstance(value, RelativeIdeal) else maximal_ideal(value)


def _steps(ideal: RelativeIdeal) -> list[int]:
    """Return the minimal generators of J."""
    return [generator - ideal.minimum() for generator in ideal.minimal_generators()]


def _tables(ideal: RelativeIdeal, start: Sequence[int], count: int, task: str) -> Iterator[Any]:
    """Yield the arrays of X + n·J for n from 0 to `count`, given the table of X."""
    steps = _steps(ideal)
    reach = forms_of(ideal).largest() + count * abs(ideal.minimum())
    time = count * residue_sets.translates_time(len(steps) + 2, len(start), reach)
    limits.require(task, time=time)
    yield (array := residue_sets.as_array(start, reach))
    for _ in range(count):
        yield (array := residue_sets.translates(array, steps))


def _multiples(ideal: RelativeIdeal, count: int, task: str) -> Iterator[Any]:
    """Yield the arrays of n·J for n from 0 to `count`."""
    return _tables(ideal, residue_sets.apery_table(ideal.semigroup, task), count, task)


def _blow_up_table(ideal: RelativeIdeal, task: str) -> tuple[int, ...]:
    m = ideal.semigroup.multiplicity()
    residue_sets.require_table(task, m, forms_of(ideal).largest())
    return NumericalSemigroup(*ideal.semigroup.generators, *_steps(ideal)[1:]).apery_set(m)


def ranked_blow_up(ideal: RelativeIdeal) -> NumericalSemigroup:
    """Return the blow-up as `ranked` has it: each least member with the first n·J that holds it."""
    m, *atoms = ideal.semigroup.minimal_generators()
    steps = set(_steps(ideal)[1:])
    return ranked(m, sorted(steps), False, [atom for atom in atoms if atom - m not in steps])


def hilbert_function(ideal: RelativeIdeal | NumericalSemigroup, n: int) -> int:
    """Count the members of n·I outside (n + 1)·I, for an ideal I inside its semigroup S.

    0·I is S, and a semigroup stands for its maximal ideal. From the reduction number on the value
    is the least member of I. Before that the time is n times the multiplicity for each generator
    of I; for a maximal ideal and a huge multiplicity it is that of the minimal generators of n·I.

    >>> [hilbert_function(NumericalSemigroup(5, 7, 11), n) for n in range(5)]
    [1, 3, 5, 5, 5]
    """
    ideal, n = _as_ideal(ideal), at_least(0, n, "n")
    require_integral(ideal, "a Hilbert function")
    S, generators = ideal.semigroup, ideal.minimal_generators()
    if len(generators) == 1 or n >= S.multiplicity() - 1:
        return ideal.minimum()
    if generators == S.minimal_generators():
        if len(generators) == 2:
            return n + 1
        if n <= 1 or not forms_of(ideal).table_fits():
            return len((n * ideal).minimal_generators())
    if n > _FEW_STEPS and n >= reduction_number(ideal):
        return ideal.minimum()
    # The count falls short of min(I) by what (n + 1)·J has more than n·J.
    this, after = islice(_multiples(ideal, n + 1, "the Hilbert function"), n, None)
    return ideal.minimum() - sum((this - after).tolist()) // len(this)


def reduction_number(ideal: RelativeIdeal | NumericalSemigroup) -> int:
    """Return the least r ≥ 0 with (r + 1)·I = min(I) + r·I; 0 just for a principal ideal.

    A semigroup stands for its maximal ideal. r is below the multiplicity. The cost is that of the
    pseudo-Frobenius numbers of the blow-up.

    >>> reduction_number(NumericalSemigroup(5, 7, 11))
    2
    """
    ideal = _as_ideal(ideal)
    if len(ideal.minimal_generators()) == 1:
        return 0
    m = ideal.semigroup.multiplicity()
    peaks = ranked_blow_up(ideal).pseudo_frobenius_numbers()
    return max([unranked(peak + m, m, False)[1] for peak in peaks])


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


def multiplicity_sequence(S: NumericalSemigroup) -> tuple[int, ...]:
    """Return the multiplicities of S, of its blow-up, of the blow-up of that, and so on up to ℕ.

    The cost is that of Euclid's algorithm on the generators, and the length of the result.

    >>> multiplicity_sequence(NumericalSemigroup(5, 7, 11))
    (5, 2, 2, 1)
    """
    runs = multiplicity_runs(as_semigroup(S))
    memory = limits.listing_bytes(sum(times for _, times in runs))
    limits.require("listing the multiplicity sequence", memory=memory)
    return (*chain.from_iterable(repeat(step, times) for step, times in runs), 1)


def microinvariants(S: NumericalSemigroup) -> tuple[int, ...]:
    """Return, for each residue modulo the multiplicity, how many elements the blow-up adds to S.

    The cost is that of the two Apéry sets.

    >>> microinvariants(NumericalSemigroup(5, 7, 11))
    (0, 1, 1, 2, 2)
    """
    least = _blow_up_table(maximal_ideal(S), "listing the microinvariants")
    return tuple([(w - v) // len(least) for w, v in zip(S.apery_set(), least, strict=True)])


def apery_table(ideal: RelativeIdeal | NumericalSemigroup) -> tuple[tuple[int, ...], ...]:
    """Return the Apéry sets of 0·I, I, 2·I and so on up to the reduction number.

    0·I is the semigroup, and a semigroup stands for its maximal ideal. The modulus is the
    multiplicity. The time is the size of the result for each generator of I.

    >>> apery_table(NumericalSemigroup(5, 7, 11))
    ((0, 11, 7, 18, 14), (5, 11, 7, 18, 14), (10, 16, 12, 18, 14))
    """
    ideal, task = _as_ideal(ideal), "the Apéry table"
    m, largest = ideal.semigroup.multiplicity(), forms_of(ideal).largest()
    residue_sets.require_table(task, m, largest)
    last = reduction_number(ideal)
    limits.require(task, memory=limits.listing_bytes((last + 1) * m, (last + 1) * largest))
    return tuple(
        tuple(residue_sets.translates(array, [n * ideal.minimum()]).tolist())
        for n, array in enumerate(_multiples(ideal, last, task))
    )


def ratliff_rush_closure(ideal: RelativeIdeal) -> RelativeIdeal:
    """Return the elements x with x + n·I inside (n + 1)·I for some n, for I inside its semigroup.

    They are the elements that lie in min(I) plus the blow-up. The cost is that of two Apéry sets.

    >>> I = RelativeIdeal(NumericalSemigroup(4, 5, 6, 7), [4, 5])
    >>> ratliff_rush_closure(I).minimal_generators()
    (4, 5, 6, 7)
    """
    require_integral(ideal, "a Ratliff–Rush closure")
    S = ideal.semigroup
    if ideal.minimal_generators() in (S.minimal_generators(), (ideal.minimum(),)):
        return ideal
    moved = residue_sets.shifted(_blow_up_table(ideal, "the closure"), ideal.minimum())
    return ideal_of(Forms.from_table(S, residue_sets.upper(S.apery_set(), moved)))


def ratliff_rush_number(ideal: RelativeIdeal, *, asymptotic: bool = False) -> int:
    """Return the least n for which the elements in (n + 1)·I − n·I are the Ratliff–Rush closure.

    With `asymptotic`, return the least n ≥ 0 such that n·I and all later multiples are their own
    closures. Both are at most the reduction number r, and the time is r times the multiplicity
    for each generator of I.

    >>> I = RelativeIdeal(NumericalSemigroup(4, 5, 6, 7), [4, 5])
    >>> ratliff_rush_number(I), ratliff_rush_number(I, asymptotic=True)
    (2, 3)
    """
    require_integral(ideal, "a Ratliff–Rush number")
    if len(ideal.minimal_generators()) == 1:
        return 0
    if asymptotic:
        return _first_of_the_closed_multiples(ideal)
    closure = ratliff_rush_closure(ideal)
    if closure <= ideal:
        return 0
    # The closure is reached at n just when closure + n·I is (n + 1)·I.
    last, task = reduction_number(ideal), "the Ratliff–Rush number"
    wide, narrow = (_tables(ideal, forms_of(X).table(), last, task) for X in (closure, ideal))
    return next(n for n, (a, b) in enumerate(zip(wide, narrow, strict=True)) if (a == b).all())


def _first_of_the_closed_multiples(ideal: RelativeIdeal) -> int:
    """The closure of n·I is n·min(I) plus the part of the blow-up that this shift takes into S."""
    import numpy

    task, least = "the asymptotic Ratliff–Rush number", ideal.minimum()
    table, last = _blow_up_table(ideal, task), reduction_number(ideal)
    blown_up, whole = (
        residue_sets.as_array(each, last * least) for each in (table, ideal.semigroup.apery_set())
    )
    first = 0
    for n, array in enumerate(_multiples(ideal, last, task)):
        if (array != numpy.maximum(blown_up, residue_sets.translates(whole, [-n * least]))).any():
            first = n + 1
    return first
