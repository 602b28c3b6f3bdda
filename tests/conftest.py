import pytest
from hypothesis import settings

from numsg.arithmetic import euclid, floor_sum

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=100
)
settings.load_profile("seeded")


@pytest.fixture(params=[16, 40])
def low_cutoffs(request, monkeypatch):
    """Make Euclid by halves recurse on numbers of a few words."""
    monkeypatch.setattr(euclid, "LEAF_BITS", request.param)
    monkeypatch.setattr(floor_sum, "HALVES_BITS", request.param)
    monkeypatch.setattr(floor_sum, "PERIODS_BITS", 0)
