import io
import sys
import threading

import pytest

from numsg import limits
from numsg.base import activity


class Terminal(io.StringIO):
    def __init__(self):
        super().__init__()
        self.written = threading.Event()

    def isatty(self):
        return True

    def write(self, text):
        self.written.set()
        return super().write(text)


@pytest.fixture
def show_on(monkeypatch):
    monkeypatch.setattr(activity, "QUIET_SECONDS", 0)
    monkeypatch.setattr(activity, "_REDRAW_SECONDS", 0.001)
    monkeypatch.setattr(activity, "_silenced", False)
    monkeypatch.delenv(activity.SETTING, raising=False)
    return lambda stream: monkeypatch.setattr(sys, "stderr", stream) or stream


def is_wiped(text):
    return text.endswith("\r") and not text.split("\r")[-2].strip() and "\n" not in text


def search():
    limits.Budget("the search").spend(60 * limits.SECOND)


def test_a_long_search_shows_its_share_of_the_limit_and_wipes_it(show_on):
    terminal = show_on(Terminal())
    search()
    assert "numsg: the search: 0 s, 10% of the limit" in terminal.getvalue()
    assert is_wiped(terminal.getvalue())


def test_estimated_work_is_wiped_after_an_interrupt(show_on):
    terminal = show_on(Terminal())
    with pytest.raises(KeyboardInterrupt), activity.shown("the count", 40 * limits.SECOND):
        assert terminal.written.wait(30)
        raise KeyboardInterrupt
    assert "of about 40 s" in terminal.getvalue() and is_wiped(terminal.getvalue())


def test_a_file_and_the_setting_get_nothing(show_on, monkeypatch):
    file = show_on(io.StringIO())
    search()
    terminal = show_on(Terminal())
    monkeypatch.setenv("NUMSG_PROGRESS", "0")
    search()
    assert file.getvalue() == terminal.getvalue() == ""
