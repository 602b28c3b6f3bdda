import numsg

SPECIAL = {"numsg.latex": lambda g: [(lambda S: S,), (numsg.maximal_ideal,), (range(max(g)),)]}
