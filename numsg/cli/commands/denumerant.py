"""`numsg denumerant`."""

from collections.abc import Iterator, Sequence

import click

from numsg.base.ranges import size_of
from numsg.cli.reading.arguments import ELEMENTS, Command, json_option, semigroup_argument
from numsg.cli.terminal import Progress
from numsg.cli.values import digits, json_stream
from numsg.denumerant import METHODS
from numsg.semigroup import NumericalSemigroup

# A range is counted in growing pieces: answers come at once, share their work, and fit in memory.
_PIECE_GROWTH = 4
_PIECE_BITS = 2**22


@click.command(cls=Command, short_help="Count the factorizations of N.")
@semigroup_argument
@click.argument("ns", metavar="N...", type=ELEMENTS, nargs=-1, required=True)
@click.option(
    "--method",
    type=click.Choice(list(METHODS)),
    default="auto",
    metavar="NAME",
    help=f"The algorithm: {', '.join(METHODS)}. All give the same count.",
)
@click.option("--explain", is_flag=True, help="Show the steps, for three generators.")
@json_option
def denumerant(
    semigroup: NumericalSemigroup,
    ns: tuple[Sequence[int], ...],
    method: str,
    explain: bool,
    as_json: bool,
) -> None:
    """Count the ways to write each N as a sum of the generators as written, one count a line.

    A range such as 0..100 includes both ends.

    \b
    Examples:
      numsg denumerant 5,7,11 87
      numsg denumerant "<5, 7, 11>" 0..100 "10^30"
      numsg denumerant 5,7,11 87 --explain
      numsg denumerant @generators.txt @n.txt --json
    """
    if explain and method != "auto":
        raise click.UsageError("--explain shows the default method, so it takes no --method.")
    if explain and (written := len(semigroup.generators)) != 3:
        raise ValueError(f"--explain needs three generators as written, not {written}")
    semigroup.denumerant(-1, method)  # refuses an unfit method before anything is printed
    with Progress("counting", sum(map(size_of, ns))) as progress:

        def results() -> Iterator[dict[str, object]]:
            for n, count in _counts(semigroup, ns, method):
                progress.done += 1
                steps = {"explanation": semigroup.explain_denumerant(n)} if explain else {}
                yield {"n": n, "denumerant": count, **steps}

        if as_json:
            head = {"generators": semigroup.generators}
            progress.write_all(json_stream(head, "denumerants", results()))
        elif explain:
            for result in results():
                progress.write("\n" * (progress.done > 1) + f"{result['explanation']}\n")
        else:
            for _, count in _counts(semigroup, ns, method):
                progress.done += 1
                progress.write(digits(count) + "\n")


def _counts(
    S: NumericalSemigroup, groups: Sequence[Sequence[int]], method: str
) -> Iterator[tuple[int, int]]:
    for group in groups:
        if method != "auto" or size_of(group) == 1:
            yield from ((n, S.denumerant(n, method)) for n in group)
            continue
        count_bits = 64 + len(S.generators) * max(group[0].bit_length(), group[-1].bit_length())
        start, size = 0, 1
        while piece := group[start : start + size]:
            yield from zip(piece, S.denumerants(piece), strict=True)
            start, size = start + size, min(size * _PIECE_GROWTH, _PIECE_BITS // count_bits + 1)
