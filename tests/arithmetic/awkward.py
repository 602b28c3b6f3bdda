"""Fractions and offsets on which truncated quotients and digits go wrong."""


def from_quotients(quotients):
    """Return the coprime k > h with these partial quotients."""
    k, h = 1, 0
    for quotient in reversed([*quotients, 2]):
        k, h = quotient * k + h, k
    return k, h


def fraction(rng, steps):
    draw = rng.choice(
        [
            lambda: 1,
            lambda: rng.choice([1, 2]),
            lambda: int(1 / (1 - rng.random())),
            lambda: rng.getrandbits(rng.randint(1, 150)) + 1 if rng.random() < 0.05 else 1,
            lambda: 1 << rng.randint(0, 12),
        ]
    )
    k, h = from_quotients([draw() for _ in range(steps)])
    common = rng.choice([1, 1, 1, 6, rng.getrandbits(100) + 1])
    return k * common, h * common


def offset(rng, k, h):
    """Return an offset below k: extreme, random, or with digits that run out early."""
    remainders = [k, h]
    while remainders[-1]:
        remainders.append(remainders[-2] % remainders[-1])
    sparse = sum(rng.choices(remainders[1:], k=rng.randint(1, 4)))
    nudge = rng.choice([-1, 0, 0, 1])
    return rng.choice([0, k - 1, rng.randrange(k), sparse + nudge, nudge - sparse]) % k
