"""Ways to define a semigroup, and its basic invariants."""
