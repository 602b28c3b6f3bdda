from math import lcm

import pytest

import numsg
from numsg import NumericalSemigroup, TooLargeError, delta_periodicity_start, delta_sets, gap
from tests.theory import naive_factoring as naive


@pytest.mark.parametrize("written", naive.samples(23, 20, high=24))
def test_against_a_table_of_lengths(written):
    S, atoms = NumericalSemigroup(written).minimal(), naive.atoms(written)
    period, bound = lcm(atoms[0], atoms[-1]), 4 * atoms[-1] ** 2
    masks = naive.length_masks(atoms, bound)
    deltas = tuple(tuple(sorted(naive.deltas_of(mask))) for mask in masks)
    for stop in (-3, 0, atoms[-1], 3 * atoms[-1], 7 * atoms[-1], bound):
        first = deltas[: max(stop + 1, 0)]
        assert delta_sets(S, min(stop, bound)) == first
        assert gap.DeltaSetUnionUpToElementWRTNumericalSemigroup(stop, S) == sorted(
            set().union(*first)
        )
    changes = [n for n in range(bound - period) if deltas[n] != deltas[n + period]]
    assert delta_periodicity_start(S) == max(changes, default=-1)
    assert delta_periodicity_start(S, exact=False) >= delta_periodicity_start(S)

    m, orders = atoms[0], {n: mask.bit_length() - 1 for n, mask in enumerate(masks) if mask}
    assert numsg.adjustment(S) == tuple(sorted({n - m * order for n, order in orders.items()}))
    additive = all(orders.get(n + m, order + 1) == order + 1 for n, order in orders.items())
    assert gap.IsAdditiveNumericalSemigroup(S) == additive
    apery = [w for w in orders if w - m not in orders]
    paired = all(orders[w] + orders.get(apery[-1] - w, -bound) == orders[apery[-1]] for w in apery)
    assert gap.IsSuperSymmetricNumericalSemigroup(S) == (additive and paired)


def test_omega_of_many_elements_against_the_definition():
    for written in naive.samples(24, 5):
        S, atoms = NumericalSemigroup(written), naive.atoms(written)
        ns = [*S[:12], S[3]][::-1]
        expected = [naive.omega_primality(atoms, n) for n in ns]
        assert gap.OmegaPrimalityOfElementListInNumericalSemigroup(ns, S) == expected


def test_huge_input():
    a = 10**40 + 1
    assert delta_periodicity_start(NumericalSemigroup(2, a)) == 3 * a - 2
    S = NumericalSemigroup(a, a + 1, 2 * a - 5)
    assert delta_sets(S, 5) == ((),) * 6
    assert delta_sets(NumericalSemigroup(2, 3, a), 6, as_written=True)[5:] == ((), (1,))
    for call in (lambda: delta_periodicity_start(S), lambda: delta_sets(S, a)):
        with pytest.raises(TooLargeError):
            call()
