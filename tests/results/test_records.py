import csv
import io
import itertools
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pytest

from numsg import NumericalSemigroup, TooLargeError, records

S = NumericalSemigroup(5, 7, 11)


def test_values_are_the_functions_own():
    (record,) = records([(S, 22)], ["genus, elasticity()", "factorizations", "contains(-1)"])
    assert sorted(record.pop("factorizations")) == [(0, 0, 2), (3, 1, 0)]
    assert list(record.items()) == [
        ("generators", (5, 7, 11)),
        ("n", 22),
        ("genus", 8),
        ("elasticity()", Fraction(11, 5)),
        ("contains(-1)", False),
    ]


def test_an_endless_family_goes_to_csv():
    rows = records(((2, 2 * k + 1) for k in itertools.count(1)), "genus")
    file = io.StringIO()
    csv.DictWriter(file, ["generators", "genus"]).writerows(itertools.islice(rows, 2))
    assert file.getvalue() == '"(2, 3)",1\r\n"(2, 5)",2\r\n'


@pytest.mark.parametrize(
    ("family", "names", "error", "cause"),
    [
        ([S], "genius", ValueError, "did you mean genus"),
        ([S], [], ValueError, "at least one"),
        ([S], "denumerant(1e3)", ValueError, "in digits"),
        ([S], [len], TypeError, "string"),
        (S, "genus", TypeError, r"write \[S\]"),
        ("5,7", "genus", TypeError, "text"),
        (5, "genus", TypeError, "not iterable"),
    ],
)
def test_bad_arguments_are_refused_at_the_call(family, names, error, cause):
    with pytest.raises(error, match=cause):
        records(family, names)


def test_what_a_member_lacks_or_exceeds(monkeypatch):
    with pytest.raises(ValueError, match="give pairs"):
        next(records([S], "denumerant"))
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "0.001")
    with pytest.raises(TooLargeError, match="100 items"):
        next(records([(S, 10**9)], "factorizations"))


def test_a_name_loads_only_its_own_module():
    script = (
        "import sys, numsg; list(numsg.records([(5, 7, 11)], 'frobenius_number'));"
        "print({'numpy', 'sympy', 'flint', 'networkx', 'numba'} & set(sys.modules))"
    )
    root = Path(__file__).parents[2]
    assert subprocess.check_output([sys.executable, "-c", script], cwd=root, text=True) == "set()\n"
