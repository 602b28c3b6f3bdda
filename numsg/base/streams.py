"""Output streams that may be closed, full, or in a narrow code page."""

import locale
import sys
from contextlib import suppress
from typing import Any

_SIGNS = "δ delta θ theta Σ sum ⌊ floor( ⌋ ) ⟨ < ⟩ > − - · * ≡ = ≤ <= ≥ >= … ... ² ^2 ⁺ + ⁻ - ₖ _k"
_IN_ASCII = str.maketrans(dict(zip(_SIGNS.split()[::2], _SIGNS.split()[1::2], strict=True)))


def printable(text: str) -> str:
    """Return `text`, in ASCII if standard output or a new text file could not take it."""
    for encoding in (getattr(sys.stdout, "encoding", None), locale.getpreferredencoding(False)):
        try:
            text.encode(encoding or "utf-8")
        except (UnicodeError, LookupError):
            return text.translate(_IN_ASCII).encode("ascii", "backslashreplace").decode()
    return text


class Tolerant:
    """A stream for messages, which drops what it cannot write so that the work goes on."""

    def __init__(self, stream: Any) -> None:
        self._stream = stream

    def write(self, text: str) -> int:
        if self._stream is not None:
            with suppress(OSError, ValueError):  # a closed file raises the latter
                self._stream.write(text)
        return len(text)

    def flush(self) -> None:
        if self._stream is not None:
            with suppress(OSError, ValueError):
                self._stream.flush()

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)
