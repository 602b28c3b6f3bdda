"""One function over many items, on local processes or a cluster. It knows no semigroups."""
