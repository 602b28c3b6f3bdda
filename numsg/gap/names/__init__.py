"""GAP's names, argument order and conventions, as a table over the native functions.

Importing a topic adds its rows. A new row needs nothing more: it is exported from `numsg.gap`, and
the tests compare it with real GAP.
"""

from numsg.gap.names import basics, definitions, denumerants
from numsg.gap.names.table import METHODS, function

__all__ = ["FUNCTIONS", "basics", "definitions", "denumerants"]

FUNCTIONS = {name: function(name) for name in sorted(METHODS)}
