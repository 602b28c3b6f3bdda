"""The loop of the main walk: all semigroups with one Frobenius number F and one multiplicity m.

Such a semigroup is fixed by its minimal generators below F, the left ones. The walk goes through
the candidates in increasing order, and takes or skips each. A state is five words:

    elements   the sums of the generators taken, as bits
    mirror     F less those sums, which must all stay gaps
    choices    the candidates that are left
    atoms      the generators taken
    total      the sum of the elements below F, if the weight is wanted

Taking every candidate above F/2 always gives a semigroup, so the number n of elements below F can
still reach any value up to that, and a condition on the genus leaves no barren branch. Candidates
above F − m are independent of each other, so a count need not walk them: it records how many there
are, and binomial coefficients do the rest.

This code runs as it stands on Python's integers, and numba compiles it for words of a fixed width
(see `words.py`). So it never shifts by `size` or more but to make a mask.
"""

from typing import Any, NamedTuple

WORDS = 5
# `tally_subsets` takes at most this many candidates, and so makes fewer than 1024 keys.
MOST_CANDIDATES = 15
LARGEST_WINDOW = 62
MEMBERS_IN_A_STEP = 2


class Rules(NamedTuple):
    """The constants of one walk. All are integers, since numba takes such a tuple fastest."""

    frobenius: int
    multiplicity: int
    size: int  # the bits kept: F + 1, or F + m + 1 if generators above F are wanted
    least_n: int
    most_n: int
    most_left: int
    almost_symmetric: int
    listing: int
    in_bulk: int
    by_subsets: int  # whether `tally_subsets` may count the independent candidates
    # What a key records besides n.
    with_dimension: int
    with_left: int
    with_type: int
    with_total: int
    # Whether any of the bounds below can cut. Those on `eliahou` and `total` need a single n.
    bounded: int
    least_dimension: int
    most_dimension: int
    least_eliahou: int  # on p·n − q·d, which is the Eliahou number less a constant
    most_eliahou: int
    least_type: int
    most_type: int
    least_total: int
    most_total: int


def as_words(memory: Any) -> Any:
    """Return something whose items are the words. Compiled, it points into an array."""
    return memory


def tally(table: Any, key: int) -> int:
    """Count a key, and return 1 if it is new. Compiled, the table is an array."""
    table[key] = count = table.get(key, 0) + 1
    return int(count == 1)


def walk(
    stack: Any, top: int, steps: int, rules: Rules, table: Any, found: Any, room: int
) -> tuple[int, int, int]:
    """Take steps until `room` entries are made; return the top, the steps left and the entries.

    Word 0 of the stack is 1, and the states follow up to `top`. A count enters keys in `table`. A
    listing puts each member's minimal generators in `found`, and its key in `table`.
    """
    words, members = as_words(stack), as_words(found)
    F, m, size = rules.frobenius, rules.multiplicity, rules.size
    one = words[0]
    window, small, last = (one << size) - one, (one << F + 1) - one, one << F
    entries = 0
    while top > 1 and steps > 0 and entries < room:
        steps -= 1
        top -= WORDS
        elements, choices, atoms = words[top], words[top + 2], words[top + 3]
        n, left = (elements & small).bit_count(), atoms.bit_count()
        more = min(rules.most_n - n, rules.most_left - left)  # generators that may yet be taken
        if more < 0:
            continue
        if more == 0 and not rules.almost_symmetric:
            choices = one - one
        free = choices.bit_count()
        lowest = choices & -choices
        x = lowest.bit_length() - 1 if free else F + 1
        independent = x > F - m
        if n + (min(free, more) if independent else free) < rules.least_n:
            continue
        total = words[top + 4]
        if rules.bounded and not may_meet(rules, one, elements, choices, atoms, int(total), x):
            continue

        if free == 0 or (independent and rules.in_bulk):
            right = window & ~small & ~elements
            key = int(total) * size
            if rules.with_type:
                key += types(small, elements, choices, atoms)[0]
            key = key * size + left * rules.with_left
            key = key * size + (left + right.bit_count() if rules.with_dimension else free)
            key = key * size + n
            if rules.listing:
                members[entries] = atoms | right
                table[entries] = key
                entries += 1
            else:
                entries += tally(table, key)
            continue

        if independent and rules.by_subsets and free <= MOST_CANDIDATES:
            new, seen = tally_subsets(words, top, rules, table, n, left)
            entries += new
            steps -= seen // MEMBERS_IN_A_STEP
            continue

        mirror = words[top + 1]
        may_skip = n + free > rules.least_n
        if rules.almost_symmetric and 2 * x > F:
            # The gaps y with F − y a gap too must be pseudo-Frobenius: no two differ by an element.
            paired = ~(elements | mirror) & (lowest | lowest - one)
            may_skip = may_skip and not (elements ^ one) << F - x & paired
        if may_skip:
            words[top + 2] = choices ^ lowest
            top += WORDS
        if more == 0:
            continue
        larger, shift = elements, x
        while shift < size:
            larger |= larger << shift & window
            mirror |= mirror >> shift
            shift *= 2
        if larger & last:
            continue
        if rules.with_total:
            total += sum_of(one, larger & ~elements & small)
        words[top], words[top + 1], words[top + 2] = larger, mirror, choices & ~(larger | mirror)
        words[top + 3], words[top + 4] = atoms | lowest, total
        top += WORDS
    return top, steps, entries


def tally_subsets(
    words: Any, base: int, rules: Rules, table: Any, n: int, left: int
) -> tuple[int, int]:
    """Count by embedding dimension all that a state with independent candidates stands for.

    Only three windows of m bits matter here: the candidates from F − m + 1 on, the elements from
    m on, and the sums from F + 1 on. Return the number of new keys and the number of members.
    """
    F, m, size = rules.frobenius, rules.multiplicity, rules.size
    one, elements = words[0], words[base]
    zero, mask, start = one - one, (1 << m) - 1, F - m + 1
    choices = int(words[base + 2] >> start)
    low = int(elements >> m & (one << m) - one)
    sums = int(elements >> F + 1)
    # A key is linear in the number taken and in the number of sums.
    per_choice = (rules.with_left * size + 1) * size + 1
    key = (left * rules.with_left * size + left + m) * size + n
    needed, allowed = rules.least_n - n, rules.most_n - n
    new = seen = taken = 0
    if needed <= 0:
        new, seen = tally(table, key - sums.bit_count() * size), 1
    while True:
        if choices and taken + choices.bit_count() >= needed:
            lowest = choices & -choices
            choices ^= lowest
            place = lowest.bit_length() - 1
            offset = start + place - m
            more_low = low | 1 << offset if offset < m else low
            more_sums = sums | (more_low & mask >> place) << place
            if taken + 1 >= needed:
                seen += 1
                new += tally(table, key + (taken + 1) * per_choice - more_sums.bit_count() * size)
            if taken + 1 < allowed and choices:
                at = base + 3 * taken
                words[at], words[at + 1], words[at + 2] = zero + choices, zero + low, zero + sums
                low, sums, taken = more_low, more_sums, taken + 1
        elif taken:
            taken -= 1
            at = base + 3 * taken
            choices, low, sums = int(words[at]), int(words[at + 1]), int(words[at + 2])
        else:
            return new, seen


def may_meet(
    rules: Rules, one: int, elements: int, choices: int, atoms: int, total: int, x: int
) -> bool:
    """Tell whether the bounds leave any hope for a state whose least candidate is x."""
    F, m = rules.frobenius, rules.multiplicity
    small = (one << F + 1) - one
    missing = rules.most_n - (elements & small).bit_count()
    if rules.with_total and rules.least_n == rules.most_n:
        if total + missing * (2 * x + missing - 1) // 2 > rules.most_total:
            return False
        if total + missing * (2 * F - missing - 1) // 2 < rules.least_total:
            return False
    if rules.least_type > 1 or rules.most_type < m - 1:
        least, most = types(small, elements, choices, atoms)
        if least > rules.most_type or most < rules.least_type:
            return False
    if not rules.with_dimension:
        return True

    apery = elements & ~(elements << m)
    left, sums, depth = atoms.bit_count(), apery.bit_count(), F // m + 1
    # Each further generator is the least element of a class modulo m that has none below x.
    settled = (apery & (one << x) - one).bit_count() if choices else sums
    if left + m - settled < rules.least_dimension:
        return False
    more = min(choices.bit_count(), missing)
    if (left + more) * rules.most_n - depth * sums < rules.least_eliahou:
        return False
    if left * rules.least_n - depth * (m if choices else sums) > rules.most_eliahou:
        return False
    # All m Apéry elements are at most F + m. Each is a present one plus j further generators.
    further, ways, j = rules.most_dimension - left, 1, 1
    while sums < m and j * x <= F + m:
        ways = ways * (further + j - 1) // j
        sums += ways * (apery & (one << F + m + 1 - j * x) - one).bit_count()
        j += 1
    return sums >= m


def types(small: int, elements: int, choices: int, atoms: int) -> tuple[int, int]:
    """Count the numbers that are sure to be pseudo-Frobenius, and those that may be."""
    possible_gaps = small & ~elements
    gaps = possible_gaps & ~choices
    sure, possible, rest = gaps, possible_gaps, atoms | choices
    while rest:
        lowest = rest & -rest
        generator = lowest.bit_length() - 1
        sure &= ~(possible_gaps >> generator)
        if lowest & atoms:
            possible &= ~(gaps >> generator)
        rest ^= lowest
    return sure.bit_count(), possible.bit_count()


def sum_of(one: int, bits: int) -> int:
    """Add up the places of the ones."""
    total = 0
    while bits:
        place = bits.bit_length() - 1
        total += place
        bits ^= one << place
    return total
