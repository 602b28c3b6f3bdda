"""How long the rest of a walk will take: Knuth's estimate, with many paths at once.

It goes down the tree level by level and keeps a sample of each. A node that is kept with
probability p stands for 1/p nodes, so the estimate has no bias. The nodes that look large are kept
more often, which lowers its variance. The seed is fixed, so a call always gets the same estimate.
"""

from random import Random
from typing import TypeVar

from numsg.census.findings import Findings
from numsg.census.walk import BOX_NANOSECONDS, Node, Walk

_Item = TypeVar("_Item")
# Nothing tells how large a box is, so more of those are kept.
_BOXES_PER_SAMPLE = 4
_LARGEST_FLOAT_SUM = 10**100


def estimate(walk: Walk, nodes: list[Node], samples: int, enough: int) -> int:
    """Return the nanoseconds for the nodes, but stop as soon as they are more than `enough`."""
    rng, unread, enough = Random(0), Findings(walk.question), min(enough, _LARGEST_FLOAT_SUM)
    total, level, states = 0.0, [(node, 1.0) for node in nodes], []
    while level and total <= enough:
        states += [(node, weight) for node, weight in level if node[1]]
        boxes = [(box, weight) for (box, state), weight in level if not state]
        boxes = _sample(rng, boxes, [weight for _, weight in boxes], _BOXES_PER_SAMPLE * samples)
        total += BOX_NANOSECONDS * sum(weight for _, weight in boxes)
        level = [(node, weight) for box, weight in boxes for node in walk.open(box)]
    while states and total <= enough:
        sizes = [weight * walk.tree(box).guess(state) for (box, state), weight in states]
        kept, states = _sample(rng, states, sizes, samples), []
        for (box, state), weight in kept:
            below, nanoseconds = walk.tree(box).branch(state, unread)
            total += weight * min(nanoseconds, _LARGEST_FLOAT_SUM)
            states += [((box, each), weight) for each in below]
    return int(total)


def _sample(
    rng: Random, items: list[tuple[_Item, float]], sizes: list[float], count: int
) -> list[tuple[_Item, float]]:
    """Keep about `count` weighted items: those that evenly spaced marks hit, laid end to end."""
    if len(items) <= count:
        return items
    spacing = sum(sizes) / count
    kept, to_next_mark = [], rng.random()
    for (item, weight), size in zip(items, sizes, strict=True):
        chance = min(size / spacing, 1)
        to_next_mark -= chance
        if to_next_mark < 0:
            to_next_mark += 1
            kept.append((item, weight / chance))
    return kept
