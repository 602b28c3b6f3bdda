"""Invariants of many semigroups, as the rows of a table."""

from collections.abc import Iterable, Iterator
from typing import Any

from numsg import limits
from numsg.base.integers import as_integer
from numsg.results.invariants import Column, columns_for, lazy_items
from numsg.semigroup import NumericalSemigroup


def records(semigroups: Iterable[Any], names: str | Iterable[str]) -> Iterator[dict[str, Any]]:
    """Yield a dict for each semigroup, with its `generators` and the named invariants.

    The dicts come lazily and in order, and suit `pandas.DataFrame` and `csv.DictWriter`. Values
    are those that the functions return, but an iterator is listed as a tuple. The cost is that of
    the invariants. A misspelt name raises ValueError at once, with the nearest names.

    Args:
        semigroups: Semigroups, or lists of generators. A pair `(S, n)` of a semigroup and an
            integer adds the key `n`, which goes to each invariant that takes an n.
        names: A list of names, or one string with commas between them. They are the names of
            `numsg batch --list`, and may give an integer argument, as in `"denumerant(100)"`.

    >>> S = NumericalSemigroup(5, 7, 11)
    >>> list(records([S, (2, 3)], ["genus", "denumerant(87)"]))
    [{'generators': (5, 7, 11), 'genus': 8, 'denumerant(87)': 13},
     {'generators': (2, 3), 'genus': 1, 'denumerant(87)': 15}]
    >>> next(records([(S, 22)], "length_set"))
    {'generators': (5, 7, 11), 'n': 22, 'length_set': (2, 4)}
    """
    if isinstance(semigroups, NumericalSemigroup):
        raise TypeError("records takes a family of semigroups, not one semigroup: write [S]")
    if isinstance(semigroups, str | bytes):
        raise TypeError("records takes a family of semigroups, not text")
    requests = [names] if isinstance(names, str) else list(names)
    if not all(isinstance(request, str) for request in requests):
        raise TypeError('each name must be a string, such as "genus"')
    columns = columns_for(requests)
    return (_record(member, columns) for member in semigroups)


def _record(member: Any, columns: list[Column]) -> dict[str, Any]:
    n = None
    match member:
        case NumericalSemigroup() as S:
            pass
        case (NumericalSemigroup() as S, element):
            n = as_integer(element, "n")
        case _:
            S = NumericalSemigroup(member)
    record: dict[str, Any] = {"generators": S.generators, **({} if n is None else {"n": n})}
    for column in columns:
        if n is None and column.needs_n:
            raise ValueError(
                f"{column.name} needs an n: give pairs (S, n), or write '{column.name}(100)'"
            )
        value = column.value(S, n)
        record[column.title] = _listed(value) if isinstance(value, Iterator) else value
    return record


def _listed(items: Iterator[Any]) -> tuple[Any, ...]:
    listed, memory = [], 0
    for item in lazy_items(items):
        listed.append(item)
        numbers = item if isinstance(item, tuple) else getattr(item, "generators", (item,))
        memory += sum(limits.listing_bytes(1, each) for each in numbers if isinstance(each, int))
        limits.require("the list", memory=memory)
    return tuple(listed)
