"""What the names of columns say about where the generators are."""

import re
from collections.abc import Sequence
from itertools import groupby
from string import ascii_lowercase
from typing import NamedTuple

from numsg.cli.reading.spelling import quoted

ADVICE = "name the columns that hold the generators with --generators"
# Other names of a column with the whole list. They count only where no usual name does.
ALIASES = ("gens", "semigroup", "s", "minimal_generators", "minimal generators")

_LETTERS = ascii_lowercase[: ascii_lowercase.index("n")]
_NUMBERED = re.compile(r"([agn]_?)([0-9]{1,4})")


class Rules(NamedTuple):
    """How to read a file.

    Attributes:
        chosen: The generators' columns in lower case, if the user named them.
        indexed: Whether the first cell of each row is an index, if the user said so.
        version_1: Find rows and columns as release 1.0.0 did, to continue a run that it began.
    """

    chosen: tuple[str, ...] = ()
    indexed: bool | None = None
    version_1: bool = False


class Layout(NamedTuple):
    """The columns that hold the semigroup, and the `doubt` that their names leave, if any."""

    generators: tuple[str, ...] = ("generators",)
    doubt: str = ""

    def described(self, columns: Sequence[str]) -> str:
        """Say what is read from a file with these columns."""
        names = ("column " if len(self.generators) == 1 else "columns ") + ", ".join(
            self.generators
        )
        return f"the generators are read from {names}" + ", and n from column n" * ("n" in columns)


def folded(name: str) -> str:
    return name.strip().casefold()


def names_generators(names: Sequence[str], chosen: Sequence[str]) -> bool:
    """Tell whether these column names say where the generators are."""
    present = set(map(folded, names))
    if chosen:
        return present.issuperset(chosen)
    return bool(_generator_columns(present))


def _generator_columns(present: set[str]) -> list[list[str]]:
    """Return each family of columns that could be the generators."""
    families = [["generators"]] if "generators" in present else []
    if {"a", "b"} <= present:
        count = next((i for i, letter in enumerate(_LETTERS) if letter not in present), 13)
        families.append(list(_LETTERS[:count]))
    numbered: dict[str, list[str]] = {}
    for name in sorted(present, key=lambda name: (len(name), name)):
        if match := _NUMBERED.fullmatch(name):
            numbered.setdefault(match[1], []).append(name)
    return families + [family for family in numbered.values() if len(family) > 1]


def layout_of(names: Sequence[str], chosen: Sequence[str]) -> tuple[list[str], Layout]:
    """Return the names made distinct, those that are read in lower case, and what they mean."""
    lower = [folded(name) for name in names]
    if not names_generators(names, chosen):
        wanted = f"the columns {', '.join(chosen)}" if chosen else "generators, or a, b, c, ..."
        raise ValueError(f"no column holds the generators: expected {wanted}")
    generators = list(chosen) or _only_family(set(lower))
    read = {*generators, "n"}
    distinct: dict[str, None] = {}
    for name, key in zip(names, lower, strict=True):
        if key in read and key in distinct:
            raise ValueError(f"there are two columns named {quoted(key)}")
        name = key if key in read else name.strip()
        distinct[f"{name}_{len(distinct) + 1}" if name in distinct else name] = None
    if len(distinct) != len(names):
        raise ValueError("several columns have the same name")
    doubt = "" if chosen or generators[0] != "a" else _stray_letter(names, generators)
    return list(distinct), Layout(tuple(generators), doubt)


def _stray_letter(names: Sequence[str], letters: list[str]) -> str:
    """Return the doubt about a letter after b that looks unlike a and b, as d or F of a result."""
    written = [name.strip() for name in names if name.strip()]
    cases = {name.isupper() for name in written if folded(name) in ("a", "b")}
    for is_letter, neighbours in groupby(written, lambda name: folded(name) in letters):
        run = list(neighbours) if is_letter else []
        if run and not {"a", "b"} & set(map(folded, run)):
            return (
                f"column {run[0]} may be a generator or a result, as it stands apart from a and b"
            )
        if odd := [name for name in run if name.isupper() not in cases]:
            return f"column {odd[0]} may be a generator or a result, as its case is not that of a"
    return ""


def _only_family(present: set[str]) -> list[str]:
    family, *others = _generator_columns(present)
    if others:
        raise ValueError(f"both column {family[0]} and {others[0][0]} may be generators: {ADVICE}")
    if family[0] == "a":
        missing, after = ascii_lowercase[len(family)], ascii_lowercase[len(family) + 1]
        if after in present and after != "n":
            raise ValueError(f"column {after} may be a generator, but {missing} is not: {ADVICE}")
    elif family != ["generators"]:
        numbers = [int(name.lstrip("agn_")) for name in family]
        if numbers not in (list(range(len(family))), list(range(1, len(family) + 1))):
            raise ValueError(f"the numbered generators are not 1, 2, 3, ...: {ADVICE}")
    return family
