"""How each chapter's names are compared with GAP: additions to the tables of the same name in
`samples.py` and `comparisons.py`."""

from importlib import import_module
from pkgutil import iter_modules


def added(table):
    """Yield the table of that name from each chapter that has one."""
    for chapter in iter_modules(__path__):
        if found := getattr(import_module(f"{__name__}.{chapter.name}"), table, None):
            yield found
