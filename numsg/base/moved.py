"""The modules in which release 1.0.0 defined its functions, which stored pickles name."""

import sys
from functools import partial
from types import ModuleType
from typing import Any

from numsg.base.names import load


def keep_former_names(module: str, names: str) -> None:
    """Let pickle find these public functions, given between blanks, in `module`.

    A module that no longer exists is stood in for, from the `__init__` of its package.
    """
    place = sys.modules.setdefault(module, ModuleType(module))
    vars(place)["__getattr__"] = partial(_find, module, names)


def _find(module: str, names: str, name: str) -> Any:
    if name not in names.split():
        raise AttributeError(f"module {module!r} has no attribute {name!r}")
    return load(name)
