"""Results for a reader: on a terminal, and as a report."""
