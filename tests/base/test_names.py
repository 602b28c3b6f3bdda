import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import numsg
from numsg import NumericalSemigroup
from numsg.base.names import subjects

S = NumericalSemigroup(5, 7, 11)


@pytest.mark.parametrize(
    ("owner", "guess", "advice"),
    [
        (S, "is_arf", "call numsg.is_arf(S)"),
        (S, "length_set", "call numsg.length_set(S, n)"),
        (S, "EmbeddingDimension", "use S.embedding_dimension()"),
        (S, "AperyList", "use S.apery_set()"),
        (S, "IsArfNumericalSemigroup", "call numsg.is_arf(S)"),
        (numsg, "conductor", "use S.conductor()"),
        (numsg, "BettiElements", "call numsg.betti_elements(S)"),
        (numsg, "GenusOfNumericalSemigroup", "use S.genus()"),
        (numsg, "IsMED", "GAP's spellings are in numsg.gap"),
        (numsg, "nonsense", "has no attribute 'nonsense'"),
    ],
)
def test_a_wrong_guess_gets_the_right_spelling(owner, guess, advice):
    assert not hasattr(owner, guess) and guess not in dir(owner)
    with pytest.raises(AttributeError) as raised:
        getattr(owner, guess)
    assert str(raised.value).endswith(advice)


def test_reading_the_declarations_finds_what_importing_them_does():
    seen = []
    for subject, names in subjects().items():
        module = import_module(f"numsg.exports.{subject}")
        imported = {name: value for name, value in vars(module).items() if name[0] != "_"}
        assert imported == {name: getattr(numsg, name) for name in names}
        assert f"from numsg.exports.{subject} import *" in Path(numsg.__file__).read_text("utf-8")
        seen += names
    assert sorted(seen) == numsg.__all__


def test_a_name_loads_on_first_use():
    script = (
        "import sys, numsg; print('numsg.theory' in sys.modules, 'is_arf' in dir(numsg));"
        "from numsg import *; print(is_arf.__name__, sweep.__name__)"
    )
    root = Path(numsg.__file__).parents[1]
    output = subprocess.check_output([sys.executable, "-c", script], cwd=root, text=True)
    assert output.split() == ["False", "True", "is_arf", "sweep"]
