"""Run directories: writing them, reading them back, and rechecking them."""
