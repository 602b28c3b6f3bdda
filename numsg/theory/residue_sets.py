"""Sets that are closed under adding a modulus, held as the least member of each residue class."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from itertools import chain, repeat
from math import gcd

from numsg import limits
from numsg.base.integers import abbreviate
from numsg.internal import from_atoms
from numsg.semigroup import NumericalSemigroup

ENTRY_NANOSECONDS = 150
MEMBERSHIP_NANOSECONDS = 2000
# The Apéry set, the table that is being built, and the lists between them.
_TABLES_HELD = 4


def table_bytes(modulus: int, largest: int) -> int:
    return _TABLES_HELD * limits.listing_bytes(modulus, largest)


def require_table(task: str, modulus: int, largest: int, passes: int = 1) -> None:
    """Refuse `passes` passes over a table whose entries are about as long as `largest`."""
    time = passes * modulus * ENTRY_NANOSECONDS
    limits.require(task, memory=table_bytes(modulus, largest), time=time)


def apery_table(S: NumericalSemigroup, task: str, passes: int = 1) -> tuple[int, ...]:
    """Return the Apéry set of the multiplicity, unless the work planned on it is too large."""
    multiplicity = S.multiplicity()
    require_table(task, multiplicity, multiplicity * max(S.generators), passes)
    return S.apery_set()


def first_from(start: int, modulus: int) -> list[int]:
    """Return the table of all integers from `start` on."""
    split = start + -start % modulus
    return [*range(split, start + modulus), *range(start, split)]


def shifted(table: Sequence[int], by: int) -> list[int]:
    turn = by % len(table)
    return [least + by for least in (*table[-turn:], *table[:-turn])]


def lower(first: Sequence[int], second: Sequence[int]) -> list[int]:
    """Return the table of the union."""
    return [a if a < b else b for a, b in zip(first, second, strict=True)]


def upper(first: Sequence[int], second: Sequence[int]) -> list[int]:
    """Return the table of the intersection."""
    return [a if a > b else b for a, b in zip(first, second, strict=True)]


def plus(table: Sequence[int], numbers: Sequence[int]) -> list[int]:
    """Return the table of the sums of a member and one of `numbers`."""
    result = shifted(table, numbers[0])
    for number in numbers[1:]:
        result = lower(result, shifted(table, number))
    return result


def between(starts: Sequence[int], stops: Sequence[int], task: str) -> tuple[int, ...]:
    """Return the numbers of each residue class from its start to before its stop."""
    modulus = len(starts)
    count = sum([-((a - b) // modulus) for a, b in zip(starts, stops, strict=True) if a < b])
    limits.require(task, memory=limits.listing_bytes(count, max(stops)))
    return tuple(sorted(chain.from_iterable(map(range, starts, stops, repeat(modulus)))))


def close(table: list[int], generators: Iterable[int]) -> None:
    """Add all sums of `generators` to the set, in two rounds of each cycle of residues."""
    modulus = len(table)
    for generator in generators:
        cycles = gcd(generator, modulus)
        for reached in table[:cycles]:
            for _ in range(2 * modulus // cycles - 1):
                reached += generator
                if reached < (least := table[residue := reached % modulus]):
                    table[residue] = reached
                else:
                    reached = least


def semigroup_of(table: Sequence[int]) -> NumericalSemigroup:
    """Return the semigroup with this Apéry set, or raise a ValueError with a sum that is missing.

    The least missing sum, like any entry that is no atom, is an atom plus an entry no smaller.
    """
    modulus = len(table)
    order = sorted(table)
    budget = limits.Budget("finding the minimal generators")
    is_sum = bytearray(modulus)
    is_sum[0] = True
    atoms = []
    for place, atom in enumerate(order):
        if is_sum[atom % modulus]:
            continue
        atoms.append(atom)
        partners = order[place : bisect_right(order, order[-1] - atom)]
        budget.spend(len(partners) * ENTRY_NANOSECONDS)
        for partner in partners:
            total = atom + partner
            if total <= table[total % modulus]:
                if total < table[total % modulus]:
                    raise missing_sum(atom, partner)
                is_sum[total % modulus] = True
    if not any(atom < modulus and table[-atom] <= modulus - atom for atom in atoms):
        atoms = sorted([*atoms, modulus])
    genus = sum([least // modulus for least in table])
    return from_atoms(tuple(atoms), order[-1] - modulus, genus)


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
    limits.require("finding the minimal generators", time=tests * MEMBERSHIP_NANOSECONDS)
    atoms = candidates[:plain]
    for candidate in candidates[plain:]:
        if not any(contains(candidate - atom) for atom in atoms):
            atoms.append(candidate)
    return from_atoms(tuple(atoms))
