"""A share of a budget, for a method that is tried before another."""

from numsg import limits


class TrialOver(Exception):
    """A trial has used up its share."""


class Trial(limits.Budget):
    """Work that is counted by itself, up to `most` nanoseconds, and also against a whole budget."""

    def __init__(self, whole: limits.Budget, most: int | None = None) -> None:
        self._whole, self._most, self.spent = whole, most, 0

    def spend(self, nanoseconds: int) -> None:
        self.spent += nanoseconds
        if self._most is not None and self.spent > self._most:
            raise TrialOver
        self._whole.spend(nanoseconds)
