"""`numsg batch`: rows are read, computed and written one at a time."""
