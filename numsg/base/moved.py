"""The modules in which release 1.0.0 defined its functions, which stored pickles name."""

import sys
from functools import partial
from importlib.util import find_spec
from types import ModuleType
from typing import Any

from numsg.base.names import homes, load


def keep_former_names(*modules: str) -> None:
    """Let pickle find the public functions in these modules.

    A package names itself, or those of its modules that no longer exist.
    """
    for name in modules:
        module = sys.modules.setdefault(name, ModuleType(name))
        vars(module)["__getattr__"] = partial(_find, module)


def _find(module: ModuleType, name: str) -> Any:
    is_public = not name.startswith("_") and name in homes()
    # `from package import name` must still reach a submodule that has a function's name.
    if not is_public or ("__path__" in vars(module) and find_spec(f"{module.__name__}.{name}")):
        raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")
    return load(name)
