import pickle
from itertools import count as count_from
from itertools import islice, pairwise
from random import Random

import numpy
import pytest

import numsg
from numsg import NumericalSemigroup, RelativeIdeal
from numsg.theory import residue_sets
from numsg.theory.ideals import staircases
from numsg.theory.ideals.forms import Forms
from tests import naive
from tests.theory import gap_sets
from tests.theory.gap_sets import frobenius, gaps_of
from tests.theory.ideals.naive_ideals import SAMPLES, check, generated, multiples, random_ideal


@pytest.fixture(params=["as chosen", "arrays", "staircases"])
def method(request, monkeypatch):
    """Force each of the methods on small numbers."""
    if request.param == "arrays":
        monkeypatch.setattr(residue_sets, "_ARRAY_STEPS", 0)
        monkeypatch.setattr(Forms, "prefers_table", lambda *_: True)
    if request.param == "staircases":
        monkeypatch.setattr(Forms, "prefers_table", lambda *_: False)
    return request.param


def test_arithmetic(method):
    rng = Random(method)
    for S in SAMPLES:
        (I, i), (J, j) = random_ideal(rng, S), random_ideal(rng, S)
        reach = range(-9, 100)
        first, second = ({x for x in reach if x in each} for each in (i, j))
        assert (I <= J, I < J, I == J) == (first <= second, first < second, first == second)
        assert (I >= J, I > J) == (first >= second, first > second)
        check(I + J, i + j)
        check(I - J, i - j)
        check(S - J, generated(S, [0]) - j)
        check(I | J, generated(S, first | second))
        check(I & J, generated(S, first & second))
        check(3 * I, i + i + i)
        check(2 + I - 7, i + generated(S, [-5]))
        check(I, i)
        assert 0 * I == S and hash(0 * I) == hash(S)
        assert len({I, I + S, pickle.loads(pickle.dumps(I))}) == 1


def test_named_ideals():
    for S in SAMPLES:
        whole, F = generated(S, [0]), frobenius(gaps_of(S))
        check(numsg.maximal_ideal(S), generated(S, [s for s in range(1, 100) if s in whole]))
        K = generated(S, [x for x in range(100) if F - x not in whole])
        check(numsg.canonical_ideal(S), K)
        check(numsg.trace_ideal(S), K + (whole - K))
        I, i = random_ideal(Random(F), S)
        check(numsg.trace_ideal(I), i + (whole - i))
        assert (numsg.trace_ideal(S) == S) == numsg.is_symmetric(S)


def test_multiples_of_ideals():
    rng = Random(2)
    for S in SAMPLES:
        for generators in (S.generators, [S[rng.randint(0, 9)] for _ in range(3)]):
            I = S if generators is S.generators else RelativeIdeal(S, generators)
            powers = multiples(S, generators)
            stable = []
            for n, (this, after) in enumerate(pairwise(powers)):
                count = sum(x in this and x not in after for x in range(after.stop))
                assert numsg.hilbert_function(I, n) == count
                stable.append(after.small == {x + min(generators) for x in this.small})
            assert numsg.reduction_number(I) == stable.index(True)
            m = S.multiplicity()
            assert numsg.apery_table(I) == tuple(
                tuple(next(x for x in count_from(i, m) if x in power) for i in range(m))
                for power in powers[: stable.index(True) + 1]
            )
            blown_up = powers[-1] - powers[-1]
            gap_sets.check(numsg.blow_up(I), set(range(blown_up.stop)) - blown_up.small)
            check(RelativeIdeal(S, numsg.blow_up(I)), blown_up)


def test_members_by_place(method):
    rng = Random(method)
    for S in SAMPLES:
        (I, i), (J, j) = random_ideal(rng, S), random_ideal(rng, rng.choice(SAMPLES))
        members = [x for x in range(-9, 300) if x in i]
        k, step = rng.randrange(60), rng.choice([1, 2, 30])
        assert (I[k], I[k:100:step], I[k:k]) == (members[k], tuple(members[k:100:step]), ())
        assert I.index(members[k]) == k
        assert I.difference(J) == tuple(x for x in members if x not in j)
        assert I.difference(S) == tuple(x for x in members if x < 0 or x in gaps_of(S))
        n = S[rng.randint(1, 5)]
        assert I.apery_set(n) == tuple(min(x for x in members if x % n == r) for r in range(n))
    assert list(islice(I, 10**4))[-1] == I[10**4 - 1] == members[-1] + 10**4 - len(members)


def test_an_ideal_moves_to_another_semigroup_if_it_is_closed_under_it():
    rng, moved = Random(3), 0
    for S in SAMPLES * 3:
        (I, i), T = random_ideal(rng, S), rng.choice(SAMPLES)
        if all(x + t in i for x in i.small for t in T.generators):
            check(RelativeIdeal(T, I), i)
            moved += not S <= T
        else:
            with pytest.raises(ValueError, match="no ideal of"):
                RelativeIdeal(T, I)
    assert moved > 10


def test_staircases_agree_with_tables():
    rng = Random(4)
    for size in [2, 3, 3, 3, 4] * 30:
        # Common factors of two generators give members of the Apéry set many factorizations.
        factor = rng.choice([1, 1, 6, 35])
        others = [factor * g for g in naive.random_generators(rng, max(size - 1, 2), 2, 200)]
        S = NumericalSemigroup(rng.choice([101, 211, 1009]), *others[: size - 1])
        I = RelativeIdeal(S, rng.sample(range(-300, 600), rng.randint(2, 6)))
        table, m = I.apery_set(), S.multiplicity()
        peaks = [w - m for w in table if all(w - m + g in I for g in S.generators)]
        found = staircases.pseudo_frobenius_numbers(S, I.minimal_generators())
        assert sorted(found) == sorted(peaks)


@pytest.mark.parametrize("shift", [2**61 - 5000, 2**63 - 100, -(2**63) + 100, 10**30])
def test_tables_leave_machine_words_in_time(shift, monkeypatch):
    monkeypatch.setattr(residue_sets, "_ARRAY_STEPS", 0)
    monkeypatch.setattr(Forms, "prefers_table", lambda *_: True)
    S = NumericalSemigroup(11, 13, 17, 29)
    I, i = RelativeIdeal(S, [shift, shift + 1, shift + 5]), generated(S, [0, 1, 5])
    assert [x - shift for x in I.small_elements()] == sorted(i.small)
    check(I + I - 2 * shift, i + i)
    check(S - I + shift, generated(S, [0]) - i)
    assert [x - 2 * shift for x in sorted(numsg.apery_table(I)[2])] == sorted(
        x for x in range(99) if x in i + i and x - 11 not in i + i
    )


@pytest.mark.parametrize("generators", [(3**100, 5**70), (3**100, 5**70, 7**60)])
def test_duality_with_huge_generators(generators):
    S = NumericalSemigroup(generators)
    K, M = numsg.canonical_ideal(S), numsg.maximal_ideal(S)
    I, J = RelativeIdeal(S, [0, 2**150, 11**40]), RelativeIdeal(S, [1, 13**50])
    for f in I.pseudo_frobenius_numbers():
        assert f not in I and all(f + g in I for g in generators)
    # A fresh copy has forgotten that it is a dual.
    assert K - RelativeIdeal(S, (K - I).minimal_generators()) == I
    for x in (I - J).minimal_generators():
        assert x + J <= I and not any(x - g + J <= I for g in generators)
    assert I & J <= I and I & J <= J and I.conductor() - 1 not in I
    assert (M - M).minimal_generators() == (0, *S.pseudo_frobenius_numbers())
    assert I[:3] == (0, 11**40, 2**150)


def test_text_is_whole():
    S = NumericalSemigroup(2, 10**70 + 1)
    I = RelativeIdeal(S, [-(10**5000), *range(40)])
    assert str(I) == f"RelativeIdeal({S}, [-1{'0' * 5000}, {str(list(range(40)))[1:]})"
    assert len(repr(I)) < 200
    assert RelativeIdeal(NumericalSemigroup(3, 5), [2, -1])._repr_latex_() == (
        r"$\{-1, 2\} + \langle 3, 5 \rangle$"
    )


def test_huge_generators():
    a, b, c = 3**100, 5**70, 7**60
    S = NumericalSemigroup(a, b, c)
    M = numsg.maximal_ideal(S)
    assert a + b in 2 * M and b not in 2 * M and 2 * M < M < S
    assert numsg.hilbert_function(S, 4) == 15
    assert numsg.hilbert_function(S, a) == a
    assert numsg.blow_up(S) == NumericalSemigroup(a, b - a, c - a)
    assert len(numsg.canonical_ideal(S).minimal_generators()) == S.type()
    assert numsg.reduction_number(NumericalSemigroup(a, b)) == a - 1
    T = NumericalSemigroup(2, 10**40 + 1)
    N = numsg.maximal_ideal(T)
    assert NumericalSemigroup(2, 10**40 - 1) == N - N
    assert (10**30 * N).minimal_generators() == (2 * 10**30, 2 * 10**30 + 10**40 - 1)
    for call in (M.apery_set, lambda: 10**9 * M, lambda: list(M), N.small_elements):
        with pytest.raises(numsg.TooLargeError):
            call()


def test_bad_input():
    S, T = NumericalSemigroup(3, 5), NumericalSemigroup(3, 7)
    M = numsg.maximal_ideal(S)
    assert numpy.int64(2) * M == M + M and numpy.int64(2) + M == M + 2
    assert numsg.maximal_ideal(T) != M != T
    for call, error, words in (
        (lambda: RelativeIdeal(S, []), ValueError, "at least one"),
        (lambda: RelativeIdeal(S, [1.5]), TypeError, "integer"),
        (lambda: RelativeIdeal(S, T), ValueError, "does not contain"),
        (lambda: M + numsg.maximal_ideal(T), ValueError, "differ"),
        (lambda: M | 3, TypeError, "ideal"),
        (lambda: M[-1], IndexError, "no last"),
        (lambda: M[2:], ValueError, "needs an end"),
        (lambda: M.index(4), ValueError, "not a member"),
        (lambda: M.apery_set(4), ValueError, "non-zero element"),
        (lambda: M.difference([3]), TypeError, "RelativeIdeal"),
        (lambda: numsg.star_closure(M, M), TypeError, "in a list"),
        (lambda: numsg.ratliff_rush_closure(M - 1), ValueError, "2 is outside"),
        (lambda: numsg.ratliff_rush_number(S), TypeError, "RelativeIdeal"),
        (lambda: numsg.irreducible_components(M - 1, integral=True), ValueError, "2 is outside"),
        (lambda: numsg.ideal_from_complement(S, [0, 4]), ValueError, "4 is not an element"),
        (lambda: numsg.ideal_from_complement(S, [0, 3, 8]), ValueError, "divisor 5"),
        (lambda: -1 * M, ValueError, "at least 0"),
        (lambda: numsg.hilbert_function(M - 1, 2), ValueError, "2 is outside"),
    ):
        with pytest.raises(error, match=words):
            call()
