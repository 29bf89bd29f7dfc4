"""From the text of a solution to plain Python values."""
