"""Each kind of input gives a coloring of the caller's own nodes, checked here against the input itself."""

import itertools
import pickle

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx

import hycolor


def is_proper(edges, colors):
    return all(colors[u] != colors[v] for u, v, *_ in edges)


def chromatic_number(graph):
    for count in range(1, len(graph)):
        for colors in itertools.product(range(count), repeat=len(graph)):
            if is_proper(graph.edges, dict(zip(graph, colors, strict=True))):
                return count
    return len(graph)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("rename", [int, str, lambda v: 6 - v, lambda v: (v, "x")])
def test_small_graphs_match_brute_force(seed, rename):
    graph = nx.relabel_nodes(nx.gnp_random_graph(7, 0.5, seed=seed), rename)
    result = hycolor.color(graph)
    assert (result.status, result.count, result.lower_bound) == ("optimal", *[chromatic_number(graph)] * 2)
    assert list(result.colors) == list(graph)
    assert is_proper(graph.edges, result.colors)
    assert {node: color for color, nodes in enumerate(result.classes) for node in nodes} == result.colors
    assert hycolor.verify(graph, result.colors, certificate=result.certificate).accepted


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize("rename", [int, str])
def test_large_networkx_graphs_and_their_views(kind, rename):
    graph = kind(nx.relabel_nodes(nx.gnm_random_graph(2000, 12000, seed=1), rename))
    for part in (graph, graph.subgraph(list(graph)[::2])):
        colors = hycolor.color(part, time=0).colors
        assert set(colors) == set(part)
        assert is_proper(part.edges, colors)


def test_nodes_that_are_only_equal_to_their_numbers():
    graph = nx.empty_graph(3)
    graph.add_edges_from([(0.0, 1.0), (np.int64(1), 2), (2.0, False)])
    assert hycolor.color(graph).count == 3


@pytest.mark.parametrize("graph", [nx.Graph(), [], {}, hycolor.groups([]), igraph.Graph(), rustworkx.PyGraph()])
def test_nothing_to_color(graph):
    result = hycolor.color(graph)
    assert (result.colors, result.classes, result.count, result.status) == ({}, [], 0, "optimal")


def test_igraph_by_index_and_by_name():
    graph = igraph.Graph.Famous("Petersen")
    assert is_proper(graph.get_edgelist(), hycolor.color(graph).colors)
    graph.vs["name"] = list("abcdefghij")
    colors = hycolor.color(graph, pin={"c": 2}).colors
    assert colors["c"] == 2
    assert is_proper(graph.get_edgelist(), [colors[name] for name in graph.vs["name"]])


def test_rustworkx_with_a_removed_node():
    graph = rustworkx.generators.complete_graph(5)
    graph.remove_node(1)
    colors = hycolor.color(graph).colors
    assert sorted(colors) == [0, 2, 3, 4]
    assert sorted(colors.values()) == [0, 1, 2, 3]


def test_pairs_and_neighbors():
    assert hycolor.color(zip("abc", "bca", strict=True)).count == 3
    colors = hycolor.color({"a": ["b"], "b": ["a", "c"], "alone": []}).colors
    assert set(colors) == {"a", "b", "c", "alone"}
    assert colors["a"] != colors["b"] != colors["c"]


def test_odd_names_cross_unharmed():
    names = ["a\0b", "\udc80", "", "Zoë", 1, "1"]
    assert set(hycolor.color(itertools.combinations(names, 2), colors=6).colors) == set(names)


def test_groups_of_a_data_frame():
    frame = pd.DataFrame({"student": [1, 1, 1, 2, 2], "exam": list("abccd")})
    graph = hycolor.groups(frame.groupby("student")["exam"], nodes=["e"])
    assert graph.nodes == tuple("eabcd")
    assert hycolor.color(graph).count == 3
    assert hycolor.color(hycolor.groups({"x": ["a", "b"]})).count == 2


@pytest.mark.parametrize(
    ("make", "error"),
    [
        (lambda: hycolor.color(5), TypeError),
        (lambda: hycolor.color(["ab", "bc"]), TypeError),
        (lambda: hycolor.color([("a", "b", "c")]), TypeError),
        (lambda: hycolor.color([("a",)]), ValueError),
        (lambda: hycolor.color([("a", float("nan"))]), ValueError),
        (lambda: hycolor.color(pd.DataFrame({"a": [1], "b": [2]})), TypeError),
        (lambda: hycolor.color(np.array([[0, 1], [1, 2], [2, 0]])), ValueError),
        (lambda: hycolor.groups(["abc"]), TypeError),
        (lambda: hycolor.groups(pd.DataFrame({"a": [1]})), TypeError),
        (lambda: hycolor.groups(pd.DataFrame({"a": [1], "b": [2]}).groupby("a")), TypeError),
    ],
)
def test_what_could_be_misread_is_refused(make, error):
    with pytest.raises(error):
        make()


def test_loops_are_dropped_with_a_warning_at_the_caller():
    with pytest.warns(hycolor.HyColorWarning, match="(?i)loop") as caught:
        result = hycolor.color(nx.Graph([(0, 0), (0, 1)]))
    assert caught[0].filename == __file__
    assert result.count == 2


def test_edges_keep_their_direction():
    pairs = [("b", "a"), ("c", "a"), ("c", "b")]
    result = hycolor.color(pairs, problem="edge", pin={("a", "c"): 2})
    assert set(result.colors) == set(pairs)
    assert result.colors["c", "a"] == 2
    assert hycolor.verify(pairs, result.colors, problem="edge")


def test_parallel_edges_are_items_of_their_own():
    graph = nx.MultiGraph([(0, 1), (1, 0), (1, 2)])
    graph.add_edge(2, 0, key="named")
    colors = hycolor.color(graph, problem="edge").colors
    assert set(colors) == set(graph.edges)
    assert len(set(colors.values())) == 4
    listed = hycolor.color([("a", "b"), ("b", "a")], problem="edge", multigraph=True)
    assert set(listed.colors) == {("a", "b", 0), ("b", "a", 1)}


@pytest.mark.parametrize(
    ("demands", "count"),
    [({"problem": "edge"}, 4), ({"problem": "total"}, 4), ({"problem": "distance2"}, 10), ({"complement": True}, 5)],
)
def test_the_known_numbers_of_the_petersen_graph(demands, count):
    graph = nx.petersen_graph()
    result = hycolor.color(graph, **demands)
    assert (result.count, result.status) == (count, "optimal")
    assert hycolor.verify(graph, result.colors, certificate=result.certificate, **demands).lower_bound == count


def test_results_pickle():
    result = hycolor.color(nx.cycle_graph("abcde"), palette=["x", "y"], relax="clashes")
    copy = pickle.loads(pickle.dumps(result))
    assert (copy.colors, copy.certificate, copy.given_up) == (result.colors, result.certificate, result.given_up)
    assert repr(copy) == "<hycolor.Result: relaxed, 2 colors for 5 items, at least 3 needed, 1 given up>"
