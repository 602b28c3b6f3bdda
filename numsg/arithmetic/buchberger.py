"""Buchberger's algorithm on vectors of any size, which leaps over long chains of rules."""

from collections import deque
from collections.abc import Callable, Iterator
from heapq import heappop, heappush
from operator import neg, sub

from numsg import limits
from numsg.arithmetic.groebner import Rules, lead
from numsg.arithmetic.lattice import Vector, along, dot
from numsg.arithmetic.staircase import members
from numsg.arithmetic.trial import Trial
from numsg.base.integers import lift

TASK = "the Gröbner basis of these generators"
# A chain is a run of rules in arithmetic progression, with at most so many others between two.
_CHAIN_PERIOD = 12
_SHORT_CHAIN = 16
# Chains that are overtaken leave few rules. With this many of both, the chains are there to stay.
_LASTING = 300


def _signs(relation: Vector) -> Vector:
    return tuple([(x > 0) - (x < 0) for x in relation])


class ExactCompletion(Rules):
    """Rules being completed. Relations that cost little go first, so that few are overtaken later.

    `foresee` is told the nanoseconds that a long chain is going to take.
    """

    def __init__(
        self, costs: Vector, budget: limits.Budget, foresee: Callable[[int], None]
    ) -> None:
        super().__init__(len(costs))
        self._costs, self._foresee = tuple(map(lift, costs)), foresee
        self._budget = Trial(budget)
        self._zero = (0,) * len(costs)
        self._seen: set[Vector] = {self._zero}
        self._waiting: list[tuple[int, Vector]] = []
        self._inserted: set[Vector] = set()
        self._by_signs: dict[Vector, list[Vector]] = {}
        self._postponed: deque[tuple[Vector, Vector]] = deque()
        self.chains = 0

    def _oriented(self, relation: Vector) -> Vector:
        return relation if relation < self._zero else tuple(map(neg, relation))

    def offer(self, relation: Vector) -> None:
        relation = self._oriented(relation)
        if relation not in self._seen:
            self._seen.add(relation)
            # Twice the cost of the dearer side. By the weights themselves, both sides cost alike.
            degree = dot(map(abs, relation), self._costs)
            if not self._costs[0]:
                degree += abs(dot(relation, self._costs))
            heappush(self._waiting, (degree, relation))

    def run(self, nanoseconds: int) -> bool:
        """Work for about so long, and tell whether every pair of rules is settled."""
        pause = self._budget.spent + nanoseconds
        while self._waiting or self._postponed:
            if self._budget.spent > pause:
                return False
            if self._waiting:
                relation = self._reduced(heappop(self._waiting)[1])
                if relation != self._zero and not self._postpone(relation):
                    self._insert(relation)
            else:
                first, middle = self._postponed.popleft()
                if (relation := self._reduced(first)) != self._zero:
                    self._insert(relation)
                    self.offer(middle)
        return True

    def current(self) -> list[Vector]:
        """Return the rules that no later one has overtaken."""
        return [self.relations[place] for place in members(self.active)]

    def with_lowest_tails(self) -> list[Vector]:
        """Return those rules, each leading straight to a normal form."""
        rules = []
        for rule in self.current():
            head = lead(rule)
            tail = self.normal_form(tuple(map(sub, head, rule)), self._budget)
            rules.append(tuple(map(sub, head, tail)))
        return rules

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
        self.chains += 1
        if min(self.chains, self.active.bit_count()) > _LASTING:
            rules = length // 3
            if not self.leads.below(along(relation, step, rules)) & self.active:
                self._foresee(rules**2 * len(relation) * 1000)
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
            limits.require(TASK, memory=memory)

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
