"""Everything that judges: oracles, instance families, claims, runs and the command."""
