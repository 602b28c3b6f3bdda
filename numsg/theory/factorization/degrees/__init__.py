"""The catenary and tame degrees and ω-primality, which measure distances between factorizations."""
