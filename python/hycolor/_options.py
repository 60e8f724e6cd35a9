"""The keywords that `color` and `verify` share, and how each crosses.

To add a demand, add a field to `Demands`, an entry to `_PLAIN` or `_OF_ITEMS`, and one to OptionTable.cs. The library
checks what the values mean.
"""

from __future__ import annotations

import os
from array import array
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Any, Literal, TypedDict

from hycolor import _values
from hycolor._graph import source_of
from hycolor._native import Fields
from hycolor._palette import HIGHEST_COLOR, Palette
from hycolor._problem import Problem
from hycolor._source import Purpose, weight_arguments
from hycolor._values import NONE, Path

ProblemName = Literal["vertex", "edge", "total", "distance2", "columns", "rows", "star", "acyclic", "bidirectional"]
Coloring = Mapping[Any, Any] | Iterable[Any] | Path


class Demands(TypedDict, total=False):
    """The keywords of `color` and `verify` that say what is colored and what a coloring must keep.

    An item is a node, an edge, or the number of a column or a row. A path stands for the command's side file.
    """

    problem: ProblemName | None
    """What the items are, and which must differ. The default is "vertex"."""
    complement: bool | None
    """Color the complement, so that each class is a clique."""
    multigraph: bool | None
    """With problem="edge": each listed edge is an item `(u, v, key)`. It is the default for a NetworkX multigraph."""
    colors: int | None
    """At most so many colors. The search stops once they suffice, or are proved too few."""
    classes: int | None
    """Exactly so many classes, none empty, as even in size or weight as possible."""
    palette: Iterable[Hashable] | Mapping[Any, float | None] | Path | None
    """The only colors, in order of preference: names, a dict of names and capacities, or `PaletteColor`s."""
    capacity: float | None
    """No class holds more items, or more weight when there are weights."""
    weights: Mapping[Any, float] | Iterable[float] | Path | None
    """The items' weights, which count as load and are evened out. An item that a dict lacks weighs 1."""
    weigh_members: bool | None
    """As `weights`, where an item weighs as many as the groups that it is in."""
    pin: Mapping[Any, Any] | Path | None
    """The fixed color of some items."""
    allowed: Mapping[Any, Iterable[Any]] | Path | None
    """The only colors that some items may take."""
    together: Iterable[Iterable[Hashable]] | Path | None
    """Lists of items that must share a color."""
    one_of: Iterable[Iterable[Hashable]] | Mapping[Any, Iterable[Hashable]] | Path | None
    """Groups of items, of which exactly one each gets a color."""
    relax: Literal["clashes", "drop"] | None
    """What to give up if the colors at hand are too few."""
    apart: int | Literal["weights"] | None
    """Items that conflict get colors at least so far apart, or as far as their pair's weight says."""
    before: Iterable[tuple[Any, Any]] | Path | None
    """Pairs of items, of which the first gets an earlier color."""
    spacing: Iterable[float] | None
    """Space conflicting items out: a pair that is d apart costs its weight times the d-th of these."""
    keep: Coloring | None
    """An earlier coloring, of which the fewest items are to change their color."""
    pair_weights: str | Mapping[tuple[Any, Any], float] | None
    """The edge attribute that weighs a conflict, by default "weight", or a dict of pairs of items and weights."""


class Question:
    """A problem and its demands, as the arguments of a call."""

    def __init__(self, graph: Any, demands: Mapping[str, Any], *, names_items: bool) -> None:
        """Convert the graph and the demands. `names_items` asks for the nodes' names even if no demand needs them."""
        for name in demands:
            if name not in Demands.__optional_keys__:
                raise TypeError(f"There is no keyword {name!r}.{_suggestion(name)}")
        given = {name: value for name, value in demands.items() if value is not None}

        source = source_of(graph)
        kind = _values.word("problem", given.get("problem", "vertex")).lower()
        complement = _values.truth("complement", given.get("complement", False))
        lists_parallels = source.is_multigraph and kind == "edge" and not complement
        multigraph = _values.truth("multigraph", given.get("multigraph", lists_parallels))
        weighs_pairs = given.get("relax") == "clashes" or given.get("apart") == "weights" or "spacing" in given
        purpose = Purpose(kind, complement, multigraph, weighs_pairs, names_items or bool(given))

        self.problem = Problem(source, purpose)
        self.palette = Palette(given.get("palette"), reads_positions="apart" in given or "spacing" in given)
        self.warnings = [*self.problem.warnings, *self.palette.warnings]
        self.arguments: Fields = {"problem": self.problem.call, **self.palette.arguments}
        if weighs_pairs:
            self.arguments.update(self._pair_weights(given.get("pair_weights", "weight")))
        if "pair_weights" in given and "pair_weights" not in self.arguments:
            raise ValueError(
                'pair_weights needs weights that the graph has, and relax="clashes", apart="weights" or spacing.'
            )
        if given.get("apart") == "weights":
            given |= {"apart": None, "apart_by_weight": True}
        self.add(given)

    def add(self, keywords: Mapping[str, Any]) -> None:
        """Add those keywords that the tables know and that are not None."""
        for name, value in keywords.items():
            if value is None:
                continue
            if name in _PLAIN:
                self.arguments[name] = _PLAIN[name](name, value)
            elif name in _OF_ITEMS and _values.is_path(value):
                self.arguments[f"{name}_file"] = _values.path(name, value)
            elif name in _OF_ITEMS:
                self.arguments[name] = _OF_ITEMS[name](self, name, value)

    def protect_inputs(self, outputs: Mapping[str, Path | None]) -> None:
        """Refuse an output that is an input or another output. Only a coloring may replace its start."""
        taken = {name: value for name, value in self.arguments.items() if name.endswith("_file")}
        taken |= {"graph": self.problem.source.path, "palette": self.palette.path}
        for name, path in outputs.items():
            for other, other_path in taken.items():
                if None in (path, other_path) or (name, other) == ("output", "start_file"):
                    continue
                if os.path.realpath(_values.path(name, path)) == os.path.realpath(other_path):
                    raise ValueError(f"{name} would overwrite {other_path}. Choose another name.")
            taken[name] = path

    def _pair_weights(self, weights: Any) -> Fields:
        problem = self.problem
        if not isinstance(weights, str):
            pairs = _values.entries("pair_weights", weights)
            return weight_arguments((problem.number_of(a), problem.number_of(b), weight) for (a, b), weight in pairs)
        conflicts_are_edges = problem.purpose.problem == "vertex" and not problem.purpose.complement
        return problem.source.pair_weights(weights, problem.nodes) if conflicts_are_edges else {}


def _one_for_each(question: Question, name: str, values: Any) -> Sequence[Any]:
    listed = list(_values.several(name, values))
    if len(listed) != len(question.problem.items):
        raise ValueError(f"{name} has {len(listed):,} values for {len(question.problem.items):,} items.")
    return listed


def _coloring(question: Question, name: str, coloring: Any) -> array[int]:
    if not hasattr(coloring, "items"):
        listed = _one_for_each(question, name, coloring.tolist() if hasattr(coloring, "tolist") else coloring)
        holds_places = question.problem.gives_array and hasattr(coloring, "dtype") and coloring.dtype.kind in "iu"
        if not holds_places:
            return array("i", map(question.palette.number_or_none, listed))
        if min(listed, default=NONE) < NONE or max(listed, default=NONE) > HIGHEST_COLOR:
            raise ValueError(f"{name} must hold colors from 0 to {HIGHEST_COLOR:,}, or -1 for none.")
        return array("i", listed)
    colors = array("i", [NONE]) * len(question.problem.items)
    for item, color in coloring.items():
        colors[question.problem.number_of(item)] = question.palette.number_or_none(color)
    return colors


def _earlier_coloring(question: Question, name: str, coloring: Any) -> array[int]:
    """As `_coloring`, but items that are gone since are passed over with a warning."""
    if hasattr(coloring, "items"):
        gone = [item for item, _ in coloring.items() if question.problem.find(item) is None]
        if gone:
            question.warnings.append(f"Items of {name} that are gone were passed over: {len(gone):,}, as {gone[0]!r}.")
            coloring = {item: color for item, color in coloring.items() if question.problem.find(item) is not None}
    return _coloring(question, name, coloring)


def _weights(question: Question, name: str, weights: Any) -> array[float]:
    if not hasattr(weights, "items"):
        return _values.numbers(name, _one_for_each(question, name, weights))
    given = {question.problem.number_of(item): _values.number("A weight", weight) for item, weight in weights.items()}
    item_count = len(question.problem.items)
    if len(given) < item_count:
        question.warnings.append(f"Items that have no weight count as 1: {item_count - len(given):,}.")
    return array("d", (given.get(number, 1) for number in range(item_count)))


def _pins(question: Question, name: str, pins: Any) -> array[int]:
    pairs = array("i")
    for item, color in _values.entries(name, pins):
        if color is not None:
            pairs.extend((question.problem.number_of(item), question.palette.number_of(color)))
    return pairs


def _lists(question: Question, name: str, lists: Any) -> array[int]:
    rows = array("i")
    for item, colors in _values.entries(name, lists):
        numbers = map(question.palette.number_of, _values.several("The allowed colors of an item", colors))
        rows.extend((question.problem.number_of(item), *numbers, NONE))
    return rows


def _rows(question: Question, name: str, groups: Any) -> array[int]:
    rows = array("i")
    for group in _values.rows(name, groups):
        rows.extend((*question.problem.numbers_of(group), NONE))
    return rows


def _pairs(question: Question, name: str, pairs: Any) -> array[int]:
    numbers = array("i")
    for pair in _values.rows(name, pairs):
        ends = question.problem.numbers_of(pair)
        if len(ends) != 2:
            raise ValueError(f"Each of {name} must be two items, and {pair!r} is not.")
        numbers += ends
    return numbers


def _suggestion(name: str) -> str:
    from difflib import get_close_matches

    matches = get_close_matches(name, [*Demands.__optional_keys__, *_PLAIN, *_OF_ITEMS], n=1)
    return f" Did you mean {matches[0]!r}?" if matches and matches[0] != name else ""


_PLAIN: dict[str, Callable[[str, Any], object]] = {
    "time": _values.number,
    "work": _values.whole,
    "seed": _values.whole,
    "threads": _values.whole,
    "algorithm": _values.word,
    "balance": _values.truth,
    "output": _values.path,
    "certificate": _values.path,
    "save_every": _values.number,
    "cnf": _values.path,
    "drat": _values.path,
    "colors": _values.whole,
    "classes": _values.whole,
    "capacity": _values.number,
    "weigh_members": _values.truth,
    "relax": _values.word,
    "apart": _values.whole,
    "apart_by_weight": _values.truth,
    "spacing": _values.numbers,
}

# These speak of items, and each may also be the path of a side file.
_OF_ITEMS: dict[str, Callable[[Question, str, Any], object]] = {
    "coloring": _coloring,
    "start": _earlier_coloring,
    "weights": _weights,
    "pin": _pins,
    "allowed": _lists,
    "together": _rows,
    "one_of": _rows,
    "before": _pairs,
    "keep": _earlier_coloring,
}
