"""How the limits test calls the functions that count and list under conditions."""

SPECIAL = {
    f"NumericalSemigroup.{name}": lambda g: [
        (lambda S: S,),
        (lambda S: S, 1),
        (lambda S: S, 10**30),
    ]
    for name in ("frobenius_number", "genus", "gap_sum")
}
