"""Graphs as text in Dot, the language of Graphviz. Whatever comes from a user is quoted."""

import re
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from numsg.base.integers import decimal
from numsg.semigroup import NumericalSemigroup

if TYPE_CHECKING:
    import networkx

__all__ = ["to_dot"]

# In a label Graphviz reads entities such as &lt; too. It has no way to write a control character.
_ESCAPES = {
    **dict.fromkeys([*range(32), 127], "\ufffd"),
    **str.maketrans({"\\": "\\\\", '"': '\\"', "&": "&amp;", "\n": "\\n", "\t": " "}),
}
_KEYWORDS = {"digraph", "edge", "graph", "node", "strict", "subgraph"}


def to_dot(graph: "networkx.Graph") -> str:
    """Return a networkx graph as text for Graphviz, which need not be installed.

    A node is labelled with its attribute `label`, or else with itself. An edge is labelled with its
    attribute `label`, if it has one. Where there is no `label`, the attributes that numsg's own
    graphs carry serve as one: `semigroup`, `split`, `generator`, `removed` and `weight`. All other
    attributes, such as `color`, are passed on. Every value is quoted, so text stays text. The time
    is linear.

    >>> from numsg import rosales_graph
    >>> print(to_dot(rosales_graph(NumericalSemigroup(3, 5, 7), 10)), end="")
    graph {
    1 [label="3"];
    2 [label="5"];
    3 [label="7"];
    1 -- 3;
    }
    """
    import networkx

    if not isinstance(graph, networkx.Graph):
        raise TypeError(f"expected a networkx graph, not {type(graph).__name__}")
    numbers = {node: number for number, node in enumerate(graph, 1)}
    nodes = (attributes({"label": node, **_labelled(data)}) for node, data in graph.nodes.items())
    edges = (
        (numbers[u], numbers[v], attributes(_labelled(data))) for u, v, data in graph.edges.data()
    )
    return dot_text("digraph {" if graph.is_directed() else "graph {", nodes, edges)


def _labelled(data: Mapping[Any, object]) -> dict[Any, object]:
    shown = dict(data)
    if "split" in shown:
        shown["split"] = split_label(data["split"])
    for name in ("semigroup", "split", "generator", "removed", "weight"):
        if name in shown and "label" not in shown:
            shown["label"] = shown.pop(name)
    return shown


def dot_text(opening: str, nodes: Iterable[str], edges: Iterable[tuple[int, int, str]]) -> str:
    """Return a graph from the `attributes` of its nodes, which count from 1, and of its edges."""
    arrow = "->" if opening.startswith("digraph") else "--"
    lines = [f"{number}{node};" for number, node in enumerate(nodes, 1)]
    lines += [f"{tail} {arrow} {head}{edge};" for tail, head, edge in edges]
    return "\n".join([opening, *lines, "}\n"])


def attributes(data: Mapping[Any, object]) -> str:
    """Return the bracket that follows a node or an edge."""
    pairs = [f"{_name(name)}={_quoted(value)}" for name, value in data.items()]
    return f" [{', '.join(pairs)}]" if pairs else ""


def _name(name: object) -> str:
    plain = isinstance(name, str) and re.fullmatch("[A-Za-z_]+", name)
    return plain[0] if plain and plain[0].lower() not in _KEYWORDS else _quoted(name)


def _quoted(value: object) -> str:
    return f'"{_shown(value).translate(_ESCAPES)}"'


def _shown(value: object) -> str:
    if type(value) is int:
        return decimal(value)
    if isinstance(value, NumericalSemigroup):
        return _generated_by(value.generators)
    if isinstance(value, tuple):
        return f"({', '.join(map(_shown, value))})"
    return str(value)


def _generated_by(generators: Iterable[int]) -> str:
    return f"〈 {', '.join(map(decimal, generators))} 〉"


def split_label(split: Any) -> str:
    """Return a gluing as the sum of what its two parts generate, and anything else as it is."""
    try:
        return " + ".join(map(_generated_by, split)) if isinstance(split, tuple) else _shown(split)
    except (TypeError, ValueError):
        return _shown(split)
