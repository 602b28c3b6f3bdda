"""Every public example, typed at Sage's prompt: each integer in it is then one of Sage's."""

import doctest
import sys

import pytest

from tests import public

sage = pytest.importorskip("sage.all__sagemath_categories")
preparse = pytest.importorskip("sage.repl.preparse").preparse


def documented():
    for module in public.MODULES:
        for name, member in public.exported(module).items():
            yield name, member
            if isinstance(member, type):
                yield from ((f"{name}.{each}", m) for each, m in public.methods(member).items())


# These fail before numsg is called: Fraction takes no integers of Sage, and their product with a
# symbol of sympy needs a part of Sage that the tests do not install.
FOREIGN = {
    "numsg.semigroup_from_interval",
    "numsg.gap.dumps",
    "numsg.value_basis",
    "numsg.value_semigroup",
}
EXAMPLES = {
    name: member
    for name, member in documented()
    if ">>>" in (member.__doc__ or "") and name not in FOREIGN
}


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_gives_the_same_in_sage(name):
    member = EXAMPLES[name]
    names = {**vars(sys.modules[member.__module__]), "Integer": sage.Integer, "RealNumber": float}
    test = doctest.DocTestParser().get_doctest(member.__doc__, names, name, None, None)
    for example in test.examples:
        example.source = preparse(example.source)
    runner = doctest.DocTestRunner(False, False, doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    assert runner.run(test).failed == 0
