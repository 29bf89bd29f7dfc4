"""Checks of the judges: validators, oracles and formulas against definitions written apart.

Each control is a check of a claim that relies on its judge. The modules about formulas also read
their models as witnesses, and say what a witness violates.
"""
