"""Compare the denumerant d(n) of k generators with Schur's asymptotic n^(k−1) / ((k − 1)!·∏a).

python examples/schur_asymptotic.py [GENERATOR ...] [--digits 12]

When any k − 1 of the generators have gcd 1, the relative error times n tends to (k − 1)·Σa/2.
"""

import argparse
from fractions import Fraction
from math import factorial, prod

from numsg import NumericalSemigroup


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("generators", type=int, nargs="*", default=[5, 7, 11, 13])
    parser.add_argument("--digits", type=int, default=12, help="go up to n = 10^DIGITS")
    options = parser.parse_args()
    try:
        S = NumericalSemigroup(options.generators)
    except ValueError as error:
        parser.error(str(error))

    degree = len(S.generators) - 1
    print(f"{S}: (k - 1) * sum / 2 = {Fraction(degree * sum(S.generators), 2)}")
    print(f"{'n':>7}  {'d(n) / Schur':>18}  {'n * error':>14}  d(n)")
    for exponent in range(1, options.digits + 1):
        n = 10**exponent
        count = S.denumerant(n)
        ratio = Fraction(count * factorial(degree) * prod(S.generators), n**degree)
        print(f"10^{exponent:<4}  {float(ratio):18.12f}  {float(n * (ratio - 1)):14.6f}  {count}")


if __name__ == "__main__":
    main()
