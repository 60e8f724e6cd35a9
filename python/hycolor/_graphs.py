"""Graphs in memory: those of other libraries, pairs and groups. No library is imported to recognise its graphs."""

from __future__ import annotations

import struct
from array import array
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import accumulate
from operator import itemgetter
from typing import Any

from hycolor import _values
from hycolor._native import Fields
from hycolor._source import Built, Edge, Purpose, Source, build_graph, numbering, weight_arguments

# So many nodes are numbered at once. They stay in the cache, and their list takes no fresh memory.
BATCH_LENGTH = 4096


class NetworkXGraph(Source):
    """Any graph of NetworkX. Direction is ignored."""

    def __init__(self, graph: Any) -> None:
        self.graph = graph
        self.is_multigraph = graph.is_multigraph()

    def build(self, purpose: Purpose) -> Built:
        nodes = _range_if_counting(list(map(itemgetter(0), self.graph.adjacency())))
        if self.graph.is_directed():
            return build_graph(nodes, {"edges": _numbers_in(self.graph.edges(), nodes)}, purpose)

        # These rows are the graph's own dicts. Its views of edges would take ten times as long.
        rows = list(map(itemgetter(1), self.graph.adjacency()))
        offsets = array("i", accumulate(map(len, rows), initial=0))
        return build_graph(nodes, {"offsets": offsets, "neighbors": _numbers_in(rows, nodes)}, purpose)

    def listed_edges(self) -> Iterable[Edge]:
        edges: Iterable[Edge] = self.graph.edges
        return edges

    def pair_weights(self, attribute: str, nodes: Sequence[Hashable]) -> Fields:
        number_of = numbering(nodes)
        return weight_arguments(
            (number_of[u], number_of[v], weight) for u, v, weight in self.graph.edges(data=attribute)
        )


class EdgeList(Source):
    """Nodes, and edges between their numbers."""

    def __init__(
        self,
        nodes: Sequence[Hashable],
        ends: array[int],
        weights_by: Callable[[str], Iterable[Any]],
    ) -> None:
        """Take the two ends of each edge in turn, and a way to get each edge's weight by an attribute's name."""
        self.nodes = nodes
        self.ends = ends
        self.weights_by = weights_by

    def build(self, purpose: Purpose) -> Built:
        return build_graph(self.nodes, {"edges": self.ends}, purpose)

    def listed_edges(self) -> Iterable[Edge]:
        return ((self.nodes[u], self.nodes[v]) for u, v in zip(self.ends[::2], self.ends[1::2], strict=True))

    def pair_weights(self, attribute: str, nodes: Sequence[Hashable]) -> Fields:
        return weight_arguments(zip(self.ends[::2], self.ends[1::2], self.weights_by(attribute), strict=False))


class Groups(Source):
    """Groups whose members all conflict."""

    def __init__(self, rows: Iterable[Iterable[Hashable]], nodes: Iterable[Hashable]) -> None:
        number_of = numbering(dict.fromkeys(nodes))
        self.members = array("i")
        for row in rows:
            self.members.extend([number_of.setdefault(_node(member), len(number_of)) for member in row])
            self.members.append(_values.NONE)
        self.nodes = list(number_of)

    def build(self, purpose: Purpose) -> Built:
        return build_graph(self.nodes, {"groups": self.members}, purpose)


def of_igraph(graph: Any) -> EdgeList:
    """Vertices go by their names if each has its own, as elsewhere in igraph, and otherwise by their indices."""
    nodes: Sequence[Hashable] = range(graph.vcount())
    if "name" in graph.vertex_attributes() and len(set(graph.vs["name"]) - {None}) == len(nodes):
        nodes = graph.vs["name"]
    ends = _numbers_in(graph.get_edgelist(), range(len(nodes)))
    return EdgeList(nodes, ends, lambda name: graph.es[name] if name in graph.edge_attributes() else ())


def of_rustworkx(graph: Any) -> EdgeList:
    """Nodes go by their indices, as elsewhere in rustworkx. An edge's payload is its weight, or a dict that has it."""

    def weights_by(attribute: str) -> Iterable[Any]:
        payloads = (payload.get(attribute) if isinstance(payload, Mapping) else payload for payload in graph.edges())
        return (payload if hasattr(payload, "__float__") else None for payload in payloads)

    nodes = _range_if_counting(list(graph.node_indices()))
    return EdgeList(nodes, _numbers_in(graph.edge_list(), nodes), weights_by)


def of_neighbors(neighbors_of: Mapping[Hashable, Any]) -> EdgeList:
    """Each key is a node, with its neighbors. An edge may be listed from one end or from both."""
    pairs: dict[frozenset[Hashable], Edge] = {}
    for node, neighbors in neighbors_of.items():
        for neighbor in _values.several("The neighbors of a node", neighbors):
            pairs.setdefault(frozenset((node, neighbor)), (node, neighbor))
    return of_pairs(pairs.values(), nodes=neighbors_of)


def of_pairs(pairs: Iterable[Any], nodes: Iterable[Hashable] = ()) -> EdgeList:
    """Each pair is an edge. A third value is its weight, or a dict of attributes as in NetworkX."""
    number_of = numbering(nodes)
    ends = array("i")
    extras = []
    for pair in pairs:
        values = tuple(_values.several("An edge", pair))
        if len(values) not in (2, 3):
            raise ValueError(
                f"An edge has two nodes and perhaps a weight, and {pair!r} does not. Is it one of groups()?"
            )
        ends.append(number_of.setdefault(_node(values[0]), len(number_of)))
        ends.append(number_of.setdefault(_node(values[1]), len(number_of)))
        extras.append(values[2] if len(values) == 3 else None)

    # Rows of three names are groups, and to pass the third over would answer another question.
    for extra in extras:
        if extra is not None and not isinstance(extra, Mapping):
            _values.number("The third value of an edge", extra)
    return EdgeList(
        list(number_of),
        ends,
        lambda name: (extra.get(name) if isinstance(extra, Mapping) else extra for extra in extras),
    )


def _node(value: Hashable) -> Hashable:
    """Refuse what a data frame has in an empty cell, which would join all rows that have one."""
    is_nan = isinstance(value, float) and value != value
    if value is None or is_nan or type(value).__name__ in ("NAType", "NaTType"):
        raise ValueError(f"{value} cannot be a node. Drop the missing values first.")
    return value


def _range_if_counting(nodes: list[Any]) -> Sequence[Hashable]:
    is_counting = set(map(type, nodes)) <= {int} and nodes == list(range(len(nodes)))
    return range(len(nodes)) if is_counting else nodes


def _numbers_in(rows: Iterable[Iterable[Hashable]], nodes: Sequence[Hashable]) -> array[int]:
    """Number the nodes of all rows. Each pass over a batch runs in C, and struct packs faster than array does."""
    number_of = None if isinstance(nodes, range) else numbering(nodes)
    numbers = array("i")
    for batch in _batches(rows):
        pack = struct.Struct(f"{len(batch)}i").pack
        if number_of is None:
            try:
                numbers.frombytes(pack(*batch))
                continue
            except struct.error:
                # A node may also be written as something equal to it, such as 1.0.
                number_of = numbering(nodes)
        if len(batch) > 1:
            numbers.frombytes(pack(*itemgetter(*batch)(number_of)))
        else:
            numbers.extend(number_of[node] for node in batch)
    return numbers


def _batches(rows: Iterable[Iterable[Hashable]]) -> Iterator[list[Hashable]]:
    batch: list[Hashable] = []
    for row in rows:
        batch += row
        if len(batch) >= BATCH_LENGTH:
            yield batch
            batch = []
    yield batch
