"""The pieces that a search has finished."""

from checkers.conjectures.scope import Size
from checkers.conjectures.sweep.pieces import Piece


class Journal:
    """The journal of a search that will not be resumed keeps nothing."""

    def pieces(self, size: Size | None, shard: int) -> list[Piece]:
        """Return the recorded pieces of a shard, as far as they leave no gap."""
        return []

    def record(self, piece: Piece) -> None:
        pass
