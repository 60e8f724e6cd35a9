"""The backend, through NetworkX's own dispatch."""

import os
import subprocess
import sys
import warnings

import networkx as nx
import pytest


def count_of(graph, colors):
    assert set(colors) == set(graph)
    assert all(colors[u] != colors[v] for u, v in graph.edges() if u != v)
    return max(colors.values(), default=-1) + 1


def test_it_repeats_and_beats_greedy(hard):
    with warnings.catch_warnings(action="error"):
        colors = nx.greedy_color(hard, backend="hycolor")
        assert nx.greedy_color(hard, backend="hycolor") == colors
    assert count_of(hard, colors) < count_of(hard, nx.greedy_color(hard))


def test_it_takes_a_limit(hard):
    hurried = count_of(hard, nx.greedy_color(hard, backend="hycolor", time=0))
    assert count_of(hard, nx.greedy_color(hard, backend="hycolor", work=5e7, seed=2)) < hurried


@pytest.mark.parametrize("graph", [nx.Graph(), nx.Graph([(0, 0), (0, 1)]), nx.MultiDiGraph([(0, 1), (1, 0)])])
def test_odd_graphs(graph):
    assert count_of(graph, nx.greedy_color(G=graph, backend="hycolor")) == len(graph)


@pytest.mark.parametrize("keywords", [{"strategy": "DSATUR"}, {"strategy": "smallest_last"}, {"interchange": True}])
def test_it_declines_what_it_cannot_honor(hard, keywords):
    with pytest.raises(NotImplementedError):
        nx.greedy_color(hard, backend="hycolor", **keywords)
    with nx.config.backend_priority(algos=["hycolor"]):
        assert nx.greedy_color(hard, **keywords) == nx.greedy_color(hard, backend="networkx", **keywords)


def test_it_serves_by_priority(hard):
    with nx.config.backend_priority(algos=["hycolor"]):
        assert nx.greedy_color(hard) == nx.greedy_color(hard, backend="hycolor")
    assert "hycolor" in nx.greedy_color.__doc__


def test_networkx_own_tests_of_coloring(tmp_path):
    settings = {"NETWORKX_TEST_BACKEND": "hycolor", "NETWORKX_FALLBACK_TO_NX": "True"}
    command = [sys.executable, "-m", "pytest", "-p", "no:cacheprovider", "--pyargs", "networkx.algorithms.coloring"]
    done = subprocess.run(command, cwd=tmp_path, env=os.environ | settings, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout
    assert "2 xfailed" in done.stdout
