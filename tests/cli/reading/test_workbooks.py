import datetime
import io
import subprocess
import zipfile

import openpyxl
import pytest

from tests.cli.reading.test_formats import PAIRS, SEMIGROUPS, opened, read


def workbook(*rows, edit=lambda book: None):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    edit(book)
    book.save(file)
    return file.getvalue()


def rewritten(data, *changes):
    """Change the workbook's XML, to store what other programs than openpyxl do."""
    file, changed = io.BytesIO(), set()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(file, "w") as new:
        for name in old.namelist():
            text = old.read(name).decode().replace(" />", "/>").replace("<v></v>", "<v/>")
            for before, after in changes:
                changed |= {before} if before in text else set()
                text = text.replace(before, after)
            new.writestr(name, text)
    assert len(changed) == len(changes)
    return file.getvalue()


def test_tables_and_lists():
    assert read(workbook(["Title"], [], [*"abcn"], [5, 7, 11, 87], [6.0, "3^2", 20, 1000])) == PAIRS
    assert read(workbook(["generators", "n"], ["5,7,11", 87], ["<6, 9, 20>", 1000])) == PAIRS
    assert read(workbook([*"abcdn"], [5, 7, 11], [6, 9, 20])) == SEMIGROUPS
    assert read(workbook([5, 7, 11], ["6, 9, 20"])) == SEMIGROUPS
    assert read(workbook([], {"B": 5, "C": 7, "D": 11}, {"B": 6, "C": 9, "D": 20})) == SEMIGROUPS
    assert read(workbook(["a", "b"], [2, 10**15 - 1], [2, str(10**40 + 1)])) == [
        (2, 10**15 - 1),
        (2, 10**40 + 1),
    ]


def test_other_cells_are_copied():
    data = workbook(["a", "b", "note", "id"], [2, 3, 'one,\n"two"', 1234567890123456], [2, 5])
    first, second = opened(data).rows
    assert (first.cells["note"], first.cells["id"]) == ('one,\n"two"', "1.234567890123456E+15")
    assert second.line == 3


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        (10**15, "lost digits"),
        (1234567890123450, "lost digits"),
        (1.23456789012345e20, "lost digits"),
        (11.5, "point"),
        (True, "TRUE"),
        (datetime.date(2011, 5, 7), "date"),
        ("#N/A", "spreadsheet's error"),
        ("=A3+6", "UNCOMPUTED"),
    ],
)
def test_a_cell_without_an_exact_integer_is_a_bad_row(cell, cause):
    for above in ([*"abc"], [5, 7, 11]):
        *_, bad, last = read(workbook(above, [], [5, 7, cell], [6, 9, 20]))
        assert last == (6, 9, 20) and bad.startswith("3: ")
        assert cause in bad or above == [5, 7, 11]


def test_formulas_give_their_saved_values():
    data = workbook([*"abn"], [2, "=A2+1", "=0"], [2, 5, '=""'])
    values = [
        ("<f>A2+1</f><v/>", "<f>A2+1</f><v>3</v>"),
        ("<f>0</f><v/>", "<f>0</f><v>0</v>"),
        ('<c r="C3">', '<c r="C3" t="str">'),
    ]
    assert read(rewritten(data, *values, (' fullCalcOnLoad="1"', ""))) == [((2, 3), 0), (2, 5)]
    assert "UNCOMPUTED" in read(rewritten(data, *values))[0]


def test_rows_beyond_a_wrong_stated_range_are_read():
    data = rewritten(workbook([5, 7, 11], [6, 9, 20]), ('ref="A1:C2"', 'ref="A1:A1"'))
    assert read(data) == SEMIGROUPS


def test_only_the_first_visible_sheet_is_read():
    def add_sheets(book):
        book.create_sheet("more").append([2, 5])
        book.create_sheet("hidden", 0).sheet_state = "hidden"
        book.active = 1

    notes = []
    assert read(workbook([2, 3], edit=add_sheets), note=notes.append) == [(2, 3)]
    assert notes == ["of its 2 sheets, only 'Sheet' is read"]


def test_a_damaged_workbook_is_named():
    data = workbook([2, 3])
    for damaged in (data[:-200], rewritten(data, ("</sheetData>", ""))):
        with pytest.raises(ValueError, match=r"damaged, or is no \.xlsx"):
            read(damaged)


def test_a_workbook_through_a_pipe(start):
    process = start("batch", "-", "-c", "genus", stdin=subprocess.PIPE)
    out, _ = process.communicate(workbook([*"abc"], [5, 7, 11]), timeout=60)
    assert (process.returncode, out) == (0, b"a,b,c,genus\n5,7,11,8\n")
