"""Compiled loops over rules: the index of their leads, and Buchberger's algorithm.

They share a file because numba renews the code it has kept only when a function's own file changes.
A rule leaves out its entry for the modulus, which may be huge and follows from the others.
A set of rules is a row of bits. `reaching[axis, level]` holds the rules whose entry on that axis
has at least that level. Large entries share levels, so the index only narrows a search.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from numsg.base.compiling import compiled

Array = NDArray[Any]
Pair = tuple[int, int]
# The vectors seen, their hash table, the heap of those waiting with their degrees, the cost of
# each axis, and the weights as rows of digits, from the lowest.
Queue = tuple[Array, Array, Array, Array, Array, Array]

# The sum of two numbers below this fits a word.
WORD = 2**62
_PAUSE = 20_000_000
# A longer reduction zigzags, and the exact code knows how to leap over that.
_MOST_STEPS = 3000
# A join of many terms strikes out too few rules to pay for a pass, unless it is among the first.
_FEW_TERMS = 3
_FIRST_JOINS = 32
# The places of the counters in `counts`, and the reasons for which `advance` returns.
SEEN, WAITING, RULES, WORK, ENTRY_LIMIT, DIGIT_BITS = range(6)
COMPLETE, PAUSED, FULL, UNFIT = range(4)

_ONE = np.uint64(1)
_DE_BRUIJN = np.uint64(0x03F79D71B4CB0A89)
_PLACES = np.argsort([(int(_DE_BRUIJN) << place) % 2**64 >> 58 for place in range(64)])
_PLACE_SHIFT = np.uint64(58)


@compiled
def _lowest_place(bits: Any) -> int:
    return _PLACES[(bits & ~(bits - _ONE)) * _DE_BRUIJN >> _PLACE_SHIFT]  # type: ignore[no-any-return]


@compiled
def _level(entry: int, levels: int) -> int:
    """Entries up to 32 are their own levels, and each doubling after that has 16."""
    level = 0
    while entry >= 32:
        entry >>= 1
        level += 16
    return min(level + max(entry, 0), levels - 2)


@compiled
def enter(rules: Array, reaching: Array, first: int, last: int) -> None:
    """Put some rules in the index."""
    for place in range(first, last):
        for axis in range(rules.shape[1]):
            for level in range(1, _level(rules[place, axis], reaching.shape[1]) + 1):
                reaching[axis, level, place >> 6] |= _ONE << np.uint64(place & 63)


@compiled
def _divisor(point: Array, rules: Array, reaching: Array, among: Array, levels: Array) -> int:
    """Return the first rule whose lead is below the positive part of `point`, or −1."""
    size = len(point)
    for axis in range(size):
        levels[axis] = _level(point[axis], reaching.shape[1]) + 1
    for word in range(len(among)):
        bits = among[word]
        for axis in range(size):
            bits &= ~reaching[axis, levels[axis], word]
            if not bits:
                break
        while bits:
            place = 64 * word + _lowest_place(bits)
            bits &= bits - _ONE
            for axis in range(size):
                if rules[place, axis] > max(point[axis], 0):
                    break
            else:
                return place
    return -1


@compiled
def stop_every_step(cells: Array, walls: Array, reaching: Array, among: Array) -> Array:
    """Tell of each cell whether a step up, along any axis, lands above one of the walls."""
    stopped = np.ones(len(cells), np.bool_)
    levels = np.empty(cells.shape[1], np.int64)
    for row in range(len(cells)):
        cell = cells[row]
        for axis in range(len(cell)):
            cell[axis] += 1
            stopped[row] = stopped[row] and _divisor(cell, walls, reaching, among, levels) >= 0
            cell[axis] -= 1
    return stopped


@compiled
def _nearest(head: Array, rules: Array, reaching: Array, among: Array, tops: Array) -> Array:
    """Return for each axis the nearest rule that passes `head` on that axis alone, or −1.

    `tops` gets the levels from which a rule is certainly no nearer.
    """
    size, levels = len(head), reaching.shape[1]
    nearest = np.empty(size, np.int64)
    once, twice = np.empty(len(among), np.uint64), np.empty(len(among), np.uint64)
    for word in range(len(among)):
        once[word], twice[word] = 0, ~among[word]
    for axis in range(size):
        nearest[axis], tops[axis] = -1, levels - 1
        passing = reaching[axis, _level(head[axis], levels) + 1]
        for word in range(len(among)):
            twice[word] |= once[word] & passing[word]
            once[word] |= passing[word]
    for word in range(len(among)):
        bits = ~twice[word]
        if bits:
            for axis in range(size):
                bits &= ~reaching[axis, tops[axis], word]
        while bits:
            place = 64 * word + _lowest_place(bits)
            bits &= bits - _ONE
            terms = last = 0
            for axis in range(size):
                if rules[place, axis] > max(head[axis], 0):
                    terms, last = terms + 1, axis
            if terms == 1 and (
                nearest[last] < 0 or rules[place, last] < rules[nearest[last], last]
            ):
                nearest[last], tops[last] = place, _level(rules[place, last] - 1, levels) + 1
    return nearest


@compiled
def _unshaded(head: Array, rules: Array, reaching: Array, among: Array, found: Array) -> Pair:
    """List the rules left once joins with `head` of few terms have struck out those above them.

    Return their number and the work done.
    """
    size = len(head)
    rows = np.empty(size, np.int64)
    inside = among.copy()
    live = count = 0
    for axis, place in enumerate(_nearest(head, rules, reaching, among, rows)):
        if place >= 0:
            found[count] = place
            count += 1
            inside[place >> 6] &= ~(_ONE << np.uint64(place & 63))
            beyond = reaching[axis, rows[axis]]
            for word in range(len(among)):
                inside[word] &= ~beyond[word]
    # The words of the set that are not yet empty, from the last.
    words, left = np.empty(len(among), np.int64), np.empty(len(among), np.uint64)
    for word in range(len(among) - 1, -1, -1):
        words[live], left[live] = word, inside[word]
        live += inside[word] != 0
    index, work = reaching.reshape(-1, reaching.shape[2]), 2 * size * len(among)
    while live:
        found[count] = place = 64 * words[live - 1] + _lowest_place(left[live - 1])
        left[live - 1] &= left[live - 1] - _ONE
        count, terms = count + 1, 0
        for axis in range(size):
            rows[terms] = axis
            terms += rules[place, axis] > head[axis]
        if terms > _FEW_TERMS and count > _FIRST_JOINS:
            live -= not left[live - 1]
            continue
        for term in range(terms):
            level = _level(rules[place, rows[term]] - 1, reaching.shape[1]) + 1
            rows[term] = rows[term] * reaching.shape[1] + level
        work += live * (2 + terms)
        kept = 0
        for slot in range(live):
            word, shaded = words[slot], left[slot]
            for term in range(terms):
                shaded &= index[rows[term], word]
            words[kept], left[kept] = word, left[slot] ^ shaded
            kept += left[kept] != 0
        live = kept
    return count, work


@compiled
def minimal_joins(head: Array, rules: Array, reaching: Array, among: Array, found: Array) -> Pair:
    """List in `found` the rules whose leads join `head` minimally; return their number and work."""
    count, work = _unshaded(head, rules, reaching, among, found)
    size = len(head)
    # Each join is sketched in a word, with a few bits to an axis, so that few need comparing.
    width = min(max(64 // size, 1), 16)
    scales = np.zeros(size)
    for axis in range(size):
        for slot in range(min(count, _FIRST_JOINS)):
            scales[axis] = max(scales[axis], rules[found[slot], axis] - head[axis])
        scales[axis] = 1.5 * width / max(scales[axis], 1.0)
    sketches, ranks = np.empty(count, np.uint64), np.empty(count, np.int64)
    starts = np.zeros(66, np.int64)
    for slot in range(count):
        sketch, rank = np.uint64(0), 0
        for axis in range(size):
            excess = max(rules[found[slot], axis] - head[axis], 0)
            ones = int(min(excess * scales[axis] + (excess > 0), width))
            sketch |= np.uint64((1 << ones) - 1) << np.uint64(axis * width & 63)
            rank += ones
        sketches[slot], ranks[slot] = sketch, min(rank, 64)
        starts[ranks[slot] + 1] += 1
    for rank in range(65):
        starts[rank + 1] += starts[rank]
    places, ordered = np.empty(count, np.int64), np.empty(count, np.uint64)
    for slot in range(count):
        places[starts[ranks[slot]]], ordered[starts[ranks[slot]]] = found[slot], sketches[slot]
        starts[ranks[slot]] += 1
    kept = 0
    for turn in range(count):
        place, outside, slot = places[turn], ~ordered[turn], 0
        while slot < kept:
            if not sketches[slot] & outside:
                above = below = True
                for axis in range(size):
                    mine = max(rules[place, axis], head[axis])
                    theirs = max(rules[found[slot], axis], head[axis])
                    above &= theirs >= mine
                    below &= theirs <= mine
                work += 2 * size
                if below:
                    break
                if above:
                    kept -= 1
                    found[slot], sketches[slot] = found[kept], sketches[kept]
                    continue
            slot += 1
        else:
            found[kept], sketches[kept] = place, ~outside
            kept += 1
        work += slot + 6 * size
    return kept, work


@compiled
def _orient(vector: Array, digits: Array, digit_bits: int) -> bool:
    """Make the weight positive, or failing that the first entry negative; False for the origin."""
    carry = rest = 0
    for row in range(len(digits)):
        for axis in range(len(vector)):
            carry += vector[axis] * digits[row, axis]
        rest |= carry & (1 << digit_bits) - 1
        carry >>= digit_bits
    sign = carry if carry else rest
    for axis in range(len(vector)):
        sign = sign if sign else -vector[axis]
    if sign < 0:
        for axis in range(len(vector)):
            vector[axis] = -vector[axis]
    return sign != 0


@compiled
def _lower(point: Array, rules: Array, reaching: Array, among: Array, counts: Array) -> int:
    """Apply rules to the positive part of `point`. Return the steps, or −1 if words will not do."""
    levels = np.empty(len(point), np.int64)
    for steps in range(_MOST_STEPS):
        place = _divisor(point, rules, reaching, among, levels)
        counts[WORK] += (6 + (place >> 6 if place >= 0 else len(among))) * len(point)
        if place < 0:
            return steps
        times, widest = WORD, 1
        for axis in range(len(point)):
            entry = rules[place, axis]
            widest = max(widest, abs(entry))
            if entry > 0:
                times = 1 if point[axis] < 2 * entry else min(times, point[axis] // entry)
        if times > 1:
            times = min(times, WORD // widest)
        for axis in range(len(point)):
            point[axis] -= times * rules[place, axis]
            if abs(point[axis]) >= counts[ENTRY_LIMIT]:
                return -1
    return -1


@compiled
def normal_forms(points: Array, rules: Array, reaching: Array, among: Array, counts: Array) -> bool:
    """Lower each point until no rule applies, and tell whether words would do."""
    fit = True
    for row in range(len(points)):
        fit = fit and _lower(points[row], rules, reaching, among, counts) >= 0
    return fit


@compiled
def remember(vectors: Array, table: Array, first: int, last: int) -> bool:
    """Put some vectors in the hash table, and tell whether the last of them was new."""
    new = True
    for row in range(first, last):
        code = np.uint64(0)
        for axis in range(vectors.shape[1]):
            code = (code ^ np.uint64(vectors[row, axis])) * _DE_BRUIJN
            code ^= code >> np.uint64(29)
        slot, new = np.int64(code >> _ONE) & len(table) - 1, True
        while new and table[slot] >= 0:
            other, new = table[slot], False
            for axis in range(vectors.shape[1]):
                new |= vectors[row, axis] != vectors[other, axis]
            slot = slot + 1 & len(table) - 1
        if new:
            table[slot] = row
    return new


@compiled
def offer(queue: Queue, counts: Array) -> None:
    """Queue the vector after those seen, unless it is one of them. Cheap vectors come first."""
    vectors, table, heap, degrees, costs, digits = queue
    row = counts[SEEN]
    if not _orient(vectors[row], digits, counts[DIGIT_BITS]):
        return
    if not remember(vectors, table, row, row + 1):
        return
    gained = lost = 0.0
    for axis in range(len(costs)):
        gained += max(vectors[row, axis], 0) * costs[axis]
        lost += max(-vectors[row, axis], 0) * costs[axis]
    degree = max(gained, lost)
    slot = counts[WAITING]
    while slot and degrees[(slot - 1) >> 1] > degree:
        parent = (slot - 1) >> 1
        heap[slot], degrees[slot] = heap[parent], degrees[parent]
        slot = parent
    heap[slot], degrees[slot] = row, degree
    counts[SEEN] += 1
    counts[WAITING] += 1


@compiled
def _lightest(heap: Array, degrees: Array, counts: Array) -> int:
    counts[WAITING] -= 1
    first, last, slot = heap[0], counts[WAITING], 0
    while 2 * slot + 1 < last:
        child = 2 * slot + 1
        child += child + 1 < last and degrees[child + 1] < degrees[child]
        if degrees[child] >= degrees[last]:
            break
        heap[slot], degrees[slot] = heap[child], degrees[child]
        slot = child
    heap[slot], degrees[slot] = heap[last], degrees[last]
    return first  # type: ignore[no-any-return]


@compiled
def advance(queue: Queue, rules: Array, reaching: Array, active: Array, counts: Array) -> int:
    """Turn waiting vectors into rules for a while, and say why it stopped."""
    vectors, table, heap, degrees, costs, digits = queue
    size = len(costs)
    found, head = np.empty(len(rules), np.int64), np.empty(size, np.int64)
    while counts[WAITING]:
        count = counts[RULES]
        if count == len(rules) or counts[SEEN] + 2 * count + 2 > len(vectors):
            return FULL
        if counts[WORK] >= _PAUSE:
            return PAUSED
        rule, among = rules[count], active[: (count + 63) >> 6]
        row = _lightest(heap, degrees, counts)
        for axis in range(size):
            rule[axis] = vectors[row, axis]
        settled = 0
        for _ in range(_MOST_STEPS):
            steps = _lower(rule, rules, reaching, among, counts)
            if steps < 0:
                return UNFIT
            settled = 1 if steps else settled + 1
            if settled == 2:
                break
            for axis in range(size):
                rule[axis] = -rule[axis]
        else:
            return UNFIT
        if not _orient(rule, digits, counts[DIGIT_BITS]):
            continue
        for axis in range(size):
            head[axis] = max(rule[axis], 0)
            vectors[counts[SEEN], axis] = rule[axis]
        counts[SEEN] += remember(vectors, table, counts[SEEN], counts[SEEN] + 1)
        # The criteria of Gebauer and Möller leave the minimal joins whose leads overlap.
        joins, work = minimal_joins(head, rules, reaching, among, found)
        partners = 0
        for slot in range(joins):
            overlap, outdated = False, True
            for axis in range(size):
                overlap |= min(head[axis], rules[found[slot], axis]) > 0
                outdated &= head[axis] <= max(rules[found[slot], axis], 0)
            if overlap and not outdated:
                found[partners] = found[slot]
                partners += 1
        for word in range(len(among)):
            bits = among[word]
            for axis in range(size):
                if head[axis] and bits:
                    bits &= reaching[axis, _level(head[axis], reaching.shape[1]), word]
            while bits:
                place = 64 * word + _lowest_place(bits)
                bits &= bits - _ONE
                for axis in range(size):
                    if head[axis] > max(rules[place, axis], 0):
                        break
                else:
                    among[word] ^= _ONE << np.uint64(place & 63)
                    found[partners] = place
                    partners += 1
        for slot in range(partners):
            for axis in range(size):
                vectors[counts[SEEN], axis] = entry = rule[axis] - rules[found[slot], axis]
                if abs(entry) >= counts[ENTRY_LIMIT]:
                    return UNFIT
            offer(queue, counts)
        enter(rules, reaching, count, count + 1)
        active[count >> 6] |= _ONE << np.uint64(count & 63)
        counts[RULES] += 1
        counts[WORK] += 500 + work + partners * (40 + 4 * size) + len(among) * size
    return COMPLETE
