import json


def test_factorizations(numsg):
    lines = numsg("factorizations", "11,5,7", 87).out.splitlines()
    found = [tuple(map(int, line.split())) for line in lines]
    assert len(set(found)) == len(found) == 13
    assert {11 * x + 5 * y + 7 * z for x, y, z in found} == {87}
    for limit in (0, 3):
        run = numsg("factorizations", "5,7,11", "10^30", "--limit", limit, "--json")
        assert len(json.loads(run.out)["factorizations"]) == limit
    assert numsg("factorizations", "5,7,11", 0).out == "0 0 0\n"
    assert numsg("factorizations", "5,7,11", 13) == (0, "", "")
