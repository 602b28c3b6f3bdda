"""Three generators: the method of Aguiló-Gost and Llena, and its baselines."""
