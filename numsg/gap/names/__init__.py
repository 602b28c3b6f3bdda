"""GAP's names, argument order and conventions, as a table over the native functions.

Each file here is a topic that adds its rows. A new row or file needs nothing more: its names are
exported from `numsg.gap`, and the tests compare them with real GAP.
"""

from importlib import import_module
from pkgutil import walk_packages

from numsg.gap.names.table import METHODS, function

for _topic in walk_packages(__path__, f"{__name__}."):
    import_module(_topic.name)

FUNCTIONS = {name: function(name) for name in sorted(METHODS)}
