"""Handing results on."""

from numsg.results.records import records as records
