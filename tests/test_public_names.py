"""What is public stays supported. `python -m tests.test_public_names` records a release."""

import ast
import dataclasses
import inspect
import operator
from pathlib import Path

import click

import numsg
from docs import generate
from numsg import cli
from numsg.denumerant import METHODS
from tests import public

RECORDS = Path(__file__).parent / "data" / "public-names"


def signature(function):
    whole = inspect.signature(function)
    bare = [each.replace(annotation=each.empty) for each in whole.parameters.values()]
    return str(whole.replace(parameters=bare, return_annotation=whole.empty))


def describe(name, member):
    # GAP's constructor is a function that also answers to isinstance.
    if not inspect.isclass(member) or member is numsg.gap.NumericalSemigroup:
        yield name + signature(member)
        return
    yield f"class {name}({', '.join(base.__name__ for base in member.__bases__)})"
    if name.startswith("numsg.") and inspect.isfunction(member.__init__):
        yield f"{name}.__init__{signature(member.__init__)}"
    methods = public.methods(member)
    yield from (f"{name}.{each}{signature(method)}" for each, method in methods.items())
    fields = dataclasses.fields(member) if dataclasses.is_dataclass(member) else ()
    attributes = {*vars(member), *(field.name for field in fields)} - set(methods)
    yield from (f"{name}.{each}" for each in attributes if not each.startswith("_"))


def describe_command(name, command):
    yield name
    for each in command.params:
        words = each.opts if isinstance(each, click.Option) else [each.name.upper()]
        yield " ".join([name, *words])
    if isinstance(command, click.Group):
        context = click.Context(command)
        for each in command.list_commands(context):
            yield from describe_command(f"{name} {each}", command.get_command(context, each))


def public_names():
    members = {cls.__name__: cls for cls in public.RETURNED_CLASSES}
    for module in public.MODULES:
        members.update(public.exported(module))
    lines = [line for item in members.items() for line in describe(*item)]
    lines += describe_command("$ numsg", cli._numsg)
    return sorted([*lines, *(f"method={name}" for name in METHODS)])


def parameters(text):
    """Return the positional and the keyword-only parameters, each as a name and a default."""
    arguments = ast.parse(f"def f({text}): pass").body[0].args
    names = [each.arg for each in arguments.posonlyargs + arguments.args]
    defaults = [None] * (len(names) - len(arguments.defaults)) + arguments.defaults
    keywords = zip((each.arg for each in arguments.kwonlyargs), arguments.kw_defaults, strict=True)
    positional, keywords = (
        [(name, default and ast.unparse(default)) for name, default in pairs]
        for pairs in (zip(names, defaults, strict=True), keywords)
    )
    return positional, keywords, (bool(arguments.vararg), bool(arguments.kwarg))


def still_serves(old, new):
    """Tell whether every call of the old signature means the same in the new one."""
    (positional, keywords, stars), (now_positional, now_keywords, now_stars) = map(
        parameters, (old, new)
    )
    now = dict(now_positional + now_keywords)
    kept = dict(positional + keywords)
    return (
        list(dict(positional)) == list(dict(now_positional))[: len(positional)]
        and all(name in now and default in (None, now[name]) for name, default in kept.items())
        and all(now[name] is not None for name in now.keys() - kept.keys())
        and all(map(operator.le, stars, now_stars))
    )


def broken(released, current):
    """Return the lines of a release's record that the current names do not honour."""
    signatures = dict(line[:-1].split("(", 1) for line in current if line.endswith(")"))

    def is_honoured(line):
        name, _, arguments = line[:-1].partition("(")
        if line in current or line.startswith("class ") or name not in signatures:
            return line in current
        return still_serves(arguments, signatures[name])

    return [line for line in released if not is_honoured(line)]


def test_every_released_name_still_serves():
    records = {path.stem: path.read_text("utf-8").splitlines() for path in RECORDS.iterdir()}
    assert {"1.0.0", numsg.__version__} <= set(records)
    current = public_names()
    assert [line for record in records.values() for line in broken(record, current)] == []


def test_the_check_sees_each_kind_of_break():
    old = ["f(S, n=None, *, keep=False)"]
    assert not broken(old, ["f(S, n=None, p=0, *, keep=False, workers=None)"])
    for new in (
        "g(S, n=None, *, keep=False)",
        "f(S, p=0, n=None, *, keep=False)",
        "f(S, n, *, keep=False)",
        "f(S, n=None, *, keep=True)",
        "f(S, n=None)",
        "f(S, n=None, *, keep=False, kind)",
    ):
        assert broken(old, [new]) == old, new


def test_the_reference_is_current():
    found = {path.name: path.read_text("utf-8") for path in generate.FOLDER.iterdir()}
    pages = generate.pages()
    stale = [name for name in {*found, *pages} if found.get(name) != pages.get(name)]
    assert stale == [], "run python -m docs.generate"


def test_nothing_is_public_by_accident():
    members = {name for name in dir(numsg) if not inspect.ismodule(getattr(numsg, name))}
    assert {name for name in members if not name.startswith("_")} == set(numsg.__all__)


def test_public_functions_are_documented():
    members = {**public.exported(numsg), **public.exported(numsg.plot)}
    for cls in [*filter(inspect.isclass, list(members.values())), *public.RETURNED_CLASSES]:
        members.update((n, m) for n, m in public.methods(cls).items() if not n.startswith("_"))
    assert [name for name, member in members.items() if not member.__doc__] == []


if __name__ == "__main__":
    # A release's record is written once, so that names can only be added.
    with open(RECORDS / f"{numsg.__version__}.txt", "x", encoding="utf-8") as record:
        record.write("\n".join([*public_names(), ""]))
