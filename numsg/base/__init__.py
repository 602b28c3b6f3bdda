"""What every layer needs: the boundary for numbers and variables, printing, and extras."""
