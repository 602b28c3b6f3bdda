import json

from tests import naive


def test_info(numsg):
    gaps = naive.gaps((6, 9, 20))
    assert json.loads(numsg("info", "20,6,9,12", "--json").out) == {
        "generators": [20, 6, 9, 12],
        "minimal_generators": [6, 9, 20],
        "multiplicity": 6,
        "embedding_dimension": 3,
        "frobenius_number": gaps[-1],
        "conductor": gaps[-1] + 1,
        "genus": len(gaps),
        "pseudo_frobenius_numbers": [43],
        "type": 1,
        "is_symmetric": True,
    }
    assert "frobenius_number          -1\n" in numsg("info", "1").out


def test_info_keeps_what_is_within_the_limits(numsg, monkeypatch):
    monkeypatch.setenv("NUMSG_LIMIT_SCALE", "0.0001")
    run = numsg("info", ",".join(f"10^90+{k}^85" for k in range(1, 11)))
    assert run.status == 1
    assert "multiplicity" in run.out
    assert "left out" in run.err
    assert "genus" in run.err
