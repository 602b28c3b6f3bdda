"""Functions of a semigroup, one package a subject. `numsg` exports them."""

from numsg.base.moved import keep_former_names

_GONE = """blow_ups cayley closures definitions degrees delta_sets families few_factorizations
gluings graphs intervals invariants lengths primitive tree"""
keep_former_names(*(f"{__name__}.{name}" for name in _GONE.split()))
