"""A ledger of finished work: lines of JSON with checksums, which are only ever appended."""

import json
import os
from hashlib import sha256
from pathlib import Path
from typing import Any, TypeAlias

Record: TypeAlias = dict[str, Any]

LEDGER = "ledger.jsonl"
TEMPORARY = f".{'[0-9a-f]' * 16}.tmp"  # what an atomic write leaves when it is killed


def digest(data: Record) -> str:
    return sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()


def with_checksum(record: Record) -> Record:
    body = {key: value for key, value in record.items() if key != "checksum"}
    return body | {"checksum": digest(body)}


def checksum_matches(record: Record) -> bool:
    return bool(record.get("checksum") == with_checksum(record)["checksum"])


def parse(data: bytes) -> Record | None:
    """Return the JSON object in ``data``, if that is what it holds."""
    try:
        record = json.loads(data)
        digest(record)  # fails on nesting that only just loads
    except (ValueError, RecursionError):
        return None
    return record if isinstance(record, dict) else None


def line_of(record: Record) -> bytes:
    return json.dumps(with_checksum(record)).encode() + b"\n"


def whole_lines(data: bytes) -> list[bytes]:
    """Return the lines of a ledger. A last one that lacks its line break was cut by a crash."""
    return data.split(b"\n")[:-1]


def append(path: Path, line: bytes, sync: bool = True) -> None:
    """Add a line. It then outlives this process, and with ``sync`` also a loss of power."""
    try:
        with path.open("ab") as ledger:
            ledger.write(line)
            ledger.flush()
            if sync:
                os.fsync(ledger.fileno())
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from error
