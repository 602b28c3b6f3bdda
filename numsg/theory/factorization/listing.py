"""All the factorizations of an element over the generators as written, within the limits."""

from collections.abc import Iterator, Sized
from itertools import islice

from numsg import limits
from numsg.denumerant.many.loops import sums_up_to
from numsg.semigroup import NumericalSemigroup
from numsg.theory.atoms import Factorization, atoms_of
from numsg.theory.presentations.minimal import minimal_presentation

# So few factorizations are listed sooner than they are counted.
FEW = 500
# With four generators or more, this multiplicity makes most branches of a search dead ends.
WALK_MULTIPLICITY = 5000
# So few branches are tried sooner than a presentation is found.
WALK_BRANCHES = 2000


def each_factorization(S: NumericalSemigroup, n: int) -> Iterator[Factorization]:
    """Yield the factorizations of an element."""
    outer = list(S.generators[3:])
    sparse = outer and S.multiplicity() >= WALK_MULTIPLICITY
    if sparse and sums_up_to(outer, n) > WALK_BRANCHES and S.generators == S.minimal_generators():
        return _walk(S, n)
    return S.factorizations(n)


def few_factorizations(S: NumericalSemigroup, n: int) -> list[Factorization] | None:
    """Return the factorizations of an element if there are at most FEW."""
    found = list(islice(each_factorization(S, n), FEW + 1))
    return found if len(found) <= FEW else None


def all_factorizations(
    S: NumericalSemigroup, n: int, task: str, *, pair_bytes: int = 0, pair_nanoseconds: int = 0
) -> list[Factorization]:
    """Return the factorizations of an element for a `task`, which may cost so much a pair."""
    found = few_factorizations(S, n)
    if found is not None:
        return found
    count, atoms = S.denumerant(n), len(S.generators)
    pairs = count * (count - 1) // 2
    limits.require(
        task,
        memory=limits.listing_bytes(count * (atoms + 2), n) + pairs * pair_bytes,
        time=2000 * count * atoms + pairs * pair_nanoseconds,
    )
    return list(each_factorization(S, n))


def distance_nanoseconds(coordinates: Sized, longest: int) -> int:
    """Estimate the time of one distance. Beyond a machine word, entries are Python objects."""
    return len(coordinates) * (1 if longest < 2**60 else 60)


def to_compare(S: NumericalSemigroup, n: int, task: str) -> list[Factorization]:
    """Return the factorizations of an element, if the distances between them are within reach."""
    each = distance_nanoseconds(S.generators, n // S.multiplicity())
    return all_factorizations(S, n, task, pair_nanoseconds=each)


def moves(S: NumericalSemigroup) -> list[tuple[Factorization, Factorization]]:
    """Return the relations of a minimal presentation, each in both directions."""
    relations = minimal_presentation(S)
    return [*relations, *((right, left) for left, right in relations)]


def _walk(S: NumericalSemigroup, n: int) -> Iterator[Factorization]:
    """Reach every factorization from one, by the relations. The digits hardly matter."""
    steps = moves(S)
    queue = [atoms_of(S).greatest(n)]
    seen = set(queue)
    for current in queue:
        yield current
        for taken, given in steps:
            if all(map(int.__ge__, current, taken)):
                step = tuple([x - t + g for x, t, g in zip(current, taken, given, strict=True)])
                if step not in seen:
                    seen.add(step)
                    queue.append(step)
