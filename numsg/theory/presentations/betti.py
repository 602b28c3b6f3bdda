"""Betti elements and their classes of factorizations.

Call a factorization standard if it is the lexicographically greatest of its element. The greatest
of any other class is not standard, though all its proper parts are. So the Betti elements are among
the degrees of the outer corners of a diagram modulo the multiplicity.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import cache, reduce
from operator import add, or_, sub

from numsg import limits
from numsg.arithmetic.groebner import lead
from numsg.arithmetic.lattice import dot
from numsg.arithmetic.staircase import PointIndex
from numsg.diagram.lattice import LatticeDiagram
from numsg.residues.glued import Glued
from numsg.semigroup import NumericalSemigroup
from numsg.theory.atoms import atoms_of
from numsg.theory.bits import members
from numsg.theory.shared import cached

_MEMBERSHIP_NANOSECONDS = 500
_TABLE_COPIES = 7
# Up to this multiplicity, testing every Apéry element plus a generator beats sifting in numpy.
UNSIFTED_MULTIPLICITY = 12
FEW_FACTORIZATIONS = 500


@cached
def betti_classes(S: NumericalSemigroup) -> dict[int, list[int]]:
    """Map each Betti element, in increasing order, to the generators that each class uses."""
    atoms = atoms_of(S)
    candidates = sorted(set(map(int, _candidates(S))))
    count = len(atoms.generators)
    lattice = (
        atoms.apery.membership_diagram()
        if count > 3 and atoms.generators[0] > UNSIFTED_MULTIPLICITY
        else None
    )
    listed = {}
    if lattice is not None and lattice.weights == atoms.generators:
        listed = _listed_classes(lattice)
    divisors = (len(candidates) - len(listed)) * count
    if count > 3:
        divisors = min(divisors, candidates[-1])
    limits.require("finding the Betti elements", time=divisors * count * _MEMBERSHIP_NANOSECONDS)
    dividing = cache(atoms.dividing)
    classes = {n: listed.get(n) or _components(n, atoms.generators, dividing) for n in candidates}
    return {n: parts for n, parts in classes.items() if len(parts) > 1}


def _listed_classes(lattice: LatticeDiagram) -> dict[int, list[int]]:
    """Return the classes of each degree of a rule, unless it has many factorizations.

    Rules lead from every factorization to the standard one, so taken backwards they reach all.
    """
    basis, size = lattice.basis, len(lattice.weights)
    limits.require("finding the Betti elements", time=len(basis) * size * (5000 + len(basis) // 5))
    tails = PointIndex(size, (tuple(map(sub, lead(rule), rule)) for rule in basis))
    standard = {dot(tail, lattice.weights): tail for tail in tails.points}
    classes = {}
    for n, tail in standard.items():
        found, waiting = {tail}, [tail]
        while waiting and len(found) <= FEW_FACTORIZATIONS:
            point = waiting.pop()
            fresh = {tuple(map(add, point, basis[j])) for j in members(tails.below(point))} - found
            found |= fresh
            waiting += fresh
        if not waiting:
            parts: list[int] = []
            for point in found:
                support = sum([1 << i for i, x in enumerate(point) if x])
                joined = reduce(or_, [part for part in parts if part & support], support)
                parts = [joined, *(part for part in parts if not part & support)]
            classes[n] = sorted(parts, key=lambda part: part & -part)
    return classes


def _components(n: int, generators: tuple[int, ...], dividing: Callable[[int], int]) -> list[int]:
    """Return the components of the Rosales graph of n, in the order of their least generators."""
    components = []
    unseen = dividing(n)
    while unseen:
        component = frontier = unseen & -unseen
        unseen ^= frontier
        while frontier and unseen:
            reached = 0
            for place in members(frontier):
                reached |= dividing(n - generators[place])
            frontier = reached & unseen
            component |= frontier
            unseen ^= frontier
        components.append(component)
    return components


def _candidates(S: NumericalSemigroup) -> Iterable[int]:
    atoms = atoms_of(S)
    generators = atoms.generators
    if len(generators) <= 2:
        return [generators[0] * other for other in generators[1:]]
    if atoms.tiling is not None:
        a, b, _, l, h, w, y = atoms.tiling[:7]
        return l * a, h * b, (l - w) * a + (h - y) * b
    if generators[0] <= UNSIFTED_MULTIPLICITY:
        return {w + a for w in S.apery_set()[1:] for a in generators[1:]}
    if isinstance(form := atoms.apery.form(whole=False), Glued):
        return _glued_candidates(form)
    if (lattice := atoms.apery.membership_diagram()) is not None:
        return [dot(lead(relation), lattice.weights) for relation in lattice.basis]
    if atoms.apery.prefers_table(_TABLE_COPIES):
        return _table_candidates(S)
    return [dot(lead(relation), generators) for relation in atoms.apery.relations()]


def _glued_candidates(form: Glued) -> Iterator[int]:
    """A gluing is presented by the relations of its two parts and one more (Rosales 1997)."""
    for scale, part, joint in form.pieces():
        yield from (scale * n for n in betti_classes(NumericalSemigroup(part.generators)))
        if joint is not None:
            yield joint


def _table_candidates(S: NumericalSemigroup) -> set[int]:
    """Return each n with a class whose least generator is not the least that divides n."""
    import numpy as np

    generators = S.minimal_generators()
    modulus, count = generators[0], len(generators)
    apery = atoms_of(S).apery.table(modulus).values
    # By residue, the place of the least generator that divides the member of the Apéry set.
    first = np.full(modulus, count)
    residues = np.arange(modulus)
    for place in range(count - 1, 0, -1):
        generator = generators[place]
        first[apery[residues - generator % modulus] + generator == apery] = place
    candidates: set[int] = set()
    for place, generator in enumerate(generators[1:], 1):
        rests = np.flatnonzero(first >= place)
        sums = apery[rests] + generator
        at = (rests + generator % modulus) % modulus
        keep = (sums > apery[at]) | (first[at] < place)
        sums, at = sums[keep], at[keep]
        # In such a class, no neighbour of its least generator has a lesser neighbour.
        for other in generators[place + 1 :]:
            if len(sums) <= count:
                break
            below = at - other % modulus
            adjacent = sums - generator - other >= apery[(below - generator % modulus) % modulus]
            keep = ~adjacent | ((sums - other == apery[below]) & (first[below] >= place))
            sums, at = sums[keep], at[keep]
        candidates.update(sums.tolist())
    return candidates
