"""Finds the public names, so that tests of all of them also cover those added later."""

import inspect

import numsg
from numsg.denumerant.explanation import Explanation, FloorSum
from numsg.denumerant.quasipolynomial import Quasipolynomial

MODULES = [numsg, numsg.plot, numsg.gap]
# Users get these from methods, and never import them.
RETURNED_CLASSES = [Explanation, FloorSum, Quasipolynomial]
OPERATORS = {
    f"__{name}__"
    for name in ("add", "and", "call", "contains", "enter", "eq", "getitem", "hash", "iter", "le")
} | {f"__{name}__" for name in ("len", "lt", "or", "radd", "repr", "rmul", "mul", "sub")}


def exported(module):
    return {f"{module.__name__}.{name}": getattr(module, name) for name in module.__all__}


def methods(cls):
    return {
        name: member
        for name, member in vars(cls).items()
        if inspect.isfunction(member) and (name in OPERATORS or not name.startswith("_"))
    }
