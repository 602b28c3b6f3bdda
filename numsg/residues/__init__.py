"""The forms of an Apéry set, behind one interface."""
