"""Results as records and as LaTeX."""

from numsg.results.records import records as records
from numsg.results.typesetting import latex as latex
