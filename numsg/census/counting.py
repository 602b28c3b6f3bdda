"""Running a count to its end: in rounds, here or on workers, within the limits.

In a round each stack is worked on for the same time, and then stacks are cut in two until there
are enough for the next. So no estimate of a subtree's size is needed to keep the workers busy.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from numsg import limits
from numsg.base import activity
from numsg.base.compiling import can_compile
from numsg.census.checkpoint import Checkpoint, Stage
from numsg.census.estimate import estimate
from numsg.census.findings import Findings, Table
from numsg.census.progress import time_left
from numsg.census.question import Question
from numsg.census.trees.generators import is_machine_code_loaded
from numsg.census.walk import Node, Walk
from numsg.parallel.mapping import count_slots
from numsg.parallel.progress import Progress, check_progress

TASK = "counting the semigroups"
# Ctrl-C is seen after a slice. A count that ends within the first is never estimated.
SLICE_NANOSECONDS = limits.SECOND // 20
# Shorter work ends before numba has loaded, or before workers have started.
SHORT_NANOSECONDS = limits.SECOND // 2
TASK_NANOSECONDS = limits.SECOND // 4
_ROW_BYTES = 400
_STACKS_PER_SLOT = 16
# With more slots the tasks grow longer, so that a scheduler sees no more of them in a second.
_SLOTS_AT_FULL_RATE = 16
_FEW_SAMPLES, _SAMPLES = 32, 512
_HOPELESS = 10**4  # an estimate stops at this many times the limit

_Outcome = tuple[Table, list[Node], int]
_Map = Callable[[Callable[[list[Node]], _Outcome], list[list[Node]]], Iterator[_Outcome]]


def count(
    question: Question,
    workers: int | None = None,
    executor: Any = None,
    progress: Progress = False,
    checkpoint: object = None,
) -> Table:
    """Return the table that answers a question."""
    check_progress(progress)
    slots = count_slots(workers, executor)
    file = None if checkpoint is None else Checkpoint(checkpoint, question)
    walk = Walk(question, is_machine_code_loaded())
    whole = walk.start()
    stage = (file and file.load()) or Stage(Table(), [whole] if whole else [])
    if stage.nanoseconds == 0:
        stage = _short_work(walk, stage)
    left = 0
    if stage.stacks:
        walk = Walk(question, can_compile())
        left = _require_time(walk, stage, slots, closely=progress is True)
    if file:
        file.save(stage)
    allowed = limits.scaled(limits.TIME_NANOSECONDS)
    with (
        _mapping(workers, executor) as (mapped, slots_now),
        time_left(progress, left) as report,
        activity.shown(TASK, left // slots if progress is False else 0),
    ):
        try:
            report(stage, partial(_estimate, walk, stage, _SAMPLES))
            while stage.stacks:
                if allowed < 0:  # the estimate was too low
                    raise _refusal(walk, 1)
                before, slots = stage.nanoseconds, slots_now()
                stage = _round(walk, stage, mapped, slots)
                allowed -= (stage.nanoseconds - before) // max(slots, 1)
                limits.require("the table", memory=len(stage.table) * _ROW_BYTES)
                if file:
                    file.save_if_due(stage)
                report(stage, partial(_estimate, walk, stage, _SAMPLES))
        finally:
            if file:
                file.save(stage)
    return stage.table


def _short_work(walk: Walk, stage: Stage) -> Stage:
    """Finish a short count in this process, and take the first steps of a long one."""
    stage = _round(walk, stage, map, 0)
    enough = min(SHORT_NANOSECONDS, limits.scaled(limits.TIME_NANOSECONDS) // 2)
    if stage.stacks and _estimate(walk, stage, _FEW_SAMPLES, enough) <= enough:
        while stage.stacks and stage.nanoseconds < 2 * enough:
            stage = _round(walk, stage, map, 0)
    return stage


def _estimate(walk: Walk, stage: Stage, samples: int, enough: int = 10**30) -> int:
    return estimate(walk, [node for stack in stage.stacks for node in stack], samples, enough)


def _require_time(walk: Walk, stage: Stage, slots: int, closely: bool) -> int:
    """Return the estimated work that is left, unless it is past the limit for each slot."""
    allowed = slots * limits.scaled(limits.TIME_NANOSECONDS)
    hopeless = _HOPELESS * allowed
    left = _estimate(walk, stage, _FEW_SAMPLES, hopeless)
    if left <= hopeless and (closely or left > min(allowed // 100, SHORT_NANOSECONDS)):
        left = _estimate(walk, stage, _SAMPLES, hopeless)
    if left > hopeless:
        raise _refusal(walk, _HOPELESS)
    limits.require(TASK, time=left // slots, instead=_advice(walk))
    return left


def _refusal(walk: Walk, times: int) -> limits.TooLargeError:
    seconds = limits.scaled(limits.TIME_NANOSECONDS) / limits.SECOND
    return limits.refusal(TASK, f"more than {times * seconds:g} s", f"{seconds:g} s", _advice(walk))


def _advice(walk: Walk) -> str:
    advice = "call count_semigroups with more workers or narrower conditions"
    return advice if walk.compiling else f'install the extra "fast", {advice}'


@contextmanager
def _mapping(workers: int | None, executor: Any) -> Iterator[tuple[_Map, Callable[[], int]]]:
    """Give a `map` on workers that stay for all rounds, and their number, which is 0 for none."""
    if workers is None and executor is None:
        yield map, lambda: 0
        return
    from numsg.parallel.dispatch import in_order
    from numsg.parallel.pools import borrowed, local

    pool = borrowed(executor) if workers is None else local(count_slots(workers, None))
    kept = pool._replace(release=lambda: None)
    try:
        yield (lambda function, stacks: in_order(function, iter(stacks), kept, None)), pool.slots
    finally:
        pool.release()


def _round(walk: Walk, stage: Stage, mapped: _Map, slots: int) -> Stage:
    stacks, wanted = stage.stacks, _STACKS_PER_SLOT * slots
    if slots:
        stacks = _shared_out(stacks, wanted)
        nanoseconds = TASK_NANOSECONDS * max(1, slots // _SLOTS_AT_FULL_RATE)
        # While there are too few stacks, short rounds multiply them.
        nanoseconds = max(SLICE_NANOSECONDS, nanoseconds * min(len(stacks), wanted) // wanted)
    else:
        nanoseconds = SLICE_NANOSECONDS
    working, waiting = stacks[: wanted or 1], stacks[wanted or 1 :]
    table, spent, unfinished = stage.table.copy(), stage.nanoseconds, []
    for found, stack, used in mapped(
        partial(_work, walk.question, walk.compiling, nanoseconds), working
    ):
        table.update(found)
        spent += used
        if stack:
            unfinished.append(stack)
    return Stage(table, unfinished + waiting, spent)


def _shared_out(stacks: list[list[Node]], wanted: int) -> list[list[Node]]:
    """Cut the highest stacks in two. Nodes grow down a stack, so each half takes every other."""
    while len(stacks) < wanted:
        stacks = sorted(stacks, key=len, reverse=True)
        cuts = min(wanted - len(stacks), sum(len(stack) > 1 for stack in stacks))
        if not cuts:
            break
        stacks = [stack[half::2] for stack in stacks[:cuts] for half in (0, 1)] + stacks[cuts:]
    return stacks


def _work(question: Question, compiling: bool, nanoseconds: int, stack: list[Node]) -> _Outcome:
    walk, findings = Walk(question, compiling and can_compile()), Findings(question)
    stack, spent = list(stack), 0
    while stack and spent < nanoseconds:
        spent += walk.advance(stack, min(nanoseconds - spent, 4 * SLICE_NANOSECONDS), findings)
    return findings.table, stack, spent
