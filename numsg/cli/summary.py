"""Several invariants of one semigroup, printed as each is found."""

from collections.abc import Callable, Mapping

from numsg.cli.terminal import Progress, cause_of
from numsg.cli.values import Verbatim, json_text, text
from numsg.limits import TooLargeError


def print_summary(
    invariants: Mapping[str, Callable[[], object]], json_head: Mapping[str, object] | None
) -> None:
    """Print a line for each, or one JSON object after `json_head`. A failure loses no other."""
    values: dict[str, object] = dict.fromkeys(invariants)
    causes: dict[str, str] = {}
    several, width = len(invariants) > 1, max(map(len, invariants))
    with Progress("computing") as progress:
        for name, compute in invariants.items():
            try:
                if json_head is None:
                    progress.write(f"{name:{width}}  " * several + text(compute()) + "\n")
                else:
                    values[name] = Verbatim(json_text(compute()))
            except (TooLargeError, ValueError) as error:
                if not several:
                    raise
                causes[name] = cause_of(error)
    if json_head is not None:
        print(json_text({**json_head, **values}))
    if causes:
        raise ValueError(f"left out {', '.join(causes)}: {next(iter(causes.values()))}")
