"""Dot pictures."""

from numsg.theory.pictures.dot import to_dot as to_dot
from numsg.theory.pictures.posets import gluing_tree as gluing_tree
from numsg.theory.pictures.posets import hasse_diagram as hasse_diagram
from numsg.theory.pictures.posets import oversemigroup_poset as oversemigroup_poset
