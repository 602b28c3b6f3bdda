import itertools
import os
import pickle
import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from numsg import NumericalSemigroup, SweepError, sweep


def family(count):
    return (NumericalSemigroup(a, a + 1) for a in range(2, count + 2))


def sylvester(count):
    return [a * (a + 1) - a - (a + 1) for a in range(2, count + 2)]


def until_failure(results, kind=SweepError):
    seen = []
    with pytest.raises(kind) as caught:
        seen.extend(results)
    return seen, caught.value


@pytest.fixture(params=["here", "processes", "threads"])
def where(request):
    with ThreadPoolExecutor(2) as threads:
        yield {"here": {}, "processes": {"workers": 2}, "threads": {"executor": threads}}[
            request.param
        ]


def test_results_come_in_order(where):
    assert list(sweep(lambda S: S.frobenius_number(), family(3000), **where)) == sylvester(3000)
    assert list(sweep(str, [], **where)) == []


def test_an_endless_family_is_read_only_a_bounded_way_ahead(where):
    source = itertools.count()
    results = sweep(lambda n: time.sleep(0.3 * (n == 3000)) or n, source, **where)
    assert next(source) == 0
    assert list(itertools.islice(results, 3000)) == list(range(1, 3001))
    results.close()
    assert next(source) < 3000 + 2 * 1024 + 2 * 256


def test_a_failure_names_its_semigroup_after_every_earlier_result(where):
    def risky(S):
        return S.frobenius_number() + 0 // (S.multiplicity() - 700)

    seen, error = until_failure(sweep(risky, family(3000), **where))
    assert seen == sylvester(698)
    assert "NumericalSemigroup(700, 701): ZeroDivisionError" in str(error)
    for copy in (error, pickle.loads(pickle.dumps(error))):
        assert copy.semigroup.generators == (700, 701)
        assert isinstance(copy.__cause__, ZeroDivisionError)


def test_a_failing_family_loses_no_result(where):
    seen, _ = until_failure(sweep(abs, map(int, [*"1234567", "x"]), **where), ValueError)
    assert seen == [1, 2, 3, 4, 5, 6, 7]


def test_stop_iteration_is_a_failure_and_not_the_end(where):
    seen, error = until_failure(sweep(lambda items: next(iter(items)), [[1], [], [2]], **where))
    assert (seen, error.semigroup) == ([1], [])


@pytest.mark.parametrize("member", [(2, 10**5000 + 1), {"n": 10**5000}], ids=["tuple", "dict"])
def test_huge_numbers_do_not_break_the_message(member):
    _, error = until_failure(sweep(lambda _: {}[10**5000], [member]))
    assert "KeyError" in str(error) and len(str(error)) < 200


def test_slow_members_after_quick_ones_are_shared_out():
    def work(n):
        time.sleep(0.05 * (n >= 1000))
        return n, os.getpid()

    results = list(sweep(work, range(1024), workers=2))
    assert [n for n, _ in results] == list(range(1024))
    assert len({pid for _, pid in results[1000:]} - {os.getpid()}) == 2


def test_large_results_do_not_pile_up_behind_a_slow_member():
    source = itertools.count()
    with ThreadPoolExecutor(2) as threads:
        results = sweep(
            lambda n: time.sleep(0.5 * (n == 0)) or bytes(2**23), source, executor=threads
        )
        assert len(next(results)) == 2**23
        results.close()
    assert next(source) < 12


def test_the_work_of_a_killed_process_is_done_again(tmp_path):
    def work(S):
        if S.multiplicity() == 300 and not (tmp_path / "died").exists():
            (tmp_path / "died").touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return S.frobenius_number()

    assert list(sweep(work, family(1000), workers=2)) == sylvester(1000)
    assert (tmp_path / "died").exists()


def test_a_semigroup_that_always_kills_its_process_is_named():
    def work(S):
        return os._exit(9) if S.multiplicity() == 300 else S.frobenius_number()

    seen, error = until_failure(sweep(work, family(1000), workers=2))
    assert seen == sylvester(298)
    assert "NumericalSemigroup(300, 301)" in str(error) and "status 9" in str(error)


def test_what_cannot_be_pickled_is_named():
    class Awkward(Exception):
        def __init__(self, first, second):
            super().__init__(f"{first} and {second}")

    def awkward(n):
        raise Awkward(n, n)

    lock = threading.Lock()
    with pytest.raises(TypeError, match="cannot be sent"):
        sweep(lambda n: lock, [1], workers=1)
    seen, error = until_failure(sweep(bool, [*range(1, 50), lock, 1], workers=1))
    assert (seen, error.semigroup) == ([True] * 49, lock)
    seen, error = until_failure(sweep(lambda n: n < 50 or threading.Lock(), range(99), workers=1))
    assert (seen, error.semigroup) == ([True] * 50, 50)
    _, error = until_failure(sweep(awkward, [4], workers=1))
    assert "Awkward: 4 and 4" in str(error) and "in awkward" in error.__cause__.__notes__[0]


def test_closing_ends_busy_processes():
    results = sweep(lambda n: time.sleep(600 * n) or os.getpid(), [0, 1, 1], workers=1)
    pid = next(results)
    results.close()
    with pytest.raises(ProcessLookupError):
        os.kill(pid, 0)


def test_an_executor_that_has_stopped_is_reported():
    with ThreadPoolExecutor(1) as threads:
        assert list(sweep(abs, [-1], executor=threads)) == [1]
        assert threads.submit(abs, -2).result() == 2
    _, error = until_failure(sweep(abs, [-1], executor=threads))
    assert "the executor stopped" in str(error)


def test_progress(capsys):
    counts = []
    assert list(sweep(abs, [-1, -2, -3], progress=counts.append)) == counts == [1, 2, 3]
    for result in sweep(abs, [-1, -2, -3], progress=True):
        print(result)
    captured = capsys.readouterr()
    assert captured.out == "1\n2\n3\n" and "3/3" in captured.err
    assert next(sweep(abs, range(5, 10**30), progress=True)) == 5


@pytest.mark.parametrize(
    ("arguments", "options", "kind", "cause"),
    [
        (("genus", []), {}, TypeError, "callable"),
        ((abs, NumericalSemigroup(2, 3)), {}, TypeError, "not one semigroup"),
        ((abs, "5,7"), {}, TypeError, "not text"),
        ((abs, 5), {}, TypeError, "not iterable"),
        ((abs, []), {"workers": 0}, ValueError, "from 1 to"),
        ((abs, []), {"workers": 10**9}, ValueError, "from 1 to"),
        ((abs, []), {"workers": 2.0}, TypeError, "integer"),
        ((abs, []), {"workers": 2, "executor": object()}, ValueError, "not both"),
        ((abs, []), {"executor": "dask"}, TypeError, "Client"),
        ((abs, []), {"progress": "yes"}, TypeError, "progress"),
    ],
)
def test_bad_arguments_are_refused_at_the_call(arguments, options, kind, cause):
    with pytest.raises(kind, match=cause):
        sweep(*arguments, **options)


def test_a_pair_with_a_huge_element_is_named():
    _, error = until_failure(sweep(abs, [(NumericalSemigroup(2, 3), 10**5000)]))
    assert "(NumericalSemigroup(2, 3), 1000000000...0000000000 (5001 digits))" in str(error)
