"""A real scheduler and worker processes, which these tests start on loopback."""

import os
import signal
import time
from importlib import import_module

import pytest

from numsg import NumericalSemigroup, SweepError, count_semigroups, sweep, sweep_count, sweep_search
from tests import published

distributed = pytest.importorskip("distributed")


def start_cluster(**options):
    return distributed.LocalCluster(
        host="127.0.0.1",
        scheduler_port=0,
        dashboard_address=None,
        # Even without a dashboard the scheduler serves HTTP, by default on a fixed port.
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        threads_per_worker=1,
        silence_logs=60,
        **options,
    )


@pytest.fixture(scope="module")
def client():
    with (
        start_cluster(n_workers=2, processes=True) as cluster,
        distributed.Client(cluster, set_as_default=False) as client,
    ):
        yield client


def family(count):
    return (NumericalSemigroup(a, a + 1) for a in range(2, count + 2))


def test_the_genus_tree_on_a_cluster(client):
    assert sweep_count(14, executor=client) == 1693
    found = sweep_search(6, lambda S: S.embedding_dimension() == 2, executor=client)
    assert sorted(S.generators for S in found) == [(2, 13), (3, 7), (4, 5)]


def test_a_failure_on_a_cluster_names_its_semigroup(client):
    with pytest.raises(SweepError, match=r"NumericalSemigroup\(40, 41\)") as caught:
        list(sweep(lambda S: 1 / (S.multiplicity() - 40), family(100), executor=client))
    assert isinstance(caught.value.__cause__, ZeroDivisionError)


def test_results_are_complete_when_a_worker_is_killed_midway(client):
    def work(S):
        time.sleep(0.005)
        return S.frobenius_number(), os.getpid()

    pids = set(client.run(os.getpid).values())
    assert len(pids) == 2 and os.getpid() not in pids
    results = sweep(work, family(600), executor=client)
    seen = [next(results) for _ in range(100)]
    assert {pid for _, pid in seen} == pids
    victim = seen[-1][1]
    os.kill(victim, signal.SIGKILL)
    seen.extend(results)
    assert [number for number, _ in seen] == [a * a - a - 1 for a in range(2, 602)]
    assert victim not in {pid for _, pid in seen[-50:]}


def test_a_cluster_that_closes_ends_the_sweep_with_an_error():
    with (
        start_cluster(n_workers=1, processes=False, protocol="tcp://") as cluster,
        distributed.Client(cluster, set_as_default=False) as client,
    ):
        results = sweep(lambda n: time.sleep(0.05) or n, range(1000), executor=client)
        seen = [next(results)]
    with pytest.raises(SweepError, match="the executor stopped") as caught:
        seen.extend(results)
    assert seen == list(range(caught.value.semigroup))


def test_an_empty_cluster_gives_a_warning_and_is_waited_for(monkeypatch):
    monkeypatch.setattr(import_module("numsg.parallel.pools"), "_SECONDS_BETWEEN_COUNTS", 0)
    monkeypatch.setattr(import_module("numsg.parallel.dispatch"), "_WAKE_SECONDS", 0.01)
    seen = []
    with (
        start_cluster(n_workers=0, processes=False, protocol="tcp://") as cluster,
        distributed.Client(cluster, set_as_default=False) as client,
    ):

        def add_a_worker(message, **_):
            seen.append(message)
            cluster.scale(1)

        monkeypatch.setattr(import_module("numsg.parallel.pools"), "warn", add_a_worker)
        assert list(sweep(abs, [-1, -2], executor=client)) == [1, 2]
    assert "no workers" in seen[0]


def test_a_census_on_the_cluster(client, monkeypatch):
    monkeypatch.setattr("numsg.census.counting.SHORT_NANOSECONDS", 0)
    monkeypatch.setattr("numsg.census.counting.SLICE_NANOSECONDS", 100_000)
    assert count_semigroups(genus=24, executor=client) == published.census("genus")[24]
