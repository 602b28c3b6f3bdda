"""Counting under conditions: bounds on the multipliers, their sum, and all totals up to n.

`arguments` checks what a user gave, `problem` simplifies it, and `routes` chooses by estimated cost
among `tables`, `halves` and `sums`. The last hands plain counts to the planner.
"""
