"""Where a walk leaves what it finds. The trees only prune; the conditions are tested here."""

from bisect import bisect
from collections import Counter

from numsg.census.invariants import FORMULAS, Facts
from numsg.census.question import Question
from numsg.internal import from_atoms
from numsg.theory.basics.invariants import weight

# The minimal generators in increasing order, the Frobenius number and the genus.
Member = tuple[tuple[int, ...], int, int]
Table = Counter[tuple[int, ...]]

# No tree leaves the intervals that a box gives for these.
_SIDES = ("frobenius_number", "multiplicity", "genus")


class Findings:
    """The table so far, or the members that have not been handed on yet."""

    def __init__(self, question: Question) -> None:
        self.table: Table = Counter()
        self.members: list[Member] = []
        self.listing = question.by is None
        self.tests = [
            (FORMULAS[name], allowed)
            for name, allowed in question.conditions.items()
            if name not in _SIDES or allowed.step > 1
        ]
        self._columns = [FORMULAS[name] for name in question.by or ()]
        self._weighs = "weight" in question.names()

    def accepts(self, facts: Facts) -> bool:
        return all(formula(*facts) in allowed for formula, allowed in self.tests)

    def count(self, facts: Facts, number: int) -> None:
        if number and self.accepts(facts):
            self.table[tuple([formula(*facts) for formula in self._columns])] += number

    def add(self, member: Member, facts: Facts) -> None:
        if not self.listing:
            self.count(facts, 1)
        elif self.accepts(facts):
            self.members.append(member)

    def add_special(self, members: list[Member]) -> None:
        """Add semigroups that are almost symmetric or of maximal embedding dimension."""
        if self.tests or self._columns:
            for member in members:
                self.add(member, self._facts(*member))
        elif self.listing:
            self.members += members
        elif members:
            self.table[()] += len(members)

    def _facts(self, atoms: tuple[int, ...], F: int, g: int) -> Facts:
        m, e = atoms[0], len(atoms)
        t = m - 1 if e == m > 1 else 2 * g - F
        w = weight(from_atoms(atoms, F, g)) if self._weighs else 0
        return F, m, g, e, bisect(atoms, F), t, w
