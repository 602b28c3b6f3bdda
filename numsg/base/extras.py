"""Optional dependencies."""

from importlib import import_module
from types import ModuleType


def require_extra(module: str, extra: str) -> ModuleType:
    """Import `module`, or raise an ImportError that says how to install the extra that has it."""
    try:
        return import_module(module)
    except ImportError as error:
        raise ImportError(
            f"{module} is needed and could not be imported ({error}); "
            f'in the folder of numsg\'s source, run: pip install ".[{extra}]"',
            name=module,
        ) from error
