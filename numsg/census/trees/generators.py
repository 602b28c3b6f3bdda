"""The main walk, by generators below the Frobenius number: its rules, its memory, its results."""

import sys
from collections import Counter
from collections.abc import Iterable
from math import comb
from typing import Any

from numsg.census.boxes import Box, dimensions
from numsg.census.findings import Findings
from numsg.census.invariants import Facts
from numsg.census.question import Question
from numsg.census.trees import loop
from numsg.census.trees.base import State, Tree, require_path
from numsg.theory import bits

# Each width is compiled when it is first needed. A key has six digits below the width, and must
# fit 63 bits.
WIDTHS = (128, 256, 512, 1024)
_INTERPRETED_NANOSECONDS = 1500
_COMPILED_NANOSECONDS = 25  # for 128 bits
_ENTRY_NANOSECONDS = 3000
_CALL_NANOSECONDS = 40_000
_MEMBERS_AT_ONCE = 1024
_KEYS_AT_ONCE, _MANY_KEYS_AT_ONCE = 2**10, 2**15
_ALIGNMENT = 128
_MOST_GUESSED = 200


def is_machine_code_loaded() -> bool:
    return "numsg.census.trees.words" in sys.modules


class Generators(Tree):
    """A box with one Frobenius number F and one multiplicity below it. See `loop.py`."""

    def __init__(self, question: Question, box: Box, compiling: bool) -> None:
        super().__init__(question, box)
        require_path(2 * box.frobenius * box.multiplicity)
        self._rules = rules = _rules(question, box)
        # An estimate need not walk the subsets: their number tells what they cost.
        in_bulk = {"in_bulk": 1, "with_dimension": 0, "with_left": 0}
        self._probing = rules._replace(**in_bulk) if rules.by_subsets else rules
        fitting = [width for width in WIDTHS if rules.size < width]
        self._width = fitting[0] if compiling and fitting else 0
        effort = 1 + rules.bounded + rules.with_type
        self._interpreted = effort * (_INTERPRETED_NANOSECONDS + rules.size)
        compiled = effort * _COMPILED_NANOSECONDS * (self._width // WIDTHS[0])
        self.step_nanoseconds = compiled or self._interpreted

    def roots(self) -> list[State]:
        F, m = self.box.frobenius, self.box.multiplicity
        # Below the Frobenius number of a root everything is decided.
        decided = max(self.question.root, default=2 * m) - m
        window, small = (1 << self._rules.size) - 1, (2 << F) - 1
        elements, atoms = 1, 0
        for x in sorted([m, *(w for w in self.question.root if w < decided)]):
            if not elements >> x & 1:
                elements, atoms = bits.with_multiples(elements, x, window), atoms | 1 << x
        if elements >> F & 1:
            return []
        mirror = int(f"{elements & small:0{F + 1}b}"[::-1], 2)
        choices = small & -1 << decided + 1 & ~(elements | mirror)
        total = loop.sum_of(1, elements & small) if self._rules.with_total else 0
        return [(elements, mirror, choices, atoms, total)]

    def guess(self, state: State) -> float:
        """The form is a rough count of subsets. The powers gave the steadiest estimates."""
        elements, _, choices, atoms, _ = state
        rules, F, m = self._rules, self.box.frobenius, self.box.multiplicity
        more = rules.most_n - (elements & (2 << F) - 1).bit_count()
        more = max(min(more, rules.most_left - atoms.bit_count()), 0)
        # A candidate within m of F brings one element, one within 2m two, and the others more.
        near, within = ((choices >> max(F + 1 - k * m, 0)).bit_count() for k in (1, 2))
        far = choices.bit_count() - within
        free, more = (within - near, more // 2) if rules.in_bulk else ((near + within) // 2, more)
        free = min(free, _MOST_GUESSED)
        return float(comb(free + 1, min(more, free // 2)) ** 0.45 * (1 + far) ** 0.5)

    def branch(self, state: State, unread: Findings) -> tuple[list[State], int]:
        words = [1, *state, *state]
        table: dict[int, int] = {}
        top, _, _ = loop.walk(words, 1 + loop.WORDS, 1, self._probing, table, [0], 1)
        members = self._expanded(table.items()).total() if self._rules.by_subsets else 0
        steps = 1 + members // loop.MEMBERS_IN_A_STEP
        return _states(words[1:top]), steps * self.step_nanoseconds

    def advance(self, stack: list[State], nanoseconds: int, findings: Findings) -> int:
        rules = self._rules
        steps = nanoseconds // self.step_nanoseconds + 1
        words = [1, *(word for state in stack for word in state)]
        # A state stays on the stack for each generator taken, and there are at most m of those.
        spare = loop.WORDS * (min(rules.multiplicity, steps) + loop.MOST_CANDIDATES)
        run = self._run_compiled if self._width else self._run_interpreted
        words, steps_left, entries = run(words, spare, steps)
        stack[:] = _states(words[1:])
        if rules.listing:
            self._list(entries, findings)
        elif rules.in_bulk:
            for n, number in self._expanded(entries).items():
                findings.count(self._facts(n), number)
        else:
            for key, number in entries:
                findings.count(self._facts(key), number)
        around = _CALL_NANOSECONDS + len(entries) * _ENTRY_NANOSECONDS
        return (steps - steps_left) * self.step_nanoseconds + around

    def _run_interpreted(
        self, words: list[int], spare: int, steps: int
    ) -> tuple[list[int], int, list[tuple[int, int]]]:
        """Return the new stack, the steps left, and keys with their counts or their members."""
        table: dict[int, int] = {}
        found: dict[int, int] = {}
        memory = words + [0] * spare
        top, steps, _ = loop.walk(memory, len(words), steps, self._rules, table, found, steps)
        entries = zip(table.values(), found.values(), strict=True) if found else table.items()
        return memory[:top], steps, list(entries)

    def _run_compiled(
        self, words: list[int], spare: int, steps: int
    ) -> tuple[list[int], int, list[tuple[int, int]]]:
        import numpy as np

        from numsg.census.trees.words import walk

        rules, length = self._rules, self._width // 8
        many = rules.with_total or rules.with_dimension + rules.with_left + rules.with_type > 1
        room = _MEMBERS_AT_ONCE if rules.listing else _MANY_KEYS_AT_ONCE if many else _KEYS_AT_ONCE
        table = np.zeros(4 * room, dtype=np.int64)
        memory = _array(words, spare, length)
        found = _array([], room if rules.listing else 1, length)
        top, steps, made = walk(memory, len(words), steps, rules, table, found, room)
        if rules.listing:
            entries = list(zip(table[:made].tolist(), _integers(found[:made]), strict=True))
        else:
            pairs = table.reshape(-1, 2)
            entries = pairs[pairs[:, 0] != 0].tolist()
        return _integers(memory[:top]), steps, entries

    def _facts(self, key: int) -> Facts:
        F, size = self._rules.frobenius, self._rules.size
        key, n = divmod(key, size)
        key, e = divmod(key, size)
        key, p = divmod(key, size)
        total, t = divmod(key, size)
        g = F + 1 - n
        return F, self._rules.multiplicity, g, e, p, t, _weight_and_total(F, g) - total

    def _list(self, entries: list[tuple[int, int]], findings: Findings) -> None:
        F, size = self._rules.frobenius, self._rules.size
        if findings.tests:
            entries = [entry for entry in entries if findings.accepts(self._facts(entry[0]))]
        findings.members += [(bits.members(atoms), F, F + 1 - key % size) for key, atoms in entries]

    def _expanded(self, entries: Iterable[tuple[int, int]]) -> Counter[int]:
        """Turn counts of states with independent candidates into counts of members, by n."""
        rules = self._rules
        counts: Counter[int] = Counter()
        for key, number in entries:
            free, n = divmod(key, rules.size)
            for final in range(max(n, rules.least_n), min(n + free, rules.most_n) + 1):
                counts[final] += number * comb(free, final - n)
        return counts


def _weight_and_total(F: int, g: int) -> int:
    """Return the weight plus the sum of the elements below F."""
    return (F * (F + 1) - g * (g + 1)) // 2


def _rules(question: Question, box: Box) -> loop.Rules:
    F, m, c = box.frobenius, box.multiplicity, box.frobenius + 1
    names, listing = question.names(), question.by is None
    with_left = "eliahou_number" in names
    with_dimension = listing or with_left or bool(names & {"embedding_dimension", "wilf_number"})
    least_dimension, most_dimension = dimensions(question, box)
    least_n, depth = c - box.genus, F // m + 1
    rho, far = depth * m - c, 4 * c * c  # no invariant is as far from 0
    least_eliahou, most_eliahou = _clipped(question, "eliahou_number", far)
    least_weight, most_weight = _clipped(question, "weight", far)
    least_type, most_type = _clipped(question, "type", far)
    cutting = {"embedding_dimension", "wilf_number", "eliahou_number", "type", "weight"}
    bounded = not cutting.isdisjoint(question.conditions)
    almost_symmetric = question.kind == "almost-symmetric"
    sees_each = listing or bounded or almost_symmetric or bool(names & {"type", "weight"})
    return loop.Rules(
        frobenius=F,
        multiplicity=m,
        size=c + m if with_dimension else c,
        least_n=least_n,
        most_n=c - box.least_genus,
        most_left=min(most_dimension, (most_eliahou + c) // least_n),
        almost_symmetric=int(almost_symmetric),
        listing=int(listing),
        in_bulk=int(question.counts_in_bulk()),
        by_subsets=int(with_dimension and not sees_each and m <= loop.LARGEST_WINDOW),
        with_dimension=int(with_dimension),
        with_left=int(with_left),
        with_type=int("type" in names),
        with_total=int("weight" in names),
        bounded=int(bounded),
        least_dimension=min(least_dimension, far),
        most_dimension=max(most_dimension, 0),
        least_eliahou=least_eliahou - rho,
        most_eliahou=most_eliahou - rho,
        least_type=least_type,
        most_type=most_type,
        least_total=_weight_and_total(F, box.genus) - most_weight,
        most_total=_weight_and_total(F, box.genus) - least_weight,
    )


def _clipped(question: Question, name: str, far: int) -> tuple[int, int]:
    least, most = question.bounds(name, -far, far)
    return min(least, far), max(most, -far)


def _states(words: list[int]) -> list[State]:
    return [tuple(words[start : start + loop.WORDS]) for start in range(0, len(words), loop.WORDS)]


def _array(words: list[int], spare: int, length: int) -> Any:
    """Return the words and room for more, aligned as LLVM may expect of a wide integer."""
    import numpy as np

    size = (len(words) + spare) * length
    raw = np.zeros(size + _ALIGNMENT, dtype=np.uint8)
    start = -raw.ctypes.data % _ALIGNMENT
    data = b"".join([word.to_bytes(length, sys.byteorder) for word in words])
    raw[start : start + len(data)] = np.frombuffer(data, dtype=np.uint8)
    return raw[start : start + size].view(f"S{length}")


def _integers(array: Any) -> list[int]:
    data, length = array.tobytes(), array.itemsize
    starts = range(0, len(data), length)
    return [int.from_bytes(data[start : start + length], sys.byteorder) for start in starts]
