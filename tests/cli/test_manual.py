import re
import shlex
from pathlib import Path

import pytest

from numsg.cli import _COMMANDS

DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.parametrize("page", ["command.md", "batch.md"])
def test_the_manuals_transcripts(numsg, page):
    blocks = re.findall("```console\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)
    steps = re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", "".join(blocks), re.MULTILINE)
    assert steps
    for line, shown in steps:
        program, *arguments = shlex.split(line)
        if program == "cat":
            Path(*arguments).write_text(shown, "utf-8")
        else:
            run = numsg(*arguments)
            lines = shown.splitlines(keepends=True)
            assert run.out == "".join(line for line in lines if not line.startswith("numsg: "))
            assert run.err == "".join(line for line in lines if line.startswith("numsg: "))


def test_every_example_quotes_its_powers(numsg):
    """cmd.exe drops a ^ outside double quotes, and would make 106 of 10^6."""
    pages = [page.read_text("utf-8") for page in (DOCS.with_name("README.md"), *DOCS.rglob("*.md"))]
    helps = [numsg(*words, "--help").out for words in [(), *zip(_COMMANDS)]]
    calls = re.findall(rf"numsg (?:{'|'.join(_COMMANDS)}) [^`\n]*", "\n".join(pages + helps))
    assert len(calls) > 30
    assert [call for call in calls if "^" in re.sub('"[^"]*"', "", call)] == []
