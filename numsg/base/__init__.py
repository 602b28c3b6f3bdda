"""What every layer needs: checking and printing integers, extras, the boundary to sympy."""
