"""The public names, as `numsg/exports` declares them, and the right spelling for a wrong guess."""

import re
from collections.abc import Collection
from functools import cache
from importlib import import_module
from typing import Any

_EXPORTS = "numsg.exports"
_DECLARATION = r"(?m)^from (\S+) import [(\s]*(\w+) as \2\b"
# What GAP's names add to the plain ones, or say differently, once they are in snake case.
_GAP_ENDINGS = ("", "_of_numerical_semigroup", "_numerical_semigroup")
_GAP_WORDS = {"apery_list": "apery_set", "pseudo_frobenius": "pseudo_frobenius_numbers"}


@cache
def subjects() -> dict[str, dict[str, str]]:
    """Return, for each subject, its names with their modules. None of those is imported."""
    from pkgutil import get_data, iter_modules

    found = {}
    for subject in iter_modules(import_module(_EXPORTS).__path__):
        text = (get_data(_EXPORTS, f"{subject.name}.py") or b"").decode()
        found[subject.name] = {name: home for home, name in re.findall(_DECLARATION, text)}
    return found


@cache
def homes() -> dict[str, str]:
    """Return every public name with its module."""
    return {name: home for names in subjects().values() for name, home in names.items()}


def load(name: str) -> Any:
    """Return the function or class of a public name."""
    return getattr(import_module(homes()[name]), name)


def advice(name: str, methods: Collection[str]) -> str:
    """Return the end of an AttributeError: what `name` probably means, given the object's names."""
    if name.startswith("_"):
        return ""
    plain = re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name).lower()
    for ending in _GAP_ENDINGS:
        guess = plain.removesuffix(ending)
        guess = _GAP_WORDS.get(guess, guess)
        if guess in methods:
            return f": use S.{guess}" + "()" * (guess != "generators")
        if guess in homes():
            return f": call numsg.{guess}({_required_arguments(guess)})"
    return ": GAP's spellings are in numsg.gap" if name[:1].isupper() and plain != name else ""


def _required_arguments(name: str) -> str:
    from inspect import signature

    parameters = signature(load(name)).parameters.values()
    return ", ".join(each.name for each in parameters if each.default is each.empty)
