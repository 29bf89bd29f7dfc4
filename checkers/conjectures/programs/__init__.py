"""A user's program in any language: running it, and judging what it prints."""
