"""Classes of semigroups: their tests and closures."""

from numsg.base.moved import keep_former_names

keep_former_names(__name__)
