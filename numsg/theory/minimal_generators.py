"""The minimal generators of a semigroup that is known by its Apéry set or by its elements."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any

import gmpy2

from numsg import limits
from numsg.base.integers import abbreviate
from numsg.internal import from_atoms
from numsg.residues.table import WORD_VALUES
from numsg.semigroup import NumericalSemigroup
from numsg.theory.residue_sets import ENTRY_NANOSECONDS, MEMBERSHIP_NANOSECONDS

if TYPE_CHECKING:
    from numpy.typing import NDArray

_TASK = "finding the minimal generators"
# Up to this modulus a list is as fast as numpy, which then need not be imported.
LIST_MODULUS = 150
# The costs of one pass in numpy, of each sum in it, and of each place in a squared polynomial.
_PASS_NANOSECONDS, _SUM_NANOSECONDS, _PLACE_NANOSECONDS = 10_000, 15, 120
_PLACE_BYTES = 60


def semigroup_of(table: "Sequence[int] | NDArray[Any]") -> NumericalSemigroup:
    """Return the semigroup with this Apéry set, or raise a ValueError with a sum that is missing.

    The least missing sum, like any entry that is no atom, is an atom plus an entry no smaller.
    """
    modulus = len(table)
    largest = max(table) if isinstance(table, Sequence) else int(table.max())
    if modulus > LIST_MODULUS and largest < WORD_VALUES:
        import numpy as np

        words = np.asarray(table, dtype=np.int64)
        atoms, genus = _atoms_of_words(words), int((words // modulus).sum())
    else:
        table = table if isinstance(table, Sequence) else table.tolist()
        atoms, genus = _atoms_of_list(table), sum([least // modulus for least in table])
    place = bisect_right(atoms, modulus)
    if not any(table[-atom] <= modulus - atom for atom in atoms[:place]):
        atoms.insert(place, modulus)
    return from_atoms(tuple(atoms), largest - modulus, genus)


def _atoms_of_list(table: Sequence[int]) -> list[int]:
    modulus, order = len(table), sorted(table)
    budget = limits.Budget(_TASK)
    is_sum = bytearray(modulus)
    is_sum[0] = True
    atoms = []
    for place, atom in enumerate(order):
        if is_sum[atom % modulus]:
            continue
        atoms.append(atom)
        if partners := order[place : bisect_right(order, order[-1] - atom)]:
            budget.spend(len(partners) * ENTRY_NANOSECONDS)
        for partner in partners:
            total = atom + partner
            if total <= table[total % modulus]:
                if total < table[total % modulus]:
                    raise missing_sum(atom, partner)
                is_sum[total % modulus] = True
    return atoms


def _atoms_of_words(table: "NDArray[Any]") -> list[int]:
    """Add one atom at a time to the entries, until that has cost as much as all sums at once."""
    import numpy as np

    modulus, order = len(table), np.sort(table)
    largest, residues = int(order[-1]), order % modulus
    budget = limits.Budget(_TASK)
    is_sum = np.zeros(modulus, dtype=bool)
    is_sum[0] = True
    place, spent, stop = 0, 0, np.searchsorted(order, largest // 2, "right")
    while (pending := ~is_sum[residues[place:stop]]).any():
        place += int(pending.argmax())
        atom = int(order[place])
        partners = order[place : np.searchsorted(order, largest - atom, "right")]
        width = largest - 2 * atom + 1
        at_once = spent > width * _PLACE_NANOSECONDS and limits.fits(memory=width * _PLACE_BYTES)
        totals = _sums(partners - atom, width) + 2 * atom if at_once else partners + atom
        known = table[totals % modulus]
        if (missing := totals < known).any():
            total = int(totals[missing.argmax()])
            first = int(partners[np.isin(total - partners, partners).argmax()])
            raise missing_sum(first, total - first)
        is_sum[totals[totals == known] % modulus] = True
        if at_once:
            break
        budget.spend(cost := _PASS_NANOSECONDS + len(partners) * _SUM_NANOSECONDS)
        place, spent = place + 1, spent + cost
    atoms: list[int] = order[~is_sum[residues]].tolist()
    return atoms


def _sums(numbers: "NDArray[Any]", width: int) -> "NDArray[Any]":
    """Return the sums below `width` of two numbers: square an integer with a digit for each."""
    import numpy as np

    # A digit of the square counts pairs, so it is at most len(numbers) and never carries.
    digit = np.min_scalar_type(len(numbers)).newbyteorder("<")
    digits = np.zeros(width, dtype=digit)
    digits[numbers] = 1
    square = gmpy2.mpz.from_bytes(digits.tobytes(), "little") ** 2
    counts = np.frombuffer(square.to_bytes(2 * digits.nbytes, "little"), dtype=digit)
    return np.flatnonzero(counts[:width])


def missing_sum(first: int, second: int) -> ValueError:
    return ValueError(
        f"this is no numerical semigroup: {abbreviate(first)} and {abbreviate(second)} would be "
        f"elements, but not their sum {abbreviate(first + second)}"
    )


def semigroup_among(
    generators: Iterable[int], contains: Callable[[int], bool]
) -> NumericalSemigroup:
    """Write minimally the semigroup that `generators` generate, given a test for its elements."""
    candidates = sorted(set(generators))
    plain = bisect_right(candidates, 2 * candidates[0] - 1)
    tests = (len(candidates) - plain) * len(candidates) // 2
    limits.require(_TASK, time=tests * MEMBERSHIP_NANOSECONDS)
    atoms = candidates[:plain]
    for candidate in candidates[plain:]:
        if not any(contains(candidate - atom) for atom in atoms):
            atoms.append(candidate)
    return from_atoms(tuple(atoms))
