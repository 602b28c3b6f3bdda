"""Questions that people asked in public, with the answers that were published."""

import pytest

import numsg
from tests import published

# These take from seconds to minutes; benchmarks/ runs them and checks their values.
LONG = ("genus=50", "5**800")
ROWS = [row for row in published.rows("questions.json") if not any(s in row["call"] for s in LONG)]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["call"][:50])
def test_question(row):
    assert eval(row["call"], {name: getattr(numsg, name) for name in numsg.__all__}) == row["value"]
