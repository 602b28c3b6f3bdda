from collections import Counter
from itertools import product
from math import gcd
from random import Random

from numsg.arithmetic.hs_sum import DiscreteSum, as_discrete_sum
from tests import naive


def paper_case(sign, s, t, q, last):
    """Name the theorem and its case, with the hS-type indices found from their definition."""
    if not t:
        return "t = 0"
    if q % t == 0:
        return "t divides q"
    period = t // gcd(t, q)
    sizes = Counter(sign * ((s + sign * k * t) // q) for k in range(-q, 2 * q))
    first_period = [j for j in range(period) if sizes[j] == q // t + 1]
    top = abs((s + sign * last * t) // q)
    if first_period[0] >= top:
        case = "a"
    elif first_period[-1] >= top:
        case = "b.1"
    else:
        case = "b.2" if first_period[0] + period >= top else "b.3"
    return f"{'coprime' if period == t else 'shared factor'} ({case})"


def test_every_case_of_the_theorems_against_the_definition():
    reached = set()
    for sign, q in product((1, -1), range(1, 13)):
        for s, t, last in product(range(q), range(q), range(3 * q)):
            expected = naive.floor_sum(last + 1, s, sign * t, q)
            assert DiscreteSum(sign, s, t, q, last).value() == expected
            reached.add((sign, paper_case(sign, s, t, q, last)))
    cases = [f"{g} ({c})" for g in ("coprime", "shared factor") for c in ("a", "b.1", "b.2", "b.3")]
    assert reached == set(product((1, -1), ["t = 0", "t divides q", *cases]))


def test_any_progression():
    rng = Random(3)
    for _ in range(500):
        count, q = rng.randint(1, 10**12), rng.randint(1, 2000)
        offset, slope = rng.randint(-(10**9), 10**9), rng.randint(-(10**9), 10**9)
        whole, rest = as_discrete_sum(count, offset, slope, q)
        assert whole + rest.value() == naive.plain_floor_sum(count, offset, slope, q)
