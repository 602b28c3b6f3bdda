import contextlib
import csv
import io
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from numsg import TooLargeError
from numsg.cli.reading.columns import Rules
from numsg.cli.reading.formats import read_batch
from numsg.cli.reading.tables import split_cells


def opened(content, chosen=(), index=None, **options):
    data = content.encode() if isinstance(content, str) else content
    return read_batch(
        io.BufferedReader(io.BytesIO(data)), rules=Rules(tuple(chosen), index), **options
    )


def read(content, **options):
    """Each row as its generators followed by n if it has one, or as "line: cause"."""
    rows = []
    for row in opened(content, **options).rows:
        try:
            numbers = row.numbers()
        except (ValueError, TooLargeError) as error:
            rows.append(f"{row.line}: {error}")
            continue
        n = numbers.pop("n", None)
        first = next(iter(numbers.values()))
        generators = first if isinstance(first, tuple) else tuple(numbers.values())
        rows.append(generators if n is None else (generators, n))
    return rows


SEMIGROUPS = [(5, 7, 11), (6, 9, 20)]
PAIRS = [((5, 7, 11), 87), ((6, 9, 20), 1000)]
LISTS = [
    "5,7,11\n6,9,20\n",
    "# two of them\n\n<5, 7, 11>  # the paper's\n// chicken\n6 9 20",
    '"5,7,11"\n"6","9","20"\n',
    "5;7;11;;\n;;;;\n6;9;20;;\n",
    "[5,7,11]\n[6,9,20]\n",
    "[ 5, 7,\n  11 ]\n[\n 6,\n 9, 20\n]\n",
    "S := NumericalSemigroup(5,7,1\\\n1);\nT := NumericalSemigroup(6,9,20);\n",
    "Generators\n5,7,11\n6,9,20\n",
    "# generators, one a line\n5,7,11\n6,9,20\n",
    "[[5,7,11],[6,9,20]]",
    "# GAP\nL := [ [ 5, 7, 11 ], # first\n  NumericalSemigroup( [ 6, 9, 2\\\n0 ] ) ];;\n",
    "return\n[\n  [ 5, 7, 11 ],\n  [ 6, 9, 20 ],\n];\n",
    "[ [5,7,11] ];\nM := [ ⟨6,9,20⟩ ];\n",
    "[(5, 7, 11), (6, 9, 20)]",
    "a,b,c,d\n5,7,11,\n6,9,20,\n",
    "g1,g2,g3\n5,7,11\n6,9,20\n",
    "a,b,c,F\n5,7,11,13\n6,9,20,43\n",
]
TABLES = [
    'generators,n\n"5,7,11",87\n"6,9,20",1000\n',
    ' Generators , N ,\n "5,7,11" , 87 ,\n,,\n “6,9,20” , 10^3 ,\n',
    "GENERATORS;n\n5,7,11;87\n<6, 9, 20>;1000,0\n",
    "n\tgenerators\n87\t5 7 11\n1000\t6,9,20\n",
    "a,b,c,n\n5,7,11,87\n#5,7,12,87\n6,9,20,1000 # last\n",
    "sep=;\nc;b;a;n\n11;7;5;87\n20;9;6;1000\n",
    "a  b  c     n\n5  7  11   87\n6  9  20 1000\n",
    "| a | b | c | n |\n|---|---|---|---|\n| 5 | 7 | 11 | 87 |\n| 6 | 9 | 20 | 1000 |\n",
    "A table of generators\n2024\nDate,2024-05-01\n\na,b,c,n\n5,7,11,87\n6,9,20,1000\n",
    "Semigroups, generators, elements\na,b,c,n\n5,7,11,87\n6,9,20,1000\n",
    "```csv\na,b,c,n\n5,7,11,87\n6,9,20,1000\n```\n",
    "a,b,c,n\n5,7,11,87\n\ufeffA,B,C,N\n6,9,20,1000\n",
    "# a b c n\n5 7 11 87\n6 9 20 1000\n",
    "#,a,b,c,n\n#1,5,7,11,87\n#2,6,9,20,1000\n",
    ',a,b,c,n\n0,5.0,7.0,11.0,87.0\n1,6E+00,\'9,="20",1\xa0000\n',
    'a,b,c,n,"two\nlines"\n5,7,11,87,"one\n\n# ""two"""\n6,9,20,1000\n',
    '{"generators": [5,7,11], "n": 87}\n\n{"N": "10^3", "Generators": "<6,9,20>", "x": [{}]}\n',
    '{"a": 5, "b": 7, "c": 11, "n": 87.0}\n{"generators": [6, "3^2", 20], "n": 1000}\n',
    '[\n {\n  "generators": [5,7,11], "n": 87, "x": "] # 1["\n },\n'
    ' {"n": 1000, "generators": [6,9,20]}\n]\n',
]
SAMPLES = [(text, SEMIGROUPS) for text in LISTS] + [(text, PAIRS) for text in TABLES]


@pytest.mark.parametrize(("text", "expected"), SAMPLES)
def test_every_format_as_it_is_saved(text, expected):
    for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"):
        for line_end in ("\n", "\r\n", "\r"):
            assert read(text.replace("\n", line_end).encode(encoding)) == expected


def test_code_pages():
    def names(data, **options):
        return [row.cells["name"] for row in opened(data, **options).rows]

    notes = []
    western = "name,a,b\nApéry,2,3\n".encode("cp1252") + "Lisoněk ".encode() + b"\xe9,2,3\n"
    assert names(western, note=notes.append) == ["Apéry", "Lisoněk é"]
    assert len(notes) == 1
    assert "line 2 " in notes[0]
    assert "--encoding" in notes[0]
    russian = "name,a,b\nЧебышёв,2,3\n".encode("cp1251")
    assert read(russian) == [(2, 3)]
    assert names(russian, encoding="cp1251") == ["Чебышёв"]
    assert read(russian, encoding="utf-8") == ["2: it is not valid utf-8"]


@pytest.mark.parametrize(
    ("before", "bad", "cause"),
    [
        ("a,b,c\n", "5,7,1.23457E+20\n", "column c: '1.23457E+20' is in scientific notation"),
        ("a,b,c\n", "5,,11\n", "column b is empty"),
        ("a,b,c\n", "5,7\n", "3 cells and this row 2"),
        ("a,b,c\n", "5,7,1,001\n", "3 cells and this row 4"),
        ("a,b,c\n", '5,7,"1,001"\n', "ambiguous"),
        ("a,b,c\n", '5,7,"11\n', "never closed"),
        ("a,b,c\n", '5,7,"1"1\n', "closing quote"),
        ("a,b,c\n", "5,7,11\0\n", "NUL"),
        ("a,b,c\n", "5,7,9^9^9^9\n", "limit"),
        ("a,b,c\n", "5,7,@file\n", "expected a number"),
        ("a,b,c\n", "#DIV/0!,7,11\n", "spreadsheet"),
        ("a,b,c\n", "####,7,11\n", "spreadsheet"),
        ("a,b,c\n", "5,7,#N/A\n", "spreadsheet"),
        ("", "5,7,#N/A\n", "spreadsheet"),
        ("", "5\t7\t#ЗНАЧ!\n", "spreadsheet"),
        ("", "not a semigroup\n", "found 'not'"),
        ("", "[5,7,\n", "never closed"),
        ("", '{"generators": [5,7\n', "not valid JSON"),
        ("", '{"generators": [5,7], "generators": [2,3]}\n', "twice"),
        ("", '{"generators": [5,true]}\n', "found 'true'"),
        ("", '{"generators": ["5,7",11]}\n', "found ','"),
        ("", '{"generators": [5,7e20]}\n', "lost digits"),
        ("", '{"x": [5,7]}\n', "no column holds"),
        pytest.param("", '{"a":' + "[" * 10**4 + "\n", "nested", id="deep"),
    ],
)
def test_a_bad_row_is_reported_and_loses_no_other(before, bad, cause):
    good = '5,7,11\n"6",9,20\n'
    line = before.count("\n") + 1
    first, *rest = read(before + bad + good)
    assert first.startswith(f"{line}: ")
    assert cause in first
    assert rest == SEMIGROUPS
    assert read(before + good + bad + good) == [
        *SEMIGROUPS,
        first.replace(f"{line}: ", f"{line + 2}: ", 1),
        *SEMIGROUPS,
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[ [5,7,11],\n [3,4, [6,9,20] ]", "never closed"),
        ('[{"generators": [5,7,11]},\n {"a": 2, {"generators": [6,9,20]}]', "never closed"),
        ("[ [5,7,11],\n [3,x], [6,9,20] ]", "found 'x'"),
        ("[ [5,7,11],\n 1, [6,9,20] ]", "in no semigroup"),
        ("[ [5,7,11],\n [6,9,20], [3,4", "ends before"),
        ("[ [5,7,11],\n [6,9,20], ", "ends before"),
        ("[ [5,7,11],\n [6,9,20] ]; Print(1);", "outside the list"),
    ],
)
def test_damage_in_a_gap_list(text, cause):
    rows = read(text)
    (bad,) = (row for row in rows if isinstance(row, str))
    assert bad.startswith("2: ")
    assert cause in bad
    assert [row for row in rows if row != bad] == SEMIGROUPS


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("x,y,z,n\n5,7,11,87\n", "line 1 looks like a header"),
        (",0,1,2\n0,5,7,11\n1,6,9,20\n", "line 1 looks like a header"),
        ("# x y z n\n5 7 11 87\n", "line 1 looks like a header"),
        ("a,b,c\n5,7,11,87\na,b,c,n\n6,9,20,1\n", "line 3: another header"),
        ("a,b,d\n5,7,11\n", "d may be a generator"),
        ("a1,a2,a4\n5,7,11\n", "not 1, 2, 3"),
        ("generators,a,b\n2 3,5,7\n", "both column generators and a"),
        ("a,b,n,N\n5,7,1,2\n", "two columns named 'n'"),
        ("a,b,c,n\n5,7,11,87\nn,a,b,c\n87,5,7,11\n", "line 3: another header"),
        ("2,3\na,b,c,n\n5,7,11,87\n", "line 2: another header"),
        (b"PK\x03\x04", "no .xlsx workbook"),
    ],
)
def test_an_ambiguous_file_is_refused(content, cause):
    with pytest.raises(ValueError, match=cause):
        read(content)


def test_a_value_beside_the_generators_needs_a_name():
    cause = "may be a generator, but its column has no name"
    assert read("a,b,,n\n5,7,11,87\n5,7,,87\n") == [f"2: cell 3 {cause}", ((5, 7), 87)]
    assert read("|a|b|n|\n5|7|11|\n") == [f"2: cell 1 {cause}"]


def test_named_columns():
    assert read("x,Y,z,n\n5,7,11,87\n", chosen=["z", "y", "x"]) == [((11, 7, 5), 87)]
    assert read("S;a;b\n5,7;0;0\n", chosen=["s"]) == [(5, 7)]
    with pytest.raises(ValueError, match="no header has the columns s"):
        read("5,7\n", chosen=["s"])


def test_a_line_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "0.000001")
    with pytest.raises(TooLargeError, match="line 2 "):
        read("2,3\n" + "1" * 300)


@given(st.lists(st.text('ab ,;\t"\n1', max_size=5), min_size=2), st.sampled_from(",;\t"))
def test_cells_are_those_that_the_csv_module_wrote(cells, delimiter):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter).writerow(cells)
    assert split_cells(file.getvalue()[:-2], delimiter) == [cell.strip() for cell in cells]


@pytest.mark.parametrize("unit", ["“,", "[1,\n", "x[", '"\n'])
def test_long_runs_of_damage_lose_no_later_row(unit):
    """Found by fuzzing: looking for the end of each of these took quadratic time."""
    for start in ("a,b\n", "[[2,3]];"):
        assert read(start + unit * 2000 + ("\n5,7\n" if "a" in start else "]]\n[[5,7]]"))[-1] == (
            5,
            7,
        )


def mutated(rng):
    data = bytearray(rng.choice(SAMPLES)[0].encode(rng.choice(["utf-8"] * 5 + ["utf-16"])))
    for _ in range(rng.randint(1, 4)):
        donor = rng.choice(SAMPLES)[0].encode()
        start, place = rng.randrange(len(donor)), rng.randint(0, len(data))
        piece = rng.choice([donor[start : start + rng.randint(0, 9)], rng.randbytes(1), b""])
        data[place : place + rng.randint(0, 3)] = piece
    return bytes(data)


def test_damaged_files_give_rows_in_order_or_a_documented_error():
    rng = Random(1)
    for _ in range(2000):
        data = mutated(rng)
        with contextlib.suppress(ValueError, TooLargeError):
            read(data)
            lines = [row.line for row in opened(data).rows]
            assert lines == sorted(lines), data


def test_the_numbered_columns_of_pandas_can_be_chosen():
    assert read(",0,1\n0,5,7\n1,2,3\n", chosen=["0", "1"]) == read("5,7\n2,3\n")
