import ast
import subprocess
import sys
from collections import Counter
from pathlib import Path

from numsg import NumericalSemigroup

PACKAGE = Path(__file__).parents[1] / "numsg"

# From the top down, as in docs/architecture.md. A part may import its own layer and those below.
LAYERS = [
    ["__main__", "cli"],
    ["gap"],
    ["__init__", "exports"],
    ["results"],
    ["plot"],
    ["census"],
    ["formulas"],
    ["sweep"],
    ["theory"],
    ["internal"],
    ["semigroup"],
    ["factorizations", "elements"],
    ["denumerant"],
    ["apery"],
    ["residues"],
    ["lshape", "diagram"],
    ["arithmetic"],
    ["parallel"],
    ["base", "limits"],
]
DEPTH = {part: depth for depth, layer in enumerate(LAYERS) for part in layer}


def imported_parts(source):
    """Yield the part of numsg that each import names, also inside functions."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, "imports are absolute"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        else:
            continue
        for package, part, *_ in (f"{name}.".split(".") for name in names):
            if package == "numsg":
                yield part if part in DEPTH else "__init__"


def upward_imports(part, source):
    return [other for other in imported_parts(source) if DEPTH[other] < DEPTH[part]]


def test_imports_point_down():
    faults = {}
    for path in PACKAGE.rglob("*.py"):
        part = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        assert part in DEPTH, f"give {part} a layer"
        if upward := upward_imports(part, path.read_text("utf-8")):
            faults[str(path.relative_to(PACKAGE))] = upward
    assert faults == {"__init__.py": ["gap"]}  # for type checkers; it loads on first use


def test_the_layout_stays_easy_to_survey():
    sizes = Counter(path.parent for path in PACKAGE.rglob("*.py"))
    assert sizes[PACKAGE] <= 9
    assert {folder.name: size for folder, size in sizes.items() if size > 17} == {}


def test_only_the_internal_interface_reaches_into_the_object():
    fields = {name for name in NumericalSemigroup.__slots__ if not name.startswith("__")}
    reaching = {
        path.name
        for path in PACKAGE.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Attribute)
        and node.attr in fields | {"_cached"}
        and ast.unparse(node.value) != "self"
    }
    assert reaching == {"internal.py", "semigroup.py"}


def test_the_check_sees_each_form_of_an_upward_import():
    source = "import numsg.cli.gap\nfrom numsg import limits, plot, genus\ndef f(): import numsg"
    assert upward_imports("apery", source) == ["cli", "plot", "__init__", "__init__"]


def test_three_generators_load_gmpy2_and_nothing_heavier():
    script = (
        "import sys; before = set(sys.modules); import numsg;"
        "S = numsg.NumericalSemigroup(7**400, 11**300, 13**300);"
        "S.denumerant(17**3000), S.frobenius_number(), numsg.count_solutions(87, [5, 7, 11]);"
        "loaded = {name.split('.')[0] for name in set(sys.modules) - before};"
        "print(*sorted(loaded - sys.stdlib_module_names))"
    )
    output = subprocess.check_output([sys.executable, "-c", script], cwd=PACKAGE.parent, text=True)
    assert output.split() == ["gmpy2", "numsg"]
