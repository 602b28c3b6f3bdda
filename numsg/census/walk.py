"""The walk of a census: it halves boxes, gives each to the tree that suits it, and can be paused.

What is left to do is always a stack of nodes. A stack can be cut in two, sent to a worker or
stored, and the parts together find exactly what the whole would. Work is measured in estimated
nanoseconds and never by a clock, so the same call takes the same steps on every machine.
"""

from numsg.census.boxes import FROBENIUS, GENUS, MULTIPLICITY, NATURALS, Box, Region, dimensions
from numsg.census.findings import Findings
from numsg.census.invariants import COARSE
from numsg.census.question import GLUED, MAXIMAL, Question
from numsg.census.trees import gluings
from numsg.census.trees.base import Ordinary, State, Tree, require_path
from numsg.census.trees.generators import Generators
from numsg.census.trees.kinds import Arf, Irreducible, Saturated
from numsg.census.trees.kunz import Kunz

# A part of a box's tree, or with an empty state the whole box.
Node = tuple[Box, State]

LARGEST_KUNZ_MULTIPLICITY = 24
# Kunz coordinates are the faster walk once the depth is this many times the multiplicity.
KUNZ_DEPTH = 2
BOX_NANOSECONDS = 20_000
_TREES_KEPT = 4096
# Conditions on these bound other invariants only once the genus is known.
_NEEDING_THE_GENUS = frozenset({"weight", "wilf_number", "eliahou_number"})


class Walk:
    """The steps for one question. With `compiling`, the main tree runs as machine code."""

    def __init__(self, question: Question, compiling: bool = False) -> None:
        self.question = question
        self.compiling = compiling
        self._region = Region(question)
        self._trees: dict[Box, Tree] = {}

    def start(self) -> list[Node]:
        """Return the whole walk, or refuse one whose stack would not fit."""
        boxes = self._region.boxes()
        if boxes and boxes[0] != NATURALS:
            self._require_memory(boxes[0])
        return [(box, ()) for box in boxes]

    def _require_memory(self, box: Box) -> None:
        F, m, kind = box.frobenius, box.multiplicity, self.question.kind
        most = self.question.bounds("embedding_dimension", 2, m)[1]
        if kind not in MAXIMAL and (kind in GLUED or most == 2):
            gluings.require_room(gluings.rough_count(F, min(most, m.bit_length())))
            memory = 0
        elif kind not in MAXIMAL and m <= LARGEST_KUNZ_MULTIPLICITY and most >= m - 1:
            memory = m * m * F.bit_length() ** 2
        else:
            memory = 2 * F * (F if kind == "arf" else m)
        require_path(memory)

    def advance(self, stack: list[Node], nanoseconds: int, findings: Findings) -> int:
        """Work on the stack for about that long, and return the time used."""
        spent = 0
        while stack and spent < nanoseconds:
            box, state = stack.pop()
            if not state:
                stack += self.open(box)
                spent += BOX_NANOSECONDS
                continue
            states = [state]
            while stack and stack[-1][0] == box:
                states.append(stack.pop()[1])
            states.reverse()
            spent += self.tree(box).advance(states, nanoseconds - spent, findings)
            stack += [(box, state) for state in states]
        return spent

    def open(self, box: Box) -> list[Node]:
        """Return the halves of a box, or the roots of its tree."""
        side = self._side_to_halve(box)
        if side is None:
            return [(box, state) for state in self.tree(box).roots()]
        return [(half, ()) for half in map(self._region.narrowed, box.halves(side)) if half]

    def _side_to_halve(self, box: Box) -> int | None:
        kind = self.question.kind
        if box == NATURALS:
            return None
        if kind == "arf":
            side = min(FROBENIUS, GENUS, key=box.spread)
            return side if box.spread(side) else None
        if box.spread(FROBENIUS):
            return FROBENIUS
        if kind == "saturated" or self._is_glued(box):
            return None
        if box.spread(MULTIPLICITY):
            return MULTIPLICITY
        needs_genus = not _NEEDING_THE_GENUS.isdisjoint(self.question.conditions)
        return GENUS if box.spread(GENUS) and (needs_genus or self._suits_kunz(box)) else None

    def tree(self, box: Box) -> Tree:
        if box not in self._trees:
            if len(self._trees) == _TREES_KEPT:
                self._trees.clear()
            self._trees[box] = self._new_tree(box)
        return self._trees[box]

    def _new_tree(self, box: Box) -> Tree:
        question = self.question
        if box == NATURALS:
            return Ordinary(question, box)
        if question.kind in MAXIMAL:
            return (Arf if question.kind == "arf" else Saturated)(question, box)
        if self._is_glued(box):
            return gluings.Gluings(question, box)
        if box.multiplicity > box.frobenius:
            return Ordinary(question, box)
        if self._suits_kunz(box):
            return Kunz(question, box)
        # The main tree is faster once it is compiled, unless each member is handed to Python.
        is_plain_listing = question.by is None and question.conditions.keys() <= COARSE
        if is_plain_listing and 2 * box.genus <= box.frobenius + 2:
            return Irreducible(question, box)
        return Generators(question, box, self.compiling)

    def _is_glued(self, box: Box) -> bool:
        """Two generators are a gluing of ℕ with ℕ."""
        if self.question.kind in GLUED:
            return True
        return not self.question.root and dimensions(self.question, box)[1] == 2

    def _suits_kunz(self, box: Box) -> bool:
        m = box.multiplicity
        is_deep = m <= LARGEST_KUNZ_MULTIPLICITY and box.frobenius >= KUNZ_DEPTH * m * m
        return is_deep and dimensions(self.question, box)[1] >= m - 1
