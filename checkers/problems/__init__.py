"""Solving the paper's problems on a user's instance, and checking anyone's solution."""
