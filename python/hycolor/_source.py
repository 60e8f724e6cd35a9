"""What all inputs have in common, whether a graph of another library, a matrix or a file."""

from __future__ import annotations

from abc import ABC, abstractmethod
from array import array
from collections.abc import Hashable, Iterable, Sequence
from itertools import count
from typing import Any, NamedTuple

from hycolor import _values
from hycolor._native import Call, Fields

Edge = tuple[Hashable, ...]

MATRIX_PROBLEMS = ("columns", "rows", "bidirectional")
SYMMETRIC_PROBLEMS = ("star", "acyclic")

# An input with fewer numbers than this is built in well under a millisecond.
BRIEF_SIZE = 10_000


class Purpose(NamedTuple):
    """What an input is wanted for, as far as that changes how it is read."""

    problem: str = "vertex"
    complement: bool = False
    multigraph: bool = False
    weighs_pairs: bool = False
    names_items: bool = True
    """Whether messages or files need the nodes' names. Without them, a large graph is built in half the time."""


class Built(NamedTuple):
    """An input in the library."""

    call: Call
    nodes: Sequence[Hashable] | None
    """The caller's name for each vertex. The matrix of a file has none until it is known what is colored."""
    warnings: list[str]
    is_brief: bool = False


class Source(ABC):
    """Something that can be colored."""

    is_matrix = False
    """Whether colors are given and taken as an array."""

    is_multigraph = False
    """Whether parallel edges are items of their own unless the caller says otherwise."""

    path: str | None = None
    """The file that it is read from, if any."""

    @abstractmethod
    def build(self, purpose: Purpose) -> Built:
        """Hand the input to the library."""

    def listed_edges(self) -> Iterable[Edge] | None:
        """Give the edges as the caller writes them, if the caller has a way."""
        return None

    def pair_weights(self, attribute: str, nodes: Sequence[Hashable]) -> Fields:
        """Give the arguments that weigh pairs, unless there are no weights or the library has them already."""
        return {}


def build_graph(nodes: Sequence[Hashable], structure: Fields, purpose: Purpose) -> Built:
    """Make a graph of some arrays. Nodes that are only numbers in their order need no names."""
    names = list(map(str, nodes)) if purpose.names_items and not isinstance(nodes, range) else None
    is_brief = len(nodes) + sum(map(len, structure.values())) < BRIEF_SIZE and "groups" not in structure
    call = Call("graph", {**structure, "count": len(nodes), "names": names}, is_brief=is_brief)
    return Built(call, nodes, call.finish()["warnings"], is_brief)


def numbering(nodes: Iterable[Hashable]) -> dict[Hashable, int]:
    return dict(zip(nodes, count()))


def weight_arguments(weighted: Iterable[tuple[int, int, Any]]) -> Fields:
    """Pack triples of two items and a weight, which may be None."""
    pairs = array("i")
    weights = array("d")
    for first, second, weight in weighted:
        if weight is not None:
            pairs.extend((first, second))
            weights.append(_values.number("The weight of a pair", weight))
    return {"weighted_pairs": pairs, "pair_weights": weights} if weights else {}
