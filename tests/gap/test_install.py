import hashlib
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

import numsg
from numsg.cli.commands.gap import gap
from numsg.gap import install


def run(*arguments):
    return CliRunner().invoke(gap, list(map(str, arguments)), catch_exceptions=False)


def snapshot(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def test_install_twice_and_uninstall_leave_nothing(tmp_path):
    assert run("install").exit_code == 0
    assert (install.user_root() / "pkg/numsg/PackageInfo.g").is_relative_to(tmp_path)
    first = snapshot(tmp_path)
    assert run("install").exit_code == 0
    assert snapshot(tmp_path) == first != {}
    assert "Removed" in run("uninstall").output
    assert snapshot(tmp_path) == {}
    assert "Nothing is installed" in run("uninstall").output


def test_uninstall_keeps_what_it_did_not_write(tmp_path):
    (tmp_path / "pkg").mkdir()
    run("install", "--root", tmp_path)
    run("uninstall", "--root", tmp_path)
    assert list(snapshot(tmp_path)) == [tmp_path / "pkg"]
    folder = install.install(tmp_path)
    mine = [folder / "gap/notes.g", folder / "read.g"]
    for path in mine:
        path.write_text("mine")
    assert run("uninstall", "--root", tmp_path).output.count("Kept") == 2
    assert sorted(path for path, data in snapshot(tmp_path).items() if data) == mine


@pytest.mark.parametrize("installed", [False, True])
def test_install_overwrites_nothing_of_the_users(installed, tmp_path):
    folder = install.install(tmp_path) if installed else tmp_path / "pkg/numsg"
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "init.g").write_text("mine")
    before = snapshot(tmp_path)
    result = run("install", "--root", tmp_path)
    assert result.exit_code == 1 and "init.g" in result.output
    assert snapshot(tmp_path) == before


def test_a_record_of_format_1_is_upgraded(tmp_path):
    folder = tmp_path / "pkg/numsg"
    (folder / "old").mkdir(parents=True)
    digest = hashlib.sha256(b"old").hexdigest()
    for name in ("init.g", "old/gone.g"):
        (folder / name).write_text("old")
    (folder / "numsg-install.json").write_text(
        f'{{"format": 1, "files": {{"init.g": ["{digest}"], "old/gone.g": ["{digest}"]}},'
        ' "folders_made": 1}'
    )
    install.install(tmp_path)
    assert "ReadPackage" in (folder / "init.g").read_text() and not (folder / "old").exists()
    assert install.uninstall(tmp_path) == []
    assert snapshot(tmp_path) == {}


@pytest.mark.parametrize(
    ("record", "message"),
    [
        (json.dumps({"format": 2}), "later numsg"),
        ("{", "damaged"),
        ("[]", "damaged"),
        (json.dumps({"format": 1, "files": {"../x": []}, "folders_made": 0}), "damaged"),
    ],
)
@pytest.mark.parametrize("command", ["install", "uninstall"])
def test_a_record_that_is_not_understood_stops_everything(record, message, command, tmp_path):
    (install.install(tmp_path) / install.RECORD).write_text(record)
    before = snapshot(tmp_path)
    result = run(command, "--root", tmp_path)
    assert result.exit_code == 1 and message in result.output
    assert snapshot(tmp_path) == before


def test_an_install_cut_short_can_be_run_again(tmp_path, monkeypatch):
    write = install._write

    def failing(path, data):
        if path.name == "read.g":
            raise OSError("the disk is full")
        write(path, data)

    with monkeypatch.context() as patch:
        patch.setattr(install, "_write", failing)
        assert "disk is full" in run("install").output
    assert run("install").exit_code == 0
    run("uninstall")
    assert snapshot(tmp_path) == {}


def test_a_new_user_installs_and_runs(tmp_path):
    environment = {**os.environ, "PYTHONPATH": str(Path(numsg.__file__).parents[1])}
    # In the working folder, which the worker must not import from.
    (tmp_path / "work").mkdir()
    (tmp_path / "work/gmpy2.py").write_text("raise SystemExit")

    def command(*arguments, text=""):
        return subprocess.run(
            [sys.executable, "-P", "-m", "numsg", "gap", *arguments],
            input=text,
            env=environment,
            cwd=tmp_path / "work",
            capture_output=True,
            text=True,
            check=True,
        )

    root = tmp_path / 'a "root" é'
    command("install", "--root", str(root))
    script = 'LoadPackage("numsg", false);; Denumerant(87, NumericalSemigroup(5, 7, 11));\n'
    result = command("run", "-q", "-A", "-l", f";{root}", text=script)
    assert (result.stdout.split(), result.stderr) == (["13"], "")
