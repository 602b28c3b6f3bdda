"""Linear patterns: the sums a₁·s₁ + … + aₙ·sₙ over members s₁ ≥ … ≥ sₙ of an ideal.

With the partial sums bᵢ of the coefficients, such a sum is Σ bᵢ·(sᵢ − sᵢ₊₁) + bₙ·sₙ.
"""

from collections.abc import Iterable, Sequence
from itertools import accumulate
from math import gcd

from numsg import limits
from numsg.base.integers import abbreviate_all
from numsg.internal import from_atoms
from numsg.semigroup import NumericalSemigroup
from numsg.theory import bits
from numsg.theory.ideals.duality import maximal_ideal
from numsg.theory.ideals.relative import RelativeIdeal, forms_of, require_integral
from numsg.theory.shared import as_integers

_BITS_PER_NANOSECOND = 8
_STEP_NANOSECONDS = 300
_BYTES_PER_BIT = 50  # when the values are listed
_FIRST_WINDOW = 256


def _partial_sums(pattern: Iterable[int]) -> list[int]:
    sums = list(accumulate(as_integers(pattern, "coefficient")))
    if not sums:
        raise ValueError("a pattern needs at least one coefficient")
    return sums


def admissible_sums(pattern: Iterable[int]) -> list[int]:
    """Return the partial sums, or raise a ValueError if one is negative or all are 0."""
    sums = _partial_sums(pattern)
    if min(sums) < 0 or not any(sums):
        raise ValueError(
            "the partial sums of an admissible pattern are at least 0, and one must be positive; "
            f"these are {abbreviate_all(sums)}"
        )
    return sums


def is_admissible_pattern(pattern: Iterable[int], *, strongly: bool = False) -> bool:
    """Tell whether some numerical semigroup admits the pattern with these coefficients.

    That is so just when no partial sum of them is negative. The pattern is `strongly` admissible
    if all partial sums are positive. The time is proportional to their number.

    >>> is_admissible_pattern([1, -1]), is_admissible_pattern([1, -1], strongly=True)
    (True, False)
    """
    return min(_partial_sums(pattern)) >= (1 if strongly else 0)


def _as_ideal(value: RelativeIdeal | NumericalSemigroup) -> RelativeIdeal:
    return value if isinstance(value, RelativeIdeal) else RelativeIdeal(value, [0])


def _require_values(ideal: RelativeIdeal, sums: Sequence[int], width: int) -> None:
    steps = min(width, ideal.conductor() - ideal.minimum() + 1) * len(sums)
    time = steps * (_STEP_NANOSECONDS + width // _BITS_PER_NANOSECOND)
    memory = width * (_BYTES_PER_BIT + len(sums) // 4)
    limits.require("applying the pattern", memory=memory, time=time)


def _values(ideal: RelativeIdeal, sums: Sequence[int], width: int) -> int:
    """Return as bits the values less bₙ·min(I), below `width`."""
    window, latest = (1 << width) - 1, ideal.minimum()
    stop = min(ideal.conductor(), latest + width)
    weights = [*reversed(sums), 0]
    # Entry k has the values in which all but the last k variables equal the latest member.
    reached = [1] * len(weights)
    for member in ideal:
        below = 0
        for k, weight in enumerate(weights):
            shift = min(weight * (member - latest), width)
            reached[k] = below = (reached[k] << shift) & window | below
        if (latest := member) >= stop:
            break
    # Either every further integer is a member, or only sums with a partial sum of 0 are still in
    # the window. In both cases any further difference can be had.
    values = 0
    for found, weight in zip(reached, weights, strict=True):
        values |= found
        if weight:
            values = bits.with_multiples(values, weight, window)
    return values


def admits_pattern(
    ideal: RelativeIdeal | NumericalSemigroup,
    pattern: Iterable[int],
    target: RelativeIdeal | NumericalSemigroup | None = None,
) -> bool:
    """Tell whether a₁·s₁ + … + aₙ·sₙ is in `target` for all members s₁ ≥ … ≥ sₙ of the ideal.

    `pattern` has the coefficients aᵢ. A semigroup stands for itself, and `target` is by default the
    ideal; it may belong to another semigroup. The time is quadratic in the conductor, with a small
    constant, and less if a small sum is outside.

    >>> admits_pattern(NumericalSemigroup(3, 5, 7), [1, 1, -1])  # the Arf semigroups admit it
    True
    >>> admits_pattern(NumericalSemigroup(3, 5), [1, 1, -1])
    False
    """
    ideal, sums = _as_ideal(ideal), _partial_sums(pattern)
    outer = forms_of(ideal if target is None else _as_ideal(target))
    least = sums[-1] * ideal.minimum()
    if min(sums) < 0 or not outer.contains(least):
        return False
    width, checked = outer.conductor() - least, 0
    _require_values(ideal, sums, max(width, 0))
    while checked < width:
        checked = min(width, max(_FIRST_WINDOW, 8 * checked))
        if not outer.contains_all([least + v for v in bits.members(_values(ideal, sums, checked))]):
            return False
    return True


def pattern_image(
    ideal: RelativeIdeal | NumericalSemigroup, pattern: Iterable[int]
) -> tuple[int, RelativeIdeal]:
    """Return the gcd d of an admissible pattern, and the set of its values divided by d.

    The values are the sums a₁·s₁ + … + aₙ·sₙ over members s₁ ≥ … ≥ sₙ of an ideal inside its
    semigroup, or of a semigroup. With 0 they form a semigroup, and they come as an ideal of that.
    The time is quadratic in the conductor, with a small constant.

    >>> pattern_image(NumericalSemigroup(3, 5), [2, 2, -2])
    (2, RelativeIdeal(NumericalSemigroup(3, 5, 7), [0]))
    """
    ideal, sums = _as_ideal(ideal), admissible_sums(pattern)
    require_integral(ideal, "the image of a pattern")
    divisor = gcd(*sums)
    sums = [total // divisor for total in sums]
    least = sums[-1] * ideal.minimum()
    # No minimal generator exceeds the conductor by the multiplicity or more.
    conductor = max(conductor_bound(sums, ideal.conductor()), 1)
    multiplicity = least or min(conductor, max(sums) * ideal.semigroup.multiplicity())
    width = conductor + multiplicity
    _require_values(ideal, sums, width)
    limits.require("applying the pattern", time=multiplicity * width // _BITS_PER_NANOSECOND)
    image = from_atoms(bits.atoms_of(_values(ideal, sums, width - least) << least, width))
    return divisor, maximal_ideal(image) if least else RelativeIdeal(image, [0])


def conductor_bound(sums: Sequence[int], start: int) -> int:
    """Return the value from which on the integers from `start` on give all multiples of the gcd."""
    divisor = gcd(*sums)
    steps = NumericalSemigroup({total // divisor for total in sums} - {0})
    return sums[-1] * start + divisor * steps.conductor()
