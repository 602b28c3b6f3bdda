import csv
import inspect
import io
import json
import socket
import subprocess
from pathlib import Path
from random import Random

import pytest

import numsg as package
from numsg.base.names import homes
from numsg.results.invariants import invariants
from tests import naive

TABLE = 'Name,Generators,N\npaper,"5,7,11",87\nnuggets,6 9 20,43\n'


def records(text):
    return list(csv.reader(io.StringIO(text)))


def objects(text):
    return [json.loads(line) for line in text.splitlines()]


@pytest.fixture
def batch(numsg):
    def run(content, compute, *options):
        Path("in").write_text(content, "utf-8")
        return numsg("batch", "in", "--compute", compute, *options)

    return run


def test_csv_has_the_input_columns_and_then_the_results(batch):
    assert batch(TABLE, "denumerant,Frobenius-Number,pseudo_frobenius_numbers,contains") == (
        0,
        "Name,generators,n,denumerant,frobenius_number,pseudo_frobenius_numbers,contains\n"
        'paper,"5,7,11",87,13,13,"[9, 13]",true\n'
        "nuggets,6 9 20,43,0,43,[43],false\n",
        "numsg: in: the generators are read from column generators, and n from column n\n",
    )


def test_json_lines_keep_other_values_as_written(batch):
    row = '{"x": [0.10, {"y": null}], "generators": "2^2 5", "n": 9, "genus": "?"}\n'
    assert batch(row, "genus,denumerant", "--json").out == (
        '{"x": [0.10, {"y": null}], "generators": [4, 5], "n": 9, "input_genus": "?", '
        '"genus": 6, "denumerant": 1}\n'
    )


def test_csv_has_the_keys_of_all_objects(batch):
    run = batch('{"generators": [2,3]}\n{"generators": [2,5], "n": 10}\n', "denumerant")
    assert records(run.out) == [
        ["generators", "n", "denumerant"],
        ["[2, 3]", "", ""],
        ["[2, 5]", "10", "2"],
    ]
    assert "line 1: denumerant: the row has no n" in run.err


def test_arguments(batch):
    run = batch("a,b,n\n2,3,3\n", "apery_set,apery_set(),apery_set(2^2),denumerant(6)", "--json")
    assert list(objects(run.out)[0].values())[3:] == [[0, 4, 2], [0, 3], [0, 5, 2, 3], 2]
    assert "'apery_set()' for that of the semigroup" in run.err
    assert batch("a,b,n\n2,3,3\n", "apery_set(n)", "--generators", "a,b").err == ""
    assert "no column n" in batch("a,b\n2,3\n", "apery_set(n)").refusal()


def test_bad_rows_keep_their_place(batch):
    content = "a,b\n2,3\n4,6\n2,1.23457E+20\n2,10^40+1\n2,5\n"
    run = batch(content, "genus,gaps")
    assert run.status == 1
    assert [row[2:] for row in records(run.out)[1:]] == [
        ["1", "[1]"],
        ["", ""],
        ["", ""],
        [str(10**40 // 2), ""],
        ["2", "[1, 3]"],
    ]
    messages = run.err.splitlines()[1:]
    assert [line.split(": ")[2] for line in messages[:-1]] == ["line 3", "line 4", "line 5"]
    assert messages[-1] == "numsg: 3 of 5 rows failed"
    rows = objects(batch(content, "genus,gaps", "--format", "jsonl").out)
    assert ["error" in row for row in rows] == [False, True, True, True, False]


def test_only_a_denumerant_allows_a_common_factor(batch):
    run = batch("a,b,c,n\n2,4,10,20\n2,4,10,21\n4,,,8\n", "denumerant,denumerant(4),genus")
    assert [row[4:] for row in records(run.out)[1:]] == [["10", "2", ""], ["0", "2", ""], [""] * 3]
    assert "line 2: genus: the generators have the common factor 2" in run.err


def test_the_run_says_what_it_read(batch):
    assert "read from columns a, b, c, and n from" in batch("a,b,c,n\n5,7,11,87\n", "genus").err
    assert "every number is read as a generator" in batch("5 7 11\n", "genus").err
    run = batch("a b c\n0 5 7 11\n", "genus")
    assert run.out == "index,a,b,c,genus\n0,5,7,11,8\n" and "is an index" in run.err
    assert batch("1 5 7\n2 3 4\n", "genus", "--index").out.split()[-1] == "4,3"


def test_redundant_generators_give_no_warning(batch):
    assert batch("<2,3,5>\n", "length_set(5)") == (
        0,
        'generators,length_set(5)\n"<2,3,5>",[2]\n',
        "",
    )


def test_rows_before_a_fault_of_the_file_are_written(batch):
    run = batch("a,b\n2,3\nb,a,n\n3,5,7\n", "genus")
    assert (run.status, run.out) == (1, "a,b,genus\n2,3,1\n")
    assert "line 3: another header" in run.err


def test_a_lazy_result_is_limited(batch, monkeypatch):
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "0.001")
    assert "more than 100 items" in batch("5,7,11\n", "factorizations(10^9)").err


@pytest.mark.parametrize(
    "text", ["=1+1", "+A1", "-2+3", "@SUM(A1)", " \t=1", "x;=1+1", "x\n=1+1", "x\r\n=1", "＝1"]
)
def test_copied_text_is_no_formula(batch, text):
    row = json.dumps({text: text, "generators": [1], "n": -3})
    out = batch(f"{row}\n{text}\n", "frobenius_number").out
    assert records(out)[1][-2:] == ["-3", "-1"]
    assert "\n=" not in out
    for delimiter in ",;\t":
        for record in csv.reader(io.StringIO(out), delimiter=delimiter):
            assert not any(c.startswith(tuple("=+-@＝")) for c in record if c not in ("-3", "-1"))


def test_its_own_output_is_read_back(batch):
    first = batch("a,b,n\n2,3,-6+12\n", "denumerant").out
    assert records(batch(first, "denumerant").out) == [
        ["a", "b", "n", "input_denumerant", "denumerant"],
        ["2", "3", "'-6+12", "2", "2"],
    ]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("frobenius_numbr", "did you mean frobenius_number"),
        ("__class__", "no invariant"),
        ("random_factorization", "no invariant"),
        ("conductor(3)", "takes no number"),
        (",", "at least one name"),
        ("denumerant", "no column n"),
        ("genus --resume", "--resume needs"),
        ("genus -o in", "the output is the input"),
        ("genus -o absent/out", "No such file"),
        ("genus --encoding klingon", "unknown encoding"),
        ("genus --encoding hex", "unknown encoding"),
        ("genus --workers 0", "--workers"),
        ("genus --workers 1000000", "workers must be"),
        ("genus --workers 2 --scheduler x", "not both"),
        ("genus --generators a,a", "each column once"),
    ],
)
def test_bad_requests(batch, arguments, cause):
    assert cause in batch("5,7,11\n", *arguments.split()).refusal()
    assert Path("in").read_text() == "5,7,11\n"


def twice_genus_plus(S: package.NumericalSemigroup, k: int) -> int:
    return 2 * S.genus() + k


def test_a_new_export_needs_no_code_here(batch, monkeypatch):
    monkeypatch.setitem(homes(), "twice_genus_plus", __name__)
    assert batch("2,5\n", "twice_genus_plus(3)").out.endswith(",7\n")
    assert "needs its k" in batch("2,5\n", "twice_genus_plus").refusal()


def test_every_listed_invariant_can_be_written(numsg, batch):
    assert len(numsg("batch", "--list").out.splitlines()) == len(invariants())
    for name, invariant in invariants().items():
        assert inspect.getdoc(invariant.function)
        request = f"{name}(7)" if invariant.required else name
        run = batch("4,6,7\n", request, "--json")
        (row,) = objects(run.out)
        assert "unexpected" not in run.err
        assert " at 0x" not in run.out
        assert row[request] is not None or invariant.required or "error" not in row, name


def test_rows_stream_through_pipes(start):
    process = start("batch", "-", "-c", "genus", "--json", stdin=subprocess.PIPE)
    for genus in (1, 2, 3):
        process.stdin.write(b"2,%d\n" % (2 * genus + 1))
        process.stdin.flush()
        assert json.loads(process.stdout.readline())["genus"] == genus
    process.stdin.close()
    assert process.wait(60) == 0


@pytest.mark.skipif(not Path("/dev/stdout").exists(), reason="needs /dev/stdout")
def test_a_device_as_the_output_keeps_what_it_holds(start, tmp_path):
    (tmp_path / "in").write_text("2,3\n")
    with (tmp_path / "log").open("a") as log:
        print("earlier", file=log, flush=True)
        assert start("batch", "in", "-c", "genus", "-o", "/dev/stdout", stdout=log).wait(60) == 0
    assert (tmp_path / "log").read_text() == 'earlier\ngenerators,genus\n"2,3",1\n'


def _check_a_random_table(batch, *options):
    rng = Random(1)
    rows = [(*naive.random_generators(rng, 3, 2, 30), rng.randrange(200)) for _ in range(100)]
    content = "a,b,c,n\n" + "".join(",".join(map(str, row)) + "\n" for row in rows) + "2,4,6,8\n"
    run = batch(content, "denumerant,genus", *options)
    assert [tuple(map(int, record)) for record in records(run.out)[1:-1]] == [
        (*row, naive.denumerants(row[:3], row[3])[-1], len(naive.gaps(row[:3]))) for row in rows
    ]
    assert run.status == 1
    assert "line 102: genus: the generators have the common factor 2" in run.err
    assert "count_solutions" not in run.err


@pytest.mark.parametrize("options", [(), ("--workers", 2)])
def test_values_and_order(batch, options):
    _check_a_random_table(batch, *options)


def test_an_absent_scheduler_is_named(batch, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr("numsg.cli.batch.workers._CONNECT_SECONDS", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        run = batch("2,3\n", "genus", "--scheduler", address, "-o", "out")
    assert f"cannot reach the scheduler {address}" in run.refusal()
    assert not Path("out").exists()


def test_on_a_cluster(batch):
    distributed = pytest.importorskip("distributed")
    with distributed.LocalCluster(
        n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0"
    ) as cluster:
        _check_a_random_table(batch, "--scheduler", cluster.scheduler_address)
