"""The Gröbner basis of a lattice, by the exact code or in machine words."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import TYPE_CHECKING

from numsg import limits
from numsg.arithmetic.buchberger import TASK, ExactCompletion
from numsg.arithmetic.groebner import lead
from numsg.arithmetic.lattice import Lattice, Vector, dot
from numsg.base.compiling import can_compile
from numsg.base.integers import lift

if TYPE_CHECKING:
    from numsg.arithmetic.words.completion import WordCompletion

# Loading numba takes about half a second, so the exact code first has this many nanoseconds. Only
# from `MANY` weights without structure on does it hardly ever finish in so little time.
PATIENCE = 200_000_000
MANY = 7
_GLANCE = 1_000_000
_TURN = 500_000_000
_SHARE_WITHOUT_CHAINS = 64


def generates(rules: Iterable[Vector], size: int) -> bool:
    """Tell whether a Gröbner basis of an ideal that holds a lattice basis has all relations.

    No lead has the modulus, so its variable is no zero divisor. Let it be a unit. If one side of a
    rule is then a unit, so is the other. Where that reaches every variable, the ideal is saturated.
    """
    units = {0}
    while len(units) < size:
        before = len(units)
        for rule in rules:
            signs = {x > 0 for axis, x in enumerate(rule) if x and axis not in units}
            if len(signs) == 1:
                units.update([axis for axis, x in enumerate(rule) if x])
                if len(units) == size:
                    break
        if len(units) == before:
            return False
    return True


def _require_time(nanoseconds: int) -> None:
    limits.require(TASK, time=nanoseconds)


class Completion:
    """The way from a lattice to its Gröbner basis, on which a caller may look at the first rules.

    Words are fast but walk along every chain of rules, where the exact code leaps or sees that the
    chain is too long. So the two take turns, and the exact code goes on alone after an overflow.
    """

    def __init__(
        self,
        lattice: Lattice,
        budget: limits.Budget,
        foresee: Callable[[int], None] = _require_time,
    ) -> None:
        self.lattice, self._budget = lattice, budget
        # Sequences span many sizes, and the heavy end has relations as simple as the light end.
        self._costs = (0, *[1] * len(lattice.weights[1:])) if lattice.is_sparse else lattice.weights
        self.exact = ExactCompletion(self._costs, budget, foresee)
        for relation in lattice.start:
            self.exact.offer(relation)

    def advance(self, engine: "ExactCompletion | WordCompletion", nanoseconds: int) -> bool:
        """Let one of the two work for about so long, and tell whether its rules are complete."""
        if not engine.run(nanoseconds):
            return False
        if generates(engine.current(), len(self._costs)):
            return True
        # A positive relation makes every variable a unit.
        engine.offer(self.lattice.positive_solution(0))
        return engine.run(nanoseconds)

    def basis(self, in_words: bool = True) -> list[Vector]:
        """Return the reduced Gröbner basis, by increasing weight of the lead."""
        weights = tuple(map(lift, self.lattice.weights))
        hard = len(weights) >= MANY and not self.lattice.is_sparse
        rules = None
        if not self.advance(self.exact, _GLANCE if hard else PATIENCE):
            if in_words and can_compile():
                with suppress(OverflowError):
                    rules = self._in_turns()
            while rules is None and not self.advance(self.exact, _TURN):
                pass
        rules = rules or self.exact.with_lowest_tails()
        return sorted(rules, key=lambda relation: (dot(lead(relation), weights), relation))

    def _in_turns(self) -> list[Vector] | None:
        """Return the rules from words, or None if the exact code is done first."""
        from numsg.arithmetic.words.completion import WordCompletion

        start = self.lattice.start
        widest = max(abs(x) for relation in start for x in relation[1:])
        words = WordCompletion(self.lattice.weights, self._costs, widest, self._budget)
        for relation in start:
            words.offer(relation)
        while not self.advance(words, _TURN):
            if self.advance(
                self.exact, _TURN // (1 if self.exact.chains else _SHARE_WITHOUT_CHAINS)
            ):
                return None
        return words.with_lowest_tails()
