"""The tour's notebook is the page and runs in Jupyter, and its pictures are those of its code.

``make pins`` renews the notebook and the pictures.
"""

import doctest
import math
import re
from xml.etree import ElementTree

import nbformat
from nbclient import NotebookClient

from checkers.pictures import draw
from tests.regression.tour import DOCS, NOTEBOOK, PAGE, code_blocks, notebook_of
from verified_hall import Hypergraph


def content(svg):
    """Return each text and stroke with its style, and the labels that a stroke joins.

    Coordinates are left out, as the layout may shift with the versions of the libraries.
    """
    elements = list(ElementTree.fromstring(svg))
    labels = [((float(e.get("x")), float(e.get("y"))), e.text) for e in elements if e.get("x")]

    def joined(path):
        ends = [(float(x), float(y)) for x, y in re.findall(r"[ML] (\S+) (\S+)", path)]
        return [text for end in ends for at, text in labels if math.dist(end, at) < 4]

    return [(e.text, e.get("style"), joined(e.get("d", ""))) for e in elements]


def lines(notebook):
    """Return the kind and the lines of each cell, without the blank ones that ruff adds."""
    return [(cell.cell_type, re.findall(r".+", cell.source)) for cell in notebook.cells]


def test_the_committed_notebook_is_the_page():
    notebook = nbformat.read(NOTEBOOK, as_version=4)
    nbformat.validate(notebook)
    assert lines(notebook) == lines(notebook_of(PAGE.read_text(encoding="utf-8")))


def test_a_kernel_shows_the_outputs_and_the_pictures_of_the_page(tmp_path):
    notebook = nbformat.read(NOTEBOOK, as_version=4)
    NotebookClient(notebook, timeout=600).execute(cwd=str(tmp_path))
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    shown = [output.data for output in outputs if output.output_type == "execute_result"]

    page = PAGE.read_text(encoding="utf-8")
    examples = doctest.DocTestParser().get_examples("\n".join(code_blocks(page)))
    printed = [example.want.split() for example in examples if example.want]
    assert [data["text/plain"].split() for data in shown] == printed

    names = re.findall(r"^!\[.*\]\(pictures/(.*)\)", page, re.MULTILINE)
    assert sorted(names) == sorted(path.name for path in DOCS.glob("pictures/tour-*"))
    assert sorted(names) == sorted(path.name for path in tmp_path.iterdir())
    pictures = [data["image/svg+xml"] for data in shown if "image/svg+xml" in data]
    for name, picture in zip(names, pictures, strict=True):
        assert picture == (tmp_path / name).read_text(encoding="utf-8"), name
        assert content(picture) == content((DOCS / "pictures" / name).read_bytes()), name


def test_the_comparison_tells_two_matchings_apart():
    graph = Hypergraph({"x": "ab", "y": "ab"})
    one, other = (draw(graph, dict(zip("ab", edges, strict=True))) for edges in ("xy", "yx"))
    assert content(one.svg) != content(other.svg)
