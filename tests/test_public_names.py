"""What is public stays supported. `python -m tests.test_public_names` records an addition."""

import dataclasses
import inspect
from pathlib import Path

import click

import numsg
from numsg import cli
from numsg.denumerant import METHODS
from tests import public

RECORD = Path(__file__).parent / "data" / "public-names.txt"


def signature(function):
    whole = inspect.signature(function)
    bare = [each.replace(annotation=each.empty) for each in whole.parameters.values()]
    return str(whole.replace(parameters=bare, return_annotation=whole.empty))


def describe(name, member):
    if not inspect.isclass(member):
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


def test_public_names_are_the_recorded_ones():
    assert public_names() == RECORD.read_text("utf-8").splitlines()


def test_nothing_is_public_by_accident():
    members = {name for name in dir(numsg) if not inspect.ismodule(getattr(numsg, name))}
    assert {name for name in members if not name.startswith("_")} == set(numsg.__all__)


def test_public_functions_are_documented():
    members = {**public.exported(numsg), **public.exported(numsg.plot)}
    for cls in [*filter(inspect.isclass, list(members.values())), *public.RETURNED_CLASSES]:
        members.update((n, m) for n, m in public.methods(cls).items() if not n.startswith("_"))
    assert [name for name, member in members.items() if not member.__doc__] == []


if __name__ == "__main__":
    RECORD.write_text("\n".join([*public_names(), ""]), "utf-8")
