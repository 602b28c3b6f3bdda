import pickle

import numsg
from numsg.gap import NumericalSemigroup


def test_gaps_constructor_serves_as_the_class():
    S = NumericalSemigroup("gaps", [1, 2, 4])
    assert type(S) is numsg.NumericalSemigroup and S.generators == (3, 5, 7)
    assert isinstance(S, NumericalSemigroup) and not isinstance([3, 5], NumericalSemigroup)
    assert issubclass(numsg.NumericalSemigroup, NumericalSemigroup)
    assert NumericalSemigroup.genus(S) == 3
    assert pickle.loads(pickle.dumps(NumericalSemigroup)) is NumericalSemigroup

    class Mine(NumericalSemigroup):
        pass

    assert isinstance(Mine(2, 3), Mine) and not isinstance(S, Mine)
