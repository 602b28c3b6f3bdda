"""How the limits test calls `records`."""

SPECIAL = {
    "numsg.records": lambda g: [([g], "multiplicity"), ([(2, max(g) | 1)], "gaps")],
}
