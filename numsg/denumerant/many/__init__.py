"""Any number of generators: the table, halving, waves and cones."""
