"""Where an answer may differ from GAP's. docs/gap.md lists the same cases for users."""

# The order of these lists is an accident of GAP's algorithm.
UNORDERED = set()

# For an answer that is not unique: what every right answer shares.
ESSENCES = {}

# The arguments at which GAP has no answer or a wrong one.
KNOWN_DIFFERENCES = {
    "NrRestrictedPartitions": lambda n, _: n < 0,
}


def essence(name, value, arguments):
    if name in UNORDERED:
        return sorted(value, key=lambda item: item.minimal_generators())
    return ESSENCES[name](value, *arguments) if name in ESSENCES else value


def is_known_difference(name, arguments):
    return name in KNOWN_DIFFERENCES and KNOWN_DIFFERENCES[name](*arguments)
