"""The table of GAP's names. As in GAP, a name has methods, and the arguments choose among them."""

from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from numsg import limits
from numsg.semigroup import NumericalSemigroup

SEMIGROUP_BYTES = 1000
_FORMS_IN_A_MESSAGE = 4
_SHORT_LIST = 16


class Kind(NamedTuple):
    """A kind of argument. The test against real GAP draws its samples by `name`."""

    name: str
    meaning: str
    accepts: Callable[[Any], bool]
    convert: Callable[[Any], Any] = lambda value: value
    repeats: bool = False


class Method(NamedTuple):
    kinds: tuple[Kind, ...]
    compute: Callable[..., object]

    def kinds_for(self, count: int) -> tuple[Kind, ...]:
        if not (self.kinds and self.kinds[-1].repeats):
            return self.kinds
        return self.kinds[:-1] + self.kinds[-1:] * max(count - len(self.kinds) + 1, 0)


class Ready(NamedTuple):
    """A result that is in GAP's form already, and is neither listed nor copied."""

    value: Any


METHODS: dict[str, list[Method]] = {}


def define(
    names: str, compute: Callable[..., object], *kinds: Kind, either_order: bool = False
) -> None:
    """Give each of the space-separated `names` a method; `either_order` adds its mirror image."""
    for name in names.split():
        methods = METHODS.setdefault(name, [])
        methods.append(Method(kinds, compute))
        if either_order:
            methods.append(Method(kinds[::-1], lambda first, second: compute(second, first)))


def function(name: str) -> Callable[..., Any]:
    """Return the function that users call by `name`."""
    methods = METHODS[name]
    forms = [
        f"{name}({', '.join(kind.name + ', ...' * kind.repeats for kind in method.kinds)})"
        for method in methods
    ]
    meanings = {kind.name: kind.meaning for method in methods for kind in method.kinds}
    legend = [f"{argument} is {meaning}" for argument, meaning in meanings.items() if meaning]
    usage = f"{' or '.join(forms)}, where {_in_words(legend)}"
    if len(forms) > _FORMS_IN_A_MESSAGE:
        usage = f"{' or '.join(forms[:2])} or another form that help({name}) lists"

    def call(*arguments: object) -> Any:
        for method in methods:
            kinds = method.kinds_for(len(arguments))
            if len(kinds) == len(arguments) and all(map(_accepts, kinds, arguments)):
                return as_lists(method.compute(*map(_converted, kinds, arguments)))
        given = [type(argument).__name__ for argument in arguments]
        shown = given if len(given) <= 5 else [*given[:4], "...", given[-1]]
        raise TypeError(f"cannot call {name}({', '.join(shown)}): expected {usage}")

    call.__name__ = call.__qualname__ = name
    call.__module__ = "numsg.gap"
    call.__doc__ = "\n".join(
        [*forms, "", "As in GAP, with the arguments by position:", *(f"  {x}" for x in legend)]
    )
    return _as_class(call) if name == NumericalSemigroup.__name__ else call


def _accepts(kind: Kind, value: object) -> bool:
    return kind.accepts(value)


def _converted(kind: Kind, value: object) -> object:
    return kind.convert(value)


def _as_class(call: Callable[..., Any]) -> type:
    """Let GAP's constructor serve as the class too, which `from numsg.gap import *` would hide."""

    class StandIn(type):
        def __call__(cls, *arguments: object, **options: object) -> Any:
            return (call if cls is stand_in else super().__call__)(*arguments, **options)

        def __instancecheck__(cls, value: object) -> bool:
            return cls.__subclasscheck__(type(value))

        def __subclasscheck__(cls, other: type) -> bool:
            return type.__subclasscheck__(NumericalSemigroup if cls is stand_in else cls, other)

    attributes = {"__module__": call.__module__, "__doc__": call.__doc__, "__slots__": ()}
    stand_in = StandIn(call.__name__, (NumericalSemigroup,), attributes)
    return stand_in


def _in_words(parts: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(parts[:-1]), parts[-1]]))


def as_lists(value: Any) -> Any:
    """Return a native result as GAP has it: in lists, and with whole rationals as integers."""
    if type(value) is Ready:
        return value.value
    if isinstance(value, Iterator):
        return _listed(value)
    if isinstance(value, list | tuple):
        if len(value) > _SHORT_LIST and set(map(type, value)) == {int}:
            return list(value)
        return [item if type(item) is int else as_lists(item) for item in value]
    if isinstance(value, Fraction) and value.denominator == 1:
        return value.numerator
    return value


def _listed(items: Iterator[object]) -> list[object]:
    listed = []
    memory, allowed = 0, limits.scaled(limits.MEMORY_BYTES)
    for item in items:
        is_semigroup = type(item) is NumericalSemigroup
        listed.append(item if is_semigroup else as_lists(item))
        if (memory := memory + (SEMIGROUP_BYTES if is_semigroup else _bytes(listed[-1]))) > allowed:
            require_list(memory)
    return listed


def _bytes(value: object) -> int:
    if isinstance(value, NumericalSemigroup):
        return SEMIGROUP_BYTES
    if isinstance(value, Sequence):
        return 80 + sum(map(_bytes, value))
    return limits.listing_bytes(1, value if isinstance(value, int) else 0)


def require_list(memory: int) -> None:
    """Refuse a list of `memory` bytes, if that is past the limits."""
    limits.require(
        "the list that GAP's function returns",
        memory=memory,
        instead="call numsg's own function, which yields one item at a time",
    )
