"""What the comparison with GAP does not reach: bad arguments, limits, and Python's own ways."""

import pickle
import pydoc
import re
import subprocess
import sys
from pathlib import Path

import numpy
import pytest
import sympy

import numsg
from numsg import TooLargeError, gap
from numsg.gap.names.table import METHODS
from tests import published

S = numsg.NumericalSemigroup(11, 5, 7, 12)
HUGE = numsg.NumericalSemigroup(2, 10**40 + 1)


def test_a_script_ports_with_one_import():
    script = {}
    exec("from numsg.gap import *\nd = Denumerant(57, NumericalSemigroup(1, 7, 11))", script)
    assert script["d"] == 1
    assert set(METHODS) < set(script)


def test_the_names_need_no_gap_and_nothing_heavy():
    code = (
        "import sys; from numsg.gap import *; print(Genus(NumericalSemigroup(5, 7, 11)), "
        "{'sympy', 'networkx', 'numba'} & set(sys.modules))"
    )
    result = subprocess.run(
        [sys.executable, "-c", code],
        cwd=Path(numsg.__file__).parents[1],
        env={"NUMSG_GAP": "/no/gap"},
        capture_output=True,
        text=True,
    )
    assert result.stdout == "8 set()\n", result.stderr


def test_help_tells_the_arguments():
    text = pydoc.plain(pydoc.render_doc(gap.Factorizations))
    assert "Factorizations(element, S)\n" in text
    assert "Factorizations(S, element)\n" in text
    assert "S is a numerical semigroup" in text


def test_the_functions_pickle_so_that_workers_can_run_them():
    assert pickle.loads(pickle.dumps(gap.Genus)) is gap.Genus


def test_integers_and_lists_of_other_libraries():
    assert gap.NumericalSemigroup(numpy.array([7, 5, 11])) == S
    assert gap.NumericalSemigroup(g for g in S.generators) == S
    assert gap.Denumerant(sympy.Integer(87), S) == gap.Denumerant(numpy.int8(87), S) == 13
    assert gap.Denumerant(range(86, 88), (5, 7, 11)) == S.minimal().denumerants([86, 87])


def test_polynomials_in_a_symbol():
    x = sympy.Symbol("x")
    assert gap.NumericalSemigroupPolynomial(gap.NumericalSemigroup(2, 3), x) == x**2 - x + 1


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: gap.Genus([5, 7]), r"Genus\(list\): expected Genus\(S\), where S is a num"),
        (lambda: gap.AperyList(5, S), r"AperyList\(S\) or AperyList\(S, n\) or"),
        (lambda: gap.Genus(), r"call Genus\(\)"),
        (lambda: gap.Denumerant({87: 1}, S), r"Denumerant\(dict, "),
        (lambda: gap.NumericalSemigroup("5,7"), r"help\(NumericalSemigroup\)"),
        (lambda: gap.Denumerant(1e30, S), r"10\*\*30"),
        (lambda: gap.Denumerant(True, S), "not bool"),
        (lambda: gap.NumericalSemigroup([5, 7.0]), "not float"),
        (lambda: gap.NumericalSemigroup("superadditive", [1, 2]), "expected"),
    ],
)
def test_wrong_arguments_are_named(call, message):
    with pytest.raises(TypeError, match=message):
        call()


@pytest.mark.parametrize(
    "call",
    [
        lambda: gap.Factorizations(10**30, S),
        lambda: gap.FactorizationsIntegerWRTList(10**30, [2, 4]),
        lambda: gap.NumericalSemigroupsWithGenus(40),
        lambda: gap.NumericalSemigroupsWithFrobeniusNumber(10**50),
        lambda: gap.IrreducibleNumericalSemigroupsWithFrobeniusNumber(301),
        lambda: gap.ElementsUpTo(S, 10**30),
        lambda: gap.AperyList(HUGE, 3),
        lambda: gap.LShapes(HUGE),
        lambda: gap.Denumerant(range(10**20, 0, -1), S),
        lambda: gap.NumericalSemigroup(range(10**20, 2 * 10**20)),
    ],
)
def test_lists_too_long_are_refused(call):
    with pytest.raises(TooLargeError):
        call()


def test_a_list_of_unknown_length_stops_at_the_limit(monkeypatch):
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "0.0001")
    with pytest.raises(TooLargeError, match="one item at a time"):
        gap.OverSemigroups(gap.NumericalSemigroup(11, 13))


def test_the_manual_lists_only_names_that_exist():
    page = (Path(__file__).parents[2] / "docs/gap/names.md").read_text("utf-8")
    rows = page.partition("## Where answers differ")[2]
    listed = set(re.findall(r"`([A-Z]\w+)[`(]", rows)) - {"ValueError"}
    assert len(listed) > 15
    assert listed <= set(METHODS)


def test_every_name_of_numericalsgps_is_offered():
    assert set(published.rows("numericalsgps-names.json")) - set(gap.__all__) == set()
