"""Pictures of semigroups, with matplotlib.

Each function draws on the `Axes` given as `ax`, or on a new pyplot figure, and returns the axes.
Labels fit themselves to the size at which the figure is drawn, and are left out where they would
be too small to read.
"""

from numsg.base.extras import require_extra

require_extra("matplotlib", "plot")

from numsg.plot.growth import denumerant  # noqa: E402
from numsg.plot.poset import apery_poset  # noqa: E402
from numsg.plot.residues import elements  # noqa: E402
from numsg.plot.shapes import l_shape, tessellation  # noqa: E402
from numsg.plot.solid import diagram  # noqa: E402
from numsg.plot.tree import factorizations  # noqa: E402

__all__ = [
    "apery_poset",
    "denumerant",
    "diagram",
    "elements",
    "factorizations",
    "l_shape",
    "tessellation",
]
