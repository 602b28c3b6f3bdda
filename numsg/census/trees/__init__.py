"""The trees in which the census finds the semigroups of a box, each on plain integers."""
