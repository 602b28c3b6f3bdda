"""What the trees have in common.

A state is a tuple of integers that stands for a part of a tree. Checkpoints store states, so a
change to what one means needs a new version in `numsg.census.checkpoint`.
"""

from collections.abc import Callable

from numsg import limits
from numsg.census.boxes import Box
from numsg.census.findings import Findings, Member
from numsg.census.question import Question

State = tuple[int, ...]
Push = Callable[[State], None]
Emit = Callable[[Member], None]


def require_path(memory: int) -> None:
    limits.require("a path in the search for semigroups", memory=memory)


class Tree:
    """The semigroups of a box. A step takes one state, and gives members and smaller states."""

    def __init__(self, question: Question, box: Box) -> None:
        self.question = question
        self.box = box
        self.step_nanoseconds = 2000 + 60 * box.frobenius

    def roots(self) -> list[State]:
        raise NotImplementedError

    def step(self, state: State, push: Push, emit: Emit) -> None:
        raise NotImplementedError

    def advance(self, stack: list[State], nanoseconds: int, findings: Findings) -> int:
        """Work on the stack for about that long, but one step at least; return the time used."""
        members: list[Member] = []
        step, pop, push, emit = self.step, stack.pop, stack.append, members.append
        steps, allowed = 0, nanoseconds // self.step_nanoseconds
        while stack and steps <= allowed:
            step(pop(), push, emit)
            steps += 1
        findings.add_special(members)
        return steps * self.step_nanoseconds

    def guess(self, state: State) -> float:
        """Return a number that grows with the work in a state. Only estimates depend on it."""
        return 1

    def branch(self, state: State, unread: Findings) -> tuple[list[State], int]:
        """Return what one step leaves of a state, and the time that it takes in a long walk."""
        stack = [state]
        return stack, self.advance(stack, 0, unread)


class Ordinary(Tree):
    """The one semigroup whose multiplicity is above its Frobenius number."""

    def roots(self) -> list[State]:
        return [(self.box.multiplicity,)]

    def step(self, state: State, push: Push, emit: Emit) -> None:
        (m,) = state
        if self.box.least_genus <= m - 1 <= self.box.genus:
            emit((tuple(range(m, 2 * m)), self.box.frobenius, m - 1))
