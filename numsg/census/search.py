"""The census: the semigroups that meet some conditions, listed or counted."""

import os
from collections.abc import Iterator, Sequence
from itertools import starmap
from typing import Any

from numsg import limits
from numsg.base.compiling import can_compile
from numsg.census import counting
from numsg.census.findings import Findings
from numsg.census.question import Question, ask, columns
from numsg.census.trees.generators import is_machine_code_loaded
from numsg.census.walk import Node, Walk
from numsg.internal import from_atoms
from numsg.parallel.progress import Progress
from numsg.semigroup import NumericalSemigroup

Condition = int | range | None

_BATCH_NANOSECONDS = limits.SECOND // 200


def semigroups(
    *,
    genus: Condition = None,
    frobenius_number: Condition = None,
    multiplicity: Condition = None,
    embedding_dimension: Condition = None,
    type: Condition = None,
    depth: Condition = None,
    weight: Condition = None,
    wilf_number: Condition = None,
    eliahou_number: Condition = None,
    kind: str | None = None,
) -> Iterator[NumericalSemigroup]:
    """Yield each semigroup that meets all the conditions once, written minimally.

    A condition is an integer or a `range`, and together they must bound the genus or the Frobenius
    number. `kind` is "symmetric", "pseudo-symmetric", "irreducible", "almost-symmetric", "arf",
    "saturated", "complete-intersection", "free" or "telescopic". Do not rely on the order.

    The search is lazy and cuts off the branches that cannot meet a condition, so a member costs
    some microseconds as a rule. The time limit holds from one member to the next.

    >>> list(semigroups(genus=6, embedding_dimension=2))
    [NumericalSemigroup(2, 13), NumericalSemigroup(3, 7), NumericalSemigroup(4, 5)]
    >>> list(semigroups(frobenius_number=10, multiplicity=range(3, 5), kind="almost-symmetric"))
    [NumericalSemigroup(3, 8, 13), NumericalSemigroup(4, 7, 9)]
    """
    question = ask(locals(), kind, None)
    walk = Walk(question, is_machine_code_loaded())
    return _members(question, walk, walk.start())


def _members(question: Question, walk: Walk, stack: list[Node]) -> Iterator[NumericalSemigroup]:
    findings, spent, budget = Findings(question), 0, None
    while stack:
        used = walk.advance(stack, _BATCH_NANOSECONDS, findings)
        if findings.members:
            yield from starmap(from_atoms, findings.members)
            findings.members, budget = [], None
        elif stack:
            budget = budget or limits.Budget("finding the next semigroup", "narrow the conditions")
            budget.spend(used)
        spent += used
        if spent > counting.SHORT_NANOSECONDS and not walk.compiling and stack and can_compile():
            walk = Walk(question, compiling=True)


def count_semigroups(
    *,
    genus: Condition = None,
    frobenius_number: Condition = None,
    multiplicity: Condition = None,
    embedding_dimension: Condition = None,
    type: Condition = None,
    depth: Condition = None,
    weight: Condition = None,
    wilf_number: Condition = None,
    eliahou_number: Condition = None,
    kind: str | None = None,
    by: str | Sequence[str] | None = None,
    workers: int | None = None,
    executor: Any = None,
    progress: Progress = False,
    checkpoint: str | os.PathLike[str] | None = None,
) -> Any:
    """Count the semigroups that meet all the conditions, which are those of `semigroups`.

    The result is an integer, or with `by` a dict in increasing order of its keys, without the
    counts that are 0. If only the genus, the Frobenius number, the multiplicity and the depth are
    named, whole families are counted at once. Otherwise each semigroup takes some nanoseconds with
    the extra `fast`, and some microseconds without it. The time limit is for each worker.

    Args:
        by: The name of a condition, whose values become the keys, or several names, for tuples.
        workers: The number of local processes. By default everything runs in this one.
        executor: Instead of `workers`, a `dask.distributed.Client` or a
            `concurrent.futures.Executor`. It is left open.
        progress: True for a bar with the time left on standard error, or a function to call with
            the number of semigroups found so far.
        checkpoint: A file in which the count is saved as it runs. The same call goes on from it,
            on any number of workers. A damaged file or one of another count is a `ValueError`.

    >>> count_semigroups(frobenius_number=30)
    31822
    >>> count_semigroups(genus=6, by="multiplicity")
    {2: 1, 3: 3, 4: 6, 5: 7, 6: 5, 7: 1}
    >>> count_semigroups(genus=4, kind="irreducible", by=("type", "embedding_dimension"))
    {(1, 2): 2, (1, 3): 1, (2, 3): 1}
    """
    question = ask(locals(), kind, columns(by))
    table = counting.count(question, workers, executor, progress, checkpoint)
    if by is None:
        return table.total()
    return {key[0] if isinstance(by, str) else key: table[key] for key in sorted(table)}
