"""The values in `tests/data`, which other people published."""

import json
from pathlib import Path

FAMILIES = {
    "T1": lambda k: (7**k, 11**k, 77**k - 7**k - 11**k),
    "T2": lambda k: (7**k, 11**k, 11**k + 1),
    "T3": lambda k: (7**k, 11**k, 7**k + 11 ** (2 * k)),
    "T4": lambda k: (7**k, 11**k, 7**k + 11**k),
    "T5": lambda k: (1, 7**k, 11**k),
    "T6": lambda k: (1, 7**k, 7**k + 1),
}


def rows(name):
    return json.loads((Path(__file__).parent / "data" / name).read_text("utf-8"))["rows"]


def census(by):
    """A published sequence of counts, as a dict from its indices."""
    (row,) = (row for row in rows("census.json") if row["by"] == by)
    return dict(enumerate(row["value"], row["first"]))
