"""New semigroups from old."""
