"""`numsg denumerant`."""

from collections.abc import Iterator, Sequence
from typing import Any

import click

from numsg.base.ranges import size_of
from numsg.cli.generators import common_factor, semigroup_of
from numsg.cli.reading.arguments import (
    AS_ONE_ARGUMENT,
    ELEMENTS,
    GENERATORS,
    LOWER_BOUNDS,
    NUMBER,
    NUMBER_OR_RANGE,
    UPPER_BOUNDS,
    Command,
    Generators,
    json_option,
)
from numsg.cli.terminal import Progress
from numsg.cli.values import digits, json_stream
from numsg.denumerant import METHODS
from numsg.semigroup import NumericalSemigroup

# A range is counted in growing pieces: answers come at once, share their work, and fit in memory.
_PIECE_GROWTH = 4
_PIECE_BITS = 2**22


@click.command(cls=Command, short_help="Count the factorizations of N.")
@click.argument("semigroup", type=GENERATORS)
@click.argument("ns", metavar="N...", type=ELEMENTS, nargs=-1, required=True)
@click.option(
    "--method",
    type=click.Choice(list(METHODS)),
    default="auto",
    metavar="NAME",
    help=f"The algorithm: {', '.join(METHODS)}. All give the same count.",
)
@click.option(
    "--lower", type=LOWER_BOUNDS, help="Take each generator at least so often: 1, or 1,0,2."
)
@click.option(
    "--upper", type=UPPER_BOUNDS, help="Take each generator at most so often: 5, or 5,inf,2."
)
@click.option("--length", type=NUMBER_OR_RANGE, help="The number of summands: 10, or 8..12.")
@click.option("--up-to", is_flag=True, help="Count all totals from 0 to N.")
@click.option("--modulus", type=NUMBER, help="Give the count modulo this number.")
@click.option("--explain", is_flag=True, help="Show the steps, for three generators.")
@json_option
def denumerant(
    semigroup: Generators,
    ns: tuple[Sequence[int], ...],
    method: str,
    explain: bool,
    as_json: bool,
    **options: Any,
) -> None:
    """Count the ways to write each N as a sum of the generators as written, one count a line.

    A range such as 0..100 includes both ends. The generators may have a common factor.

    \b
    Examples:
      numsg denumerant 5,7,11 87
      numsg denumerant "<5, 7, 11>" 0..100 "10^30"
      numsg denumerant 5,7,11 87 --explain
      numsg denumerant 1,5,10,25 100 --upper 10,inf,inf,2
      numsg denumerant @generators.txt @n.txt --json
    """
    if explain and method != "auto":
        raise click.UsageError("--explain shows the default method, so it takes no --method.")
    conditions = {
        key: each for key, each in options.items() if each is not None and each is not False
    }
    if explain and conditions:
        raise click.UsageError("--explain shows the plain count, so it takes no conditions.")
    if semigroup.is_bare and len(ns) > 1:
        raise ValueError(
            f"the numbers after 1 may be generators or elements: {AS_ONE_ARGUMENT}, "
            'or "[1]" for the one generator 1'
        )
    factor = 1 if explain else common_factor(semigroup.values)
    S = semigroup_of([each // factor for each in semigroup.values])
    if explain and (written := len(S.generators)) != 3:
        raise ValueError(f"--explain needs three generators as written, not {written}")
    S.denumerant(-1, method, **conditions)  # refuses what is unfit before any output
    counts = _counts(S, factor, ns, method, conditions)
    with Progress("counting", sum(map(size_of, ns))) as progress:

        def results() -> Iterator[dict[str, object]]:
            for n, count in counts:
                progress.done += 1
                steps = {"explanation": S.explain_denumerant(n)} if explain else {}
                yield {"n": n, "denumerant": count, **steps}

        if as_json:
            head = {"generators": semigroup.values}
            progress.write_all(json_stream(head, "denumerants", results()))
        elif explain:
            for result in results():
                progress.write("\n" * (progress.done > 1) + f"{result['explanation']}\n")
        else:
            for _, count in counts:
                progress.done += 1
                progress.write(digits(count) + "\n")


def _counts(
    S: NumericalSemigroup,
    factor: int,
    groups: Sequence[Sequence[int]],
    method: str,
    conditions: dict[str, Any],
) -> Iterator[tuple[int, int]]:
    """Yield each n with its count over the generators of S times `factor`."""
    for piece in _pieces(groups, len(S.generators)):
        reduced = piece
        if factor > 1:
            reduced = [
                n // factor if n % factor == 0 or "up_to" in conditions else -1 for n in piece
            ]
        if method != "auto" or len(piece) == 1:
            yield from zip(
                piece, (S.denumerant(n, method, **conditions) for n in reduced), strict=True
            )
        else:
            yield from zip(piece, S.denumerants(reduced, **conditions), strict=True)


def _pieces(groups: Sequence[Sequence[int]], generator_count: int) -> Iterator[Sequence[int]]:
    for group in groups:
        count_bits = 64 + generator_count * max(group[0].bit_length(), group[-1].bit_length())
        start, size = 0, 1
        while piece := group[start : start + size]:
            yield piece
            start, size = start + size, min(size * _PIECE_GROWTH, _PIECE_BITS // count_bits + 1)
