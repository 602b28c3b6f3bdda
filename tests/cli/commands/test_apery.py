import json


def test_apery(numsg):
    assert numsg("apery", "5,7,11").out.split() == ["0", "11", "7", "18", "14"]
    assert json.loads(numsg("apery", "2,3", 3, "--json").out)["apery_set"] == [0, 4, 2]
