"""Dot pictures."""
