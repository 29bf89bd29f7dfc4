"""How a result shows itself at a prompt and in a notebook: as ``print`` shows it."""

import warnings
from html import escape
from typing import Any


class Shown:
    """The base of a result that has a ``__str__``. A notebook adds what ``draw`` makes of it."""

    def __init_subclass__(cls) -> None:
        # A dataclass would replace an inherited method, but it keeps one of its own.
        cls.__repr__ = Shown.__repr__  # type: ignore[method-assign]

    def __str__(self) -> str:
        raise NotImplementedError

    def __repr__(self) -> str:
        return str(self)

    def _drawn(self) -> Any:
        """Return what to pass to ``draw``, or None if there is nothing to see."""
        return self

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        text = str(self)
        if not (svg := _picture(self._drawn())):
            return {"text/plain": text}
        html = f'<pre style="white-space: pre-wrap">{escape(text)}</pre>\n{svg}'
        return {"text/plain": text, "text/html": html, "image/svg+xml": svg}


def _picture(result: Any) -> str:
    if result is None:
        return ""
    from checkers.pictures import PictureError, draw  # matplotlib takes a second to load

    try:
        with warnings.catch_warnings(action="ignore"):  # nobody has asked for this picture
            return draw(result).svg
    except PictureError:
        return ""
