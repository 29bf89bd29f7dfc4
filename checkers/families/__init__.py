"""Instances up to isomorphism, their independent counts, and seeded samples."""
