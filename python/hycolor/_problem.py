"""A problem in the library, with the way between its items' numbers and the caller's nodes and edges."""

from __future__ import annotations

from array import array
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from itertools import chain

from hycolor._files import File
from hycolor._native import Call, Fields
from hycolor._source import Edge, Purpose, Source, numbering


class Problem:
    """What is colored. `items` has the caller's name for each item, in the library's order."""

    def __init__(self, source: Source, purpose: Purpose) -> None:
        if purpose.multigraph and (purpose.problem != "edge" or purpose.complement):
            raise ValueError('multigraph is for problem="edge", and cannot go with complement.')
        self.source = source
        self.purpose = purpose
        built = source.build(purpose)
        self.warnings = built.warnings
        self.nodes = built.nodes or ()

        listed = source.listed_edges() if purpose.multigraph else None
        edges = None if listed is None else [edge for edge in listed if edge[0] != edge[1]]
        arguments = {
            "input": built.call,
            "problem": purpose.problem,
            "complement": purpose.complement,
            "multigraph": purpose.multigraph,
            "edges": None if edges is None else self._ends_of(edges),
            "names": built.nodes is None and not source.is_matrix,
        }
        self.call = Call("problem", arguments, is_brief=built.is_brief and not purpose.complement)
        reply = self.call.finish()

        self.has_edges = "sources" in reply
        self.gives_array = source.is_matrix and not self.has_edges
        self.items: Sequence[Hashable]
        if edges is not None and source.is_multigraph:
            self.items = edges
        elif self.has_edges:
            self.items = self._edge_items(reply)
        else:
            self.items = built.nodes or reply.get("names") or range(reply["item_count"])

    def number_of(self, item: Hashable) -> int:
        number = self.find(item)
        if number is None:
            raise ValueError(f"{item!r} is not among the items that are colored.")
        return number

    def numbers_of(self, items: Iterable[Hashable]) -> array[int]:
        return array("i", map(self.number_of, items))

    def find(self, item: Hashable) -> int | None:
        """Give an item's number. An edge may be turned round, and a file's node "7" may be written as 7."""
        if item in self._number_of:
            return self._number_of[item]
        spelled = str if isinstance(self.source, File) else lambda node: node
        if not (self.has_edges and isinstance(item, tuple) and len(item) > 1):
            return self._number_of.get(spelled(item))
        u, v, *key = item
        number = self._number_of.get((spelled(u), spelled(v), *key))
        return self._number_of.get((spelled(v), spelled(u), *key)) if number is None else number

    @cached_property
    def _number_of(self) -> dict[Hashable, int]:
        return numbering(self.items)

    def _ends_of(self, edges: list[Edge]) -> array[int]:
        number_of = numbering(self.nodes)
        return array("i", map(number_of.__getitem__, chain.from_iterable(edge[:2] for edge in edges)))

    def _edge_items(self, reply: Fields) -> list[Hashable]:
        """Name each edge by its ends. A total coloring has the nodes first, each without a target."""
        ends = list(zip(reply["sources"], reply["targets"], strict=True))
        nodes = [self.nodes[source] for source, target in ends if target < 0]
        edges: list[Edge] = [(self.nodes[source], self.nodes[target]) for source, target in ends if target >= 0]
        edges = _with_keys(edges) if self.purpose.multigraph else self._as_listed(edges)
        if not set(nodes).isdisjoint(edges):
            raise ValueError("A node is the same tuple as an edge, so a total coloring could not tell them apart.")
        return [*nodes, *edges]

    def _as_listed(self, edges: list[Edge]) -> list[Edge]:
        """Turn each edge the way that the caller has it."""
        listed = {edge[:2] for edge in self.source.listed_edges() or ()}
        return [edge[::-1] if edge not in listed and edge[::-1] in listed else edge for edge in edges]


def _with_keys(edges: list[Edge]) -> list[Edge]:
    """Tell parallel edges apart by a third value that counts from 0, as NetworkX does."""
    earlier: Counter[frozenset[Hashable]] = Counter()
    keyed = []
    for edge in edges:
        keyed.append((*edge, earlier[frozenset(edge)]))
        earlier[frozenset(edge)] += 1
    return keyed
