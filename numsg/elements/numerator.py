"""The numerator of the Hilbert series over ∏(1 − zᵃ), as a dict from exponent to coefficient."""

from collections import Counter
from collections.abc import Iterable, Mapping

from numsg import limits
from numsg.apery import Apery
from numsg.arithmetic.lattice import dot
from numsg.elements.members import Boxed, of_apery

_TASK = "the numerator of the Hilbert series"
_TERM_TIME = 300
_TERM_BYTES = 250


def hilbert_numerator(minimal: Apery, written: Iterable[int]) -> dict[int, int]:
    """Return it by increasing exponent, given the increasing minimal generators too."""
    budget = limits.Budget(_TASK)
    if len(minimal.generators) <= 3:
        terms = short_numerator(minimal)
    elif isinstance(members := of_apery(minimal), Boxed):
        # Times 1 − zᵃ, the side of a box along a has two terms.
        terms = Counter()
        for low, high in members.boxes:
            sides = (a * (j - i) for a, i, j in zip(members.axes, low, high, strict=True))
            terms.update(_times({dot(low, members.axes): 1}, sides, budget))
            _require_room(terms, members.modulus)
    else:
        terms = Counter(_times(dict.fromkeys(members.values, 1), minimal.generators[1:], budget))
    redundant = Counter(written) - Counter(minimal.generators)
    return {e: c for e, c in sorted(_times(terms, redundant.elements(), budget).items()) if c}


def short_numerator(apery: Apery) -> Counter[int]:
    """Return it for at most three generators, where it has at most six terms."""
    generators = apery.generators
    if len(generators) < 3:
        return Counter({0: 1, generators[0] * generators[1]: -1} if generators[1:] else {0: 1})
    # Inclusion and exclusion over the three notches of the L-shape.
    a, b, _, l, h, w, y = map(int, apery.tiling()[:7])
    terms = Counter([0, l * a + (h - y) * b, (l - w) * a + h * b])
    terms.subtract([l * a, h * b, (l - w) * a + (h - y) * b])
    return terms


def _times(
    terms: Mapping[int, int], exponents: Iterable[int], budget: limits.Budget
) -> Mapping[int, int]:
    """Multiply by 1 − zᵃ for each exponent a."""
    for a in exponents:
        _require_room(terms, a)
        budget.spend(len(terms) * _TERM_TIME)
        product = dict(terms)
        for exponent, coefficient in terms.items():
            if rest := product.pop(exponent + a, 0) - coefficient:
                product[exponent + a] = rest
        terms = product
    return terms


def _require_room(terms: Mapping[int, int], exponent: int) -> None:
    """Refuse a polynomial that could not double once more."""
    if len(terms) > 1000:
        each = _TERM_BYTES + exponent.bit_length() // 4
        limits.require(_TASK, memory=2 * len(terms) * each)
