"""How far factorization is from unique: lengths, distances and degrees."""
