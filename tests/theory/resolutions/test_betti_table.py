from collections import Counter
from itertools import combinations
from random import Random

import flint
import pytest

import numsg
from numsg import NumericalSemigroup, TooLargeError, graded_betti_numbers
from numsg.limits import Budget
from numsg.theory.resolutions import betti_table
from tests import naive, published


def rank(rows, characteristic):
    if not rows or not rows[0]:
        return 0
    return (flint.nmod_mat(rows, characteristic) if characteristic else flint.fmpz_mat(rows)).rank()


def by_definition(atoms, characteristic):
    """The reduced homology of the sets of generators whose sum leaves an element."""
    gaps = set(naive.gaps(atoms))
    table = [{} for _ in range(len(atoms) + 1)]
    for n in range(max(gaps, default=0) + sum(atoms) + 2):
        faces = [
            [T for T in combinations(atoms, size) if sum(T) <= n and n - sum(T) not in gaps]
            for size in range(len(atoms) + 2)
        ]
        ranks = [0]
        for size in range(1, len(faces)):
            signs = [{T[:i] + T[i + 1 :]: (-1) ** i for i in range(size)} for T in faces[size]]
            rows = [[sign.get(U, 0) for U in faces[size - 1]] for sign in signs]
            ranks.append(rank(rows, characteristic))
        for size, row in enumerate(table):
            if number := len(faces[size]) - ranks[size] - ranks[size + 1]:
                row[n] = number
    assert table.pop() == {}
    return tuple(table)


@pytest.fixture(params=["Apéry set", "initial ideal"])
def route(request, monkeypatch):
    if request.param == "initial ideal":
        monkeypatch.setattr(betti_table, "FEW_CELLS", 0)
        monkeypatch.setattr(betti_table, "_CELL_BYTES", 2**23)
        monkeypatch.setattr(betti_table, "_Trial", lambda _: Budget("a test"))
        monkeypatch.delattr(betti_table, "_from_apery_set")


def test_against_the_definition(route):
    rng = Random(1)
    written = [(1,), (7, 1), (2, 3), (4, 6, 9), (5, 6, 7, 8, 9), (11, 5, 7, 12, 5)]
    written += [naive.random_generators(rng, rng.randint(3, 6), 6, 20) for _ in range(15)]
    for generators in written:
        S, characteristic = NumericalSemigroup(generators), rng.choice([0, 2, 3])
        expected = by_definition(S.minimal_generators(), characteristic)
        assert graded_betti_numbers(S, characteristic) == expected, generators


def test_against_singular(route):
    for row in published.rows("betti-degrees.json"):
        table = graded_betti_numbers(NumericalSemigroup(row["generators"]))
        assert list(table[1:]) == [Counter(degrees) for degrees in row["degrees"]]


@pytest.mark.parametrize(("count", "digits"), [(3, 200), (4, 40), (5, 30), (8, 2)])
def test_the_ends_and_the_alternating_sum(count, digits):
    S = NumericalSemigroup(naive.random_generators(Random(2), count, 10**digits, 2 * 10**digits))
    table, S = graded_betti_numbers(S), S.minimal()
    assert tuple(table[1]) == numsg.betti_elements(S)
    assert table[-1] == {f + sum(S.generators): 1 for f in S.pseudo_frobenius_numbers()}
    numerator = Counter()
    for place, row in enumerate(table):
        numerator.update({degree: (-1) ** place * number for degree, number in row.items()})
    assert {n: c for n, c in numerator.items() if c} == S.hilbert_numerator()


def test_the_projective_plane_shows_only_in_characteristic_two():
    """Each triangle and a generator of its own add up to n, so the complex of n is that plane."""
    triangles = ["012", "023", "034", "045", "015", "124", "235", "134", "245", "135"]
    rng, unit = Random(3), 10**9
    vertices = [unit + rng.randrange(unit // 50) for _ in range(6)]
    n = 11 * unit // 2
    apexes = [n - sum(vertices[int(i)] for i in triangle) for triangle in triangles]
    S = NumericalSemigroup(sorted(vertices + apexes))
    found = [betti_table.betti_numbers_at(S, n, p, Budget("a test")) for p in (0, 2, 3, 2**89 - 1)]
    assert found == [{}, {2: 1, 3: 1}, {}, {}]


@pytest.mark.parametrize("characteristic", [1, 4, -2, 2**64])
def test_a_characteristic_is_zero_or_prime(characteristic):
    with pytest.raises(ValueError, match="characteristic must be"):
        graded_betti_numbers(NumericalSemigroup(2, 3), characteristic)


def test_many_generators_are_refused():
    with pytest.raises(TooLargeError, match="Betti numbers"):
        graded_betti_numbers(NumericalSemigroup(range(40, 80)))
