"""Counts and searches over all semigroups of a genus, shared out as subtrees of their tree.

Only a subtree's root travels to a worker, and only a count or the matches travel back.
"""

from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from functools import partial
from typing import Any, NamedTuple

from numsg import limits
from numsg.base.integers import as_integer, at_least
from numsg.census import counting, genus_walk
from numsg.census.genus_walk import rough_count
from numsg.census.question import Question
from numsg.census.tree import semigroups_with_genus
from numsg.internal import from_atoms
from numsg.parallel.failure import SweepError, failure_on
from numsg.parallel.mapping import count_slots
from numsg.parallel.progress import Progress, check_progress, reporter
from numsg.semigroup import NumericalSemigroup
from numsg.sweep.mapping import require_function, sweep

Predicate = Callable[[NumericalSemigroup], object]

_BUILT_NANOSECONDS = 10_000  # for one semigroup and a cheap predicate
_SUBTREES_PER_SLOT = 32
_LONGEST_SUBTREE = 10 * limits.SECOND
_LARGEST_SEARCHED_SUBTREE = 5000  # its matches are held at once


def genus_subtrees(genus: int, size: int = 10_000) -> Iterator[NumericalSemigroup]:
    """Yield roots whose subtrees hold each semigroup of `genus` exactly once.

    Pass a root as `root=` to `semigroups_with_genus` or `count_by_genus`. The tree is lopsided, so
    it is split until each subtree is estimated to hold at most `size` semigroups. A few hold some
    times more, and most hold far fewer. The roots come lazily, in the order of the whole walk.

    >>> from numsg import count_by_genus
    >>> sum(count_by_genus(12, root=root) for root in genus_subtrees(12, size=50))
    592
    """
    size = at_least(1, size, "size")
    return _roots(_checked(genus), size)


def sweep_count(
    genus: int,
    predicate: Predicate | None = None,
    *,
    workers: int | None = None,
    executor: Any = None,
    progress: Progress = False,
) -> int:
    """Count the semigroups of `genus`, or those of them for which `predicate` is true.

    The options and failures are those of `sweep`; progress is in semigroups examined. With a
    predicate the time is proportional to the number of all semigroups of the genus, and the limit
    on it is per worker. Without one this is `count_semigroups(genus=genus)`.

    >>> sweep_count(12), sweep_count(12, lambda S: S.multiplicity() == 3)
    (592, 5)
    """
    genus = _checked(genus)
    if predicate is None:
        question = Question({"genus": range(genus, genus + 1)}, by=())
        return counting.count(question, workers, executor, progress).total()
    require_function(predicate, "predicate")
    check_progress(progress)
    slots = count_slots(workers, executor)
    time = rough_count(genus) * _BUILT_NANOSECONDS // slots
    limits.require("counting the semigroups", time=time, instead="use more workers")
    roots = _roots(genus, min(_share(genus, slots), _LONGEST_SUBTREE // _BUILT_NANOSECONDS))
    work = partial(_visit, genus, predicate, False)
    visits = sweep(work, roots, workers=workers, executor=executor)
    examined = count = 0
    with closing(visits), reporter(progress) as report:
        for visit in visits:
            if visit.failure:
                raise visit.failure
            examined, count = examined + visit.examined, count + visit.found
            report(examined)
    return count


def sweep_search(
    genus: int,
    predicate: Predicate,
    *,
    workers: int | None = None,
    executor: Any = None,
    progress: Progress = False,
) -> Generator[NumericalSemigroup, None, None]:
    """Yield the semigroups of `genus` for which `predicate` is true, lazily.

    They come in the order of `semigroups_with_genus`, wherever the search runs. The options and
    failures are those of `sweep`; progress is in semigroups examined.

    >>> list(sweep_search(6, lambda S: S.embedding_dimension() == 2))
    [NumericalSemigroup(2, 13), NumericalSemigroup(3, 7), NumericalSemigroup(4, 5)]
    """
    genus = _checked(genus)
    require_function(predicate, "predicate")
    check_progress(progress)
    if workers is None and executor is None:  # nothing is gained by testing ahead of the caller
        roots = semigroups_with_genus(genus)
        work = partial(_visit_leaf, predicate)
    else:
        share = _share(genus, count_slots(workers, executor))
        roots = _roots(genus, min(share, _LARGEST_SEARCHED_SUBTREE))
        work = partial(_visit, genus, predicate, True)
    return _matches(sweep(work, roots, workers=workers, executor=executor), progress)


def _checked(genus: object) -> int:
    genus = as_integer(genus, "the genus")
    semigroups_with_genus(genus)  # refuses a negative genus, or one whose walk would not fit
    return genus


def _share(genus: int, slots: int) -> int:
    return max(1, rough_count(genus) // (_SUBTREES_PER_SLOT * slots))


def _roots(genus: int, size: int) -> Iterator[NumericalSemigroup]:
    path = [iter([genus_walk.ordinary(1)])]
    while path:
        node = next(path[-1], None)
        if node is None:
            path.pop()
        elif (estimate := genus_walk.rough_size(node, genus)) > size:
            path.append(genus_walk.children(node))
        elif estimate:
            yield from_atoms(*node[:3])


class _Visit(NamedTuple):
    examined: int
    found: int
    matches: list[NumericalSemigroup]
    # A failure travels as a result, so that the matches before it are not lost.
    failure: SweepError | None = None


def _visit(genus: int, predicate: Predicate, keep: bool, root: NumericalSemigroup) -> _Visit:
    examined, found, matches = 0, 0, []
    for S in semigroups_with_genus(genus, root=root):
        try:
            if predicate(S):
                found += 1
                if keep:
                    matches.append(NumericalSemigroup(S))  # without what the predicate cached
        except Exception as error:
            return _Visit(examined, found, matches, failure_on(S, error))
        examined += 1
    return _Visit(examined, found, matches)


def _visit_leaf(predicate: Predicate, S: NumericalSemigroup) -> _Visit:
    return _Visit(1, 1, [S]) if predicate(S) else _Visit(1, 0, [])


def _matches(
    visits: Generator[_Visit, None, None], progress: Progress
) -> Generator[NumericalSemigroup, None, None]:
    examined = 0
    with closing(visits), reporter(progress) as report:
        for visit in visits:
            yield from visit.matches
            if visit.failure:
                raise visit.failure
            examined += visit.examined
            report(examined)
