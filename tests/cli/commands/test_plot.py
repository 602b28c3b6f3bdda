import sys
from pathlib import Path

import pytest


@pytest.mark.parametrize(
    "arguments",
    [
        "lshape 5,7,11",
        "tessellation 5,7,11",
        "factorizations 5,7,11 87",
        "diagram 5,7,9,11 9",
        "denumerant 5,7,11 50",
        "elements 5,7,11",
        "apery 5,7,11 7",
    ],
)
def test_pictures(numsg, arguments):
    image = pytest.importorskip("matplotlib.image")
    run = numsg("plot", *arguments.split(), "-o", "p.PNG", "--size", 5, 4, "--dpi", 50)
    assert run == (0, "", "")
    pixels = image.imread("p.PNG")
    assert pixels.shape[:2] == (200, 250)
    assert pixels.min() < 0.5


def test_a_failed_picture_leaves_the_old_one(numsg, monkeypatch):
    pytest.importorskip("matplotlib")
    Path("p.svg").write_text("old")
    assert "three" in numsg("plot", "lshape", "5,7", "-o", "p.svg").refusal()
    assert "must end in a format" in numsg("plot", "lshape", "5,7,11", "-o", "p").refusal()
    monkeypatch.setenv("PATH", "")
    assert "cannot draw p.pgf" in numsg("plot", "lshape", "5,7,11", "-o", "p.pgf").refusal()
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    assert ".[plot]" in numsg("plot", "lshape", "5,7,11", "-o", "p.svg").refusal()
    assert Path("p.svg").read_text() == "old"
