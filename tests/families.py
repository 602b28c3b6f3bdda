"""Families from the literature. Each gives its generators and the published invariants."""

from math import gcd, prod

from gmpy2 import fib, next_prime


def _telescopic(generators):
    """Brauer's bound, which a telescopic sequence attains. It is symmetric."""
    steps = [gcd(*generators[:i]) // gcd(*generators[: i + 1]) for i in range(len(generators))]
    F = sum((step - 1) * g for step, g in zip(steps, generators, strict=True))
    return generators, {"frobenius_number": F, "genus": (F + 1) // 2, "type": 1}


def geometric(count, a=7, b=11):
    """Ong and Ponomarenko 2008."""
    return _telescopic([a ** (count - 1 - i) * b**i for i in range(count)])


def compound(count):
    """Kiers, O'Neill and Ponomarenko 2016."""
    primes = _primes(2 * count)
    return _telescopic(
        [prod(primes[count : count + i]) * prod(primes[i : count - 1]) for i in range(count)]
    )


def supersymmetric(count):
    """Fröberg, Gottlieb and Häggkvist 1987."""
    primes = _primes(count)
    return _telescopic([prod(primes) // p for p in primes])


def _primes(count):
    primes = [2]
    while len(primes) < count:
        primes.append(int(next_prime(primes[-1])))
    return primes


def mersenne(n):
    """Rosales, Branco and Torrão 2017."""
    return [2 ** (n + i) - 1 for i in range(n)], {
        "frobenius_number": 4**n - 2**n - 1,
        "genus": 2 ** (n - 1) * (2**n + n - 3),
        "type": n - 1,
    }


def thabit(count):
    """Rosales, Branco and Torrão 2015."""
    n = count - 2
    return [3 * 2 ** (n + i) - 1 for i in range(count)], {
        "frobenius_number": 9 * 4**n - 3 * 2**n - 1,
        "genus": 2 ** (n - 1) * (9 * 2**n + 3 * n - 5),
        "type": n + 1,
    }


def repunit(n, base=10):
    """Rosales, Branco and Torrão 2016."""
    generators = [(base ** (n + i) - 1) // (base - 1) for i in range(n)]
    return generators, {"frobenius_number": generators[0] * base**n - 1, "type": n - 1}


def fibonacci_sums(count):
    """Moreno-Frías and Rosales."""
    a = count + 1
    generators = [int(fib(a) + fib(i)) for i in (0, *range(2, a))]
    return generators, {"frobenius_number": (a - 1) // 2 * generators[0] - 1}


def arithmetic(count, a=10**20 + 39, d=7, h=1):
    """a and the h·a + i·d: Roberts 1956 for h = 1, and Selmer 1977."""
    generators = [a, *(h * a + d * i for i in range(1, count))]
    return generators, {"frobenius_number": -((1 - a) // (count - 1)) * h * a + (a - 1) * d - a}


def generalized_arithmetic(count):
    return arithmetic(count, h=3)


def powers_of_two_apart(count, a=10**15 + 37):
    """a and the a + 2ⁱ (Selmer 1977). An offset below a is written greedily, in binary."""
    step = 2 ** (count - 2)
    offsets = [a - 1, *((a >> i << i) - 1 for i in range(count - 1))]
    F = max(a * (t // step + (t % step).bit_count()) + t for t in offsets) - a
    return [a, *(a + 2**i for i in range(count - 1))], {"frobenius_number": F}


def squares(count, first=10**4):
    """No formula is known beyond four of them."""
    return [(first + i) ** 2 for i in range(count)], {}


def triangular(count, first=10**4):
    return [(first + i) * (first + i + 1) // 2 for i in range(count)], {}
