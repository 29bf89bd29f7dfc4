"""Checks of the judges: validators, oracles and formulas against definitions written apart.

A claim lists the controls of the judges that it relies on, so it cannot hold with a broken one.
"""
