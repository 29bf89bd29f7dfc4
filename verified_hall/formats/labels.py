"""Labels in lists: which are integers, and which are one thing spelled in two ways."""

import re
import unicodedata
from decimal import Decimal

from verified_hall.formats.columns import Row
from verified_hall.formats.source import Source, excerpt, is_number
from verified_hall.hypergraph import Vertex

INTEGER = re.compile(r"0|-?[1-9][0-9]{0,14}")  # what every JSON reader gives back unchanged

_NUMERAL = re.compile(r"[-+]?[0-9]{1,100}(?:[.,][0-9]{0,100})?(?:[eE][-+]?[0-9]{1,2})?")
_MISSING = re.compile(r"-?nan|-?inf|n/?a|null|none|-|#.*", re.IGNORECASE)


def canonical(text: str) -> str | int:
    """Return what ``text`` stands for, whatever its Unicode form or its notation for a number.

    >>> [canonical(text) for text in ("02", "2.0", "2.000e+00", "2.5")]
    [2, 2, 2, '2.5']
    """
    text = unicodedata.normalize("NFKC", text)
    if _NUMERAL.fullmatch(text) and (value := Decimal(text.replace(",", "."))) == int(value):
        return int(value)
    return text


def labelled(source: Source, rows: list[Row]) -> list[tuple[Vertex, ...]]:
    """Labels are integers if all of them are written as such, and otherwise stay text."""
    texts = dict.fromkeys(text for _, fields in rows for text in fields)
    if all(map(INTEGER.fullmatch, texts)):
        return [tuple(map(int, fields)) for _, fields in rows]

    def warn(text: str, cause: str) -> None:
        source.warn(next(number for number, fields in rows if text in fields), cause)

    first: dict[str | int, str] = {}
    for text in texts:
        if (twin := first.setdefault(canonical(text), text)) != text:
            warn(text, f"{twin!a:.60} and {text!a:.60} are read as different labels")
            break
    words = [text for text in texts if not is_number(text)]
    if 0 < len(words) < len(texts) and all(map(_MISSING.fullmatch, words)):
        warn(words[0], f"{excerpt(words[0])} is read as a label, not as a missing value")
    return [tuple(fields) for _, fields in rows]
