"""The algorithms of "On the Locality of Hall's Theorem" (SODA 2025)."""
