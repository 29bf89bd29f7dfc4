"""The linear lower bound for δ = r, and its gadget."""
