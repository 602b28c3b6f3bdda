"""The generators in increasing order. Level i chooses how often generator i is used."""

from itertools import accumulate

import gmpy2

from numsg import limits
from numsg.apery import Apery
from numsg.base.integers import gcd
from numsg.denumerant.equation import Equation
from numsg.factorizations.sparse import SparseSearch

# Up to this many residues in all, the levels may each keep an Apéry table.
TABLE_RESIDUES = 2 * 10**7


class Levels:
    """What is kept between calls about the generators below each level."""

    def __init__(self, equation: Equation) -> None:
        written = equation.coefficients
        self.places = sorted(range(len(written)), key=written.__getitem__)
        self.sizes = [written[place] for place in self.places]
        self.gcds = list(accumulate(self.sizes, gcd))
        # What the lower levels get must be a multiple of their gcd, which fixes the multiplier
        # modulo its stride.
        self.strides, self._inverses = [1], [0]
        for size, below, common in zip(self.sizes[1:], self.gcds, self.gcds[1:], strict=False):
            stride = below // common
            self.strides.append(stride)
            self._inverses.append(int(gmpy2.invert(size // common, stride)) if stride > 1 else 0)
        self.has_tables = self.sizes[0] * len(written) <= limits.scaled(TABLE_RESIDUES)
        self._searches: dict[int, SparseSearch] = {}
        self._aperys = {len(written): equation.apery} if self.sizes == list(written) else {}

    def least_times(self, level: int, rest: int) -> int:
        """Return the least multiplier that leaves a multiple of the gcd of the lower levels."""
        stride = self.strides[level]
        return rest // self.gcds[level] * self._inverses[level] % stride if stride > 1 else 0

    def _lowest(self, count: int) -> tuple[int, ...]:
        return tuple(size // self.gcds[count - 1] for size in self.sizes[:count])

    def apery(self, count: int) -> Apery:
        """Return the Apéry sets of the first `count` generators, divided by their gcd."""
        if count not in self._aperys:
            self._aperys[count] = Apery(self._lowest(count))
        return self._aperys[count]

    def sparse_search(self, count: int) -> SparseSearch:
        """Return the search over the first `count` generators, divided by their gcd."""
        if count not in self._searches:
            self._searches[count] = SparseSearch(self._lowest(count))
        return self._searches[count]
