import base64
import re
import subprocess
import sys
import tempfile
import webbrowser
from itertools import combinations, permutations
from pathlib import Path
from random import Random

import networkx
import pytest

import numsg
from numsg import NumericalSemigroup, TooLargeError, gap, to_dot
from numsg.gap.names import dot_pictures
from numsg.theory.pictures import posets
from tests.theory import naive_factoring as naive

STRING = r'"(?:[^"\\\n]|\\.)*"'
AWKWARD = ['a"]; 9 [label="x', "back\\", '\\"', "two\nlines", "<b>&lt;</b>", "node", "ν\0"]


@pytest.mark.parametrize("spacing", [0, posets.DENSE_SPACING])
def test_hasse_diagram_is_the_reduction_of_the_order(spacing, monkeypatch):
    monkeypatch.setattr(posets, "DENSE_SPACING", spacing)
    rng = Random(27)
    for written in naive.samples(27, 8):
        numbers = rng.choices(range(-20, 40), k=rng.randint(0, 20))
        members, nodes = set(naive.elements(written, 60)), sorted(set(numbers))
        order = networkx.DiGraph((v, w) for v, w in combinations(nodes, 2) if w - v in members)
        diagram = numsg.hasse_diagram(NumericalSemigroup(written), numbers)
        assert list(diagram) == nodes
        assert set(diagram.edges) == set(networkx.transitive_reduction(order).edges)


@pytest.mark.parametrize("written", [(1,), (3, 2), (4, 6, 9), (5, 7, 8, 13)])
def test_oversemigroups_by_inclusion(written):
    S = NumericalSemigroup(written)
    family = [T for g in range(S.genus() + 1) for T in numsg.semigroups_with_genus(g) if S <= T]
    order = networkx.DiGraph((T, U) for T, U in permutations(family, 2) if U <= T)
    poset = numsg.oversemigroup_poset(S)
    assert set(poset) == set(family)
    assert set(poset.edges) == set(networkx.transitive_reduction(order).edges)
    assert all({*U.gaps()} - {*T.gaps()} == {a} for T, U, a in poset.edges(data="removed"))


@pytest.mark.parametrize("written", [(1,), (3, 5, 7), (4, 6, 9), (8, 12, 14, 15), (6, 10, 14, 21)])
def test_tree_of_gluings(written):
    tree = numsg.gluing_tree(S := NumericalSemigroup(written))
    assert networkx.is_arborescence(tree)
    assert tree.nodes[0] == {"semigroup": S}
    for node, T in networkx.get_node_attributes(tree, "semigroup").items():
        assert tuple(tree.nodes[child]["split"] for child in tree[node]) == numsg.gluings(T)
        for child in tree[node]:
            for part, factor in zip(tree.nodes[child]["split"], tree[child], strict=True):
                atoms = tree.nodes[factor]["semigroup"].generators
                assert [a * part[0] // atoms[0] for a in atoms] == list(part)
    assert len(numsg.gluing_tree(S, 0)) == 1
    assert len(numsg.gluing_tree(S, 1)) == 1 + 3 * len(numsg.gluings(S))


def test_huge_pictures_are_refused():
    for call in (
        lambda: numsg.oversemigroup_poset(NumericalSemigroup(range(60, 120))),
        lambda: numsg.oversemigroup_poset(NumericalSemigroup(2, 10**40 + 1)),
        lambda: numsg.hasse_diagram(NumericalSemigroup(2, 3), range(10**5)),
    ):
        with pytest.raises(TooLargeError):
            call()


def unquoted(text):
    plain = re.sub(r"\\(.)", lambda match: match[1].replace("n", "\n"), text[1:-1])
    return plain.replace("&amp;", "&")


@pytest.mark.parametrize("write", [to_dot, gap.DotBinaryRelation])
def test_text_stays_text(write):
    text = write(networkx.path_graph(AWKWARD, networkx.DiGraph))
    lines = text.splitlines()[1:-1]
    labels = [re.fullmatch(rf"\d \[label=({STRING})\];", line)[1] for line in lines[: len(AWKWARD)]]
    assert list(map(unquoted, labels)) == [each.replace("\0", "\ufffd") for each in AWKWARD]
    assert all(re.fullmatch(r"\d -> \d;", line) for line in lines[len(AWKWARD) :])
    assert "&lt;" not in text


def test_attributes_are_passed_on():
    graph = networkx.MultiGraph()
    graph.add_node((1, 10**5000), color="red", **{"edge": 1, 'a"b': 2})
    graph.add_node(2, label="two", weight=7)
    graph.add_edges_from([(2, 2, {"weight": 3}), (2, 2)])
    assert to_dot(graph).splitlines() == [
        "graph {",
        f'1 [label="(1, 1{"0" * 5000})", color="red", "edge"="1", "a\\"b"="2"];',
        '2 [label="two", weight="7"];',
        '2 -- 2 [label="3"];',
        "2 -- 2;",
        "}",
    ]
    tree = to_dot(numsg.gluing_tree(NumericalSemigroup(2, 3)))
    assert re.findall('"(.*)"', tree) == ["〈 2, 3 〉", "〈 2 〉 + 〈 3 〉", "〈 1 〉", "〈 1 〉"]
    with pytest.raises(TypeError, match="networkx graph, not list"):
        to_dot([(1, 2)])


def test_dot_needs_no_matplotlib():
    script = (
        "import sys; sys.modules['matplotlib'] = None; import numsg;"
        "numsg.to_dot(numsg.gluing_tree(numsg.NumericalSemigroup(4, 6, 9)))"
    )
    subprocess.run([sys.executable, "-c", script], cwd=Path(numsg.__file__).parents[1], check=True)


@pytest.fixture
def opened(monkeypatch, tmp_path):
    addresses = []
    monkeypatch.setattr(webbrowser, "open", addresses.append)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setitem(dot_pictures._settings, "engine", "dot")
    monkeypatch.setenv("PATH", str(tmp_path))
    return addresses


def test_splash_without_graphviz_shows_the_text(opened, tmp_path, capsys):
    page = gap.DotSplash("graph { a }", "graph { </pre><script> }")
    (path,) = tmp_path.glob("*.html")
    assert (opened, path.read_text("utf-8")) == ([path.as_uri()], page)
    assert str(path) in capsys.readouterr().out
    assert "graph { a }" in page
    assert "<script>" not in page
    assert "http" not in page


def test_splash_draws_with_the_engine_that_is_set(opened, tmp_path):
    program = tmp_path / "dot"
    program.write_text(
        '#!/bin/sh\nread -r text\n[ "$text" = bad ] && echo syntax >&2 && exit 1\n'
        'echo "$@" "$text"\n'
    )
    program.chmod(0o755)
    assert gap.SetDotNSEngine("circo") is True
    with pytest.raises(ValueError, match="one of circo, dot"):
        gap.SetDotNSEngine("-ofile")
    (image,) = re.findall('base64,([^"]*)', gap.DotSplash("graph { a }"))
    assert base64.b64decode(image) == b"-Kcirco -Tsvg graph { a }\n"
    with pytest.raises(ValueError, match="cannot draw this text: syntax"):
        gap.DotSplash("bad")
    assert len(opened) == 1
