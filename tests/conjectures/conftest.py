import pytest

from checkers.conjectures.questions import existence, solvability


@pytest.fixture
def in_process(monkeypatch):
    """Solve without forking. For a small formula, the fork takes longer than the solver."""
    for module in existence, solvability:
        monkeypatch.setattr(module, "apart", lambda work, seconds: work())
