"""The denumerant against its polynomial part."""

from fractions import Fraction
from itertools import pairwise
from math import factorial, prod
from random import Random

import gmpy2
from matplotlib.axes import Axes

from numsg.base.captions import short_semigroup
from numsg.base.integers import at_least
from numsg.plot.canvas import DARK, RUST, Scale, axes, whole_ticks
from numsg.plot.lettering import add_captions, two_part_title
from numsg.semigroup import NumericalSemigroup
from numsg.theory.shared import as_semigroup

_MOST_POINTS = 2000
_SAMPLES = 300
_CURVE_PIECES = 200
# The periodic part is plain to see while the counts are about this large.
_DEFAULT_COUNT = 20


def denumerant(S: NumericalSemigroup, stop: int | None = None, *, ax: Axes | None = None) -> Axes:
    """Draw the denumerant of n = 0, 1, …, stop as dots, and its polynomial part as a curve.

    By default `stop` is about where the count reaches 20. Above 2,000 the dots are a fixed sample
    of 300 values of n, so the cost is that of `S.denumerants` on those.

    >>> from numsg import NumericalSemigroup, plot
    >>> dots, curve = plot.denumerant(NumericalSemigroup(5, 7, 11), 100).lines
    >>> print(dots.get_ydata()[87])
    13.0
    """
    generators = as_semigroup(S).generators
    stop = _default_stop(generators) if stop is None else at_least(1, stop, "stop")
    sampled = stop > _MOST_POINTS
    ns = _sample(stop) if sampled else range(stop + 1)
    counts = S.denumerants(ns)
    places = [Fraction(stop * piece, _CURVE_PIECES) for piece in range(_CURVE_PIECES + 1)]
    means = _polynomial_part(S, places)
    x, y = Scale(stop), Scale(max(*counts, *(int(abs(mean)) for mean in means)))
    ax = axes(ax)
    key = ax.plot(
        [x(n) for n in ns],
        [y(count) for count in counts],
        "o",
        color=DARK,
        markersize=3 if len(ns) <= 2 * _SAMPLES else 1.5,
        markeredgewidth=0,
        zorder=3,
        label="denumerant (a sample)" if sampled else "denumerant",
    )
    curve = [x(place) for place in places], [y(mean) for mean in means]
    key += ax.plot(*curve, color=RUST, alpha=0.7, linewidth=1.5, label="polynomial part")
    ax.xaxis.set_major_locator(whole_ticks())
    ax.yaxis.set_major_locator(whole_ticks())
    ax.spines[["top", "right"]].set_visible(False)
    title = two_part_title("The denumerant", f"of {short_semigroup(generators)}")
    add_captions(ax, title, x.named("n"), y.named("factorizations of n"), key)
    return ax


def _default_stop(generators: tuple[int, ...]) -> int:
    """Solve Schur's asymptotic for n, but go far enough for every generator to matter."""
    degree = len(generators) - 1
    power = _DEFAULT_COUNT * factorial(degree) * prod(map(gmpy2.mpz, generators))
    return max(int(gmpy2.iroot(power, max(degree, 1))[0]), 2 * max(generators))


def _sample(stop: int) -> list[int]:
    """Return one n from each of equal stretches. Even steps could fall in with the period."""
    rng = Random(0)
    bounds = (stop * part // (_SAMPLES - 1) for part in range(_SAMPLES))
    return [*(rng.randrange(low, high) for low, high in pairwise(bounds)), stop]


def _polynomial_part(S: NumericalSemigroup, places: list[Fraction]) -> list[Fraction]:
    """Evaluate it exactly, since its terms can cancel or pass the range of a float."""
    import sympy

    n = sympy.Symbol("n")
    polynomial = sympy.Poly(S.denumerant_quasipolynomial().polynomial_part(n), n)
    values = (polynomial.eval(sympy.Rational(x.numerator, x.denominator)) for x in places)
    return [Fraction(int(value.p), int(value.q)) for value in values]
