"""Input as people and programs write it: numbers, typed forms, lists and tables."""
