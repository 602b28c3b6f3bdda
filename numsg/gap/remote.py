"""Calls of GAP's names that come from the GAP package, and answers in the form that GAP gives."""

from collections.abc import Callable
from typing import Any

import numsg
from numsg import limits
from numsg.gap.names import FUNCTIONS
from numsg.gap.names.table import as_lists
from numsg.gap.reader import Reader
from numsg.gap.writer import write
from numsg.internal import apery_of
from numsg.semigroup import NumericalSemigroup
from numsg.theory.ideals import RelativeIdeal
from numsg.theory.presentations.betti import betti_classes

# These act on the world or draw at random, so GAP keeps them.
_LOCAL_PREFIXES = ("Dot", "SetDot", "Random")
_APERY_LISTS = ("AperyList", "AperyListOfNumericalSemigroupWRTElement")
# GAP prints the members of this family with their number of generators.
_KNOWN_BY_GENERATORS = "SaturatedNumericalSemigroupsWithFrobeniusNumber"
# Up to this conductor GAP gets the small elements, from which it answers most questions at once.
_LISTED_CONDUCTOR = 2000
_HEXADECIMAL_BITS = 2000
_LONG_LIST = 200
_SMALL_INTEGER = 2**55
# The digits are the characters from "0" to "O", none of which a string of GAP must escape.
_DIGIT_BITS, _ZERO = 5, ord("0")


def call(text: str, semigroup: Callable[[tuple[int, ...]], NumericalSemigroup]) -> str:
    """Answer the GAP text of a list: a name and its arguments. `semigroup` may keep its results."""
    constructors: dict[str, Callable[..., object]] = {
        "Generated": lambda generators: semigroup(tuple(generators)),
        "Listed": numsg.semigroup_from_small_elements,
        "Ideal": RelativeIdeal,
    }
    name, *arguments = Reader(text, constructors).document()
    if name not in FUNCTIONS or name.startswith(_LOCAL_PREFIXES):
        raise ValueError(f"unknown name {name!r:.60}")
    if name in _APERY_LISTS and (text_of_list := _apery_list(*arguments)):
        return text_of_list
    function = _AS_GAP_CHOOSES.get(name) or FUNCTIONS[name]
    value = function(*arguments)
    return _family(value) if name == _KNOWN_BY_GENERATORS else write(value, _special_text)


def _family(members: list[NumericalSemigroup]) -> str:
    return f"List({[list(S.minimal_generators()) for S in members]},NUMSG.Member)"


def _apery_list(S: object, n: object = None) -> str | None:
    """Write a long Apéry list by its quotients, which have few digits."""
    if not isinstance(S, NumericalSemigroup):
        return None
    n = S.multiplicity() if n is None else n
    if type(n) is not int or n < _LONG_LIST or n not in S:
        return None
    limits.require("listing the Apéry set", memory=limits.listing_bytes(n))
    quotients = apery_of(S).table(n).values // n
    if (largest := int(quotients.max())) >= _SMALL_INTEGER:
        return None
    return f"{n}*{_by_digits(quotients, largest)}+[0..{n - 1}]"


def _special_text(value: Any) -> str | None:
    if type(value) is int:
        return f'IntHexString("{value:x}")' if value.bit_length() > _HEXADECIMAL_BITS else None
    if type(value) is list and set(map(type, value)) == {int}:
        least, largest = min(value), max(value)
        if len(value) >= _LONG_LIST and least >= 0 and largest < _SMALL_INTEGER:
            return _by_digits(value, largest)
        return str(value) if max(largest, -least).bit_length() <= _HEXADECIMAL_BITS else None
    if type(value) is list and len(value) >= _LONG_LIST and type(value[0]) is NumericalSemigroup:
        return _family(value)
    if isinstance(value, RelativeIdeal):
        return f"NUMSG.Ideal({write(list(value.minimal_generators()), _special_text)})"
    if not isinstance(value, NumericalSemigroup):
        return None
    if value.multiplicity() <= _LISTED_CONDUCTOR and value.conductor() <= _LISTED_CONDUCTOR:
        return f"NUMSG.Listed({list(value.small_elements())})"
    return f"NUMSG.Generated({write(list(value.minimal_generators()), _special_text)})"


def _by_digits(numbers: Any, largest: int) -> str:
    """Write one string for each place of the numbers, which GAP reads far faster than a list."""
    import numpy as np

    array = np.array(numbers, np.int64)
    shifts = range(0, largest.bit_length() or 1, _DIGIT_BITS)
    places = [(array >> s & 2**_DIGIT_BITS - 1).astype(np.uint8) + _ZERO for s in shifts]
    strings = ",".join(f'"{place.tobytes().decode()}"' for place in reversed(places))
    return f"NUMSG.Digits([{strings}])"


def _presentation(S: NumericalSemigroup) -> Any:
    """Of all the minimal presentations, return the one that numericalsgps returns.

    It joins the least factorization of each class to that of one class: the class that uses the
    large generators least.
    """
    S = S.minimal()
    relations = []
    for element, masks in betti_classes(S).items():
        classes: dict[int, list[list[int]]] = {}
        for x in sorted(as_lists(S.factorizations(element)), key=lambda x: x[::-1]):
            used = next(place for place, times in enumerate(x) if times)
            classes.setdefault(next(mask for mask in masks if mask >> used & 1), []).append(x)
        first, *others = map(min, classes.values())
        relations += [sorted([first, other]) for other in others]
    return sorted(relations)


_AS_GAP_CHOOSES: dict[str, Callable[..., Any]] = {
    "MinimalPresentation": _presentation,
    "MinimalPresentationOfNumericalSemigroup": _presentation,
}
