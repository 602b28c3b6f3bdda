"""Denumerants by LattE (PyPI: passagemath-latte-4ti2) and barvinok (PyPI: islpy-barvinok)."""

import shutil
import subprocess
import sysconfig
import tempfile
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from benchmarks.harness import NOT_INSTALLED, SECONDS_ALLOWED, Measurement, isolated, timed


def latte(n: int, coefficients: Sequence[int], seconds: float = SECONDS_ALLOWED) -> Measurement:
    """Time LattE's `count`, which includes starting that program."""
    program = shutil.which("count", path=Path(sysconfig.get_path("platlib"), "sage_wheels", "bin"))
    if program is None:
        return NOT_INSTALLED
    size = len(coefficients)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "problem").write_text(
            f"1 {size + 1}\n{n} {' '.join(str(-a) for a in coefficients)}\nlinearity 1 1\n"
            f"nonnegative {size} {' '.join(map(str, range(1, size + 1)))}\n"
        )
        return isolated(_run_latte, program, folder, seconds=seconds)


def _run_latte(program: str, folder: str) -> int:
    subprocess.run([program, "problem"], cwd=folder, capture_output=True, check=True)
    return int(Path(folder, "numOfLatticePoints").read_text())


def barvinok(
    n: int, coefficients: Sequence[int], seconds: float = SECONDS_ALLOWED, **conditions: Any
) -> Measurement:
    """Time barvinok's `card`, without its import. The conditions are `upper` and `length`."""
    if find_spec("islpy") is None:
        return NOT_INSTALLED
    return isolated(_run_barvinok, n, coefficients, conditions, seconds=seconds)


def _run_barvinok(n: int, coefficients: Sequence[int], conditions: dict[str, Any]) -> Measurement:
    import islpy

    names = [f"x{place}" for place in range(len(coefficients))]
    left = " + ".join(f"{a}*{x}" for a, x in zip(coefficients, names, strict=True))
    rules = [f"{left} = {n}", *(f"{x} >= 0" for x in names)]
    if (upper := conditions.get("upper")) is not None:
        bounds = [upper] * len(names) if isinstance(upper, int) else upper
        rules += [f"{x} <= {bound}" for x, bound in zip(names, bounds, strict=True)]
    if (length := conditions.get("length")) is not None:
        lengths = range(length, length + 1) if isinstance(length, int) else length
        rules.append(f"{lengths.start} <= {' + '.join(names)} < {lengths.stop}")
    text = f"{{[{','.join(names)}]: {' and '.join(rules)}}}"

    def count() -> int:
        size = islpy.Set(text).card()
        return int(str(size.eval(islpy.Point.zero(size.get_domain_space()))))

    return timed(count)
