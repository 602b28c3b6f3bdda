"""The compiled loop that splits one prism of a staircase into boxes.

It is `staircase.boxes` on arrays. Depth d holds a staircase on the first d axes: its floor, and its
minimal walls relative to that floor, by increasing last entry.
"""

import numpy as np

from numsg.arithmetic.words.rules import WORD, Array
from numsg.base.compiling import compiled

# The places of the counters in `state`.
DEPTH, FILLED, WORK, BEST = range(4)
# The rows of `places`.
COUNT, NEXT = range(2)


@compiled
def _descend(walls: Array, inner: Array, turn: int, base: Array, tops: Array, marks: Array) -> int:
    """Put in `inner` the minimal walls over `base` among the first `turn`; return their number."""
    size = len(base)
    count = 0
    for row in range(turn):
        support, inside = 0, True
        for axis in range(size):
            inner[count, axis] = entry = max(walls[row, axis] - base[axis], 0)
            support |= (entry > 0) << axis
            inside &= walls[row, axis] < tops[axis]
        if not inside:
            continue
        new, slot = count, 0
        while slot < count:
            above, below = support & ~marks[slot] == 0, marks[slot] & ~support == 0
            if above or below:
                for axis in range(size):
                    above &= inner[slot, axis] >= inner[new, axis]
                    below &= inner[slot, axis] <= inner[new, axis]
                if below:
                    break
                if above:
                    count -= 1
                    marks[slot] = marks[count]
                    for axis in range(size):
                        inner[slot, axis] = inner[count, axis]
                    continue
            slot += 1
        else:
            marks[count] = support
            for axis in range(size):
                inner[count, axis] = inner[new, axis]
            count += 1
    last = size - 1
    for axis in range(size):
        for other in range(size):
            inner[count, other] = 0
        inner[count, axis] = tops[axis] - base[axis]
        count += 1
    for row in range(1, count):
        while row and inner[row - 1, last] > inner[row, last]:
            for axis in range(size):
                inner[row - 1, axis], inner[row, axis] = inner[row, axis], inner[row - 1, axis]
            row -= 1
    return count


@compiled
def _enclose(walls: Array, turn: int, base: Array, tops: Array) -> bool:
    """Lower `tops` to the walls that pass `base` on one axis. Tell whether a cell is left."""
    for row in range(turn):
        passed = last = 0
        for axis in range(len(base)):
            if walls[row, axis] > base[axis]:
                passed += 1
                last = axis
        if passed == 0:
            return False
        if passed == 1:
            tops[last] = min(tops[last], walls[row, last])
    return True


@compiled
def split(
    walls: Array,
    places: Array,
    floors: Array,
    high: Array,
    weights: Array,
    state: Array,
    boxes: Array,
    marks: Array,
    pause: int,
) -> bool:
    """Write boxes until they fill up or the work reaches `pause`. Tell whether the prism is done.

    With `weights`, rounded down in one row and up in the other, only the high ends are valid, and
    those that are certainly lighter than another are left out.
    """
    size, depth = len(high), state[DEPTH]
    bases, ends = np.empty(size, np.int64), np.empty(size, np.int64)
    while depth <= size:
        if state[FILLED] == len(boxes) or state[WORK] >= pause:
            state[DEPTH] = depth
            return False
        turn = places[NEXT, depth]
        if turn == places[COUNT, depth]:
            depth += 1
            continue
        places[NEXT, depth] += 1
        last, outer = depth - 1, walls[depth]
        if not outer[turn, last]:
            continue
        state[WORK] += 30 + 2 * turn * depth
        high[last] = floors[depth, last] + outer[turn, last]
        base, tops = bases[:last], ends[:last]
        for axis in range(last):
            base[axis], tops[axis] = outer[turn, axis], WORD
        alive = raised = True
        while raised:
            alive, raised = _enclose(outer, turn, base, tops), False
            if not alive:
                break
            for axis in range(last):
                high[axis] = floors[depth, axis] + tops[axis]
            if len(weights):
                slack = -state[BEST]
                for axis in range(size):
                    slack += high[axis] * weights[1, axis]
                if slack < 0:
                    alive = False
                    break
                # A winner is near the top on each axis, and a higher floor brings more walls in.
                for axis in range(last):
                    if (tops[axis] - 1 - base[axis]) * weights[1, axis] > slack:
                        base[axis] = tops[axis] - 1 - slack // weights[1, axis]
                        raised = True
                state[WORK] += raised * turn * depth
        if not alive:
            continue
        for axis in range(size):
            floors[last, axis] = floors[depth, axis] + (base[axis] if axis < last else 0)
        count = _descend(outer, walls[last], turn, base, tops, marks) if last > 1 else last
        state[WORK] += count * (turn + count)
        if count > last:
            depth = last
            places[COUNT, depth], places[NEXT, depth] = count, 0
            continue
        weight = 0
        for axis in range(size):
            boxes[state[FILLED], 0, axis] = floors[last, axis]
            boxes[state[FILLED], 1, axis] = high[axis]
            weight += high[axis] * weights[0, axis] if len(weights) else 0
        state[BEST] = max(state[BEST], weight)
        state[FILLED] += 1
    return True
