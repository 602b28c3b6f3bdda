"""An Apéry set held as the weights of the cells under a staircase."""

from numsg import limits
from numsg.arithmetic.groebner import lead
from numsg.arithmetic.lattice import Vector, dot
from numsg.arithmetic.staircase import PointIndex, boxes, squared_weights
from numsg.diagram.lattice import LatticeDiagram


class Staircase:
    """`least` and `atoms` need only the diagram's Gröbner basis, and the rest its boxes."""

    def __init__(self, diagram: LatticeDiagram) -> None:
        self.diagram = diagram
        self.modulus = diagram.modulus

    def least(self, n: int) -> int:
        return n - self.diagram.factorization(int(n))[0] * self.modulus

    def total(self) -> int:
        return self.diagram.survey().total

    def squares(self) -> int:
        cells = boxes(self.diagram.walls, limits.Budget("the diagram"))
        return squared_weights(self.diagram.weights[1:], cells)

    def largest(self) -> int:
        return self.diagram.survey().largest

    def peaks(self) -> list[int]:
        diagram = self.diagram
        axes = diagram.weights[1:]
        budget = limits.Budget("finding the pseudo-Frobenius numbers")
        # A step over the wall of a tie leaves the diagram, but may stay in the Apéry set.
        heavy = PointIndex(len(axes), (lead(rule)[1:] for rule in diagram.basis if rule[0]))

        def is_peak(top: Vector) -> bool:
            if heavy.stop_every_step(top):
                return True
            if not diagram.ties or not diagram.walls.stop_every_step(top):
                return False
            steps = ((*top[:axis], x + 1, *top[axis + 1 :]) for axis, x in enumerate(top))
            return not any(diagram.is_shortest(s, budget) for s in steps if not heavy.below(s))

        tops = (tuple([x - 1 for x in end]) for end in diagram.survey().ends)
        return [dot(top, axes) for top in tops if is_peak(top)]

    def atoms(self, generators: list[int]) -> tuple[int, ...]:
        # A generator is a sum of two or more just if a rule leads to or from it alone.
        sums = set()
        for relation in self.diagram.basis:
            gained = sum(head := lead(relation))
            lost = gained - sum(relation)
            if min(gained, lost) == 1 < max(gained, lost):
                sums.add(dot(head, self.diagram.weights))
        return tuple(generator for generator in generators if generator not in sums)
