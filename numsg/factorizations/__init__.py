"""Listing and sampling the factorizations of an element, and finding the extreme ones."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from operator import add
from random import Random

from numsg.apery import Apery
from numsg.base.integers import abbreviate, abbreviate_all, as_integer
from numsg.denumerant import count
from numsg.denumerant.conditions.arguments import Conditions, Length, Lower, Upper, checked
from numsg.denumerant.counting import as_coefficients, without_common_factor
from numsg.denumerant.equation import Equation
from numsg.factorizations.levels import Levels
from numsg.factorizations.listing import runs
from numsg.factorizations.ranking import at_rank

# For so few factorizations and generators, walking to one is faster than searching by counts.
_WALKED = 200
_WALKED_GENERATORS = 6


def solutions(
    n: int,
    coefficients: Iterable[int],
    *,
    lower: Lower = 0,
    upper: Upper = None,
    length: Length = None,
    up_to: bool = False,
) -> Iterator[tuple[int, ...]]:
    """Yield each solution of a₁·x₁ + … + aₖ·xₖ = n in non-negative integers once, in no set order.

    This is `NumericalSemigroup.factorizations` for coefficients that may share a factor. The
    conditions are those of `count_solutions`. The iterator is lazy, so the first solutions come
    without the others being found. A search that would pass the limits raises `TooLargeError`.

    >>> sorted(solutions(20, [4, 6, 10]))
    [(0, 0, 2), (1, 1, 1), (2, 2, 0), (5, 0, 0)]
    >>> sorted(solutions(20, [4, 6, 10], upper=2, length=range(3, 10)))
    [(1, 1, 1), (2, 2, 0)]
    """
    n = as_integer(n, "n")
    coefficients = as_coefficients(coefficients)
    conditions = checked(len(coefficients), lower, upper, length, up_to)
    if not coefficients or (conditions is not None and not conditions.only_lower()):
        from numsg.factorizations.conditioned import solutions_under

        return solutions_under(coefficients, n, conditions or Conditions((), ()))
    # The lower bounds use up a multiple of the gcd, so they mean the same without it.
    return factorizations(*without_common_factor(coefficients, n), conditions)


def factorizations(
    equation: Equation, n: int, conditions: Conditions | None = None
) -> Iterator[tuple[int, ...]]:
    """Return a lazy iterator over the solutions for any integer n."""
    if conditions is None:
        return chain.from_iterable(runs(equation.shared(Levels), n))
    if conditions.only_lower():
        used, _ = conditions.above_lower(equation.coefficients)
        return (tuple(map(add, x, conditions.lower)) for x in factorizations(equation, n - used))
    from numsg.factorizations.conditioned import solutions_under

    return solutions_under(equation.coefficients, n, conditions)


def random_factorization(
    equation: Equation, n: int, rng: Random | None, conditions: Conditions | None = None
) -> tuple[int, ...]:
    """Return a solution that is drawn uniformly."""
    if rng is None:
        rng = Random()
    elif not isinstance(rng, Random):
        raise TypeError(
            f"rng must be a random.Random, such as Random(seed), not {type(rng).__name__}"
        )
    if conditions is not None:
        return _drawn_under(equation, n, rng, conditions)
    total = count(equation, n, "auto")
    if not total:
        raise _no_element(equation, n)
    rank = rng.randrange(total)
    if 3 < len(equation.coefficients) <= _WALKED_GENERATORS and total <= _WALKED:
        return next(islice(factorizations(equation, n), rank, None))
    return at_rank(equation, n, rank)


def _drawn_under(
    equation: Equation, n: int, rng: Random, conditions: Conditions
) -> tuple[int, ...]:
    from numsg.denumerant.conditions.plain import Equations, PlainCounts
    from numsg.factorizations.sampling import Ranking

    ranking = Ranking(equation.coefficients, n, conditions, PlainCounts(equation.shared(Equations)))
    if not ranking.total:
        raise ValueError(
            f"no factorization over {abbreviate_all(equation.coefficients)} meets these conditions "
            f"for n = {abbreviate(n)}"
        )
    if not conditions._replace(up_to=False).only_lower():
        return ranking.at_rank(rng.randrange(ranking.total))
    free = equation.shared(_with_slack) if conditions.up_to else equation
    used, _ = conditions.above_lower(equation.coefficients)
    return tuple(map(add, random_factorization(free, n - used, rng), conditions.lower))


def _with_slack(equation: Equation) -> Equation:
    """Return the equation with one more coefficient, 1, for what a total lacks to n."""
    return Equation(Apery((*equation.coefficients, 1)))


def extreme(equation: Equation, n: int, *, longest: bool) -> tuple[int, ...]:
    """Return a factorization of greatest or of least length."""
    from numsg.factorizations.extremes import find

    if (found := find(equation, n, longest=longest)) is None:
        raise _no_element(equation, n)
    return found


def _no_element(equation: Equation, n: int) -> ValueError:
    return ValueError(
        f"{abbreviate(n)} has no factorization: "
        f"it is not in the semigroup generated by {abbreviate_all(equation.coefficients)}"
    )
