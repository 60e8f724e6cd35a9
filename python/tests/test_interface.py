"""The C interface under the package, with arguments that only a caller in C could give it."""

import itertools
from array import array

import pytest

from hycolor._native import Call


def graph_of(offsets, neighbors):
    arguments = {"count": len(offsets) - 1, "offsets": array("i", offsets), "neighbors": array("i", neighbors)}
    call = Call("graph", arguments, is_brief=True)
    call.finish()
    return call


def edges_of(graph):
    reply = Call("problem", {"input": graph, "problem": "edge"}, is_brief=True).finish()
    return set(zip(reply["sources"], reply["targets"], strict=True))


def test_rows_are_taken_exactly_when_both_ends_list_each_edge():
    arcs = list(itertools.permutations(range(4), 2))
    for chosen in itertools.product([False, True], repeat=len(arcs)):
        listed = list(itertools.compress(arcs, chosen))
        offsets = [sum(u < row for u, _ in listed) for row in range(5)]
        neighbors = [v for _, v in listed]
        if all((v, u) in listed for u, v in listed):
            assert edges_of(graph_of(offsets, neighbors)) == {(u, v) for u, v in listed if u < v}
        else:
            with pytest.raises(ValueError, match="both ends"):
                graph_of(offsets, neighbors)


@pytest.mark.parametrize(
    ("offsets", "neighbors", "cause"),
    [
        ([], [], "from 0 to the number"),
        ([0, 1, 3], [1, 0], "from 0 to the number"),
        ([0, 2, 1, 2], [1, 0], "must ascend"),
        ([0, 1, 2], [1, -1], "from 0 to 1"),
        ([0, 1, 2], [2, 0], "from 0 to 1"),
    ],
)
def test_malformed_rows_are_refused_with_their_cause(offsets, neighbors, cause):
    with pytest.raises(ValueError, match=cause):
        graph_of(offsets, neighbors)


def test_an_unknown_operation_is_refused():
    with pytest.raises(ValueError, match="no operation 'paint'"):
        Call("paint", {}).finish()
