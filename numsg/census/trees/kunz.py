"""Semigroups of a small multiplicity m, by their Kunz coordinates.

The least element congruent to i is kᵢ·m + i. The coordinates add up to the genus, the Frobenius
number fixes one of them and caps the others, and they give a semigroup exactly when
kᵢ + kⱼ + carry ≥ kₗ whenever i + j = l + carry·m. The walk fixes them one by one. The last two
have a known sum, so they range over an interval, which a count does not walk.
"""

from functools import lru_cache
from typing import NamedTuple

from numsg.census.boxes import Box
from numsg.census.findings import Findings
from numsg.census.question import Question
from numsg.census.trees.base import State, Tree

_Inequality = tuple[int, int, int, int]  # i, j, carry, l


class _Plan(NamedTuple):
    # The free residues: those i with 2i ≡ F, and then the others in pairs that add up to F.
    order: tuple[int, ...]
    inequalities: tuple[_Inequality, ...]
    # For each choice, the inequalities that it enters, each after its coefficient there.
    entered: tuple[tuple[tuple[int, _Inequality], ...], ...]


@lru_cache(maxsize=64)
def _plan(m: int, residue: int) -> _Plan:
    free = [i for i in range(1, m) if i != residue]
    order = sorted(free, key=lambda i: (2 * i % m != residue, min(i, (residue - i) % m)))
    inequalities = tuple(
        (i, j, *divmod(i + j, m)) for i in range(1, m) for j in range(i, m) if i + j != m
    )
    slopes = [{i: 1} for i in order[:-2]] + [dict(zip(order[-2:], (1, -1), strict=False))]
    entered = tuple(
        tuple(
            (slope.get(i, 0) + slope.get(j, 0) - slope.get(l, 0), (i, j, carry, l))
            for i, j, carry, l in inequalities
            if slope.keys() & {i, j, l}
        )
        for slope in slopes
    )
    return _Plan(tuple(order), inequalities, entered)


class Kunz(Tree):
    """A box with one Frobenius number, one multiplicity and one genus.

    A state is the coordinates that are fixed, in the plan's order, and an interval for the next.
    """

    def __init__(self, question: Question, box: Box) -> None:
        super().__init__(question, box)
        F, m = box.frobenius, box.multiplicity
        self.step_nanoseconds = 5000 + 150 * m * m
        self._plan = _plan(m, F % m)
        self._in_bulk = question.counts_in_bulk()
        self._high = high = [0] + [(F + m - i) // m for i in range(1, m)]
        self._low = low = [0] + [1] * (m - 1)
        self._top = low[F % m] = high[F % m]
        for i in self._plan.order:
            if 2 * i % m == F % m:
                low[i] = max(1, (self._pair_sum(i) + 1) // 2)
        for i, least in enumerate(question.root):
            low[i] = max(low[i], least // m)
            if least < max(question.root) - m:
                high[i] = min(high[i], least // m)

    def _pair_sum(self, i: int) -> int:
        """Return the least sum of the coordinates of i and of F − i."""
        return self._top - (i > self.box.frobenius % self.box.multiplicity)

    def roots(self) -> list[State]:
        F, m = self.box.frobenius, self.box.multiplicity
        if F % m == 0 or any(map(int.__gt__, self._low, self._high)):
            return []
        return self._opened(())

    def _opened(self, fixed: State) -> list[State]:
        """Return the state that goes on from these coordinates, unless it is empty."""
        order, level = self._plan.order, len(fixed)
        low, high = self._low[:], self._high[:]
        for i, value in zip(order, fixed, strict=False):
            low[i] = high[i] = value
        rest = self.box.genus - self._top - sum(fixed)
        if not order:
            return [(0, 0)] if rest == 0 else []
        chosen, *later = order[level:]
        least = max(low[chosen], rest - sum([high[i] for i in later]))
        most = min(high[chosen], rest - self._least_sum(later))
        low[chosen] = high[chosen] = 0
        if len(later) == 1:
            low[later[0]] = high[later[0]] = rest
        for slope, (i, j, carry, l) in self._plan.entered[level]:
            slack = high[i] + high[j] + carry - low[l]
            if slope > 0:
                least = max(least, -(slack // slope))
            elif slope < 0:
                most = min(most, slack // -slope)
            elif slack < 0:
                return []
        return [(*fixed, least, most)] if least <= most else []

    def _least_sum(self, residues: list[int]) -> int:
        F, m, low, total = self.box.frobenius, self.box.multiplicity, self._low, 0
        for i in residues:
            partner = (F - i) % m
            if partner == i or partner not in residues:
                total += low[i]
            elif i < partner:
                total += max(self._pair_sum(i), low[i] + low[partner])
        return total

    def advance(self, stack: list[State], nanoseconds: int, findings: Findings) -> int:
        F, m, g = self.box.frobenius, self.box.multiplicity, self.box.genus
        spent = 0
        while stack and spent <= nanoseconds:
            spent += self.step_nanoseconds
            *fixed, least, most = stack.pop()
            is_last = len(fixed) + 1 == len(self._plan.entered)
            if is_last and self._in_bulk:
                findings.count((F, m, g, 0, 0, 0, 0), most - least + 1)
            elif least < most:
                middle = (least + most) // 2
                stack += (*fixed, middle + 1, most), (*fixed, least, middle)
                spent -= self.step_nanoseconds * 9 // 10
            elif is_last:
                self._add((*fixed, least, g - self._top - sum(fixed) - least), findings)
            else:
                stack += self._opened((*fixed, least))
        return spent

    def _add(self, values: State, findings: Findings) -> None:
        F, m, g = self.box.frobenius, self.box.multiplicity, self.box.genus
        k = self._high[:]
        for i, value in zip(self._plan.order, values, strict=False):
            k[i] = value
        sums: set[int] = set()
        summands: set[int] = set()
        for i, j, carry, l in self._plan.inequalities:
            if k[i] + k[j] + carry == k[l]:
                sums.add(l)
                summands.update((i, j))
        t = m - 1 - len(summands)
        if self.question.kind == "almost-symmetric" and t != 2 * g - F:
            return
        atoms = (m, *sorted([k[i] * m + i for i in range(1, m) if i not in sums]))
        gap_sum = sum([k[i] * (2 * i + m * (k[i] - 1)) for i in range(1, m)]) // 2
        left = sum([atom < F for atom in atoms])
        findings.add((atoms, F, g), (F, m, g, len(atoms), left, t, gap_sum - g * (g + 1) // 2))
