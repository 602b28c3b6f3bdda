"""Real GAP for the tests, in a home of its own. A missing GAP fails them."""

import os
import shutil

import pytest

from numsg.gap import Session, install, locate


@pytest.fixture(scope="session")
def home(tmp_path_factory):
    folder = tmp_path_factory.mktemp("home")
    install.install(folder / ".gap")
    return folder


@pytest.fixture(autouse=True)
def _private_home(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))


@pytest.fixture(scope="session")
def gap_command(home):
    """The extra's GAP, or the one that NUMSG_GAP names, with the package in its user's root."""
    command = locate.gap_commands()[0] if os.environ.get(locate.SETTING) else locate.extra_command()
    assert command, f"the tests need GAP. {locate.HOW_TO_GET_GAP}"
    return [shutil.which("env"), f"HOME={home}", *command, "-l", f";{home / '.gap'}"]


@pytest.fixture(scope="session")
def peer(gap_command):
    """GAP with numericalsgps alone."""
    with Session(gap_command, timeout=120) as session:
        yield session


@pytest.fixture(scope="session")
def plugged(gap_command):
    """GAP with the package loaded."""
    with Session(gap_command, timeout=300) as session:
        assert session.LoadPackage("numsg", False) is True
        yield session
