"""Every row of the GAP package's table, against GAP without the package."""

from random import Random

import pytest

from numsg import NumericalSemigroup
from numsg.gap import GapError, Session
from tests import naive

ANSWER = """function(name, form, generators, n)
    local S, Plain;
    S := NumericalSemigroup(generators);
    Plain := function(x)
        if IsNumericalSemigroup(x) or IsIdealOfNumericalSemigroup(x) then
            return [IsNumericalSemigroup(x), SmallElements(x)];
        elif IsList(x) then
            return List(x, Plain);
        fi;
        return x;
    end;
    return Plain(CallFuncList(ValueGlobal(name), List(form, letter -> rec(S := S, n := n,
        l := generators, I := IdealOfNumericalSemigroup(generators{[1, 2]}, S)).([letter]))));
end"""


@pytest.fixture(scope="module")
def eager(gap_command):
    """GAP that sends whatever it can to numsg."""
    with Session(gap_command, timeout=120) as session:
        assert session.LoadPackage("numsg", False) is True
        session.NumsgThreshold(1)
        session.NumsgRedirectFunctions(True)
        session.Denumerant(1, [1])
        yield session


def inputs(rng, row):
    if row["form"] == "n":
        return [([2, 3], n) for n in (row["least"] + 6, row["least"] + 7)]
    if row["power"] > 5:  # GAP takes seconds for anything larger
        return [([4, 5], 0)]
    low = {"modulus": 300}.get(row["measure"], 5 if "OverSemigroups" in row["name"] else 11)
    drawn = [naive.random_generators(rng, count, low, 2 * low + 3) for count in (3, 4, 5, 6)]
    return [(sorted(each), sum(rng.choices(each, k=rng.randint(1, 5)))) for each in drawn]


def test_each_row_gives_the_answer_of_gap(eager, peer):
    rng, ours, theirs = Random(1), eager.EvalString(ANSWER), peer.EvalString(ANSWER)
    stayed = []
    for row in eager.EvalString("NUMSG.rows"):
        before = eager.EvalString("NUMSG.requests")
        for case in inputs(rng, row):
            arguments = row["name"], row["form"], *case
            assert ours(*arguments) == theirs(*arguments), arguments
        if eager.EvalString("NUMSG.requests") == before:
            stayed.append(row["name"])
    assert stayed == []


def test_long_lists_cross_whole(eager):
    S = NumericalSemigroup(1009, 1414, 1732, 2236, 2645)
    assert eager.Gaps(S) == list(naive.gaps(S.generators))
    huge = NumericalSemigroup(307, *(10**30 + 7**i for i in range(5)))
    assert eager.AperyList(huge) == list(huge.apery_set())


def test_small_requests_never_start_python(gap_command):
    with Session(gap_command, timeout=120) as session:
        session.LoadPackage("numsg", False)
        session.NumsgRedirectFunctions(True)
        answer = session.EvalString(ANSWER)
        for name in ("FrobeniusNumber", "Type", "BettiElements", "CatenaryDegree", "DeltaSet"):
            answer(name, "S", [6, 9, 20], 0)
        assert len(answer("Factorizations", "nS", [6, 9, 20], 100)) == 5
        assert session.EvalString("NUMSG.worker") is None


def test_bad_arguments_get_the_message_of_gap(eager, peer):
    def message(session):
        with pytest.raises(GapError, match=r"must be an element|belong") as raised:
            session.Factorizations(13, NumericalSemigroup(5, 7, 11))
        return str(raised.value)

    assert message(eager) == message(peer)
