"""`search` and `check_algorithm`: what is tried on each instance."""
