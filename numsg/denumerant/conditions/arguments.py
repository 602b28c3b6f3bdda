"""The arguments `lower`, `upper`, `length` and `up_to`, checked once."""

from collections.abc import Iterable, Mapping, Sequence, Set
from itertools import islice
from typing import NamedTuple

from numsg.base.integers import as_integer, at_least

Lower = int | Iterable[int]
Upper = int | Iterable[int | None] | None
Length = int | range | None


class Conditions(NamedTuple):
    """One lower and one upper bound for each coefficient, and an increasing range of lengths."""

    lower: tuple[int, ...]
    upper: tuple[int | None, ...]
    lengths: range | None = None
    up_to: bool = False

    def contradict(self) -> bool:
        """Tell whether some multiplier has no value left."""
        pairs = zip(self.lower, self.upper, strict=True)
        return any(high is not None and high < low for low, high in pairs)

    def above_lower(self, coefficients: Sequence[int]) -> tuple[int, "Conditions"]:
        """Return the total that the lower bounds use up, and the conditions on the excess."""
        if not any(self.lower):
            return 0, self
        pairs = zip(self.lower, self.upper, strict=True)
        upper = tuple(None if high is None else high - low for low, high in pairs)
        lengths = None if self.lengths is None else shifted(self.lengths, -sum(self.lower))
        used = sum(a * low for a, low in zip(coefficients, self.lower, strict=True))
        return used, Conditions((0,) * len(upper), upper, lengths, self.up_to)

    def only_lower(self) -> bool:
        """Tell whether the excess over the lower bounds is free."""
        return self.lengths is None and not self.up_to and all(u is None for u in self.upper)


def shifted(numbers: range, shift: int) -> range:
    return range(numbers.start + shift, numbers.stop + shift, numbers.step)


def checked(
    size: int, lower: object, upper: object, length: object, up_to: object
) -> Conditions | None:
    """Return the conditions on `size` multipliers, or None if all were left out."""
    if type(lower) is int and not lower and upper is None and length is None and up_to is False:
        return None
    if type(up_to).__name__ not in ("bool", "bool_"):
        raise TypeError(
            f"up_to must be True or False, not {type(up_to).__name__}; the last total is n"
        )
    lows = [at_least(0, low, "lower") for low in _one_each(lower, size, "lower")]
    highs = [u if u is None else as_integer(u, "upper") for u in _one_each(upper, size, "upper")]
    return Conditions(tuple(lows), tuple(highs), _lengths(length), bool(up_to))


def _one_each(bound: object, size: int, name: str) -> list[object]:
    if isinstance(bound, str | bytes | bytearray | Mapping | Set):
        raise TypeError(
            f"{name} must be one integer, or a list in the order of the generators, "
            f"not {type(bound).__name__}"
        )
    if not isinstance(bound, Iterable) or getattr(bound, "ndim", 1) == 0:
        return [bound] * size
    entries = list(islice(bound, size + 1))
    if len(entries) != size:
        raise ValueError(
            f"{name} must be one integer, or have one entry for each of the {size} generators, "
            f"but it has {'more' if len(entries) > size else len(entries)}"
        )
    return entries


def _lengths(length: object) -> range | None:
    if length is None:
        return None
    if isinstance(length, range):
        return length if length.step > 0 else length[::-1]
    if isinstance(length, Iterable) and getattr(length, "ndim", 1) != 0:
        raise TypeError(
            f"length must be an integer or a range, not {type(length).__name__}; "
            "range(2, 6) stands for the lengths from 2 to 5"
        )
    exact = as_integer(length, "length")
    return range(exact, exact + 1)
