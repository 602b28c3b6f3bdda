"""The minimal free resolution of the semigroup ring."""
