"""Results as text and as JSON, with every digit."""

import dataclasses
import json
from collections.abc import Iterable, Iterator, Mapping, Set
from fractions import Fraction

from numsg import limits
from numsg.base.integers import decimal
from numsg.lshape import LShape
from numsg.semigroup import NumericalSemigroup

_SHORT_BITS = 2000  # below the lowest limit on digits that Python can be given


class Verbatim(str):
    """A number of a JSON input, kept as it was written."""

    __slots__ = ()


def digits(value: int) -> str:
    return str(value) if value.bit_length() < _SHORT_BITS else decimal(value)


def json_text(value: object, quote: bool = True) -> str:
    """Return `value` as JSON, which `json.dumps` cannot do for long integers.

    Without `quote`, fractions and strings stand bare, so that GAP reads the lists.

    >>> json_text({"elasticity": Fraction(11, 5), "closure": NumericalSemigroup(2, 3)})
    '{"elasticity": "11/5", "closure": [2, 3]}'
    """
    if type(value) is int:
        return digits(value)
    if value is None or isinstance(value, bool):
        return json.dumps(value)
    if isinstance(value, Verbatim):
        return str(value)
    if isinstance(value, str):
        return json.dumps(value, ensure_ascii=False) if quote else value
    if isinstance(value, list | tuple) and not hasattr(value, "_asdict"):
        # In blocks, since a string for each item of a long list outweighs the list.
        blocks = (value[start : start + 4096] for start in range(0, len(value), 4096))
        texts = [", ".join([json_text(item, quote) for item in block]) for block in blocks]
        return f"[{', '.join(texts)}]"
    if isinstance(value, Mapping):
        pairs = (f"{json_text(text(key))}: {json_text(item)}" for key, item in value.items())
        return f"{{{', '.join(pairs)}}}"
    return json_text(_simpler(value), quote)


def text(value: object) -> str:
    """Return `value` for a cell of a table."""
    return "" if value is None else json_text(value, quote=False)


def _simpler(value: object) -> object:
    if isinstance(value, Fraction):
        whole = value.denominator == 1
        return digits(value.numerator) + ("" if whole else f"/{digits(value.denominator)}")
    if isinstance(value, NumericalSemigroup):
        return value.generators
    if isinstance(value, LShape):
        return {name: getattr(value, name) for name in ("l", "h", "w", "y", "delta", "theta")}
    if hasattr(value, "corners"):
        return value.corners
    if hasattr(value, "minimal_generators"):  # an ideal
        return value.minimal_generators()
    if hasattr(value, "_asdict"):
        return value._asdict()
    if dataclasses.is_dataclass(value):
        names = (field.name for field in dataclasses.fields(value))
        return {name: getattr(value, name) for name in names if not name.startswith("_")}
    if isinstance(value, Set):
        return sorted(value)
    if isinstance(value, Iterator | range):
        return _collected(value)
    return str(value)


def _collected(items: Iterable[object]) -> list[object]:
    from numsg.results.invariants import lazy_items

    memory = 0
    collected: list[object] = []
    for item in lazy_items(items):
        collected.append(Verbatim(json_text(item)))
        memory += len(str(collected[-1]))
        limits.require("the list", memory=4 * memory)
    return collected


def json_stream(head: Mapping[str, object], key: str, items: Iterable[object]) -> Iterator[str]:
    """Yield the text of one object: `head`, then the list `key`, one item a line as it comes."""
    yield json_text({**head, key: []}).removesuffix("]}")
    separator = "\n"
    for item in items:
        yield separator + json_text(item)
        separator = ",\n"
    yield "\n]}\n"
