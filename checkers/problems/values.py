"""Single values in a solution: which are marks for "missing", and which are the same color."""

import re
from collections.abc import Mapping, Set
from typing import Any

from checkers.problems.literals import unprinted
from verified_hall.formats.labels import canonical

_MISSING_TEXT = re.compile(
    r"|NA|<NA>|NA_[a-z]+_|NaT|--|\\N|(?:np|numpy|pd|math)\.(?:nan|NaN|NA|NaT)"
    r"|(?:logical|integer|numeric|character)\(0\)|#NA|#N/A N/A|-?1\.#(?:IND|QNAN)0*"
    r"|(?i:[-+]?nan(?:\(\w+\))?|none|null|nil|#?n/a|masked|missing|nothing|undefined)"
)
_MISSING_TYPES = ("NoneType", "NAType", "NaTType", "MaskedConstant")
_TRUTH = {"true": True, "false": False}
_YES_OR_NO = {"yes": True, "y": True, "t": True, "no": False, "n": False, "f": False}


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
    if isinstance(value, str | bytes):
        text = value.decode("latin-1") if isinstance(value, bytes) else value
        return None if _MISSING_TEXT.fullmatch(text.strip()) else value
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


def is_collection(value: Any) -> bool:
    if isinstance(value, list | tuple | Set | range):
        return True
    return getattr(value, "ndim", 0) > 0  # an array


def unboxed(value: Any) -> Any:
    """Return the value in a list of one, which is how R writes any single value as JSON."""
    return value[0] if isinstance(value, list) and len(value) == 1 else value


def as_flag(value: Any) -> bool | None:
    """Return whether ``value`` says yes or no, or None if it says neither.

    >>> [as_flag(value) for value in (1, "0.0", "TRUE", "no", 2, "red")]
    [True, False, True, False, None, None]
    """
    value = plain(value)
    if isinstance(value, str):
        value = (_TRUTH | _YES_OR_NO).get(value.lower(), canonical(value))
    return bool(value) if isinstance(value, int | float) and value in (0, 1) else None


def color_in(attributes: Mapping[Any, Any]) -> Any:
    """Return the attribute that holds a color, or None."""
    for name, value in attributes.items():
        if str(name).lower() in ("color", "colour"):
            return value
    return None


def from_field(text: str) -> Any:
    """Return the label that a field of a table spells. 2, 02 and 2.0 are one number.

    >>> [from_field(text) for text in ("2.0", "[1, 0]", "'red'", "dark red")]
    [2, [1, 0], 'red', 'dark red']
    """
    value = unprinted(text)
    return canonical(text) if value is text else value


def from_own_field(text: str) -> Any:
    """The same for a user's problem, whose labels may also be true and false."""
    return _TRUTH.get(text.lower(), from_field(text))


def from_word(text: str) -> Any:
    """Return a whole number, or else the word itself: a user's validator may compare with it.

    >>> word = from_word("False")
    >>> word == "False", bool(word), from_word("02")
    (True, False, 2)
    """
    if plain(from_field(text)) is None:
        return None
    return _FalseWord(text) if text.lower() == "false" else canonical(text)


class _FalseWord(str):
    """The word "false". As an ordinary text it would be true, and pass for chosen."""

    def __bool__(self) -> bool:
        return False
