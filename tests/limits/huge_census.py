"""The census takes its conditions by keyword, which a dict at the end of the arguments holds."""


def _conditions(generators):
    huge = max(generators)
    return [
        ({"genus": huge},),
        ({"frobenius_number": huge, "kind": "free"},),
        ({"frobenius_number": range(huge), "embedding_dimension": 3},),
        ({"genus": 5, "weight": range(-huge, huge), "eliahou_number": range(huge)},),
    ]


SPECIAL = {"numsg.semigroups": _conditions, "numsg.count_semigroups": _conditions}
