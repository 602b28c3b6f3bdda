"""Functions of a semigroup, one package a subject. `numsg` exports them."""
