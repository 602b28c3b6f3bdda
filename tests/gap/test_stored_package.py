"""The GAP package as release 1.0.0 installed it. The stored files are never rewritten."""

import shutil
import sys
from pathlib import Path

import pytest

from numsg import NumericalSemigroup
from numsg.gap import GapError, Session, install
from numsg.gap.writer import quote

STORED = Path(__file__).parents[1] / "data" / "release-1.0.0" / "gap"


@pytest.fixture
def root(tmp_path):
    return Path(shutil.copytree(STORED, tmp_path / "root"))


def test_it_works_with_this_release(gap_command, root):
    folder = install.package_folder(root)
    command = (folder / "command.g").read_text()  # only the places of Python and numsg differ here
    command = command.replace('"/usr/bin/python3"', quote(sys.executable))
    command = command.replace('"/usr/lib/python3/site-packages"', quote(str(STORED.parents[3])))
    (folder / "command.g").write_text(command)
    a, b = 7**40, 11**40
    with Session(gap_command, timeout=120) as gap:
        gap.SetPackagePath("numsg", str(folder))
        assert gap.LoadPackage("numsg", False) is True
        # GAP 4.12 doubles a slash, so the two are compared as paths.
        assert Path(gap.EvalString('Filename(NUMSG.folder, "command.g")')) == folder / "command.g"
        assert gap.Denumerant(87, NumericalSemigroup(5, 7, 11)) == 13
        assert gap.Denumerant([20, 21], [2, 4, 10]) == [10, 0]
        T, before = gap.NumericalSemigroup(a, b, a + b, keep=True), gap.EvalString("NUMSG.requests")
        assert gap.FrobeniusNumber(T) == a * b - a - b
        assert gap.Genus(T) == (a - 1) * (b - 1) // 2
        assert gap.PseudoFrobenius(T) == [a * b - a - b]
        assert gap.EvalString("NUMSG.requests") > before
        with pytest.raises(GapError):
            gap.Denumerant(5, [0, 2])


def test_it_is_upgraded(root, tmp_path):
    def files(folder):
        return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*.g*")}

    assert files(install.install(root)) == files(install.install(tmp_path / "fresh"))


def test_it_is_removed(root):
    assert install.uninstall(root) == []
    assert not (root / "pkg").exists()
