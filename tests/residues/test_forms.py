"""Gluings and clusters against the table, which is checked against the definition."""

from math import gcd
from random import Random

from numsg.apery import Apery
from numsg.residues.cluster import cluster
from numsg.residues.glued import glued
from numsg.residues.table import build_table
from tests import naive


def assert_as_the_table(rng, form, generators):
    m = form.modulus
    table = build_table(generators, m)
    members = table.listed()
    assert (form.total(), form.largest()) == (sum(members), max(members)), generators
    assert form.squares() == sum(w * w for w in members), generators
    assert sorted(form.peaks()) == sorted(table.peaks()), generators
    assert form.atoms(generators) == build_table(generators, generators[0]).atoms(generators)
    for n in (rng.randrange(-m, 9 * m) for _ in range(10)):
        assert form.least(n) == members[n % m], generators


def scaled(rng, depth):
    """Two parts with coprime factors, which may or may not be elements of the other part."""
    if not depth:
        return naive.random_generators(rng, rng.randint(1, 4), 1, rng.choice([4, 12]))
    d, e = naive.random_generators(rng, 2, 2, 19)
    return [d * g for g in scaled(rng, depth - 1)] + [e * g for g in scaled(rng, 0)]


def test_gluings():
    rng, found = Random(1), 0
    for _ in range(600):
        generators = sorted(set(scaled(rng, rng.choice([1, 1, 2, 3]))))
        if gcd(*generators) == 1 and (form := glued(generators, Apery)) is not None:
            found += 1
            assert_as_the_table(rng, form, generators)
    assert found > 300


def test_clusters():
    rng, found = Random(2), 0
    for _ in range(500):
        m, h, g = rng.randint(20, 1500), rng.choice([1, 1, 2, 5]), rng.choice([1, 1, 3, 77])
        offsets = rng.sample(range(1, rng.choice([6, 12, 30])), rng.randint(2, 5))
        generators = [m, *sorted(h * m + g * offset for offset in offsets)]
        if gcd(*generators) == 1 and (form := cluster(generators, 10**9)) is not None:
            found += 1
            assert_as_the_table(rng, form, generators)
    assert found > 200
