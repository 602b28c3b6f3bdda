"""LaTeX."""

from numsg.results.typesetting import latex as latex
