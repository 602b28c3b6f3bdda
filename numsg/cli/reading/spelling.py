"""How people and spreadsheets spell numbers, and the tokens of an expression."""

import re
from typing import NamedTuple

DIGITS_IN_A_FLOAT = 15

_SIGNS = {
    **dict.fromkeys(["⟨", "\u2329", "\u3008", "\\langle"], "<"),
    **dict.fromkeys(["⟩", "\u232a", "\u3009", "\\rangle"], ">"),
    **dict.fromkeys([*"×·⋅", "\\times", "\\cdot"], "*"),
    **dict.fromkeys([*"…⋯", "\\dots", "\\ldots", "\\cdots"], "..."),
    "\\{": "{",
    "\\}": "}",
    "−": "-",
    "**": "^",
}
# Not NFKC, which would read 7¹⁰⁰ as 7100.
_FULL_WIDTH = {code + 0xFEE0: code for code in range(ord("!"), ord("~") + 1)}
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LOWERED = str.maketrans(_RAISED, "0123456789")
_IN_MATH_MODE = re.compile(r"\s*(?:\$\$?([^$]*)\$\$?|\\\((.*)\\\))\s*", re.DOTALL)
_THIN_SPACES = "\xa0\u2009\u202f"
# #N/A, #DIV/0! and their translations, and the ### of a column too narrow, are no comments.
_ERROR_CELL = r"""(?: \#(?:[^\W\d_a-z]|[/0¡¿]){2,12}[!?] | \#N/?[AVD] | (?<=[,;\t])\#{2,}+
                    | \#{2,}+(?=[,;\t][0-9]) ) (?=[,;\t"]|[ ]*+$|[ ]++[0-9])"""
_HASH = re.compile(rf"(?P<error>{_ERROR_CELL})|\#", re.VERBOSE)
_TOKEN = re.compile(
    rf"""(?P<error>{_ERROR_CELL})
      | (?P<gap>[\s\ufeff]+|\#[^\n]*)
      | (?P<thin>\\[,;: ])
      | (?P<size>\\(?:left|right)(?![A-Za-z]))
      | (?P<raised>[{_RAISED}]+)
      | (?P<inexact>[0-9]++(?:\.[0-9]*+)?[eE][-+]?[0-9]+|[0-9]++\.[0-9][0-9.]*)
      | (?P<number>[0-9]+(?:_[0-9]+)*)
      | (?P<file>@[^\s,;)\]}}>⟩]+)
      | (?P<word>[A-Za-z][A-Za-z0-9_]*)
      | (?P<sign>\*\*|\.\.\.?|:=|\\(?:[lr]angle|[lc]?dots|cdot|times|[{{}}])|.)""",
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
_ZERO_DECIMALS = re.compile(r"(-?[0-9]++)[.,](?:0|00|0{4,})")
_CLEARLY_GROUPED = re.compile(rf"-?[0-9]{{1,3}}(?:['’{_THIN_SPACES}][0-9]{{3}})+")
GROUPED = re.compile(r"-?[0-9]{1,3}(?:[.,\s][0-9]{3})+(?:[.,][0-9]+)?")
_GROUPED_ITEM = re.compile(r"(?<![0-9])[0-9]{1,3}(?:,[0-9]{3})+(?![0-9])")
_CODE = re.compile(r"\[|NumericalSemigroup", re.IGNORECASE)
_DATE = re.compile(r"[0-9]{4}([-/])[0-9]{1,2}\1[0-9]{1,2}|[0-9]{1,2}-[0-9]{1,2}-[0-9]{4}")
_HYPHENATED = re.compile(r"([0-9]{1,99})-([0-9]{1,99})")
_SCIENTIFIC = re.compile(r"(-?[0-9]++)(?:[.,]([0-9]*+))?[eE]([-+]?[0-9]+)")


class Token(NamedTuple):
    kind: str  # a sign is its own kind
    text: str
    gap: str  # the kind of blank before it, if any
    was_float: bool = False


def quoted(text: str) -> str:
    """Return a piece of input for a message."""
    return repr(text if len(text) <= 50 else f"{text[:30]}...{text[-15:]}")


def without_comment(line: str) -> str:
    start = next((match.start() for match in _HASH.finditer(line) if not match["error"]), None)
    return line[:start]


def plain_spelling(text: str) -> str:
    """Rewrite a lone number that a spreadsheet formatted, or refuse it if its value is in doubt.

    >>> plain_spelling("87.0"), plain_spelling("8.70E+01"), plain_spelling("1'234'567")
    ('87', '87', '1234567')
    """
    if text.startswith("#") and "\n" not in text:
        raise _error_cell(text)
    if match := _ZERO_DECIMALS.fullmatch(text):
        if len(match[1]) > DIGITS_IN_A_FLOAT:
            raise ValueError(f"{quoted(text)} was a float, and may have lost digits: write it anew")
        return match[1]
    if _CLEARLY_GROUPED.fullmatch(text):
        return re.sub("[^-0-9]", "", text)
    if GROUPED.fullmatch(text):
        raise ValueError(
            f"{quoted(text)} is ambiguous: write one integer, with nothing between its digits"
        )
    if _DATE.fullmatch(text):
        raise ValueError(f"{quoted(text)} looks like a date: write the number that it stands for")
    if (match := _HYPHENATED.fullmatch(text)) and int(match[1]) < int(match[2]):
        raise ValueError(
            f"{quoted(text)} may be a range or a negative number: write a range with two points, "
            "and a difference with blanks around its sign"
        )
    if match := _SCIENTIFIC.fullmatch(text):
        whole, decimals, exponent = match[1], match[2] or "", int(match[3][:6])
        shows_every_digit = 0 <= exponent <= len(decimals) and not decimals[exponent:].strip("0")
        if not shows_every_digit or len(match[3]) > 6 or len(whole) + exponent > DIGITS_IN_A_FLOAT:
            raise _inexact(text)
        return whole + decimals[:exponent]
    return text


def refuse_grouped_items(text: str) -> None:
    """Refuse 2,345, 3,457, whose commas without a blank may all group digits. In code none does."""
    if ", " not in text or _CODE.search(text):
        return
    text = "\n".join(map(without_comment, text.splitlines()))
    first = _GROUPED_ITEM.search(text)
    if first and re.search(r", +\S", text) and not re.search(r",\S", _GROUPED_ITEM.sub("", text)):
        raise ValueError(
            f"{quoted(first[0])} may be one number or several: write numbers without thousands "
            "separators, or a blank after every comma"
        )


def refuse_leading_zero(digits: str) -> None:
    """Refuse one of several numbers if it may be the end of the number before it."""
    if digits[0] == "0" and len(digits) > 1:
        raise ValueError(
            f"{quoted(digits)} starts with 0, like a piece of a longer number: "
            "write numbers without leading zeros or thousands separators"
        )


def _error_cell(text: str) -> ValueError:
    return ValueError(f"{quoted(text)} is a spreadsheet's error, in place of a number")


def _inexact(text: str) -> ValueError:
    if "e" not in text.lower():
        return ValueError(f"{quoted(text)} is not written as an integer: a point is not allowed")
    power = re.fullmatch(r"1[eE]\+?0*([0-9]{1,9})", text)
    return ValueError(
        f"{quoted(text)} is in scientific notation and may have lost digits: write every digit, "
        f"or an exact expression such as 10^{power[1] if power else '20+39'}"
    )


def _whole_float(text: str, before: list[Token], gap: str) -> str:
    """Return the digits of 5.0 or 5.00e+00 in a list, unless it may be the end of 1,234.00."""
    grouped = not gap and text.find(".") == 3 and [t.kind for t in before[-2:]] == ["number", ","]
    if grouped and not before[-2].was_float:
        raise ValueError(f"{quoted(f'{before[-2].text},{text}')} may be one number or two")
    if not (digits := plain_spelling(text)).isdigit():
        raise _inexact(text)
    return digits


def tokens_of(text: str) -> list[Token]:
    tokens: list[Token] = []
    gap = ""
    text = text if text.isascii() else text.translate(_FULL_WIDTH)
    if math := _IN_MATH_MODE.fullmatch(text):
        text = math[1] or math[2] or ""
    # GAP and bc break a long number with a backslash.
    for match in _TOKEN.finditer(re.sub(r"\\\r?\n", "", text)):
        kind, piece = str(match.lastgroup), match[0]
        if kind == "inexact":
            kind, piece = "number", _whole_float(piece, tokens, gap)
        if kind == "error":
            raise _error_cell(piece)
        if kind == "size":
            continue
        if kind == "raised":
            tokens += [Token("^", piece, gap), Token("number", piece.translate(_LOWERED), "")]
            gap = ""
        elif kind not in ("gap", "thin"):
            kind = _SIGNS.get(piece, piece) if kind == "sign" else kind
            tokens.append(Token(kind, piece, gap, match.lastgroup == "inexact"))
            gap = ""
        elif "\n" in piece:
            gap = "line breaks"
        elif piece in _THIN_SPACES or kind == "thin":
            gap = "no-break spaces"
        else:
            gap = "tabs" if piece.strip(" ").startswith("\t") else gap or "spaces"
    return tokens
