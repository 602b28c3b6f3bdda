"""The one place where a route is chosen for a count under conditions."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import prod

from numsg import limits
from numsg.base import activity
from numsg.denumerant.conditions import sums
from numsg.denumerant.conditions.arguments import Conditions
from numsg.denumerant.conditions.plain import PlainCounts
from numsg.denumerant.conditions.problem import Plan, Problem, common_part, simplified

# So few counts over at most three coefficients take less time than importing numpy for a table.
_FEW_TOTALS = 10
# A plan that takes less than this is not worth comparing with the sums.
_PLANNING_TIME = 200_000


def plan_for(
    coefficients: Sequence[int], ns: Sequence[int], conditions: Conditions, plain: PlainCounts
) -> Plan:
    """Return the cheapest way to count for each n, over any coefficients in any order."""
    used, excess = conditions.above_lower(coefficients)
    order = sorted(range(len(coefficients)), key=coefficients.__getitem__)
    problem = Problem(
        [coefficients[place] for place in order],
        [excess.upper[place] for place in order],
        [-1] * len(ns) if conditions.contradict() else [n - used for n in ns],
        None if excess.lengths is None else [excess.lengths] * len(ns),
        excess.up_to,
    )
    return cheapest(problem, plain)


def carry_out(plan: Plan, plain: PlainCounts) -> list[int]:
    """Return the counts, or refuse at once."""
    task = f"under these conditions, the cheapest route ({plan.task})"
    limits.require(task, memory=plan.memory, time=plan.time)
    # The plain counts of a sum show their own progress.
    with activity.shown(plan.task, 0 if plan.task == sums.TASK else plan.time):
        return plain.request.reduced(plan.run())


def cheapest(
    problem: Problem, plain: PlainCounts, *, rewrite: bool = True, keep_lengths: bool = False
) -> Plan:
    """Return the plan of least estimated time; if none fits, the nearest miss.

    The planner's own calls neither `rewrite` nor drop lengths, which would lead back to it.
    """
    size = len(problem.totals)
    problem, places = simplified(problem, keep_lengths)
    if not places or not problem.coefficients:
        return _scattered(_known([1] * len(places)), places, size)
    plans = list(_rewritten(problem, plain)) if rewrite else []
    return _scattered(choose(problem, plain, plans), places, size)


def choose(problem: Problem, plain: PlainCounts, plans: list[Plan]) -> Plan:
    """Choose among `plans` and the routes, for a problem that is simplified."""
    method = plain.method
    is_light = len(problem.coefficients) + problem.up_to <= 3 and len(problem.totals) <= _FEW_TOTALS
    is_plain = problem.lengths is None and all(bound is None for bound in problem.upper)
    if method == "table" or (method == "auto" and not is_light and not is_plain):
        from numsg.denumerant.conditions import halves, tables

        for route in (tables.by_totals, tables.by_lengths):
            plans += filter(None, [route(problem, plain.request.modulus)])
        if method == "auto":
            plans.append(halves.plan(problem))
    times = [plan.time for plan in plans if plan.fits()]
    rival_time = min(times, default=limits.scaled(limits.TIME_NANOSECONDS))
    if method != "table" and (not times or rival_time > _PLANNING_TIME):
        plans += sums.plans(problem, plain, rival_time)
    if fitting := [plan for plan in plans if plan.fits()]:
        return min(fitting, key=lambda plan: plan.time)
    return min(plans, key=lambda plan: plan.time + 600 * plan.memory)


def _rewritten(problem: Problem, plain: PlainCounts) -> Iterator[Plan]:
    """Yield plans that answer other questions, from which these follow."""

    def direct(other: Problem) -> Plan:
        return cheapest(other, plain, rewrite=False)

    def at_any_total() -> Plan:
        if problem.lengths is None:
            return _known([prod(cap + 1 for cap in problem.caps)] * len(problem.totals))
        ones, totals = [1] * len(problem.caps), [problem.longest] * len(problem.totals)
        return direct(Problem(ones, problem.caps, totals, problem.lengths, up_to=True))

    least = min(problem.totals)
    heaviest = min(problem.capacity, problem.longest * problem.coefficients[-1])
    if problem.up_to and least >= (problem.capacity if problem.lengths is None else heaviest):
        yield at_any_total()
    elif problem.capacity - least < problem.largest and any(problem.upper):
        mirrored = direct(problem.mirrored())
        yield _difference(at_any_total(), mirrored) if problem.up_to else mirrored
    if problem.lengths is not None:
        # Lengths without an upper end are a whole residue class less the short ones.
        possible = list(map(problem.possible_lengths, problem.totals))
        pairs = list(zip(problem.lengths, possible, strict=True))
        if all(r[0] < r[-1] and r[-1] + r.step >= p.stop for r, p in pairs):
            whole = [common_part(range(r[0] % r.step, p.stop, r.step), p) for r, p in pairs]
            short = [range(r[0] % r.step, r[0], r.step) for r in problem.lengths]
            if whole != problem.lengths:
                yield _difference(*(direct(replace(problem, lengths=r)) for r in (whole, short)))


def _known(counts: list[int]) -> Plan:
    return Plan("", 0, 0, lambda: counts)


def _difference(whole: Plan, part: Plan) -> Plan:
    return Plan(
        max(whole, part, key=lambda plan: plan.time).task,
        whole.time + part.time,
        max(whole.memory, part.memory),
        lambda: [a - b for a, b in zip(whole.run(), part.run(), strict=True)],
    )


def _scattered(plan: Plan, places: Sequence[int], size: int) -> Plan:
    """Return the plan for `size` questions, of which those not in `places` have no solution."""

    def run() -> list[int]:
        counts = [0] * size
        for place, count in zip(places, plan.run(), strict=True):
            counts[place] = count
        return counts

    return plan if len(places) == size else plan._replace(run=run)
