"""Sums, multiples, quotients, unions and intersections of ideals of one semigroup."""

from math import comb

from numsg import limits
from numsg.theory import residue_sets
from numsg.theory.ideals import staircases
from numsg.theory.ideals.forms import Forms
from numsg.theory.residue_sets import ENTRY_NANOSECONDS, MEMBERSHIP_NANOSECONDS


def union(first: Forms, second: Forms) -> Forms:
    return Forms(first.semigroup, tuple(sorted({*first.generators, *second.generators})))


def total(first: Forms, second: Forms) -> Forms:
    """Return the sums of a member of each."""
    S = first.semigroup
    if len(first.minimal()) < len(second.minimal()):
        first, second = second, first
    many, few = first.minimal(), second.minimal()
    modulus, pairs = S.multiplicity(), len(many) * len(few)
    if first.prefers_table(pairs * ENTRY_NANOSECONDS, len(few) + len(S.generators)):
        return Forms.from_table(S, residue_sets.plus(first.table(len(few)), few))
    limits.require(
        "the sum of ideals",
        memory=4 * limits.listing_bytes(min(pairs, modulus), many[-1] + few[-1]),
        time=pairs * ENTRY_NANOSECONDS,
    )
    least: dict[int, int] = {}
    for a in few:
        for b in many:
            if (both := a + b) < least.setdefault(both % modulus, both):
                least[both % modulus] = both
    return Forms(S, tuple(sorted(least.values())))


def multiple(ideal: Forms, times: int) -> Forms:
    """Return the sum of so many copies."""
    S, m = ideal.semigroup, ideal.semigroup.multiplicity()
    least, others = ideal.generators[0], len(ideal.minimal()) - 1
    # From the reduction number on, which is below m, another copy only translates.
    copies = min(times, m - 1) if others else 0
    count = min(m, comb(copies + others, others))
    time = count**2 * MEMBERSHIP_NANOSECONDS // 2
    if ideal.table_fits():
        time = min(time, ideal.table_time(count))
    limits.require("the multiple of an ideal", time=time)
    step, result = ideal.translated(-least), Forms(S, (0,))
    for digit in f"{copies:b}":
        result = total(result, result)
        if digit == "1":
            result = total(result, step)
    return result.translated(times * least)


def quotient(ideal: Forms, divisor: Forms) -> Forms:
    """Return the x with x + `divisor` inside the ideal: the dual of the divisor plus its dual."""
    S, generators = ideal.semigroup, divisor.minimal()
    if len(generators) == 1:
        return ideal.translated(-generators[0])
    if not ideal.prefers_table(_dual_time(ideal, len(generators)), len(generators)):
        if generators == S.minimal_generators():
            return union(ideal, Forms(S, ideal.pseudo_frobenius_numbers()))
        return total(ideal.dual(), divisor).dual()
    table = ideal.table(len(generators))
    return Forms.from_table(S, residue_sets.plus(table, [-g for g in generators], common=True))


def intersection(first: Forms, second: Forms) -> Forms:
    for part, whole in ((first, second), (second, first)):
        if whole.contains_all(part.generators):
            return part
    larger = max(first, second, key=lambda ideal: len(ideal.generators))
    if not larger.prefers_table(_dual_time(larger, 2)):
        return union(first.dual(), second.dual()).dual()
    return Forms.from_table(first.semigroup, residue_sets.upper(first.table(), second.table()))


def _dual_time(ideal: Forms, copies: int) -> int | None:
    """Estimate the time to dualize so many translates of the dual. None leaves it to the table."""
    if not ideal.table_fits():
        return 0
    # With three generators of the semigroup, the dual has up to twice the generators of the ideal.
    dimension = ideal.semigroup.embedding_dimension()
    count = copies * len(ideal.generators) * 2 ** max(dimension - 2, 0)
    return staircases.time_for(ideal.semigroup, count)
