"""The Gröbner basis of the relations among some weights, by Buchberger's algorithm on vectors.

A relation v, with Σ vᵢ·weights[i] = 0, is a rule: replace its positive part, the lead, by its
negative part. Its first non-zero entry is negative, so rules lead to the factorization that is
lexicographically largest: the one with most copies of weights[0], the modulus.
"""

from collections import deque
from collections.abc import Iterable, Iterator
from heapq import heappop, heappush
from operator import neg, sub

from numsg import limits
from numsg.arithmetic.lattice import Lattice, Vector, along, dot
from numsg.arithmetic.staircase import PointIndex, members

_TASK = "the Gröbner basis of these generators"
_GREEDY_STEPS = 6
_ZIGZAG_PERIOD = 8
# A chain is a run of rules in arithmetic progression, with at most so many others between two.
_CHAIN_PERIOD = 12
_SHORT_CHAIN = 16
# Chains that are overtaken leave few rules. With this many of both, the chains are there to stay.
_LASTING = 300

_Path = tuple[Vector, Vector]  # its end, and a point below all of it


def lead(relation: Vector) -> Vector:
    return tuple([x if x > 0 else 0 for x in relation])


def _signs(relation: Vector) -> Vector:
    return tuple([(x > 0) - (x < 0) for x in relation])


def _room(point: Iterable[int], relation: Vector) -> int:
    """Return how often a non-zero relation can be taken from `point`."""
    return min([x // v for x, v in zip(point, relation, strict=True) if v > 0])


def _repeated(end: Vector, lowest: Vector, drift: Vector, least: int) -> _Path | None:
    """Moved by its own drift, a path of rules is one for as long as it stays non-negative."""
    if (repeats := _room(lowest, drift)) < least:
        return None
    return along(end, drift, -repeats), tuple(map(min, lowest, along(lowest, drift, -repeats)))


class _Run:
    """A path of rules, and the points far ahead that the same rules reach.

    Only a path of rules will do for Buchberger's algorithm, not any point of the same weight.
    Runs that have leapt are the steps of an outer run, which finds the longer periods.
    """

    def __init__(self, start: Vector) -> None:
        self._start = self._end = self._lowest = start
        self._moves: list[tuple[int, Vector]] = []
        self._steps, self._patience = 0, 2
        self._outer: _Run | None = None

    def apply(self, times: int, rule: Vector) -> Vector:
        """Apply a rule, and return the farthest point that the path is known to lead to."""
        if self._steps < _ZIGZAG_PERIOD:
            self._moves.append((times, rule))
        end = along(self._end, rule, -times)
        return self._step(end, end)

    def _step(self, end: Vector, lowest: Vector) -> Vector:
        self._end, self._lowest = end, tuple(map(min, self._lowest, lowest))
        self._steps += 1
        drift = tuple(map(sub, self._start, end))
        if leap := _repeated(end, self._lowest, drift, 1) or self._down_the_middle(drift):
            self._outer = self._outer or _Run(self._start)
            self._restart(self._outer._step(*leap), 2)
        elif self._steps == self._patience:
            if self._outer is not None:
                self._outer._pass(self._lowest)
            self._restart(end, 2 * self._patience)
        return self._end

    def _pass(self, lowest: Vector) -> None:
        self._lowest = tuple(map(min, self._lowest, lowest))

    def _restart(self, start: Vector, patience: int) -> None:
        self._start = self._end = self._lowest = start
        self._moves, self._steps, self._patience = [], 0, patience

    def _down_the_middle(self, drift: Vector) -> _Path | None:
        """A zigzag between the walls of a narrowing wedge cannot be repeated.

        Parts of its moves lead to its middle. From there its rules, evenly interleaved, follow the
        drift in a straight line, and fall short of it by no more than the sum of their leads.
        """
        if not 1 < (steps := self._steps) == len(self._moves):
            return None
        middle = lowest = self._start
        for step, (times, rule) in enumerate(self._moves):
            part = min(times * (steps - step) // steps, _room(middle, rule))
            middle = along(middle, rule, -part)
            lowest = tuple(map(min, lowest, middle))
        spare = middle
        for rule in {rule for _, rule in self._moves}:
            spare = tuple(map(sub, spare, lead(rule)))
        if min(spare[1:]) < 0 or not (leap := _repeated(middle, spare, drift, 3)):
            return None
        return leap[0], tuple(map(min, lowest, leap[1]))


class Rules:
    """Relations, indexed by their leads."""

    def __init__(self, size: int, relations: Iterable[Vector] = ()) -> None:
        self.relations = list(relations)
        self.leads = PointIndex(size, map(lead, self.relations))
        self.active = self.leads.everything

    def normal_form(self, point: Vector, budget: limits.Budget) -> Vector:
        """Apply rules to `point` until none applies. Its first entry may be negative."""
        below, active = self.leads.below, self.active
        for _ in range(_GREEDY_STEPS):
            if not (usable := below(point) & active):
                return point
            point = tuple(map(sub, point, self.relations[(usable & -usable).bit_length() - 1]))
        return self._far_normal_form(point, budget)

    def _best_move(self, point: Vector, budget: limits.Budget) -> tuple[int, Vector] | None:
        """Return how often the rule that gains most applies, and that rule, if any applies."""
        if not (usable := self.leads.below(point) & self.active):
            return None
        budget.spend(300 * len(point) * (12 + usable.bit_count()))
        moves = []
        for place in members(usable):
            rule = self.relations[place]
            times = _room(point, rule)
            moves.append((times * (1 - rule[0]), times, rule))
        return max(moves)[1:]

    def _far_normal_form(self, point: Vector, budget: limits.Budget) -> Vector:
        """Apply the best rule as often as it applies, and repeat whole runs of rules too."""
        run = _Run(point)
        while move := self._best_move(point, budget):
            point = run.apply(*move)
        return point


class _Completion(Rules):
    """Rules being completed. Short relations go first, so that few are overtaken later."""

    def __init__(self, weights: Vector, budget: limits.Budget) -> None:
        super().__init__(len(weights))
        self._weights = weights
        self._budget = budget
        self._zero = (0,) * len(weights)
        self._seen: set[Vector] = {self._zero}
        self._waiting: list[tuple[int, Vector]] = []
        self._inserted: set[Vector] = set()
        self._by_signs: dict[Vector, list[Vector]] = {}
        self._postponed: deque[tuple[Vector, Vector]] = deque()
        self._chains = 0

    def _oriented(self, relation: Vector) -> Vector:
        return relation if relation < self._zero else tuple(map(neg, relation))

    def offer(self, relation: Vector) -> None:
        relation = self._oriented(relation)
        if relation not in self._seen:
            self._seen.add(relation)
            heappush(self._waiting, (dot(map(abs, relation), self._weights), relation))

    def run(self) -> None:
        while self._waiting or self._postponed:
            if self._waiting:
                relation = self._reduced(heappop(self._waiting)[1])
                if relation != self._zero and not self._postpone(relation):
                    self._insert(relation)
            else:
                first, middle = self._postponed.popleft()
                if (relation := self._reduced(first)) != self._zero:
                    self._insert(relation)
                    self.offer(middle)

    def _reduced(self, relation: Vector) -> Vector:
        self._budget.spend(1500 * len(relation))
        head = lead(relation)
        tail = self.normal_form(tuple(map(sub, head, relation)), self._budget)
        return self._oriented(tuple(map(sub, self.normal_form(head, self._budget), tail)))

    def _postpone(self, relation: Vector) -> bool:
        """If `relation` continues a long chain of rules, jump to its end and put the rest off.

        Such a chain is often Euclid's algorithm by subtraction, and its end overtakes all of it.
        """
        step, length = self._chain(relation)
        if length <= _SHORT_CHAIN:
            return False
        self._chains += 1
        if min(self._chains, self.active.bit_count()) > _LASTING:
            rules = length // 3
            if not self.leads.below(along(relation, step, rules)) & self.active:
                limits.require(_TASK, time=rules**2 * len(relation) * 1000)
        for distance in (length - 1, length, length + 1):
            self.offer(along(relation, step, distance))
        self._postponed.append((relation, along(relation, step, length // 2)))
        return True

    def _chain(self, relation: Vector) -> tuple[Vector, int]:
        """Return a step that two rules took to `relation`, and how many more keep its signs."""
        if max(map(abs, relation)) > _SHORT_CHAIN:
            for earlier in reversed(self._by_signs.get(_signs(relation), [])[-_CHAIN_PERIOD:]):
                step = tuple(map(sub, relation, earlier))
                if tuple(map(sub, earlier, step)) in self._inserted:
                    ends = [-x // d for x, d in zip(relation, step, strict=True) if x * d < 0]
                    if (length := min(ends, default=0)) > _SHORT_CHAIN:
                        return step, length
        return self._zero, 0

    def _insert(self, relation: Vector) -> None:
        head = lead(relation)
        outdated = self.leads.above(head, self._zero, self.active)
        for place in (*self._partners(head), *members(outdated)):
            self.offer(tuple(map(sub, relation, self.relations[place])))
        self.active ^= outdated | 1 << len(self.relations)
        self.relations.append(relation)
        self._seen.add(relation)
        self._inserted.add(relation)
        self._by_signs.setdefault(_signs(relation), []).append(relation)
        count = len(self.relations)
        self._budget.spend(self.leads.add(head) * (40 + count // 30))
        if count % 256 == 0:
            vector_bytes = 200 + limits.listing_bytes(len(head), max(head))
            memory = len(self._seen) * vector_bytes + self.leads.bytes()
            limits.require(_TASK, memory=memory)

    def _partners(self, head: Vector) -> Iterator[int]:
        """Yield the rules whose leads overlap `head` in a minimal join (Gebauer and Möller)."""
        leads = self.leads
        others = self.active
        looked = 0
        while smaller := others:
            while smaller:
                looked += 1
                place = (smaller & -smaller).bit_length() - 1
                other = leads.points[place]
                others ^= leads.above(other, head, others)
                smaller = leads.below(map(max, head, other)) & others
            if any(map(min, head, other)):
                yield place
        self._budget.spend(looked * (800 + len(self.relations) // 20) * len(head))


def complete(lattice: Lattice, budget: limits.Budget) -> list[Vector]:
    """Return the reduced Gröbner basis, by increasing weight of the lead."""
    weights = lattice.weights
    completion = _Completion(weights, budget)
    # A lattice basis generates too small an ideal. With a positive relation every variable is a
    # unit modulo the ideal, which is then the whole lattice ideal.
    for relation in (*lattice.basis, lattice.positive_solution(0)):
        completion.offer(relation)
    completion.run()
    basis = []
    for place in members(completion.active):
        head = completion.leads.points[place]
        tail = completion.normal_form(tuple(map(sub, head, completion.relations[place])), budget)
        basis.append(tuple(map(sub, head, tail)))
    return sorted(basis, key=lambda relation: (dot(lead(relation), weights), relation))
