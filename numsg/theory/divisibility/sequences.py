"""The ν and τ sequences, each of which determines the semigroup (Bras-Amorós).

Write λ₀ < λ₁ < … for the elements, c for the conductor and g for the genus.
"""

from collections.abc import Iterable

from numsg import limits
from numsg.base.integers import at_least
from numsg.semigroup import NumericalSemigroup
from numsg.theory import bits
from numsg.theory.basics.definitions import semigroup_from_gaps, semigroup_from_small_elements
from numsg.theory.shared import as_integers, as_semigroup

__all__ = [
    "nu_sequence",
    "semigroup_from_nu_sequence",
    "semigroup_from_tau_sequence",
    "tau_sequence",
]


def _count(S: NumericalSemigroup, count: int | None, name: str) -> tuple[int, int]:
    """Return how many terms are asked for, by default up to λᵢ = 2c, and a bound on their λᵢ."""
    as_semigroup(S)
    count = 2 * S.conductor() - S.genus() + 1 if count is None else at_least(0, count, "count")
    limits.require(f"the {name} sequence", memory=2 * limits.listing_bytes(count))
    stop = S[count]
    limits.require(f"the {name} sequence", memory=3 * limits.listing_bytes(stop))
    return count, stop


def nu_sequence(S: NumericalSemigroup, count: int | None = None) -> tuple[int, ...]:
    """Return the number of divisors of each of the first `count` elements.

    By default it runs up to twice the conductor, and from there each term is 1 more than the last.
    The time is close to linear in the last element.

    >>> nu_sequence(NumericalSemigroup(3, 5, 7))
    (1, 2, 2, 3, 2, 4, 4, 5)
    """
    from flint import fmpz_poly

    count, stop = _count(S, count, "ν")
    elements = S[:count]
    series = [0] * stop
    for element in elements:
        series[element] = 1
    square = (fmpz_poly(series) ** 2).coeffs()
    return tuple([int(square[element]) for element in elements])


def tau_sequence(S: NumericalSemigroup, count: int | None = None) -> tuple[int, ...]:
    """Return, for each of the first `count` elements n, the place of its largest divisor <= n/2.

    The place of s is the j with S[j] = s. By default the sequence runs up to twice the conductor,
    and from there it rises by 1 at every second term. Each term is an operation on n bits.

    >>> tau_sequence(NumericalSemigroup(3, 5, 7))
    (0, 0, 0, 1, 0, 1, 1, 2)
    """
    count, stop = _count(S, count, "τ")
    width = min(stop, 2 * S.conductor())
    limits.require("the τ sequence", time=min(count, width) * width // 10)
    elements = S[:count]
    places = {element: place for place, element in enumerate(elements)}
    members = bits.generated(S.minimal_generators(), (2 << width) - 1)
    mirrored = int(f"{members:0{width + 1}b}"[::-1], 2)

    def middle(n: int) -> int:
        if n > width:
            return n // 2
        return (members & (2 << n // 2) - 1 & mirrored >> width - n).bit_length() - 1

    return tuple([places[middle(n)] for n in elements])


def semigroup_from_nu_sequence(terms: Iterable[int]) -> NumericalSemigroup:
    """Return the semigroup whose ν sequence is `terms` and then rises by 1 at each term.

    `nu_sequence` gives enough terms. If there is no such semigroup, ValueError is raised. The time
    is one operation on c bits for each number below the conductor c.

    >>> semigroup_from_nu_sequence([1, 2, 2, 3, 2, 4, 4])
    NumericalSemigroup(3, 5, 7)
    """
    nu = as_integers(terms, "term")
    # The last two equal terms are those of 2c − 2 and 2c − 1.
    last = next((i for i in range(len(nu) - 1, 0, -1) if nu[i] == nu[i - 1]), 0)
    genus = len(nu) - nu[-1] if nu else -1
    frobenius = (last + genus - 1) // 2
    if not (0 <= genus <= max(frobenius, 0) < last or genus == last == 0):
        raise _no_sequence("ν")
    limits.require("reading the ν sequence", time=frobenius**2 // 10)
    # From c on, n has n + 1 − 2g divisors and one more for each ordered pair of gaps with sum n.
    # For n = F + i, only the pair of F and i has a member that is not known yet.
    gaps = [frobenius] if genus else []
    from_top = mirrored = 0
    for i in range(frobenius - 1, 0, -1):
        n = frobenius + i
        mirrored <<= 1
        if nu[n - genus] > n + 1 - 2 * genus + (from_top & mirrored).bit_count():
            gaps.append(i)
            from_top |= 1 << frobenius - i
            mirrored |= 1
    try:
        S = semigroup_from_gaps(gaps)
    except ValueError:
        raise _no_sequence("ν") from None
    if len(gaps) != genus or nu_sequence(S, len(nu)) != tuple(nu):
        raise _no_sequence("ν")
    return S


def semigroup_from_tau_sequence(terms: Iterable[int]) -> NumericalSemigroup:
    """Return the semigroup whose τ sequence is `terms`, which must reach twice its conductor.

    `tau_sequence` gives enough terms, and its cost is that of this function. If there is no such
    semigroup, ValueError is raised.

    >>> semigroup_from_tau_sequence([0, 0, 0, 1, 0, 1, 1, 2])
    NumericalSemigroup(3, 5, 7)
    """
    tau = as_integers(terms, "term")
    if not tau or not 0 <= min(tau) <= max(tau) < len(tau):
        raise _no_sequence("τ")
    # From 2c on, the term of n is ⌊n/2⌋ − g, so an odd n repeats the term before it.
    genus = len(tau) - 1 - 2 * tau[-1] - (tau[-2:-1] == tau[-1:])
    # The value j first occurs at 2λⱼ, which is known by then or lies past the conductor.
    first = {value: place for place, value in reversed(list(enumerate(tau)))}
    elements = {tau[-1]: tau[-1] + genus}
    for j in range(tau[-1] - 1, 0, -1):
        place = first.get(j, 0)
        elements[j] = elements.get(place, place + genus) // 2
    try:
        S = semigroup_from_small_elements({0, *elements.values()})
    except ValueError:
        raise _no_sequence("τ") from None
    if len(tau) <= 2 * S.conductor() - S.genus() or tau_sequence(S, len(tau)) != tuple(tau):
        raise _no_sequence("τ")
    return S


def _no_sequence(name: str) -> ValueError:
    return ValueError(
        f"these terms are not the {name} sequence of a numerical semigroup up to twice its "
        "conductor or beyond"
    )
