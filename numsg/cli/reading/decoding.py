"""The one place where the bytes of a user's file become lines of text."""

import codecs
import io
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from numsg import limits

MAX_LINE_CHARACTERS = 2 * 10**8

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),  # before UTF-16, whose mark it starts with
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_NOT_TEXT = (
    (b"PK\x03\x04", "a workbook or a zip archive"),
    (b"\xd0\xcf\x11\xe0", "an old or encrypted Excel workbook: save it as .xlsx or CSV"),
    (b"\x1f\x8b", "compressed: unpack it first"),
    (b"%PDF", "a PDF document"),
    (b"{\\rtf", "rich text: save it as plain text"),
)
# Decoding leaves a lone surrogate, which no sound text holds, for each byte that it cannot read.
_UNREAD = re.compile("[\ud800-\udfff]")
_WINDOWS_1252 = {0xDC00 + b: bytes([b]).decode("cp1252", "replace") for b in range(128, 256)}
_MARK_UNREAD = "numsg.mark"
codecs.register_error(_MARK_UNREAD, lambda error: ("\udcff", getattr(error, "end", 0)))


class Line(NamedTuple):
    """A line without its end. `damage` says why it cannot be trusted, if so."""

    number: int
    text: str
    damage: str = ""


def read_lines(
    stream: io.BufferedReader, encoding: str | None, note: Callable[[str], None]
) -> Iterator[Line]:
    """Yield the lines of `stream` lazily. A mark in the file outranks `encoding`."""
    encoding = _detected(stream.peek(256)[:256], encoding)
    errors = _MARK_UNREAD if encoding else "surrogateescape"
    try:
        text = io.TextIOWrapper(stream, encoding or "utf-8", errors)
    except LookupError:
        raise ValueError(f"unknown encoding {encoding!r}: try cp1252 or utf-16") from None
    longest = min(limits.scaled(MAX_LINE_CHARACTERS), 2**60)
    number, noted = 0, False
    with text:
        while line := text.readline(longest + 1):
            number += 1
            if len(line) > longest:
                limit = f"{longest:,} characters"
                raise limits.refusal(f"line {number}", f"more than {limit}", limit)
            damage = "it holds NUL bytes" if "\0" in line else ""
            if not line.isascii() and _UNREAD.search(line):
                if encoding:
                    line, damage = _UNREAD.sub("\ufffd", line), f"it is not valid {encoding}"
                else:
                    # Digits are the same in every code page, so only copied text depends on this.
                    line = line.translate(_WINDOWS_1252)
                    if not noted:
                        noted = True
                        note(
                            f"line {number} is not UTF-8, so such text is read as Windows-1252; "
                            "name any other code page with --encoding"
                        )
            # Files joined by `cat` have marks inside, and those from DOS end with Ctrl-Z.
            yield Line(number, line.lstrip("\ufeff").rstrip("\n\x1a"), damage)


def _detected(start: bytes, named: str | None) -> str | None:
    for magic, what in _NOT_TEXT:
        if start.startswith(magic):
            raise ValueError(f"the file is not plain text, but {what}")
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if named:
        return named
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 > 4 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None
