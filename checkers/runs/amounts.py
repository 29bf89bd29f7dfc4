"""Counts and times in words, for the table and the report."""

from checkers.engine.amounts import amount, duration

__all__ = ["amount", "duration"]
