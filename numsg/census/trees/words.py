"""Teaches numba unsigned integers of any fixed width, so that it can compile `loop.walk`.

LLVM has such integers already. An array of byte strings holds them, and the length of its strings
sets their width. Import this module only if `can_compile()`.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir  # type: ignore[import-untyped]
from numba import types
from numba.extending import (
    intrinsic,
    lower_builtin,
    models,
    overload,
    overload_method,
    register_jitable,
    register_model,
    type_callable,
)

from numsg.base.compiling import compiled
from numsg.census.trees import loop

_INT = ir.IntType(64)
_Builder = Callable[..., Any]


class Word(types.Type):  # type: ignore[misc]
    def __init__(self, width: int) -> None:
        self.width = width
        super().__init__(name=f"numsg_word{width}")


@register_model(Word)
class _WordModel(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: Any, word: Word) -> None:
        super().__init__(manager, word, ir.IntType(word.width))


def _define(functions: list[Any], kinds: list[type], build: _Builder, result: Any = None) -> None:
    """Give functions a meaning for arguments of these kinds. By default they return a word."""

    def result_type(*arguments: Any) -> Any:
        fits = all(map(isinstance, arguments, kinds))
        return (result or arguments[0]) if fits else None

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        first, *others = values
        return build(builder, first, *(builder.zext(value, first.type) for value in others))

    typer: Any = (lambda a: result_type(a)) if len(kinds) == 1 else (lambda a, b: result_type(a, b))
    for function in functions:
        type_callable(function)(lambda context: typer)
        lower_builtin(function, *kinds)(lower)


_BUILD = ir.IRBuilder
_define([operator.and_, operator.iand], [Word, Word], _BUILD.and_)
_define([operator.or_, operator.ior], [Word, Word], _BUILD.or_)
_define([operator.xor, operator.ixor], [Word, Word], _BUILD.xor)
_define([operator.sub], [Word, Word], _BUILD.sub)
_define([operator.add, operator.iadd], [Word, types.Integer], _BUILD.add)
_define([operator.lshift], [Word, types.Integer], _BUILD.shl)
_define([operator.rshift], [Word, types.Integer], _BUILD.lshr)
_define([operator.invert], [Word], _BUILD.not_)
_define([operator.neg], [Word], _BUILD.neg)
_define([int], [Word], lambda b, word: b.trunc(word, _INT), types.int64)
_define([bool], [Word], lambda b, word: b.icmp_unsigned("!=", word, word.type(0)), types.boolean)
_define([operator.not_], [Word], lambda b, w: b.icmp_unsigned("==", w, w.type(0)), types.boolean)


def _define_method(name: str, build: _Builder) -> None:
    """Give words a method of Python's integers, and numba's own integers too, which lack it."""

    def typed(context: Any, word: Word) -> Any:
        def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            return builder.trunc(build(builder, *values), _INT)

        return types.int64(word), lower

    instruction = intrinsic(typed)

    def method(word: Any) -> Any:
        return (
            (lambda word: instruction(word))
            if isinstance(word, Word) or word == types.int64
            else None
        )

    for kind in (Word, types.Integer):
        overload_method(kind, name, strict=False)(method)


_define_method("bit_count", _BUILD.ctpop)
_define_method(
    "bit_length", lambda b, word: b.sub(word.type(word.type.width), b.ctlz(word, ir.IntType(1)(0)))
)


def _typed_pointer(context: Any, array: Any) -> Any:
    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        data = context.make_array(array)(context, builder, *values).data
        return builder.bitcast(data, context.get_value_type(signature.return_type))

    return types.CPointer(Word(8 * array.dtype.count))(array), lower


_pointer = intrinsic(_typed_pointer)
overload(loop.as_words)(lambda memory: lambda memory: _pointer(memory))


def _tally(table, key):  # type: ignore[no-untyped-def]
    """A hash table of pairs of a key and its count, of which at most half are in use."""
    mask = len(table) - 2
    slot = key * 0x2545F4914F6CDD1D >> 40 & mask
    while table[slot] != key and table[slot] != 0:
        slot = slot + 2 & mask
    is_new = table[slot] == 0
    table[slot] = key
    table[slot + 1] += 1
    return int(is_new)


overload(loop.tally, strict=False)(lambda table, key: _tally)
for _helper in (loop.tally_subsets, loop.may_meet, loop.types, loop.sum_of):
    register_jitable(_helper)

walk = compiled(loop.walk)
