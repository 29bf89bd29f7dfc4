"""The loop of a search: where its instances come from, who tests them, and what that adds up to."""

from checkers.conjectures.sweep.running import Progress, Sweep
from checkers.conjectures.sweep.sources import Instances, source_of

__all__ = ["Instances", "Progress", "Sweep", "source_of"]
