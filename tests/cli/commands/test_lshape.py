import json


def test_lshape(numsg):
    assert numsg("lshape", "5,7,11").out == "L(5,3,2,2) delta=1 theta=1\n"
    assert json.loads(numsg("lshape", "5,7,11", "--json").out)["l_shapes"] == [
        {"l": 5, "h": 3, "w": 2, "y": 2, "delta": 1, "theta": 1}
    ]
