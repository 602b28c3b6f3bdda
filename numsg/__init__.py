"""Exact computation with numerical semigroups.

>>> from numsg import NumericalSemigroup
>>> NumericalSemigroup(5, 7, 11).denumerant(87)
13
"""

import importlib as _importlib
import typing as _typing

from numsg.base import names as _names
from numsg.denumerant.counting import count_solutions as count_solutions
from numsg.semigroup import NumericalSemigroup as NumericalSemigroup

# At once, since the function must take the place of the subpackage of the same name.
from numsg.sweep import sweep as sweep

__version__ = "1.1.0"

if _typing.TYPE_CHECKING:
    from numsg import gap as gap
    from numsg import plot as plot
    from numsg.exports.basics import *
    from numsg.exports.census import *
    from numsg.exports.classes import *
    from numsg.exports.constructions import *
    from numsg.exports.counting import *
    from numsg.exports.curves import *
    from numsg.exports.dot import *
    from numsg.exports.factorization import *
    from numsg.exports.formulas import *
    from numsg.exports.ideals import *
    from numsg.exports.objects import *
    from numsg.exports.presentations import *
    from numsg.exports.results import *
    from numsg.exports.sweeps import *
else:

    def __getattr__(name: str) -> object:
        if name in _names.homes():
            value = _names.load(name)
        elif name == "__all__":
            value = sorted(_names.homes())
        elif name in ("gap", "plot"):
            value = _importlib.import_module(f"{__name__}.{name}")
        else:
            advice = _names.advice(name, vars(NumericalSemigroup))
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}{advice}")
        globals()[name] = value
        return value

    def __dir__() -> list[str]:
        return sorted({*globals(), *__getattr__("__all__"), "gap", "plot"})
