"""Sets of small natural numbers as the bits of one integer."""

from collections.abc import Iterable, Iterator

_FEW_BITS = 256


class _Places(dict[int, tuple[int, ...]]):
    """The places of the ones in each value of one byte of an integer, filled in as they are met."""

    def __init__(self, start: int) -> None:
        self._start = start

    def __missing__(self, byte: int) -> tuple[int, ...]:
        self[byte] = places = tuple(self._start + i for i in range(8) if byte >> i & 1)
        return places


_PLACES = [_Places(start) for start in range(0, _FEW_BITS, 8)]


def members(bits: int) -> tuple[int, ...]:
    """Return the places of the ones, in increasing order."""
    if bits.bit_length() > _FEW_BITS:
        return tuple(place for place, digit in enumerate(bin(bits)[:1:-1]) if digit == "1")
    found: tuple[int, ...] = ()
    digits = bits.to_bytes((bits.bit_length() + 7) // 8, "little")
    for places, byte in zip(_PLACES, digits, strict=False):
        if byte:
            found += places[byte]
    return found


def with_multiples(bits: int, generator: int, window: int) -> int:
    """Add every multiple of `generator` to the set, and keep the part under `window`."""
    width = window.bit_length()
    while generator < width:
        bits |= bits << generator & window
        generator *= 2
    return bits


def atoms_of(elements: int, width: int) -> tuple[int, ...]:
    """Return the minimal generators of a semigroup, given its elements past the last of them."""
    window = (1 << width) - 1
    rest = positive = elements & window & ~1
    atoms = []
    while rest:
        lowest = rest & -rest
        atoms.append(atom := lowest.bit_length() - 1)
        rest &= ~(positive << atom | lowest)
    return tuple(atoms)


def generated(generators: Iterable[int], window: int) -> int:
    """Return the sums of `generators` under the ones of `window`."""
    bits = 1
    for generator in generators:
        bits = with_multiples(bits, generator, window)
    return bits


def extensions(
    start: int, choices: int, forbidden: int, window: int
) -> Iterator[tuple[tuple[int, ...], int]]:
    """Yield each monoid that `start` and some of `choices` generate, if it misses `forbidden`.

    With each come the choices that it needs. They are taken in increasing order, and only while
    not yet generated, so no monoid comes twice and no branch of the search is barren.
    """
    yield (), start
    path: list[tuple[tuple[int, ...], int, int]] = [((), start, choices & ~start)]
    while path:
        chosen, bits, untried = path.pop()
        while untried:
            lowest = untried & -untried
            untried ^= lowest
            generator = lowest.bit_length() - 1
            larger = with_multiples(bits, generator, window)
            if not larger & forbidden:
                path.append((chosen, bits, untried))
                chosen, bits, untried = (*chosen, generator), larger, untried & ~larger
                yield chosen, bits
