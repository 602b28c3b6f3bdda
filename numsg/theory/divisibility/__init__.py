"""The order in which s divides n when n − s is an element, and its uses in coding theory."""
