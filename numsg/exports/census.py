"""Families and the census."""

from numsg.census.families import (
    arf_semigroups_with_frobenius_number as arf_semigroups_with_frobenius_number,
)
from numsg.census.families import arf_semigroups_with_genus as arf_semigroups_with_genus
from numsg.census.families import (
    irreducible_semigroups_with_frobenius_number as irreducible_semigroups_with_frobenius_number,
)
from numsg.census.families import (
    semigroups_with_frobenius_number as semigroups_with_frobenius_number,
)
from numsg.census.invariants import depth as depth
from numsg.census.search import count_semigroups as count_semigroups
from numsg.census.search import semigroups as semigroups
from numsg.census.subtrees import genus_subtrees as genus_subtrees
from numsg.census.subtrees import sweep_count as sweep_count
from numsg.census.subtrees import sweep_search as sweep_search
from numsg.census.tree import count_by_genus as count_by_genus
from numsg.census.tree import semigroup_tree as semigroup_tree
from numsg.census.tree import semigroups_with_genus as semigroups_with_genus
