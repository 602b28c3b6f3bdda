"""Calls every public function on huge input, each in a process with little time and memory.

It prints one JSON line for each call. `test_limits.py` runs it, and patterns given as arguments
restrict it to the functions whose names match.
"""

import contextlib
import functools
import inspect
import itertools
import json
import os
import re
import resource
import signal
import sys
import time
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from random import Random

import matplotlib
import sympy

import numsg
from numsg import NumericalSemigroup
from numsg.gap.names.table import METHODS
from tests import naive, public

SECONDS = 5
BYTES = 2 * 2**30
GENERATORS = {
    "a 50-digit triple": naive.random_generators(Random(1), 3, 10**49, 10**50),
    "<2, 10^40 + 1>": (2, 10**40 + 1),
    "40 generators of 90 digits": naive.random_generators(Random(2), 40, 10**89, 10**90),
}
OWNERS = {
    NumericalSemigroup: lambda S: S,
    numsg.LShape: lambda S: S.l_shapes()[0],
    numsg.Diagram: lambda S: S.minimum_distance_diagram(),
    numsg.RelativeIdeal: numsg.maximal_ideal,
    public.Quasipolynomial: lambda S: S.denumerant_quasipolynomial(),
}


def arguments(generators):
    """For each parameter's name, the values to try. A callable gets the semigroup first."""
    least, largest = min(generators), max(generators)
    other = [lambda S: NumericalSemigroup([g + 2 for g in generators] + [largest + 3])]
    return {
        **dict.fromkeys(["n", "index", "residue"], (sum(generators), largest**3 + 1)),
        **dict.fromkeys(["genus", "frobenius_number", "bound", "start", "stop"], (largest,)),
        **dict.fromkeys(["divisor", "factor", "at_most", "count", "times"], (3, largest + 2)),
        **dict.fromkeys(["x", "z"], (sympy.Symbol("x"),)),
        **dict.fromkeys(["generators", "coefficients"], (generators,)),
        **dict.fromkeys(["function", "predicate"], (lambda S: NumericalSemigroup.genus,)),
        "S": [lambda S: S],
        "ideal": [numsg.maximal_ideal],
        "T": [lambda S: NumericalSemigroup(2, 3)],
        "other": other,
        "a": [2**1000],
        "b": [3**1000],
        "ns": [range(largest), [largest**3]],
        "gap": [lambda S: S.frobenius_number()],
        "generator": [least],
        "modulus": [largest],
        "low": [least],
        "high": [largest],
        "point": [(1,) * (len(generators) - 1)],
        "semigroups": [lambda S: [S]],
    }


SPECIAL = {
    "numsg.semigroup_from_gaps": lambda g: [(range(1, max(g)),)],
    "numsg.semigroup_from_fundamental_gaps": lambda g: [([max(g)],), ([2, 3],)],
    "numsg.semigroup_from_small_elements": lambda g: [([0, max(g)],), (range(0, max(g), 2),)],
    "numsg.semigroup_from_apery_set": lambda g: [([0, 2 * max(g) + 1],), (range(max(g)),)],
    "numsg.semigroup_from_kunz_coordinates": lambda g: [([max(g), max(g)],)],
}


# A subject says in tests/limits/huge_<subject>.py how to call its own functions. Any of these:
# OWNERS; SPECIAL; arguments(generators), by parameter; gap_arguments(generators), by meaning.
SUBJECTS = [
    import_module(f"tests.limits.{path.stem}")
    for path in sorted(Path(__file__).parent.glob("huge_*.py"))
]
for subject in SUBJECTS:
    OWNERS.update(getattr(subject, "OWNERS", {}))
    SPECIAL.update(getattr(subject, "SPECIAL", {}))


def added(table, generators):
    tables = [getattr(each, table)(generators) for each in SUBJECTS if hasattr(each, table)]
    return {key: values for each in tables for key, values in each.items()}


def functions():
    """Yield each public function's name, the function, and its class if it is a method."""
    for module in (numsg, numsg.plot):
        for name, member in public.exported(module).items():
            if not inspect.isclass(member):
                yield name, member, None
            elif not issubclass(member, Exception) and member not in OWNERS:
                raise LookupError(f"say in OWNERS how to get a {name}")
    for cls in OWNERS:
        for name, method in public.methods(cls).items():
            yield f"{cls.__name__}.{name}", method, cls


def choices(name, function, owner, generators):
    """Return the argument lists to try, without and with the optional element."""
    if name.startswith("numsg.gap."):
        return gap_choices(function.__name__, generators)
    if name in SPECIAL:
        return SPECIAL[name](generators)
    table = added("arguments", generators) | arguments(generators)
    if owner:
        table["self"] = [OWNERS[owner]]
    if owner is numsg.RelativeIdeal:
        table["other"] = [numsg.canonical_ideal, numsg.maximal_ideal]
    parameters = list(inspect.signature(function).parameters.values())
    required = [table[each.name] for each in parameters if each.default is each.empty]
    result = list(itertools.product(*required))
    if [each.name for each in parameters[len(required) :]][:1] == ["n"]:
        result += itertools.product(*required, table["n"])
    return result


def gap_functions():
    """Yield one of GAP's names for each different set of methods, as synonyms share them."""
    for name in {tuple(methods): name for name, methods in METHODS.items()}.values():
        yield f"numsg.gap.{name}", getattr(numsg.gap, name), None


def gap_choices(name, generators):
    """Return argument lists by the kinds of each method, whose meaning gives the type."""
    largest = max(generators)
    by_meaning = {
        "an integer": [largest, largest**3 + 1],
        "a list of integers": [list(generators), [0, 2 * largest + 1], range(1, largest)],
        "an integer or a Fraction": [min(generators), largest],
        "both ends in one list": [[min(generators), largest]],
        "any object": [largest],
        "a numerical semigroup": [lambda S: S],
        "an ideal of a numerical semigroup": [numsg.maximal_ideal],
        "a sympy symbol or an exact number": [sympy.Symbol("x")],
        **added("gap_arguments", generators),
    }
    if name in ("AddSpecialGapOfNumericalSemigroup", "RFMatrices"):
        by_meaning["an integer"] = [lambda S: S.frobenius_number()]
    return [
        values
        for method in METHODS[name]
        for values in itertools.product(
            *(
                by_meaning[kind.meaning] if kind.meaning else [kind.name.strip('"')]
                for kind in method.kinds
            )
        )
    ]


@functools.cache
def prepared(generators):
    """A semigroup that remembers its refusals, which each call would otherwise work out again."""
    semigroup = NumericalSemigroup(generators)
    if len(generators) > 3:
        for S in (semigroup, semigroup.minimal()):
            for question in (S.genus, functools.partial(S.__contains__, max(generators) ** 2)):
                with contextlib.suppress(numsg.TooLargeError):
                    question()
    return semigroup


def call(function, values, generators):
    ready = [v(prepared(generators)) if inspect.isfunction(v) else v for v in values]
    keywords = ready.pop() if ready and type(ready[-1]) is dict else {}
    result = function(*ready, **keywords)
    if isinstance(result, Iterator):
        result = list(itertools.islice(result, 3))
    repr(result)


def in_a_small_process(function, values, generators):
    """Return how the call ended. The clock counts processor time, so a busy machine is harmless."""
    reader, writer = os.pipe()
    if not (child := os.fork()):
        resource.setrlimit(resource.RLIMIT_DATA, (BYTES, BYTES))
        signal.setitimer(signal.ITIMER_PROF, SECONDS)
        try:
            call(function, values, generators)
            outcome = "answer"
        except BaseException as raised:
            error = raised.__cause__ if isinstance(raised, numsg.SweepError) else raised
            outcome = f"{type(error).__name__}: {error}"[:300]
        os.write(writer, json.dumps([outcome, round(time.process_time(), 2)]).encode())
        os._exit(0)
    os.close(writer)
    with open(reader) as pipe:
        text = pipe.read()
    _, status = os.waitpid(child, 0)
    return json.loads(text) if text else [f"stopped with status {status}", SECONDS]


def main():
    matplotlib.use("agg")
    for module in ("flint", "matplotlib.pyplot", "networkx", "numpy"):
        __import__(module)
    for generators in GENERATORS.values():
        prepared(generators)
    for name, function, owner in [*functions(), *gap_functions()]:
        if not any(re.search(word, name) for word in sys.argv[1:] or [""]):
            continue
        for case, generators in GENERATORS.items():
            for number, values in enumerate(choices(name, function, owner, generators)):
                outcome = in_a_small_process(function, values, generators)
                print(json.dumps([name, case, number, *outcome]), flush=True)


if __name__ == "__main__":
    main()
