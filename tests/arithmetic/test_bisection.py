from itertools import product

from numsg.arithmetic.bisection import last_true


def test_every_small_end_guess_and_bound():
    for end, guess, most in product(range(40), range(-1, 45, 3), [None, 0, 1, 17, 39]):
        probes = []
        found = last_true(
            lambda t, end=end, seen=probes: not seen.append(t) and t <= end, guess, most
        )
        assert found == (end if most is None else min(end, most))
        assert all(t > 0 and (most is None or t <= most) for t in probes)


def test_a_huge_end():
    assert last_true(lambda t: t * t <= 10**80) == 10**40
