"""A page that shows Dot pictures. Graphviz draws them here, so the page loads nothing."""

import base64
import html
import shutil
import subprocess
import tempfile
import webbrowser
from collections.abc import Iterable
from pathlib import Path

ENGINES = ("circo", "dot", "fdp", "neato", "osage", "twopi")


def splash(pictures: Iterable[str], engine: str) -> tuple[Path, str]:
    """Write the page to a new temporary file, open it in the browser, and return both."""
    figures = "\n".join(_figure(picture, engine) for picture in pictures)
    page = f'<!DOCTYPE html>\n<meta charset="utf-8">\n<title>numsg</title>\n{figures}\n'
    with tempfile.NamedTemporaryFile("wb", prefix="numsg-", suffix=".html", delete=False) as file:
        file.write(page.encode())
    path = Path(file.name)
    webbrowser.open(path.as_uri())
    return path, page


def _figure(picture: str, engine: str) -> str:
    if (program := shutil.which("dot")) is None:
        note = "Install Graphviz to see this picture, or paste its text into a viewer of Dot."
        return f"<p>{note}</p>\n<pre>{html.escape(picture)}</pre>"
    drawn = subprocess.run(
        [program, f"-K{engine}", "-Tsvg"], input=picture.encode(), capture_output=True
    )
    if drawn.returncode:
        reason = drawn.stderr.decode(errors="replace").strip()
        raise ValueError(f"Graphviz cannot draw this text: {reason}")
    # As an image, unlike inline SVG, it can run no script and follow no link.
    source = f"data:image/svg+xml;base64,{base64.b64encode(drawn.stdout).decode()}"
    return f'<p><img alt="a graph" src="{source}"></p>'
