"""Solutions under conditions by brute force, and random questions about them."""

from itertools import product

NAMES = ("lower", "upper", "length", "up_to")
COMBINATIONS = [
    [name for name, used in zip(NAMES, flags, strict=True) if used]
    for flags in product([False, True], repeat=len(NAMES))
]


def solutions(n, coefficients, lower=0, upper=None, length=None, up_to=False):
    size = len(coefficients)
    lower = lower if isinstance(lower, list) else [lower] * size
    upper = upper if isinstance(upper, list) else [upper] * size
    lengths = [length] if isinstance(length, int) else length
    found = [((), 0)] if n >= 0 else []
    for a, low, high in zip(coefficients, lower, upper, strict=True):
        found = [
            ((*x, t), total + t * a)
            for x, total in found
            for t in range(low, (n - total) // a + 1)
            if high is None or t <= high
        ]
    return [
        x for x, total in found if (up_to or total == n) and (lengths is None or sum(x) in lengths)
    ]


def question(rng, names):
    """Return n, coefficients and the named conditions, which are mostly met by some solutions."""
    size = rng.choice([1, 2, 3, 3, 4, 4, 5, 6])
    scale, base, step = rng.choice([1, 1, 1, 2]), rng.choice([1, 1, 2, 7]), rng.choice([1, 1, 2, 3])
    coefficients = [scale * (base + step * rng.randrange(6)) for _ in range(size)]
    x = [rng.randrange(2 + 8 // size) for _ in range(size)]
    n = sum(a * t for a, t in zip(coefficients, x, strict=True)) + rng.choice([0, 0, 0, 0, 1, -1])
    n = min(n, min(coefficients) * (10 + 60 // size))
    near = sum(x) + rng.randint(-1, 1)
    stride = rng.choice([1, 1, 2, 3])
    values = {
        "lower": rng.choice([1, [rng.randint(0, t) for t in x], [rng.randrange(2) for _ in x]]),
        "upper": rng.choice(
            [
                rng.randint(0, 4),
                [t + rng.randint(0, 2) for t in x],
                [rng.choice([None, t, t + 1, t + 5]) for t in x],
                [rng.randint(-1, 9) for _ in x],
            ]
        ),
        "length": rng.choice(
            [
                near,
                range(near - rng.randint(0, 4), near + rng.randint(0, 6), stride),
                range(near - 1, 10**30, stride),
                range(rng.randint(-3, 2), 10**30, 2),
                range(near + 2, -4, -stride),
            ]
        ),
        "up_to": True,
    }
    return n, coefficients, {name: values[name] for name in names}
