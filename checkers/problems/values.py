"""Single values in a solution: which are marks for "missing", and which are the same color."""

import re
from collections.abc import Mapping
from typing import Any

from checkers.problems.literals import unprinted
from verified_hall.formats.labels import canonical

_MISSING_TEXT = re.compile(
    r"|NA|<NA>|NA_[a-z]+_|NaT|--|\\N|(?:np|numpy|pd|math)\.(?:nan|NaN|NA|NaT)"
    r"|(?i:[-+]?nan|none|null|nil|#?n/a|masked|missing|nothing|undefined)"
)
_MISSING_TYPES = ("NoneType", "NAType", "NaTType", "MaskedConstant")
_TRUTH = {"true": True, "false": False}


def plain(value: Any) -> Any:
    """Return NumPy's values as Python's, and None for every mark for "missing".

    >>> [plain(value) for value in (float("nan"), "NA", "", [None, "nan"], 0, "red")]
    [None, None, None, None, 0, 'red']
    """
    if type(value) is int:
        return value
    if type(value).__name__ in _MISSING_TYPES:
        return None
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, str):
        return None if _MISSING_TEXT.fullmatch(value.strip()) else value
    if isinstance(value, list | tuple):
        is_missing = bool(value) and all(plain(part) is None for part in value)
        return None if is_missing else value
    return value if value == value else None  # NaN differs even from itself


def frozen(value: Any) -> Any:
    """Return a `plain` value that can be hashed, so that [1, 0] and (1, 0) are one color."""
    value = plain(value)
    if isinstance(value, list | tuple):
        return tuple(map(frozen, value))
    if isinstance(value, set):
        return frozenset(value)
    if isinstance(value, Mapping):
        return frozenset((key, frozen(part)) for key, part in value.items())
    return value


def color_in(attributes: Mapping[Any, Any]) -> Any:
    """Return the attribute that holds a color, or None."""
    for name, value in attributes.items():
        if str(name).lower() in ("color", "colour"):
            return value
    return None


def from_field(text: str) -> Any:
    """Return the label that a field of a table spells. 2, 02 and 2.0 are one number.

    >>> [from_field(text) for text in ("2.0", "FALSE", "[1, 0]", "'red'", "dark red")]
    [2, False, [1, 0], 'red', 'dark red']
    """
    if text.lower() in _TRUTH:
        return _TRUTH[text.lower()]
    value = unprinted(text)
    return canonical(text) if value is text else value
