"""Each keyword reaches the library, and a bad one is refused in Python's own terms."""

import networkx as nx
import numpy as np
import pytest

import hycolor

RING = nx.cycle_graph("abcde")
TRIANGLE = [("a", "b", 5), ("b", "c", 2), ("c", "a", 7)]


def solved(graph, **demands):
    result = hycolor.color(graph, work=1e7, **demands)
    assert hycolor.verify(graph, result.colors, **demands).accepted
    return result


def test_too_few_colors_are_a_status():
    result = hycolor.color(RING, colors=2)
    assert (result.status, result.lower_bound) == ("impossible", 3)
    assert not hycolor.verify(RING, hycolor.color(RING).colors, colors=2)


def test_no_coloring_at_all():
    result = hycolor.color(RING, pin={"a": 0, "b": 0})
    assert (result.status, result.count, result.lower_bound, result.colors) == ("impossible", None, None, {})
    assert hycolor.verify(RING, certificate=result.certificate, pin={"a": 0, "b": 0})


def test_pins_lists_and_rows():
    colors = solved(RING, pin={"a": 2}, allowed={"b": [1, 2]}, together=[["a", "c"]]).colors
    assert (colors["a"], colors["b"], colors["c"]) == (2, 1, 2)


def test_one_of_leaves_the_others_without_a_color():
    result = solved(RING, one_of=[["a", "b"]])
    assert result.count == 2
    assert [result.colors["a"], result.colors["b"]].count(None) == 1


def test_a_palette_names_the_colors():
    result = solved(RING, palette={"Mon": 1, "Tue": None, "Wed": 2}, pin={"c": "Mon"})
    assert result.classes[0] == ["c"]
    assert set(result.colors.values()) == {"Mon", "Tue", "Wed"}
    assert solved(RING, palette=[11, 6, 1], pin={"a": 1}).classes[2].count("a") == 1


def test_loads():
    empty = nx.empty_graph(6)
    assert solved(empty, capacity=2).count == 3
    assert solved(empty, classes=2, weights=[5, 1, 1, 1, 1, 1]).class_weights == [5, 5]
    assert solved(hycolor.groups([["a"], ["a"], ["b"]]), weigh_members=True).class_weights == [3]
    assert sorted(map(len, hycolor.color(nx.compose(empty, nx.path_graph(2)), balance=True).classes)) == [3, 3]
    with pytest.warns(hycolor.HyColorWarning, match="no weight"):
        assert hycolor.color(empty, weights={0: 4}).class_weights == [9]


def weighted_networkx():
    graph = nx.Graph()
    graph.add_weighted_edges_from(TRIANGLE)
    return graph


@pytest.mark.parametrize("graph", [TRIANGLE, weighted_networkx(), nx.to_scipy_sparse_array(weighted_networkx())])
def test_the_lightest_clash_is_chosen(graph):
    result = solved(graph, colors=2, relax="clashes")
    assert (result.status, result.clashes) == ("relaxed", 2)
    assert set(result.given_up[0][:2]) in ({"b", "c"}, {1, 2})


def test_pair_weights_by_dict():
    result = solved(TRIANGLE, colors=2, relax="clashes", pair_weights={("b", "a"): 0.5})
    assert result.given_up == [("a", "b", 0.5)]


def test_the_lightest_item_is_dropped():
    result = solved(TRIANGLE, colors=2, relax="drop", weights={"a": 3, "b": 2, "c": 4})
    assert (result.colors["b"], result.left_out) == (None, 2)


def test_apart_by_number_by_weight_and_by_position():
    assert solved(TRIANGLE, apart=3).count == 7
    assert solved(TRIANGLE, apart="weights").count == 8
    channels = [hycolor.PaletteColor(number, position=number) for number in (1, 2, 6, 11)]
    assert set(solved(TRIANGLE, apart=5, palette=channels).colors.values()) == {1, 6, 11}


def test_before():
    assert solved(TRIANGLE, before=[("c", "a"), ("a", "b")]).colors == {"c": 0, "a": 1, "b": 2}


def test_spacing_puts_the_heaviest_pair_farthest_apart():
    result = solved(TRIANGLE, colors=3, spacing=[1])
    assert (result.colors["b"], result.spacing_cost) == (1, 7)
    assert [pair.weight for pair in result.close_pairs] == [5, 2]
    assert hycolor.verify(TRIANGLE, {"a": 0, "c": 1, "b": 2}, colors=3, spacing=[1]).spacing_cost == 9


def test_keep_moves_the_fewest():
    earlier = {"a": 0, "b": 1, "c": 2, "d": 1, "e": 0}
    result = solved(RING, keep=earlier)
    assert result.moved == [node for node in RING if result.colors[node] != earlier[node]]
    assert len(result.moved) == 1


def test_a_start_is_never_made_worse(hard):
    good = hycolor.color(hard, work=5e7)
    assert hycolor.color(hard, time=0).count > good.count
    with pytest.warns(hycolor.HyColorWarning, match="gone"):
        assert hycolor.color(hard, time=0, start={**good.colors, "gone": 0}).count == good.count


def test_work_repeats_and_seeds_differ(hard):
    first, again, other = (hycolor.color(hard, work=2e7, threads=2, seed=seed).colors for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize("algorithm", ["auto", "hycolor", "dsatur", "greedy"])
def test_algorithms(algorithm):
    assert hycolor.color(RING, algorithm=algorithm, work=1e6).count == 3


def test_verify_rejects():
    colors = dict(zip("abcde", [0, 1, 0, 1, 0], strict=True))
    verdict = hycolor.verify(RING, colors)
    assert (verdict.accepted, verdict.status) == (False, "rejected")
    assert "vertex a and vertex e" in verdict.reason
    assert not hycolor.verify(RING, {"a": 0})
    assert not hycolor.verify(RING, certificate=hycolor.Certificate(4, ["a", "b"], list("abcde")))
    assert not hycolor.verify(RING, certificate=hycolor.Certificate(3, ["a", "b", "c"]))


@pytest.mark.parametrize(
    ("keywords", "error", "words"),
    [
        ({"time": -1}, ValueError, "time"),
        ({"time": float("nan")}, ValueError, "time"),
        ({"time": "2"}, TypeError, "time"),
        ({"work": -1}, ValueError, "work"),
        ({"threads": 0}, ValueError, "threads"),
        ({"seed": 2**40}, ValueError, "seed"),
        ({"seed": 2**70}, ValueError, "seed"),
        ({"colors": 2.5}, TypeError, "colors"),
        ({"colors": -1}, ValueError, "colors"),
        ({"colours": 3}, TypeError, "Did you mean 'colors'"),
        ({"problem": "face"}, ValueError, "problem must be vertex"),
        ({"problem": "columns"}, ValueError, "matrix"),
        ({"algorithm": "best"}, ValueError, "dsatur"),
        ({"multigraph": True}, ValueError, "edge"),
        ({"pin": {"z": 0}}, ValueError, "'z'"),
        ({"pin": {"a": -1}}, ValueError, "from 0"),
        ({"pin": {"a": "red"}}, TypeError, "'red'"),
        ({"pin": [("a", 0)]}, TypeError, "dict"),
        ({"palette": ["x", "x"]}, ValueError, "own"),
        ({"palette": ["x", "y", "z"], "pin": {"a": "w"}}, ValueError, "'w'"),
        ({"weights": np.ones(4)}, ValueError, "4 values for 5"),
        ({"relax": "clashes"}, ValueError, "colors at hand"),
        ({"relax": "clashes", "colors": 2, "pair_weights": "cost"}, ValueError, "weights that the graph has"),
        ({"together": ["a", "c"]}, TypeError, "list"),
        ({"progress": 3}, TypeError, "progress"),
        ({"output": "\udc80.csv"}, ValueError, "UTF-8"),
        ({"save_every": 1}, ValueError, "output"),
    ],
)
def test_bad_arguments(keywords, error, words):
    with pytest.raises(error, match=words):
        hycolor.color(RING, **keywords)
