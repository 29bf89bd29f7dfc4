"""``python -m checkers`` is the ``verified-hall`` command."""

from checkers.cli import main

if __name__ == "__main__":
    main()
