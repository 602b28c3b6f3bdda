"""What a census is asked: its conditions and its columns, checked once."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from numsg.base.integers import as_integer
from numsg.census.invariants import COARSE, FORMULAS

GLUED = ("complete-intersection", "free", "telescopic")
MAXIMAL = ("arf", "saturated")  # their embedding dimension is their multiplicity
KINDS = ("symmetric", "pseudo-symmetric", "irreducible", "almost-symmetric", *MAXIMAL, *GLUED)


class Question(NamedTuple):
    """Which semigroups are wanted, and what of them.

    Attributes:
        conditions: An increasing range for some of the names in `FORMULAS`.
        kind: One of `KINDS`, or None.
        by: The names of the columns of a table, or None if the members are wanted.
        root: The Apéry set, by residue, of a semigroup that is not ordinary. The members then
            have the same elements as it up to its Frobenius number, and more gaps.
    """

    conditions: dict[str, range]
    kind: str | None = None
    by: tuple[str, ...] | None = None
    root: tuple[int, ...] = ()

    def bounds(self, name: str, least: int, most: int) -> tuple[int, int]:
        """Narrow an interval, both ends included, to the values that a condition allows."""
        allowed = self.conditions.get(name)
        if allowed is None:
            return least, most
        least, most = max(least, allowed.start), min(most, allowed.stop - 1)
        step = allowed.step
        return least + (allowed.start - least) % step, most - (most - allowed.start) % step

    def names(self) -> set[str]:
        """Return the invariants that a condition or a column reads."""
        return {*self.conditions, *(self.by or ())}

    def counts_in_bulk(self) -> bool:
        """Tell whether semigroups may be counted together, without a look at each."""
        return self.by is not None and self.kind != "almost-symmetric" and self.names() <= COARSE


def ask(arguments: Mapping[str, object], kind: object, by: tuple[str, ...] | None) -> Question:
    """Check the conditions among a caller's arguments. None means that there is no condition."""
    given = [name for name in FORMULAS if arguments.get(name) is not None]
    conditions = {name: _range(arguments[name], name) for name in given}
    if kind is not None and not isinstance(kind, str):
        raise TypeError(f"kind must be a string, not {type(kind).__name__}")
    if kind is not None and kind not in KINDS:
        raise ValueError(f"unknown kind {kind!r}; the kinds are {', '.join(KINDS)}")
    question = Question(conditions, kind, by)
    largest_frobenius_number(question)
    return question


def largest_frobenius_number(question: Question) -> int:
    """Return a bound that the conditions set, or raise a ValueError if they set none."""
    most = {name: allowed.stop - 1 for name, allowed in question.conditions.items()}
    bounds = [most["frobenius_number"]] if "frobenius_number" in most else []
    if "genus" in most:
        bounds.append(2 * most["genus"] - 1)
    if "multiplicity" in most and "depth" in most:
        bounds.append(most["multiplicity"] * most["depth"] - 1)
    if "multiplicity" in most and "weight" in most:  # each gap above m adds to the weight
        bounds.append(2 * (most["multiplicity"] - 1 + most["weight"]) - 1)
    if not bounds:
        raise ValueError(
            "the conditions must bound the genus or the Frobenius number: "
            "give genus= or frobenius_number=, as an integer or a range"
        )
    return min(bounds)


def columns(by: object) -> tuple[str, ...]:
    """Return the names in `by`, which is None, one name or several."""
    if by is None:
        return ()
    if isinstance(by, set | frozenset) or not isinstance(by, Iterable):
        raise TypeError(f"by must be a name or a sequence of names, not {type(by).__name__}")
    names = (by,) if isinstance(by, str) else tuple(by)
    for name in names:
        if not isinstance(name, str):
            raise TypeError(f"each name in by must be a string, not {type(name).__name__}")
        if name not in FORMULAS:
            raise ValueError(f"cannot count by {name!r}; the names are {', '.join(FORMULAS)}")
    return names


def _range(value: object, name: str) -> range:
    """Return the one form of a condition, so that equal conditions are stored alike."""
    if isinstance(value, range):
        if not value:
            return range(0)
        least, most = sorted((value[0], value[-1]))
        return range(least, most + 1, abs(value.step) if least < most else 1)
    if isinstance(value, list | tuple | set | frozenset):
        raise TypeError(f"{name} must be an integer or a range, not {type(value).__name__}")
    number = as_integer(value, name)
    return range(number, number + 1)
