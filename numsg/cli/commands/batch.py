"""The options of `numsg batch`."""

import click

from numsg.cli.batch.running import Request, run
from numsg.cli.reading.arguments import list_option
from numsg.cli.reading.columns import Rules, folded
from numsg.cli.reading.expressions import read_number
from numsg.results.invariants import columns_for


@click.command(short_help="Compute invariants for each row of a file.")
@click.argument("file")
@click.option(
    "-c",
    "--compute",
    required=True,
    multiple=True,
    metavar="NAMES",
    help='Invariants between commas, such as genus,denumerant or "denumerant(100)".',
)
@list_option
@click.option("-o", "--output", metavar="FILE", help="Write here, not to standard output.")
@click.option("--resume", is_flag=True, help="Continue the output of a run that was stopped.")
@click.option(
    "--format",
    "output_format",
    type=click.Choice(["csv", "jsonl"], case_sensitive=False),
    help="Of the output. The default is csv, or jsonl for an output named *.jsonl.",
)
@click.option("--json", "as_json", is_flag=True, help="The same as --format jsonl.")
@click.option("--generators", default="", metavar="COLUMNS", help="The columns that hold them.")
@click.option(
    "--index/--no-index",
    default=None,
    help="Whether each row starts with an index that no header names.",
)
@click.option("--encoding", metavar="NAME", help="Of the input, such as cp1251.")
@click.option("--workers", type=click.IntRange(1), metavar="N", help="Use N local processes.")
@click.option("--scheduler", metavar="ADDRESS", help="Use the Dask cluster with this scheduler.")
def batch(
    file: str,
    compute: tuple[str, ...],
    output: str | None,
    resume: bool,
    output_format: str | None,
    as_json: bool,
    generators: str,
    index: bool | None,
    encoding: str | None,
    workers: int | None,
    scheduler: str | None,
) -> None:
    """Compute invariants for each row of FILE, or of standard input for "-", in input order.

    FILE holds one semigroup a line, a list from GAP or Mathematica, JSON Lines, or a table (text or
    .xlsx) with a column "generators" or columns a,b,c,... A column n holds the element. A bad row
    is reported with its line, keeps its place with empty results, and makes the status 1.

    \b
    Examples:
      numsg batch table.csv --compute denumerant,frobenius_number
      numsg batch semigroups.g --compute genus,type --json
      numsg batch big.csv --compute genus --workers 8 -o out.csv --resume
    """
    output = None if output == "-" else output
    if workers and scheduler:
        raise click.UsageError("Give --workers or --scheduler, not both.")
    if as_json and output_format == "csv":
        raise click.UsageError("Give --json or --format csv, not both.")
    named_json = (output or "").lower().endswith((".jsonl", ".ndjson", ".json"))
    as_json = as_json or output_format == "jsonl" or (named_json and not output_format)
    columns = columns_for(compute, read_number)
    chosen = [folded(name) for name in generators.split(",") if name.strip()]
    if len({*chosen, "n"}) <= len(chosen):
        raise click.UsageError("--generators must name each column once, and not n.")
    request = Request(file, columns, as_json, Rules(tuple(chosen), index), encoding)
    run(request, output, resume, workers, scheduler)
