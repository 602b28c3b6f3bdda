"""Which factorizations a question is about: over which generators, or which given ones.

The kernels of this package factorize over the generators of the semigroup that they are handed, as
it is written. The functions here choose that semigroup.
"""

import warnings
from collections import Counter
from collections.abc import Iterable
from itertools import chain
from typing import Any, cast

from numsg.base.integers import abbreviate
from numsg.internal import results_of
from numsg.semigroup import NumericalSemigroup
from numsg.theory.atoms import Factorization
from numsg.theory.shared import as_integers, as_semigroup

Factorizations = Iterable[Iterable[int]]


def _require_flag(as_written: object) -> None:
    if as_written not in (None, True, False):
        raise TypeError(f"as_written must be True or False, not {type(as_written).__name__}")


def _redundant_generator(S: NumericalSemigroup) -> int | None:
    if len(S.generators) == S.embedding_dimension():
        return None
    return min(Counter(S.generators) - Counter(S.minimal_generators()))


def chosen(S: NumericalSemigroup, as_written: bool | None, depth: int = 1) -> NumericalSemigroup:
    """Return S written by the generators asked for. The user's call is `depth` frames up."""
    _require_flag(as_written)
    if as_written:
        return S
    if as_written is None and (redundant := _redundant_generator(S)):
        warnings.warn(
            f"{S!r} is written with the redundant generator {abbreviate(redundant)}, but this "
            "result is over its minimal generators. Pass as_written=True for the generators as "
            "written, or as_written=False for the minimal ones.",
            stacklevel=depth + 2,
        )
    return S.minimal()


def whole(S: object, as_written: bool | None) -> NumericalSemigroup:
    """Return S written minimally, for an invariant of the semigroup and not of one element."""
    semigroup = as_semigroup(S)
    _require_flag(as_written)
    if as_written and _redundant_generator(semigroup):
        raise ValueError(
            "as_written=True needs an element n: the invariants of a whole semigroup are over its "
            "minimal generators"
        )
    return semigroup.minimal()


def in_order(S: NumericalSemigroup) -> NumericalSemigroup:
    """Return S with its generators increasing and each once, which changes no set of lengths."""
    results = results_of(S)
    if in_order not in results:
        ordered = tuple(sorted(set(S.generators)))
        results[in_order] = None if ordered == S.generators else NumericalSemigroup(ordered)
    return results[in_order] or S


def as_factorizations(values: object, n: object = None) -> list[Factorization]:
    """Return vectors of natural numbers that stand in place of a semigroup and its element n."""
    is_list = isinstance(values, Iterable) and not isinstance(values, range)
    rows: list[Any] = list(cast(Any, values)) if is_list else [0]
    if not all(issubclass(kind, Iterable) for kind in set(map(type, rows))):
        raise TypeError(
            "expected a NumericalSemigroup, or factorizations such as [(3, 0), (0, 2)], "
            f"not this {type(values).__name__}"
        )
    if n is not None:
        raise TypeError("n goes with a NumericalSemigroup, not with a list of factorizations")
    if not rows:
        raise ValueError("at least one factorization is needed")
    are_plain = (
        set(map(type, rows)) <= {list, tuple}
        and set(map(type, chain.from_iterable(rows))) == {int}
        and min(chain.from_iterable(rows)) >= 0
    )
    checked = rows if are_plain else (as_integers(row, "multiplier", least=0) for row in rows)
    vectors: list[Factorization] = list(map(tuple, checked))
    if len(sizes := sorted(set(map(len, vectors)))) > 1 or sizes == [0]:
        raise ValueError(
            "the factorizations must have one positive number of multipliers, "
            f"not {' and '.join(map(str, sizes[:2]))}"
        )
    return vectors
