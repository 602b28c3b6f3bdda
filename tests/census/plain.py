"""The plain walk that the census is checked against: every invariant from a set of gaps."""

from collections import Counter
from functools import cache

import numsg

NAMES = [
    "genus",
    "frobenius_number",
    "multiplicity",
    "embedding_dimension",
    "type",
    "depth",
    "weight",
    "wilf_number",
    "eliahou_number",
]
# Each of these tests is checked against its definition in tests/theory/classes.
KINDS = {
    "symmetric": numsg.is_symmetric,
    "pseudo-symmetric": numsg.is_pseudo_symmetric,
    "irreducible": numsg.is_irreducible,
    "almost-symmetric": numsg.is_almost_symmetric,
    "arf": numsg.is_arf,
    "saturated": numsg.is_saturated,
    "complete-intersection": numsg.is_complete_intersection,
    "free": numsg.is_free,
    "telescopic": numsg.is_telescopic,
}


def record(gaps):
    F = max(gaps, default=-1)
    c, g = F + 1, len(gaps)
    m = next(n for n in range(1, c + 2) if n not in gaps)
    positive = [n for n in range(m, c + m + 1) if n not in gaps]
    sums = {a + b for a in positive for b in positive}
    atoms = tuple(n for n in positive if n not in sums)
    q = -(-c // m)
    left = sum(atom < c for atom in atoms)
    decomposable = sum(n not in atoms for n in range(c, c + m)) if gaps else 0
    S = numsg.NumericalSemigroup(atoms)
    return {
        "atoms": atoms,
        "gaps": gaps,
        "genus": g,
        "frobenius_number": F,
        "multiplicity": m,
        "embedding_dimension": len(atoms),
        "type": sum(all(x + s not in gaps for s in positive) for x in gaps) or 1,
        "depth": q,
        "weight": sum(gaps) - g * (g + 1) // 2,
        "wilf_number": len(atoms) * (c - g) - c,
        "eliahou_number": left * (c - g) - q * decomposable + q * m - c,
        "kinds": {None, *(kind for kind, test in KINDS.items() if test(S))},
    }


@cache
def records(genus, multiplicity=None):
    """All semigroups up to a genus, or those of them up to a multiplicity."""
    found = level = [record(frozenset())]
    for _ in range(genus):
        level = [
            record(parent["gaps"] | {atom})
            for parent in level
            for atom in parent["atoms"]
            if atom > parent["frobenius_number"]
        ]
        level = [each for each in level if each["multiplicity"] <= (multiplicity or genus + 1)]
        found = found + level
    return found


def meeting(everything, kind=None, **conditions):
    allowed = {name: v if isinstance(v, range) else [v] for name, v in conditions.items()}
    return [
        each
        for each in everything
        if kind in each["kinds"] and all(each[name] in allowed[name] for name in allowed)
    ]


def table(found, by):
    return dict(Counter(tuple(each[name] for name in by) for each in found))


def random_conditions(rng, everything, genus, multiplicity=None):
    """Conditions around a random semigroup, whose answer lies within `everything`."""
    kind = rng.choice([None] * 9 + list(KINDS))
    near = rng.choice([each for each in everything if kind in each["kinds"]])
    conditions = {}
    for name in rng.sample(NAMES, rng.choice([0, 1, 1, 2, 2, 3, 5])):
        value, step = near[name] + (rng.random() < 0.1), rng.choice([1, 1, 1, 2, 3])
        reach = rng.choice([2, 5, 10**20])
        below, above = rng.randrange(reach) * rng.randrange(2), rng.randrange(reach)
        around = range(value - step * below, value + step * above + 1, step)
        conditions[name] = rng.choice([value, around, around[::-1]])
    for name, most in (("genus", genus), ("multiplicity", multiplicity)):
        allowed = conditions.get(name, rng.choice([near[name], range(-2, (most or 0) + 1)]))
        ends = (allowed[0], allowed[-1]) if isinstance(allowed, range) else (allowed,)
        if most:
            conditions[name] = allowed if max(ends) <= most else range(max(min(ends), -2), most + 1)
    return {**conditions, "kind": kind}
