"""Text of another format is refused, at its line and with the format that comes closest."""

import pytest

from verified_hall import Hypergraph
from verified_hall.formats import FormatError, read_graphs, read_hypergraphs

both_readers = pytest.mark.parametrize("reader", [read_hypergraphs, read_graphs])
SYNTAX = {
    "Mathematica": ("{UndirectedEdge[4, 5], UndirectedEdge[5, 6]}\n", 1),
    "two graphs": ("{DirectedEdge[4, 5], DirectedEdge[5, 6]}\n{DirectedEdge[4, 5]}\n", 1),
    "Julia": ("4 2\n1=true 4=true\n2=true 3=true 4=true\n", 2),
    "Julia, a graph": ("3 2\n1=true 2=true\n2=true 3=true\n", 2),
    "Sage": ("G = Graph([(0,1),(1,2)])\n", 1),
    "Python": ("pairs = [(1, 2), (2, 3)]\n", 1),
    "a dictionary": ("H = {'e': [1, 2]}\n", 1),
    "calls": ("g.join(1, 2); g.join(2, 3)\n", 1),
    "C": ("int e[3][2] = {{1,2},{2,3},{3,1}};\n", 1),
    "Lisp": ("((1 2) (2 3) (3 1))\n", 1),
    "monomials": ("a*b, b*c, c*a\n", 1),
    "LP": ("c1: x+y<=1\nc2: y+z<=1\n", 1),
    "SQL": ("INSERT INTO t VALUES (1, 2);\nINSERT INTO t VALUES (2, 3);\n", 1),
    "XML": ('<arc from="1" to="2"/>\n<arc from="2" to="3"/>\n', 1),
    "R": ("$e\n[1] 1 2 3\n\n$f\n[1] 2 4\n", 1),
    "attributes": ("a b cost=3\nb c cost=3\n", 1),
    "settings": ("n=3\nm=2\n1 2\n2 3\n", 1),
    "YAML": ("directed: false\nnodes: 3\n", 2),
    "MiniZinc": ("n = 3;\nfrom = [1,2];\nto = [2,3];\n", 1),
    "sections": ("NODES\na\nb\nEDGES\na b\n", 1),
    "a preamble": ("NAME t\nTYPE HCP v2\nDATA\n1 2\n2 3\n", 1),
    "prose": ("This graph is small.\nIt has two edges.\n", 1),
}
SHEETS = {
    "title and dates": ("Games,,\n,,\nHome,Away,On\na,b,01/03/2026\nb,c,08/03/2026\n", 3),
    "months": ("Home,Away,On\na,b,1 Mar 2026\nb,c,8 Mar 2026\n", 1),
    "times": ("Host,Guest,At\na,b,9:30\nb,c,10:00\n", 1),
    "shares": ("Owner,Firm,Share\na,b,10%\nb,c,25%\n", 1),
    "title": ("Spring games\nHome,Away\na,b\nb,c\n", 2),
    "two titles": ("Club;;\nSpring games;;\nHome;Away;Place\na;b;x\nb;c;y\n", 3),
    "numbers": ("Home,Away,Goals,Place\na,b,3,x\nb,c,1,y\n", 1),
}
NESTED = [
    '[{"kind": "H", "about": {"weighted": false}},\n{"kind": "node", "about": {}}]',
    '[{"type": "node", "idx": 1}, {"type": "edge", "interaction": [1, 2]}]',
    '[{"data": {"id": "a"}}, {"data": {"source": "a", "target": "b"}}]',
    '{"e": {"members": [1, 2], "cost": 2}, "f": {"members": [2, 3], "color": "red"}}',
    '{"graph": {"nodes": [1, 2, 3], "edges": [[1, 2], [2, 3]]}}',
    '{"settings": {"size": 3}, "e": [1, 2], "f": [2, 3]}',
    '{"points": [1, 2, 3], "blocks": [[1, 2], [2, 3], [1, 3]]}',
    '{"edges": [{"source": {"id": 1}, "target": {"id": 2}}]}',
    '[{"tail": [1, 2], "head": [3]}, {"tail": [3], "head": [4]}]',
]


@both_readers
@pytest.mark.parametrize("name", SYNTAX)
def test_syntax_is_refused(read, reader, name):
    content, line = SYNTAX[name]
    with pytest.raises(FormatError, match=f"a.txt, line {line}: .*closest format"):
        read("a.txt", content, reader)


@pytest.mark.parametrize("name", SYNTAX)
def test_with_a_format_any_label_goes(read, name):
    (found,), _ = read("a.txt", SYNTAX[name][0], format="hyperedges")
    assert found.edges


@both_readers
@pytest.mark.parametrize("name", SHEETS)
def test_a_table_of_other_things_is_refused_and_the_advice_works(read, advice, reader, name):
    content, line = SHEETS[name]
    with pytest.raises(FormatError, match=f"a.csv, line {line}: .*closest format") as error:
        read("a.csv", content, reader)
    assert read("a.csv", content, **advice(str(error.value))[0])[0] == [Hypergraph(["ab", "bc"])]


@both_readers
@pytest.mark.parametrize("content", NESTED)
def test_the_keys_of_nested_json_are_no_labels(read, reader, content):
    with pytest.raises(FormatError, match=r"a.json, line 1: .*closest format"):
        read("a.json", content, reader)
