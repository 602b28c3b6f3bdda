"""Functions of a semigroup, one topic a file. `numsg` exports them."""
