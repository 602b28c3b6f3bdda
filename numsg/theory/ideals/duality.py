"""The maximal and the canonical ideal, and what duality tells of an ideal."""

from collections.abc import Iterable

from numsg import limits
from numsg.base.integers import abbreviate
from numsg.internal import apery_of
from numsg.semigroup import NumericalSemigroup
from numsg.theory.ideals.forms import Forms
from numsg.theory.ideals.relative import RelativeIdeal, forms_of, ideal_of, require_integral
from numsg.theory.residue_sets import MEMBERSHIP_NANOSECONDS
from numsg.theory.shared import as_integers, as_semigroup

_TYPE_NANOSECONDS = 10


def maximal_ideal(S: NumericalSemigroup) -> RelativeIdeal:
    """Return the ideal of the non-zero elements, at no cost.

    >>> maximal_ideal(NumericalSemigroup(3, 5)).small_elements()
    (3, 5, 6, 8)
    """
    return ideal_of(Forms(S, tuple(sorted(set(as_semigroup(S).generators)))))


def canonical_ideal(S: NumericalSemigroup) -> RelativeIdeal:
    """Return the x with F − x outside S, F being the Frobenius number. Its least member is 0.

    F − f generates it for the pseudo-Frobenius numbers f, and the cost is that of those.

    >>> canonical_ideal(NumericalSemigroup(5, 7, 11)).minimal_generators()
    (0, 4)
    """
    return ideal_of(Forms(as_semigroup(S), (0,)).dual().translated(S.frobenius_number()))


def trace_ideal(ideal: RelativeIdeal | NumericalSemigroup) -> RelativeIdeal:
    """Return I + (S − I) for an ideal I of S, and for a semigroup that of its canonical ideal.

    The cost is that of the difference and the sum.

    >>> trace_ideal(NumericalSemigroup(3, 7, 8)).small_elements()
    (6,)
    """
    if not isinstance(ideal, RelativeIdeal):
        ideal = canonical_ideal(ideal)
    return ideal + (ideal.semigroup - ideal)


def is_canonical_ideal(ideal: RelativeIdeal) -> bool:
    """Tell whether the ideal is a translate of the canonical ideal.

    The cost is that of its minimal generators and of the semigroup's pseudo-Frobenius numbers.

    >>> S = NumericalSemigroup(5, 7, 11)
    >>> is_canonical_ideal(RelativeIdeal(S, [3, 7])), is_canonical_ideal(maximal_ideal(S))
    (True, False)
    """
    least, *_ = generators = forms_of(ideal).minimal()
    numbers = ideal.semigroup.pseudo_frobenius_numbers()
    return generators == tuple([least + numbers[-1] - f for f in reversed(numbers)])


def is_almost_canonical_ideal(ideal: RelativeIdeal) -> bool:
    """Tell whether I − M is K ∪ {F}, once I is translated to have the Frobenius number F of S.

    M is the maximal ideal and K the canonical one. M is almost canonical just when S is almost
    symmetric. The cost is that of the pseudo-Frobenius numbers of I and of S.

    >>> is_almost_canonical_ideal(maximal_ideal(NumericalSemigroup(3, 5, 7)))
    True
    """
    # By duality, the generators of K − I must map M into itself.
    *others, frobenius = forms_of(ideal).pseudo_frobenius_numbers()
    return {frobenius - f for f in others} <= set(ideal.semigroup.pseudo_frobenius_numbers())


def irreducible_components(
    ideal: RelativeIdeal, *, integral: bool = False
) -> tuple[RelativeIdeal, ...]:
    """Return the irreducible ideals whose intersection is this one, none of them superfluous.

    An ideal is irreducible if it is no intersection of two larger ones. Those are the translates
    of the canonical ideal, and there is one here for each pseudo-Frobenius number f, in increasing
    order. With `integral`, only ideals inside the semigroup count. Then each f in the semigroup
    gives the ideal of the elements that do not divide f, at the cost of one intersection.

    >>> I = RelativeIdeal(NumericalSemigroup(3, 5), [5, 6])
    >>> [J.minimal_generators() for J in irreducible_components(I)]
    [(-4,), (0,)]
    >>> [J.minimal_generators() for J in irreducible_components(I, integral=True)]
    [(5, 6)]
    """
    numbers, S = forms_of(ideal).pseudo_frobenius_numbers(), ideal.semigroup
    whole = Forms(S, (0,))
    avoiding_zero = ideal_of(whole.dual())
    if not integral:
        memory = limits.listing_bytes(len(numbers) * S.type(), numbers[-1])
        limits.require("listing the irreducible components", memory=memory)
        return tuple([avoiding_zero + f for f in numbers])
    require_integral(ideal, "a decomposition into integral ideals")
    numbers = tuple([f for f in numbers if f in S])
    if whole.table_fits():
        time = len(numbers) * whole.table_time(S.type() + S.embedding_dimension())
        limits.require("listing the irreducible components", time=time)
    # A component keeps its generators alone, since so many tables may not fit together.
    parts = ((ideal_of(whole) & avoiding_zero + f).minimal_generators() for f in numbers)
    return tuple([ideal_of(Forms(S, generators, True)) for generators in parts])


def ideal_from_complement(S: NumericalSemigroup, elements: Iterable[int]) -> RelativeIdeal:
    """Return the ideal of all elements of S but the given ones.

    With each of them, these must include every element that divides it in S. If they do not, the
    ValueError names one that is missing. The time is their number times the embedding dimension.

    >>> ideal_from_complement(NumericalSemigroup(3, 5), [0, 3]).minimal_generators()
    (5, 6)
    """
    atoms, is_element = as_semigroup(S).minimal_generators(), apery_of(S).contains
    removed = set(as_integers(elements, "element"))
    limits.require("checking the divisors", time=len(removed) * len(atoms) * MEMBERSHIP_NANOSECONDS)
    for n in sorted(removed):
        is_sum = n == 0
        for atom in atoms:
            if n - atom in removed:
                is_sum = True
            elif is_element(n - atom):
                raise ValueError(
                    f"the rest of {S!r} is no ideal: {abbreviate(n)} is left out, "
                    f"but its divisor {abbreviate(n - atom)} is not"
                )
        if not is_sum:
            raise ValueError(f"{abbreviate(n)} is not an element of {S!r}")
    border = {n + atom for atom in atoms for n in removed} - removed
    return RelativeIdeal(S, border or [0])


def star_closure(ideal: RelativeIdeal, ideals: Iterable[RelativeIdeal] = ()) -> RelativeIdeal:
    """Return the closure of I under the largest star operation that leaves `ideals` closed.

    It is the intersection of J − (J − I) over these ideals J and the semigroup, so without
    `ideals` it is the divisorial closure. The cost is that of two differences for each.

    >>> star_closure(RelativeIdeal(NumericalSemigroup(3, 5, 7), [0, 2])).minimal_generators()
    (0, 2, 4)
    """
    S = forms_of(ideal).semigroup
    if isinstance(ideals, RelativeIdeal | NumericalSemigroup):
        raise TypeError("the ideals to leave closed must be in a list, even if there is only one")
    closure = S - (S - ideal)
    for closed in ideals:
        closure &= closed - (closed - ideal)
    return closure


def type_sequence(S: NumericalSemigroup) -> tuple[int, ...]:
    """Return, for each element s below the conductor, how much S − S(s′) has more than S − S(s).

    S(s) is the ideal of the elements from s on, and s′ is the element after s. The first entry is
    the type, and the sum is the genus. The time is the type times the length of the result.

    >>> type_sequence(NumericalSemigroup(5, 7, 11))
    (2, 2, 1, 1, 1, 1)
    """
    conductor = as_semigroup(S).conductor()
    count = conductor - S.genus()
    limits.require("the type sequence", memory=limits.listing_bytes(count))
    if S.type() == 1:
        return (1,) * count
    time = count * S.type() * _TYPE_NANOSECONDS
    limits.require("the type sequence", memory=32 * conductor, time=time)
    import numpy

    # Dually, the entry of s counts the members of K + S(s) outside K + S(s′): those x below the
    # conductor for which s is the largest element with x − s in K. Then x − s generates K.
    elements, places = numpy.array(S.small_elements()[:-1]), numpy.arange(1, count + 1)
    largest = numpy.zeros(2 * conductor, dtype=numpy.intp)
    for generator in reversed(canonical_ideal(S).minimal_generators()):
        largest[elements + generator] = places
    return tuple(numpy.bincount(largest[:conductor], minlength=count + 1)[1:].tolist())
