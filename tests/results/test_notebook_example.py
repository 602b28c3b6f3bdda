from pathlib import Path

import nbformat
from nbclient import NotebookClient

from tests import naive

ROOT = Path(__file__).parents[2]


def test_the_example_notebook_runs_and_displays_mathematics(tmp_path, monkeypatch):
    for name in ("HOME", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"):
        monkeypatch.setenv(name, str(tmp_path))
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    monkeypatch.delenv("MPLBACKEND", raising=False)
    notebook = nbformat.read(ROOT / "examples" / "three_generators.ipynb", as_version=4)
    NotebookClient(notebook, timeout=300, resources={"metadata": {"path": tmp_path}}).execute()
    shown = [out.get("data", {}) for cell in notebook.cells for out in cell.get("outputs", [])]
    semigroup, formula = (data["text/latex"] for data in shown if "text/latex" in data)
    assert semigroup == r"$\langle 11, 12, 15 \rangle$" and r"\begin{cases}" in formula
    assert sum("image/png" in data for data in shown) == 2
    texts = [data.get("text/plain") for data in shown]
    assert str(naive.gaps((11, 12, 15))[-1]) in texts and "(True, True)" in texts
