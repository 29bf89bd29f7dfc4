import pytest
from click.testing import CliRunner

from checkers.cli.root import cli
from checkers.families import samples
from checkers.families.records import to_graph
from checkers.oracles.hall import smallest_hall_radius
from verified_hall import gadget
from verified_hall.formats import read_graphs, read_hypergraphs


def run(arguments, *more):
    return CliRunner().invoke(cli, ["generate", *arguments.split(), *more], catch_exceptions=False)


def test_the_gadget_keeps_its_names(tmp_path):
    (tmp_path / "out").write_text(run("gadget --delta 3 --blocks 2").stdout)
    assert list(read_hypergraphs(tmp_path / "out")) == [gadget(3, 2).hypergraph]


@pytest.mark.parametrize("family", ["regular-hypergraph", "thin-hypergraph"])
def test_hypergraphs_read_back(family, tmp_path):
    arguments = f"{family} --vertices 30 --delta 4 --rank 3"
    (tmp_path / "piped").write_text(run(arguments).stdout)
    assert run(arguments, "-o", str(tmp_path / "named.json")).output == ""
    for name in "piped", "named.json":
        (graph,) = read_hypergraphs(tmp_path / name)
        assert (len(graph.vertices), graph.min_degree, graph.rank) == (30, 4, 3)


@pytest.mark.parametrize("name", ["tower.json", "tower.hgr"])
def test_the_first_vertex_of_a_tower_is_its_root(name, tmp_path):
    run("tower --delta 4 --rank 3 --height 4 -o", str(tmp_path / name))
    (graph,) = read_hypergraphs(tmp_path / name)
    assert (len(graph.vertices), graph.min_degree, graph.rank) == (25, 4, 3)
    assert smallest_hall_radius(graph, next(iter(graph.vertices))) == 5


@pytest.mark.parametrize(
    ("arguments", "sample"),
    [
        ("three-graph --vertices 20", lambda seed: samples.random_three_graph(20, seed)),
        ("subdivided-cubic --vertices 8", lambda seed: samples.subdivided_cubic_graph(8, seed)),
        ("hard-cluster --power 9", lambda seed: to_graph(samples.hard_cluster(seed, 9))),
    ],
)
def test_graphs_read_back_and_follow_the_seed(arguments, sample, tmp_path):
    for seed in range(10):
        (tmp_path / "out").write_text(run(f"{arguments} --seed {seed}").stdout)
        (graph,) = read_graphs(tmp_path / "out")
        assert graph.adj == sample(seed).adj


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("gadget --delta 1 --blocks 1", "--delta"),
        ("gadget --delta 1000 --blocks 1", "more than"),
        ("gadget --delta 3 --blocks 1 --format graph6", "simple graphs"),
        ("regular-hypergraph --vertices 99999999999 --delta 3 --rank 2", "more than"),
        ("tower --delta 3 --rank 3 --height 2", "δ > r"),
        ("tower --delta 3 --rank 2 --height 0", "--height"),
        ("tower --delta 3 --rank 2 --height 1000000000", "more than"),
        ("tower --delta 1000000000 --rank 2 --height 1", "more than"),
        ("subdivided-cubic --vertices 5", "even number"),
        ("three-graph --vertices 5 -o no/such/folder.txt", "No such file"),
    ],
)
def test_bad_requests(arguments, message):
    result = run(arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
