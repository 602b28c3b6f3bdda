"""Writes `docs/reference/` from the docstrings. Run it as `python -m docs.generate`."""

import inspect
import re
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

import numsg
import numsg.gap
import numsg.plot
from numsg.base.names import subjects
from numsg.denumerant.explanation import Explanation, FloorSum
from numsg.denumerant.quasipolynomial import Quasipolynomial
from numsg.gap.names.table import METHODS

FOLDER = Path(__file__).with_name("reference")
_NOTICE = "<!-- Written by `python -m docs.generate`. Change the docstrings, not this page. -->"
_EXAMPLE = re.compile(r"^>>> .*(?:\n.+)*", re.MULTILINE)
_FIELDS = re.compile(r"^(Args|Attributes):\n((?: {4}.*\n?)+)", re.MULTILINE)


def _markdown(member: object) -> str:
    def as_list(found: re.Match[str]) -> str:
        items = re.sub(r"^ {4}(\*?\w[\w, ]*):", r"- `\1`:", found[2], flags=re.MULTILINE)
        title = "Arguments" if found[1] == "Args" else found[1]
        return f"{title}:\n\n{re.sub(r'(?m)^ {4,}', '  ', items)}"

    text = _FIELDS.sub(as_list, inspect.getdoc(member) or "")
    return _EXAMPLE.sub(lambda found: f"```pycon\n{found[0]}\n```", text)


def _call(name: str, function: object) -> str:
    signature = inspect.signature(function)
    parameters = [p for p in signature.parameters.values() if p.name != "self"]
    bare = [p.replace(annotation=p.empty) for p in parameters]
    return f"{name}{signature.replace(parameters=bare, return_annotation=signature.empty)}"


def _entry(name: str, member: object, level: str = "##") -> Iterator[str]:
    yield f"{level} `{name}`"
    if inspect.isfunction(member):
        yield f"`{_call(name.rpartition('.')[2], member)}`"
    yield _markdown(member)
    if inspect.isclass(member):
        for each, value in vars(member).items():
            if not each.startswith("_") and (inspect.isfunction(value) or type(value) is property):
                yield from _entry(f"{name}.{each}", value, level + "#")


def _page(title: str, introduction: str, members: dict[str, object]) -> str:
    entries = [part for name in members for part in _entry(name, members[name])]
    return "\n\n".join(filter(None, [_NOTICE, f"# {title}", introduction, *entries])) + "\n"


def _gap_names() -> str:
    native = {id(getattr(numsg, name)): f"numsg.{name}" for name in numsg.__all__}
    native |= {id(f): f"S.{name}" for name, f in vars(numsg.NumericalSemigroup).items()}
    rows, meanings = [], {}
    for name, methods in sorted(METHODS.items()):
        forms = dict.fromkeys(
            "(" + ", ".join(kind.name + ", ..." * kind.repeats for kind in method.kinds) + ")"
            for method in methods
        )
        same = dict.fromkeys(native[id(m.compute)] for m in methods if id(m.compute) in native)
        cells = ([name], forms, same)
        rows.append("| " + " | ".join(", ".join(f"`{x}`" for x in cell) for cell in cells) + " |")
        for kind in (kind for method in methods for kind in method.kinds if kind.meaning):
            meanings.setdefault(kind.meaning, {})[f"`{kind.name}`"] = None
    legend = [f"| {', '.join(names)} | {meaning} |" for meaning, names in sorted(meanings.items())]
    return "\n".join(
        [
            _NOTICE,
            "\n# GAP's names\n",
            "These are the names of numericalsgps that `numsg.gap` offers, with the forms of their",
            "arguments. The last column gives numsg's own name where it is the very same function.",
            "[GAP's names in Python](../gap/names.md) explains the conventions.\n",
            "| Name | Arguments | In numsg |\n|---|---|---|",
            *rows,
            "\n| Argument | What it is |\n|---|---|",
            *legend,
            "",
        ]
    )


def pages() -> dict[str, str]:
    """Return the text of each page, by file name."""
    contents = {}
    for subject, names in subjects().items():
        title = import_module(f"numsg.exports.{subject}").__doc__.rstrip(".")
        members = {name: getattr(numsg, name) for name in sorted(names, key=str.lower)}
        contents[subject] = title, "Import these from `numsg`.", members
    returned = {cls.__name__: cls for cls in (Explanation, FloorSum, Quasipolynomial)}
    contents["returned"] = "Objects that methods return", "These are not imported.", returned
    pictures = {f"plot.{name}": getattr(numsg.plot, name) for name in numsg.plot.__all__}
    contents["plot"] = "Pictures", _markdown(numsg.plot), pictures
    tools = [name for name in numsg.gap.__all__ if name not in METHODS]
    contents["gap"] = (
        "GAP's text and sessions",
        "",
        {f"gap.{name}": getattr(numsg.gap, name) for name in tools},
    )
    index = [
        f"| [{title}]({page}.md) | {', '.join(f'`{name}`' for name in members)} |"
        for page, (title, _, members) in sorted(contents.items(), key=lambda item: item[1][0])
    ]
    opening = [_NOTICE, "\n# Reference\n", "Every public name, with its definition and its cost.\n"]
    closing = "| [GAP's names](gap-names.md) | the functions of numericalsgps in `numsg.gap` |\n"
    return {
        "index.md": "\n".join([*opening, "| Page | Names |\n|---|---|", *index, closing]),
        "gap-names.md": _gap_names(),
        **{f"{page}.md": _page(*content) for page, content in contents.items()},
    }


if __name__ == "__main__":
    written = pages()
    for path in FOLDER.glob("*.md"):
        path.unlink()
    for file, text in written.items():
        (FOLDER / file).write_text(text, "utf-8")
