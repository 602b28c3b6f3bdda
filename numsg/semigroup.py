"""The semigroup object. It checks input, caches and delegates."""

from collections.abc import Callable, Iterable, Iterator
from random import Random
from typing import TYPE_CHECKING, Any, TypeVar, cast, overload

from numsg import denumerant, elements, factorizations, limits, lshape
from numsg.apery import Apery
from numsg.base import names
from numsg.base.integers import (
    abbreviate,
    abbreviate_all,
    as_integer,
    as_positive_integers,
    at_least,
    decimal,
)
from numsg.denumerant.conditions.arguments import Length, Lower, Upper, checked
from numsg.denumerant.counting import count_under
from numsg.denumerant.equation import Equation
from numsg.denumerant.request import Request
from numsg.diagram import Diagram
from numsg.lshape import LShape
from numsg.parallel.mapping import count_slots
from numsg.parallel.progress import Progress

if TYPE_CHECKING:
    from sympy import Expr

    from numsg.denumerant.explanation import Explanation
    from numsg.denumerant.quasipolynomial import Quasipolynomial
    from numsg.elements.members import Members

_T = TypeVar("_T")

# Up to this multiplicity the minimal generators are cheap enough to hash.
_HASHED_MULTIPLICITY = 1000
# The default of `lower` and `p`. Identity is the quickest test; any other zero is checked in full.
_ZERO = 0


class NumericalSemigroup:
    """The set of all sums of some positive integers whose greatest common divisor is 1.

    Give the generators one by one, or as one iterable. They stay as written, with their order,
    repeats and redundant ones: denumerants, factorizations and diagrams refer to that tuple.
    Everything else, equality and hash included, is about the set.

    The object is immutable, costs one gcd to build, and keeps what it has computed. `n in S`,
    `iter(S)`, `S[i]`, `S == T`, `S <= T` and `S & T` are those of an increasing infinite set.
    `S & T` is written minimally, and `S + T`, the set of sums, by the distinct generators of both.
    `n + S` and `[a, b] + S` are the relative ideals that those integers generate.

    >>> S = NumericalSemigroup(5, 7, 11)
    >>> 13 in S, S[:6]
    (False, (0, 5, 7, 10, 11, 12))
    >>> S == NumericalSemigroup([11, 7, 5, 12])
    True
    >>> NumericalSemigroup(2, 5) & NumericalSemigroup(3, 4)
    NumericalSemigroup(4, 6, 7, 9)
    """

    __slots__ = ("__weakref__", "_apery", "_cache", "_equation")

    def __init__(self, *generators: int | Iterable[int]) -> None:
        given: object = generators
        if len(generators) == 1:
            only = generators[0]
            if isinstance(only, NumericalSemigroup):
                given = only.generators
            elif isinstance(only, Iterable) and getattr(only, "ndim", 1) != 0:
                given = only
        written = as_positive_integers(given, "generator")
        common, bezout = lshape.common_factor(written)
        if common > 1:
            raise ValueError(
                f"the generators have the common factor {abbreviate(common)}, and those of a "
                "numerical semigroup have none; count_solutions(n, coefficients) accepts any gcd"
            )
        self._apery = Apery(written, bezout)
        self._equation = Equation(self._apery)
        self._cache: dict[object, Any] = {}

    def _cached(self, key: object, compute: Callable[[], _T]) -> _T:
        if key not in self._cache:
            self._cache[key] = compute()
        return cast(_T, self._cache[key])

    @property
    def generators(self) -> tuple[int, ...]:
        """The generators as written."""
        return self._apery.generators

    def minimal_generators(self) -> tuple[int, ...]:
        """Return the non-zero elements that are no sum of two others, in increasing order.

        >>> NumericalSemigroup(11, 5, 7, 12, 5).minimal_generators()
        (5, 7, 11)
        """
        return self._cached("minimal generators", self._apery.minimal_generators)

    def minimal(self) -> "NumericalSemigroup":
        """Return the same set written by its minimal generators, over which GAP counts.

        >>> NumericalSemigroup(1, 7, 11).minimal()
        NumericalSemigroup(1)
        """
        minimal = self.minimal_generators()
        if minimal == self.generators:
            return self
        result = self._cached("minimal", lambda: NumericalSemigroup(minimal))
        result._cache["minimal generators"] = minimal
        return result

    def embedding_dimension(self) -> int:
        """Return the number of minimal generators.

        >>> NumericalSemigroup(5, 7, 11, 12).embedding_dimension()
        3
        """
        return len(self.minimal_generators())

    def multiplicity(self) -> int:
        """Return the least non-zero element.

        >>> NumericalSemigroup(7, 5, 11).multiplicity()
        5
        """
        return self._apery.multiplicity

    def frobenius_number(self, p: int = 0, *, workers: int | None = None) -> int:
        """Return the largest integer that is no element; −1 for ℕ.

        This and the other invariants of the Apéry set are quasi-linear in the digits for up to
        three generators. With more they come from a table or a diagram, whichever is cheaper.

        With p, return the largest integer that has at most p factorizations over the generators as
        written. Three generators of any size then take about p steps.

        `workers` is a number of threads. With the extra `fast` they share the search through the
        diagram, which is most of the work from about ten large generators on.

        >>> NumericalSemigroup(6, 9, 20).frobenius_number()
        43
        >>> NumericalSemigroup(3, 6, 10).frobenius_number(p=1)
        23
        """
        threads = 1 if workers is None else count_slots(workers, None)
        if p is not _ZERO and at_least(0, p, "p"):
            members = self._thresholds(p)
            return members.largest() - members.modulus
        return self._cached("Frobenius number", lambda: self._apery.frobenius_number(threads))

    def _thresholds(self, p: int) -> "Members":
        """Return the p-Apéry set of the multiplicity. Only that of the latest p is kept."""
        from numsg.elements.thresholds import thresholds

        p = at_least(0, p, "p")
        kept = self._cache.get("thresholds")
        if kept is None or kept[0] != p:
            kept = self._cache["thresholds"] = p, thresholds(self._equation, p)
        return cast("Members", kept[1])

    def conductor(self) -> int:
        """Return the Frobenius number plus 1, from which on every integer is an element.

        >>> NumericalSemigroup(6, 9, 20).conductor()
        44
        """
        return self.frobenius_number() + 1

    def genus(self, p: int = 0) -> int:
        """Return the number of gaps, without listing them.

        With p, return the number of integers >= 0 that have at most p factorizations over the
        generators as written. For p >= 1 one of them is 0.

        >>> NumericalSemigroup(5, 7, 11).genus()
        8
        >>> NumericalSemigroup(5, 7, 11).genus(p=1)
        23
        """
        if p is not _ZERO and at_least(0, p, "p"):
            return self.gap_sum(0, p)
        return self._cached("genus", self._apery.genus)

    def gap_sum(self, power: int = 1, p: int = 0) -> int:
        """Return the sum of a power of the gaps, the Sylvester sum, without listing them.

        With p, the sum runs over the integers that `genus(p)` counts, and 0⁰ is 1. It costs what
        `genus(p)` does, and about power² products for each box of a diagram.

        >>> NumericalSemigroup(17, 19, 23).gap_sum()
        2766
        >>> NumericalSemigroup(3, 5).gap_sum(power=2)
        70
        """
        from numsg.elements.members import gap_power_sum

        power, p = at_least(0, power, "power"), at_least(0, p, "p")
        if not p and power < 2:
            return self._apery.gap_sum() if power else self.genus()
        return gap_power_sum(self._thresholds(p), power)

    def gaps(self) -> tuple[int, ...]:
        """Return the positive integers that are no elements, in time close to their number.

        >>> NumericalSemigroup(5, 7, 11).gaps()
        (1, 2, 3, 4, 6, 8, 9, 13)
        """
        return self._cached("gaps", lambda: elements.gaps(self._apery))

    def small_elements(self) -> tuple[int, ...]:
        """Return the elements up to the conductor, which is the last one.

        >>> NumericalSemigroup(5, 7, 11).small_elements()
        (0, 5, 7, 10, 11, 12, 14)
        """
        return self._cached("small elements", lambda: elements.small_elements(self._apery))

    def pseudo_frobenius_numbers(self) -> tuple[int, ...]:
        """Return each f outside S with f + s in S for every non-zero element s; (−1,) for ℕ.

        >>> NumericalSemigroup(5, 7, 11).pseudo_frobenius_numbers()
        (9, 13)
        """
        return self._cached("pseudo-Frobenius numbers", self._apery.pseudo_frobenius_numbers)

    def type(self) -> int:
        """Return the number of pseudo-Frobenius numbers.

        >>> NumericalSemigroup(5, 7, 11).type()
        2
        """
        return len(self.pseudo_frobenius_numbers())

    def apery_set(self, n: int | None = None, p: int = 0) -> tuple[int, ...]:
        """Return the tuple whose entry i is the least element congruent to i modulo n.

        n is a non-zero element, by default the multiplicity. The time is about n per generator.
        With p, entry i is the least integer of that class with more than p factorizations over the
        generators as written.

        >>> NumericalSemigroup(5, 7, 11).apery_set()
        (0, 11, 7, 18, 14)
        >>> NumericalSemigroup(5, 7, 11).apery_set(p=1)
        (25, 21, 22, 28, 29)
        """
        modulus = self.multiplicity() if n is None else as_integer(n, "n")
        if modulus == 0 or not self._apery.contains(modulus):
            raise ValueError(
                f"an Apéry set needs a non-zero element of {self!r}, not {abbreviate(modulus)}"
            )
        if p is not _ZERO and at_least(0, p, "p"):
            from numsg.elements.thresholds import modulo

            return modulo(self._thresholds(p), modulus)
        if modulus == self.multiplicity():
            return self._cached("Apéry set", lambda: self._apery.apery_set(modulus))
        return self._apery.apery_set(modulus)

    def l_shapes(self) -> tuple[LShape, ...]:
        """Return the one or two L-shapes of three generators, modulo the largest.

        The other two generators are the axes, in written order. Of two shapes the first has θ = 0
        and the second δ = 0. The time is quasi-linear in the digits.

        >>> [str(shape) for shape in NumericalSemigroup(4, 6, 9).l_shapes()]
        ['L(6,2,3,1)', 'L(3,3,0,2)']
        """
        self._require_three("l_shapes()", "minimum_distance_diagrams() takes any number")
        return self._cached(
            "L-shapes", lambda: lshape.l_shapes(self.generators, self._apery.tiling())
        )

    def minimum_distance_diagram(self, modulus: int | None = None) -> Diagram:
        """Return one minimum distance diagram modulo a generator, by default the largest.

        The other generators are the axes, in written order. The diagram is held by its corners,
        so its cost follows the digits of the generators, and grows steeply with their number. For
        three generators it is the first of `l_shapes()`.

        >>> NumericalSemigroup(5, 7, 11).minimum_distance_diagram().corners
        ((2, 2), (4, 0))
        """
        chosen = self._modulus(modulus)
        return self._cached(("diagram", chosen), lambda: self._apery.diagram(chosen))

    def minimum_distance_diagrams(self, modulus: int | None = None) -> Iterator[Diagram]:
        """Yield every minimum distance diagram modulo a generator once, lazily.

        The first is `minimum_distance_diagram(modulus)`. There are others only where a member of
        the Apéry set has several factorizations.

        >>> len(list(NumericalSemigroup(13, 14, 33, 64).minimum_distance_diagrams()))
        5
        """
        return self._apery.diagrams(self._modulus(modulus))

    def _modulus(self, modulus: int | None) -> int:
        if modulus is None:
            return max(self.generators)
        modulus = as_integer(modulus, "the modulus")
        if modulus not in self.generators:
            raise ValueError(
                f"the modulus must be one of the generators of {self!r}, not {abbreviate(modulus)}"
            )
        return modulus

    def _require_three(self, call: str, advice: str) -> None:
        if (count := len(self.generators)) != 3:
            raise ValueError(f"{call} needs three generators as written, not {count}; {advice}")

    def denumerant(
        self,
        n: int,
        method: str = "auto",
        *,
        lower: Lower = 0,
        upper: Upper = None,
        length: Length = None,
        up_to: bool = False,
        modulus: int | None = None,
        workers: int | None = None,
        executor: Any = None,
        progress: Progress = False,
    ) -> int:
        """Count the ways to write n as a sum of the generators as written.

        The count is 0 for a gap or a negative n. For up to three generators the time is
        quasi-linear in the digits. `method` names one of the algorithms that the manual's page on
        denumerants lists with their costs; all give the same answer. The keywords are those of
        `count_solutions`: conditions on the solutions, a modulus, and where to run.

        >>> NumericalSemigroup(5, 7, 11).denumerant(87)
        13
        >>> NumericalSemigroup(1, 7, 11).denumerant(57, method="lshape")
        29
        >>> NumericalSemigroup(5, 7, 11).denumerant(87, lower=1, length=range(12))
        3
        """
        if (
            lower is _ZERO
            and (upper is None and length is None and up_to is False and modulus is None)
            and (workers is None and executor is None and progress is False)
        ):
            if type(n) is int and n >= 0 and method == "auto":
                counter = self._equation.counters.get(method)
                if counter is not None:
                    return int(counter(n))
            return denumerant.count(self._equation, as_integer(n, "n"), method)
        conditions = checked(len(self.generators), lower, upper, length, up_to)
        request = Request.of(modulus, workers, executor, progress)
        return count_under(conditions, self._equation, [as_integer(n, "n")], method, request)[0]

    def denumerants(
        self,
        ns: Iterable[int],
        *,
        lower: Lower = 0,
        upper: Upper = None,
        length: Length = None,
        up_to: bool = False,
        modulus: int | None = None,
        workers: int | None = None,
        executor: Any = None,
        progress: Progress = False,
    ) -> list[int]:
        """Return the denumerant of each n in a range or any iterable, sharing the work.

        The keywords are those of `count_solutions`.

        >>> NumericalSemigroup(5, 7, 11).denumerants(range(20, 24))
        [1, 2, 2, 1]
        >>> NumericalSemigroup(5, 7, 11).denumerants(range(20, 24), upper=2)
        [0, 1, 1, 1]
        """
        conditions = checked(len(self.generators), lower, upper, length, up_to)
        request = Request.of(modulus, workers, executor, progress)
        return count_under(conditions, self._equation, denumerant.as_totals(ns), "auto", request)

    def explain_denumerant(self, n: int) -> "Explanation":
        """Return every step of a three-generator denumerant, as a record that prints well.

        >>> NumericalSemigroup(5, 7, 11).explain_denumerant(87)
        d(87; 5, 7, 11) = 13
          gcd reduction        none, as the generators are pairwise coprime
          period reduction     none, as the number is below abc
          L-shape              L(5,3,2,2) with δ = 1, θ = 1
          basic factorization  (2, 0, 7)
          case                 (iii.4) with A = 3
          S⁺ of the Sₖ         Σ ⌊(0 + 3·j)/2⌋ for j = 0..2 is 4
          S⁻ of the Sₖ         Σ ⌊(4 − 1·j)/1⌋ for j = 0..0 is 4
          S⁺ of the Tₖ         Σ ⌊(2 + 5·j)/2⌋ for j = 0..1 is 4
          S⁻ of the Tₖ         Σ ⌊(5 − 1·j)/1⌋ for j = 0..1 is 9
          total                4 + 4 + 4 + 9 + 1 − 3² = 13
        """
        from numsg.denumerant.explanation import explain

        self._require_three("explain_denumerant()", "denumerant() takes any number")
        return explain(self._equation, as_integer(n, "n"))

    def denumerant_quasipolynomial(self) -> "Quasipolynomial":
        """Return the quasi-polynomial that equals the denumerant at every n >= 0.

        It costs one least common multiple, and computes its parts only when they are asked for.

        >>> q = NumericalSemigroup(5, 7, 11).denumerant_quasipolynomial()
        >>> q.period, q(87)
        (385, 13)
        """
        from numsg.denumerant.quasipolynomial import Quasipolynomial

        return self._equation.shared(Quasipolynomial)

    def generating_function(self, z: "Expr") -> "Expr":
        """Return Σ denumerant(n)·zⁿ, which is 1/∏(1 − zᵃ) over the generators as written.

        >>> from sympy.abc import z
        >>> NumericalSemigroup(2, 3).generating_function(z)
        1/((1 - z**2)*(1 - z**3))
        """
        from numsg.elements import series

        return series.of_denumerants(self.generators, z)

    def hilbert_series(self, z: "Expr") -> "Expr":
        """Return Σ zˢ over the elements s, as a rational function.

        Up to three minimal generators give a numerator of at most six terms, at any size. With
        more, it has a term for each member of the Apéry set, or a few for each box of a diagram.

        >>> from sympy.abc import z
        >>> NumericalSemigroup(2, 3).hilbert_series(z)
        (1 - z**6)/((1 - z**2)*(1 - z**3))
        """
        from numsg.elements import series

        return series.of_elements(self.minimal()._apery, z)

    def hilbert_numerator(self) -> dict[int, int]:
        """Return the Hilbert series times ∏(1 − zᵃ) over the generators as written.

        The dict maps each exponent, in increasing order, to its non-zero coefficient. Three
        minimal generators give at most six terms, at any size. With more, the cost is that of the
        Apéry set or of a diagram, and then that of the terms.

        >>> NumericalSemigroup(5, 7, 11).hilbert_numerator()
        {0: 1, 21: -1, 22: -1, 25: -1, 32: 1, 36: 1}
        """
        from numsg.elements.numerator import hilbert_numerator

        return hilbert_numerator(self.minimal()._apery, self.generators)

    def factorizations(
        self,
        n: int,
        *,
        lower: Lower = 0,
        upper: Upper = None,
        length: Length = None,
        up_to: bool = False,
    ) -> Iterator[tuple[int, ...]]:
        """Yield each tuple x >= 0 with Σ xᵢ·generators[i] = n once, lazily and in no set order.

        The keywords are the conditions of `count_solutions`.

        >>> sorted(NumericalSemigroup(5, 7, 11).factorizations(22))
        [(0, 0, 2), (3, 1, 0)]
        >>> list(NumericalSemigroup(5, 7, 11).factorizations(22, length=4))
        [(3, 1, 0)]
        """
        conditions = checked(len(self.generators), lower, upper, length, up_to)
        return factorizations.factorizations(self._equation, as_integer(n, "n"), conditions)

    def random_factorization(
        self,
        n: int,
        rng: Random | None = None,
        *,
        lower: Lower = 0,
        upper: Upper = None,
        length: Length = None,
        up_to: bool = False,
    ) -> tuple[int, ...]:
        """Return one factorization of n, each with the same probability, without listing them.

        `rng` is a `random.Random`, and the keywords are the conditions of `count_solutions`. If
        there is no such factorization, ValueError is raised. A draw takes a few counts for each
        generator that it uses.

        >>> NumericalSemigroup(5, 7, 11).random_factorization(23)
        (1, 1, 1)
        """
        conditions = checked(len(self.generators), lower, upper, length, up_to)
        n = as_integer(n, "n")
        return factorizations.random_factorization(self._equation, n, rng, conditions)

    def shortest_factorization(self, n: int) -> tuple[int, ...]:
        """Return a factorization of n with the fewest parts, over the generators as written.

        An n outside the semigroup raises ValueError. Small generators use a table modulo the
        largest. Up to about ten of any size use a lattice search (Lenstra 1983), whose cost follows
        their digits.

        >>> NumericalSemigroup(1, 5, 10, 25).shortest_factorization(42)
        (2, 1, 1, 1)
        """
        return factorizations.extreme(self._equation, as_integer(n, "n"), longest=False)

    def longest_factorization(self, n: int) -> tuple[int, ...]:
        """Return a factorization of n with the most parts, as `shortest_factorization` does.

        >>> NumericalSemigroup(6, 9, 20).longest_factorization(100)
        (10, 0, 2)
        """
        return factorizations.extreme(self._equation, as_integer(n, "n"), longest=True)

    def length_distribution(self, n: int) -> dict[int, int]:
        """Return for each length that occurs, in increasing order, its number of factorizations.

        They are over the generators as written, and a gap gives an empty dict. The cost is that of
        one count for each possible length, or of the factorizations if those are fewer.

        >>> NumericalSemigroup(6, 9, 20).length_distribution(60)
        {3: 1, 7: 1, 8: 1, 9: 1, 10: 1}
        """
        from numsg.factorizations.distribution import length_distribution

        return length_distribution(self._equation, as_integer(n, "n"))

    def __contains__(self, n: object) -> bool:
        return self._apery.contains(as_integer(n, "an element"))

    def __iter__(self) -> Iterator[int]:
        return elements.walk(self.generators)

    @overload
    def __getitem__(self, index: int) -> int: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[int, ...]: ...
    def __getitem__(self, index: int | slice) -> int | tuple[int, ...]:
        if isinstance(index, slice):
            return elements.elements_in(self._apery, index)
        return elements.element_at(self._apery, as_integer(index, "an index"))

    def __len__(self) -> int:
        raise limits.TooLargeError(
            "a numerical semigroup has infinitely many elements, more than any limit allows; "
            "call small_elements(), take a slice such as S[:10], or iterate over it"
        )

    def __bool__(self) -> bool:
        return True

    def __le__(self, other: "NumericalSemigroup") -> bool:
        if not isinstance(other, NumericalSemigroup):
            return NotImplemented
        missing = set(self.generators).difference(other.generators)
        return all(map(other._apery.contains, sorted(missing)))

    def __lt__(self, other: "NumericalSemigroup") -> bool:
        if not isinstance(other, NumericalSemigroup):
            return NotImplemented
        return self <= other and not other <= self

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, NumericalSemigroup):
            return NotImplemented
        return self._first_atoms() == other._first_atoms() and self <= other <= self

    def __hash__(self) -> int:
        cheap = self.multiplicity() <= _HASHED_MULTIPLICITY
        return hash(self.minimal_generators() if cheap else self._first_atoms())

    def _first_atoms(self) -> frozenset[int]:
        """Return the minimal generators that show at a glance, which only the set determines."""
        least = self.multiplicity()
        others = [generator for generator in self.generators if generator % least]
        # Below this bound the only sums of two elements are multiples of the multiplicity.
        bound = least + min(others, default=0)
        return frozenset([least, *(generator for generator in others if generator < bound)])

    def __and__(self, other: "NumericalSemigroup") -> "NumericalSemigroup":
        if not isinstance(other, NumericalSemigroup):
            return NotImplemented
        for part, whole in ((self, other), (other, self)):
            if part <= whole:
                return part.minimal()
        generators = elements.intersection_generators(self._apery, other._apery)
        return NumericalSemigroup(generators).minimal()

    def __add__(self, other: "NumericalSemigroup") -> "NumericalSemigroup":
        if not isinstance(other, NumericalSemigroup):
            return NotImplemented
        return NumericalSemigroup(sorted({*self.generators, *other.generators}))

    def __radd__(self, generators: int | Iterable[int]) -> Any:
        if hasattr(generators, "__index__") and getattr(generators, "ndim", 0) == 0:
            generators = [cast(int, generators)]
        elif not isinstance(generators, list | tuple | range | set | frozenset):
            return NotImplemented
        return names.load("RelativeIdeal")(self, generators)

    if not TYPE_CHECKING:  # a type checker should still flag the wrong name

        def __getattr__(self, name: str) -> object:
            if name == "_equation":  # the members of a family are made without one
                self._equation = Equation(self._apery)
                return self._equation
            advice = names.advice(name, vars(NumericalSemigroup))
            raise AttributeError(
                f"{type(self).__name__!r} object has no attribute {name!r}{advice}"
            )

    def __reduce__(self) -> tuple[object, ...]:
        return NumericalSemigroup, (self.generators,)

    def __repr__(self) -> str:
        return f"NumericalSemigroup({abbreviate_all(self.generators)})"

    def __str__(self) -> str:
        return f"NumericalSemigroup({', '.join(map(decimal, self.generators))})"

    def _latex_(self) -> str:
        from numsg.base import tex

        return tex.semigroup(self.generators)

    def _repr_latex_(self) -> str:
        from numsg.base.notebook import semigroup_latex

        return semigroup_latex(self.generators)
