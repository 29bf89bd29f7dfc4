"""Reading and writing graphs and hypergraphs. docs/formats.md describes each format."""

from verified_hall.formats.reading import read_graphs, read_hypergraphs
from verified_hall.formats.source import FormatError, FormatWarning
from verified_hall.formats.writing import write

__all__ = ["FormatError", "FormatWarning", "read_graphs", "read_hypergraphs", "write"]
