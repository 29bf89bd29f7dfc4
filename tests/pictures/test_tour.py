"""The pictures of the tour are those that its code makes.

To renew them, run the tour's code in docs/pictures.
"""

import doctest
import math
import re
from pathlib import Path
from xml.etree import ElementTree

from checkers.pictures import draw
from verified_hall import Hypergraph

DOCS = Path(__file__).parents[2] / "docs"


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


def test_the_committed_pictures_are_those_that_the_code_makes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (DOCS / "tour.md").read_text(encoding="utf-8")
    exec("".join(example.source for example in doctest.DocTestParser().get_examples(page)), {})
    made = sorted(path.name for path in tmp_path.iterdir())
    assert made == sorted(re.findall(r"^!\[.*\]\(pictures/(.*)\)", page, re.MULTILINE))
    assert made == sorted(path.name for path in DOCS.glob("pictures/tour-*"))
    for name in made:
        committed = (DOCS / "pictures" / name).read_bytes()
        assert content(committed) == content(Path(name).read_bytes()), name


def test_the_comparison_tells_two_matchings_apart():
    graph = Hypergraph({"x": "ab", "y": "ab"})
    one, other = (draw(graph, dict(zip("ab", edges, strict=True))) for edges in ("xy", "yx"))
    assert content(one.svg) != content(other.svg)
