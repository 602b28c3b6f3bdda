"""Classes of semigroups: their tests and closures."""
