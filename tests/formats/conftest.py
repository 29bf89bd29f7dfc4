import re

import pytest

from verified_hall.formats import read_hypergraphs

FLAG = re.compile(
    r"--(?:(format|delimiter|skip-lines) '?([\w:/-]+)|(no-)?(header|index|weights)"
    r"|(merge|keep)-reversed)"
)


@pytest.fixture(scope="session")
def read(tmp_path_factory):
    """Save ``content`` under ``name``; return the instances in it and the warnings."""
    folder = tmp_path_factory.mktemp("formats")

    def read(name, content, reader=read_hypergraphs, **options):
        path, warnings = folder / name, []
        path.unlink(missing_ok=True)  # overwriting a file makes some file systems wait for the disk
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return list(reader(path, on_warning=warnings.append, **options)), warnings

    return read


@pytest.fixture(scope="session")
def advice():
    """Return the keywords for each piece of advice in a message. Adjacent flags go together."""

    def advice(message):
        found, end = [], None
        for match in FLAG.finditer(message):
            key, value, negated, switch, reversal = match.groups()
            if key:
                option = {key.replace("-", "_"): int(value) if value.isdigit() else value}
            else:
                option = (
                    {switch: not negated} if switch else {"merge_reversed": reversal == "merge"}
                )
            found.append(found.pop() | option if match.start() - 1 == end else option)
            end = match.end()
        return found

    return advice
