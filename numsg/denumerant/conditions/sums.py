"""The route by signed sums of plain counts, which suits few coefficients of any size.

A bound u on the multiplier of a is a factor 1 − (y·x^a)^(u+1) above the generating function, where
y marks the length. A multiplier with few values can instead be written out as a polynomial, which
frees the plain counts of its coefficient. Each term of the product of all these factors shifts the
total and the lengths. What is left below is a plain count, or with lengths a sum over `poles`.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from math import comb
from typing import NamedTuple

from numsg import limits
from numsg.base.ranges import size_of
from numsg.denumerant.conditions import poles
from numsg.denumerant.conditions.arguments import shifted
from numsg.denumerant.conditions.plain import PlainCounts
from numsg.denumerant.conditions.problem import Plan, Problem, common_part
from numsg.denumerant.many.loops import sums_up_to
from numsg.parallel.progress import reporter

TASK = "inclusion and exclusion over plain counts"
_TERM_TIME = 500
_PART_TIME = 2000
_EQUATION_TIME = 20_000
_COEFFICIENT_TIME = 3000
_TERM_BYTES = 400
# Writing out is tried for each number of multipliers that leaves at most this many others.
_FEW_LEFT = 8
# Planning stops after so many coefficients in all, so that a refusal comes at once.
_PLANNED_COEFFICIENTS = 50_000


class _Factor(NamedTuple):
    """1 − z^(cap+1), or if written out 1 + z + … + z^cap, where z = y·x^a."""

    a: int
    cap: int
    written_out: bool


class _Split(NamedTuple):
    factors: list[_Factor]
    free: list[int]
    terms: int
    """The number of terms in the product of the factors, at most."""


def plans(problem: Problem, plain: PlainCounts, rival_time: int) -> Iterator[Plan]:
    """Yield ways to form the sum. Those that would take longer than a rival may be left out."""
    size = len(problem.coefficients)
    order = sorted(range(size), key=lambda i: (problem.caps[i], -problem.coefficients[i]))
    choices = {0, min(problem.caps.count(1), size - 1), *range(max(size - _FEW_LEFT, 0), size)}
    for written_out in sorted(choices):
        split = _split(problem, set(order[:written_out]))
        if written_out and split.terms * _TERM_TIME > rival_time:
            continue
        for plan in _plans_of(problem, split, plain, rival_time):
            if plan.fits():
                rival_time = min(rival_time, plan.time)
            yield plan


def _split(problem: Problem, written_out: set[int]) -> _Split:
    factors, free = [], []
    for place, (a, bound) in enumerate(zip(problem.coefficients, problem.upper, strict=True)):
        if place in written_out:
            factors.append(_Factor(a, problem.caps[place], True))
            continue
        free.append(a)
        if bound is not None:
            factors.append(_Factor(a, bound, False))
    return _Split(factors, free, _most_terms(problem, factors))


def _longest_term(problem: Problem) -> int:
    """Terms stand for multipliers past their bounds, so they can be longer than any solution."""
    return (
        problem.largest // problem.coefficients[0] if problem.lengths is None else problem.longest
    )


def _most_terms(problem: Problem, factors: list[_Factor]) -> int:
    if not factors:
        return 1
    # Terms differ in their lengths and in their offsets from the least coefficient.
    least = min(factor.a for factor in factors)
    lengths = min(sum(cap + 1 for _, cap, _ in factors), _longest_term(problem)) + 1
    offsets = sum((cap + 1) * (a - least) for a, cap, _ in factors) // problem.difference + 1
    shifts = sorted(a if written_out else a * (cap + 1) for a, cap, written_out in factors)
    most = min(
        (problem.largest + 1) * (1 if problem.lengths is None else lengths),
        lengths * offsets,
        sums_up_to(shifts, problem.largest),
    )
    if lengths <= len(factors):
        most = min(most, comb(len(factors) + lengths - 1, lengths - 1))
    product = 1
    for (_, cap, written_out), times in Counter(factors).items():
        product = min(product * (times * (cap if written_out else 1) + 1), most)
    return product


def _plans_of(
    problem: Problem, split: _Split, plain: PlainCounts, rival_time: int
) -> Iterator[Plan]:
    width = 1 + problem.largest.bit_length() // 1000
    passes = sum(cap + 1 if written_out else 2 for _, cap, written_out in split.factors)
    # The product mostly grows geometrically, unless it has filled all the room that there is.
    is_full = split.terms.bit_length() < len(split.factors)
    time = split.terms * (passes if is_full else 3) * _TERM_TIME * width
    calls = split.terms * len(problem.totals)
    part_bytes = _TERM_BYTES + problem.largest.bit_length() // 2
    if problem.lengths is None:
        coefficients = split.free + [1] * problem.up_to
        cost = plain.cost(coefficients, problem.largest, min(calls, problem.largest + 1))
        time += calls * _PART_TIME * width + cost.time(min(calls, problem.largest + 1))
        run = partial(_without_lengths, problem, split.factors, coefficients, plain)
        yield Plan(TASK, time, cost.memory + calls * part_bytes, run)
        return
    steps = {lengths.step for lengths in problem.lengths if lengths[0] < lengths[-1]}
    ways = {0: split.terms * sum(map(size_of, problem.lengths))}
    if len(steps) == 1:
        ways[steps.pop()] = 2 * calls
    for step, parts in sorted(ways.items(), key=lambda way: way[1]):
        for direction in (1,) if problem.up_to else (1, -1):
            reaching = _reaching_terms(problem, split, direction, step)
            run = partial(_with_lengths, problem, split, direction, step, plain)
            plan = Plan(TASK, time, parts * part_bytes, run)
            plan = _with_cost(plan, reaching, parts, plain, rival_time)
            if plan.fits():
                rival_time = min(rival_time, plan.time)
            yield plan


def _with_cost(
    plan: Plan,
    reaching: Iterator[tuple[poles.Term, int]],
    parts: int,
    plain: PlainCounts,
    rival_time: int,
) -> Plan:
    """Add the cost of so many plain counts for each term."""
    time, memory, planned = plan.time, 0, 0
    while time <= rival_time and (found := next(reaching, None)):
        term, largest = found
        size, calls = len(term.coefficients), min(parts, largest + 1)
        if planned < _PLANNED_COEFFICIENTS:
            cost = plain.cost(term.coefficients, largest, calls)
            memory = max(memory, cost.memory)
        planned += size + 50
        time += _EQUATION_TIME + size * _COEFFICIENT_TIME + parts * _PART_TIME * (1 + term.degree)
        time += cost.time(calls)
        if planned > 20 * _PLANNED_COEFFICIENTS:
            time += limits.scaled(limits.TIME_NANOSECONDS)
    return plan._replace(time=time, memory=plan.memory + memory)


def _reaching_terms(
    problem: Problem, split: _Split, direction: int, step: int
) -> Iterator[tuple[poles.Term, int]]:
    """Yield the terms that may have something to count, each with a bound on its numbers."""
    assert problem.lengths is not None
    repeats = Counter(split.free)
    questions = list(zip(problem.totals, problem.lengths, strict=True))
    for pole in sorted(repeats, reverse=direction < 0):
        if direction > 0:
            reach = max(total - pole * lengths[0] for total, lengths in questions)
        else:
            reach = max(pole * (lengths[-1] + step) - total for total, lengths in questions)
        for a, cap, written_out in split.factors:
            reach += max(direction * (pole - a), 0) * (cap + 1 - written_out)
        reach = min(reach, problem.largest if direction > 0 else pole * (problem.longest + step))
        if reach + (direction < 0) * (repeats[pole] - 1) * step * pole < 0:
            continue
        for term in poles.terms(repeats, pole, direction, step, problem.up_to):
            # Terms with nothing to count are kept only where the repeats make many of them.
            if reach >= term.shift or repeats[pole] > 1:
                yield term, max(reach - term.shift, 0)


def _numerator(problem: Problem, factors: Sequence[_Factor]) -> dict[tuple[int, int], int]:
    """Return the product of the factors as far as it matters: a weight by total and length."""
    product = {(0, 0): 1}
    marked, longest = int(problem.lengths is not None), _longest_term(problem)
    for a, cap, written_out in factors:
        before, product = product, defaultdict(int, product)
        for (total, length), weight in before.items():
            if not weight:
                continue
            room = min((problem.largest - total) // a, longest - length)
            if written_out:
                for times in range(1, min(cap, room) + 1):
                    product[total + times * a, length + times * marked] += weight
            elif cap < room:
                product[total + (cap + 1) * a, length + (cap + 1) * marked] -= weight
    return {shift: weight for shift, weight in product.items() if weight}


def _without_lengths(
    problem: Problem, factors: Sequence[_Factor], coefficients: list[int], plain: PlainCounts
) -> list[int]:
    if not factors:
        return plain.count(coefficients, problem.totals, report=True)
    shifts = [(shift, weight) for (shift, _), weight in _numerator(problem, factors).items()]
    ns = list({total - shift for total in problem.totals for shift, _ in shifts if shift <= total})
    counts = dict(zip(ns, plain.count(coefficients, ns, report=True), strict=True))
    return [
        sum([weight * counts[total - shift] for shift, weight in shifts if shift <= total])
        for total in problem.totals
    ]


def _with_lengths(
    problem: Problem, split: _Split, direction: int, step: int, plain: PlainCounts
) -> list[int]:
    assert problem.lengths is not None
    least, largest = split.free[0], split.free[-1]
    pieces = []
    for (shift, used), weight in _numerator(problem, split.factors).items():
        for place, (total, lengths) in enumerate(zip(problem.totals, problem.lengths, strict=True)):
            rest = total - shift
            possible = range(0 if problem.up_to else max(-(-rest // largest), 0), rest // least + 1)
            if left := common_part(shifted(lengths, -used), possible):
                pieces.append((place, weight, rest, left))
    answers = [0] * len(problem.totals)
    terms = [term for term, _ in _reaching_terms(problem, split, direction, step)]
    with reporter(plain.request.progress, len(terms)) as report:
        for done, term in enumerate(terms, 1):
            parts = [
                (place, n, weight * factor)
                for place, weight, rest, left in pieces
                for n, factor in term.parts(rest, left)
            ]
            if ns := list({n for _, n, _ in parts}):
                counts = dict(zip(ns, plain.count(term.coefficients, ns, False), strict=True))
                for place, n, weight in parts:
                    answers[place] += weight * counts[n]
            report(done)
    return answers
