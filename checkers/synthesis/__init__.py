"""Is there an algorithm of T rounds for these instances? The question as a formula.

An algorithm of T rounds is a table from views to outputs. `encoding` writes the formula whose
models are the right tables, and `tables` runs a table and judges it without that formula.
"""
