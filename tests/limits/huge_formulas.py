from sympy.abc import a

import numsg

OWNERS = {numsg.Formula: lambda S: numsg.family_formula([a, a + 1, a + 4])}
SPECIAL = {
    "numsg.family_formula": lambda g: [([a + x for x in g[:3]],), ([a, a + 1, a ** max(g)],)],
}
