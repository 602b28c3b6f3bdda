"""The errors of `numsg.gap`."""


class GapSyntaxError(ValueError):
    """Text that `loads` cannot read.

    Attributes:
        reason: What is wrong, without the place.
        position: The index in the text, from 0.
        line: The line, from 1.
        column: The column, from 1.
    """

    def __init__(self, reason: str, position: int, line: int, column: int) -> None:
        super().__init__(reason, position, line, column)
        self.reason = reason
        self.position = position
        self.line = line
        self.column = column

    def __str__(self) -> str:
        return f"line {self.line}, column {self.column}: {self.reason}"


class GapError(RuntimeError):
    """GAP reported an error, or ended in the middle of a call."""


class GapTimeoutError(GapError, TimeoutError):
    """GAP did not answer in time, and was stopped."""


class GapNotFoundError(GapError):
    """No GAP with numericalsgps could be started. The message says how to get one."""
