"""Posets and trees to be drawn, and graphs as text in Dot, the language of Graphviz."""
