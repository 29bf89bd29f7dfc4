import pytest

from verified_hall.formats import read_hypergraphs


@pytest.fixture(scope="session")
def read(tmp_path_factory):
    """Save ``content`` under ``name``; return the instances in it and the warnings."""
    folder = tmp_path_factory.mktemp("formats")

    def read(name, content, reader=read_hypergraphs, **options):
        path, warnings = folder / name, []
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return list(reader(path, on_warning=warnings.append, **options)), warnings

    return read
