import pickle
from itertools import islice, product
from math import gcd, prod
from random import Random

import pytest

from numsg import NumericalSemigroup, TooLargeError
from numsg.apery import Apery
from numsg.diagram import Diagram
from numsg.diagram.lattice import weights_of
from numsg.residues import table
from tests import naive, published
from tests.diagram import naive_diagrams
from tests.test_apery import HUGE, lattice_diagram


def random_cases(seed, repeats, most, top):
    rng = Random(seed)
    for _ in range(repeats):
        generators = naive.random_generators(
            rng, rng.randint(2, most), rng.randint(1, top // 2), top
        )
        yield generators, rng.choice(generators)


def test_the_checker_rejects_what_is_no_diagram():
    cells = [(0, 0), (0, 1), (1, 0), (1, 1), (2, 0)]
    assert naive_diagrams.is_diagram(cells, (3, 4, 5), 5)
    assert not naive_diagrams.is_diagram(cells[:-1], (3, 4, 5), 5)
    assert not naive_diagrams.is_diagram([*cells[:-1], (0, 4)], (3, 4, 5), 5)
    assert not naive_diagrams.is_diagram([(0, 0), (1, 0), (0, 1), (3, 0)], (1, 2, 4), 4)


def test_the_standard_diagram_meets_the_definition():
    for generators, modulus in random_cases(1, 400, 7, 150):
        diagram = NumericalSemigroup(generators).minimum_distance_diagram(modulus)
        cells = list(diagram.cells())
        assert cells == sorted(cells)
        assert naive_diagrams.is_diagram(cells, generators, modulus), generators
        assert diagram.corners == naive_diagrams.corners(cells), generators
        by_lattice = lattice_diagram(weights_of(generators, modulus)).diagram()
        assert tuple(sorted(by_lattice.corners())) == diagram.corners, generators
        boxes = Apery(generators).boxes(modulus)
        assert sorted(p for box in boxes for p in naive_diagrams.points(*box)) == cells


def test_every_diagram_comes_once():
    counts = []
    for generators, modulus in random_cases(2, 500, 6, 30):
        S = NumericalSemigroup(generators)
        diagrams = list(S.minimum_distance_diagrams(modulus))
        assert diagrams[0] == S.minimum_distance_diagram(modulus)
        expected = naive_diagrams.diagrams(generators, modulus)
        assert sorted(list(each.cells()) for each in diagrams) == expected, generators
        assert {each.corners for each in diagrams} == set(map(naive_diagrams.corners, expected))
        counts.append(len(diagrams))
    assert min(counts) == 1 and max(counts) > 50


def test_published_counts():
    rows = [row for row in published.rows("published.json") if row["ask"] == "diagram_count"]
    # The last two counts are those of GAP's LShapes.
    known = [(row["generators"], row["value"]) for row in rows]
    for generators, count in [*known, ((7, 8, 9, 13), 2), ((18, 22, 25, 28, 37, 39), 117)]:
        assert len(list(NumericalSemigroup(generators).minimum_distance_diagrams())) == count


def test_three_generators_give_the_l_shapes():
    for generators in product(range(1, 11), repeat=3):
        if gcd(*generators) == 1:
            S = NumericalSemigroup(generators)
            cells = [list(diagram.cells()) for diagram in S.minimum_distance_diagrams()]
            assert cells == [list(shape.cells()) for shape in S.l_shapes()]


def test_diagrams_of_a_huge_arithmetic_sequence():
    """They are as many as for a small first term with the same remainder."""
    small = [12 + HUGE % 3 + i for i in range(4)]
    S = NumericalSemigroup(HUGE + i for i in range(4))
    diagrams = set(S.minimum_distance_diagrams(HUGE))
    assert len(diagrams) == len(naive_diagrams.diagrams(small, small[0])) > 1


def test_huge_random_generators_have_one_diagram():
    S = NumericalSemigroup(naive.random_generators(Random(3), 5, 10**99, 10**100))
    (diagram,) = S.minimum_distance_diagrams()
    axes = naive_diagrams.axes_of(S.generators, diagram.modulus)
    weights = [sum(map(prod, zip(corner, axes, strict=True))) for corner in diagram.corners]
    assert tuple(sorted(w - diagram.modulus for w in weights)) == S.pseudo_frobenius_numbers()
    assert list(islice(diagram.cells(), 2)) == [(0, 0, 0, 0), (0, 0, 0, 1)]
    assert {type(x) for corner in diagram.corners for x in corner} == {int}


def test_many_generators_with_a_small_modulus(monkeypatch):
    monkeypatch.setattr(table, "QUICK_TABLE", 0)
    generators = tuple(Random(4).sample(range(200, 500), 120))
    diagram = NumericalSemigroup(generators).minimum_distance_diagram()
    assert naive_diagrams.is_diagram(list(diagram.cells()), generators, max(generators))


def test_a_search_out_of_reach_is_refused_after_the_first_diagram():
    diagrams = NumericalSemigroup(1, HUGE, HUGE + 1, HUGE**2).minimum_distance_diagrams()
    assert next(diagrams).corners == ((HUGE**2 - 1, 0, 0),)
    with pytest.raises(TooLargeError, match="another diagram"):
        next(diagrams)


@pytest.mark.parametrize("a", [10**30, 10**30 + 1], ids=["ties", "walls"])
def test_long_progressions_of_ties_or_walls_are_refused_early(a):
    S = NumericalSemigroup(a, a + 2, 2 * a + 2, 3 * a + 2, 10**40 + 1)
    with pytest.raises(TooLargeError, match="another diagram needs about"):
        list(S.minimum_distance_diagrams())


def test_one_generator():
    (diagram,) = NumericalSemigroup(1).minimum_distance_diagrams()
    assert (diagram.corners, list(diagram.cells()), () in diagram) == (((),), [()], True)


def test_membership_of_points():
    diagram = NumericalSemigroup(13, 14, 33, 64).minimum_distance_diagram()
    assert [p for p in product(range(-1, 9), repeat=3) if p in diagram] == list(diagram.cells())
    with pytest.raises(ValueError, match="3 coordinates, not 2"):
        _ = (0, 0) in diagram
    with pytest.raises(TypeError, match="a coordinate must be an integer"):
        _ = (0, 0.5, 0) in diagram


def test_a_diagram_is_a_value():
    diagram = NumericalSemigroup(7, 8, 9, 13).minimum_distance_diagram()
    assert {pickle.loads(pickle.dumps(diagram))} == {diagram}
    with pytest.raises(AttributeError):
        diagram.modulus = 7
    with pytest.raises(TypeError, match="minimum_distance_diagram"):
        Diagram()


def test_repr_is_short_at_any_size():
    assert repr(NumericalSemigroup(3, 5).minimum_distance_diagram()) == (
        "Diagram(modulus=5, corners=((4,),))"
    )
    assert len(repr(NumericalSemigroup(2, 10**5000 + 1).minimum_distance_diagram())) < 150
    assert repr(NumericalSemigroup(range(20, 40)).minimum_distance_diagram(20)).endswith(
        "13 more)))"
    )
