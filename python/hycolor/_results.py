"""What `color` and `verify` give back. It is in the caller's terms, and it pickles."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from functools import cached_property
from typing import Any, Literal, NamedTuple

from hycolor._native import Fields
from hycolor._options import Question
from hycolor._recovery import Recovery
from hycolor._source import MATRIX_PROBLEMS, SYMMETRIC_PROBLEMS


class Certificate(NamedTuple):
    """The evidence for a lower bound, which `verify` checks afresh."""

    lower_bound: int | None
    """No coloring that gives nothing up has fewer colors. None claims that no number of colors would do."""
    clique: Sequence[Hashable]
    """Items that all conflict with each other."""
    subgraph: Sequence[Hashable] | None = None
    """Items, the clique among them, that have no coloring in one color less than the bound."""
    weights: Sequence[int] | None = None
    """A weight for each item of the subgraph, where the proof is that their sum needs so many classes."""
    heaviest: int | None = None
    """With weights: no items that may share a color weigh more together."""
    problem: str = "vertex"
    complement: bool = False
    constrained: bool = False
    """Whether the claim takes the demands for granted."""


class Concession(NamedTuple):
    """A clash of two items, or an item that is left out, under `relax`. Under `spacing`, a pair and its cost."""

    item: Hashable
    clashes_with: Hashable | None
    weight: float


class Progress(NamedTuple):
    """One step of a search: a better coloring, or a higher bound."""

    elapsed: float
    colors: int | None
    """The fewest colors so far, or None before the first coloring."""
    lower_bound: int
    given_up: float
    """The weight that the best coloring gives up, under `relax`."""
    technique: str
    """What made the step, for people to read."""

    def __str__(self) -> str:
        colors = "no coloring yet" if self.colors is None else _counted(self.colors, "color")
        given_up = f", {self.given_up:g} given up" if self.given_up else ""
        return f"{self.elapsed:7.2f} s  {colors}, at least {self.lower_bound}{given_up} ({self.technique})"


class _Measures:
    """What a coloring costs beyond its colors."""

    def __init__(self, items: Sequence[Hashable], reply: Fields) -> None:
        self.given_up: list[Concession] = _concessions(items, reply, "given_up")
        """What `relax` gave up, the heaviest first."""
        self.spacing_cost: float | None = reply.get("spacing_cost")
        """Under `spacing`: the total cost."""
        self.close_pairs: list[Concession] = _concessions(items, reply, "close_pairs")
        """Under `spacing`: pairs that cost something, the dearest first."""
        self.moved: list[Hashable] | None = [items[item] for item in reply["moved"]] if "moved" in reply else None
        """Under `keep`: the items that changed their color."""

    @property
    def clashes(self) -> float:
        """The weight of the pairs that clash, under relax="clashes"."""
        return sum(loss.weight for loss in self.given_up if loss.clashes_with is not None)

    @property
    def left_out(self) -> float:
        """The weight of the items that are left out, under relax="drop"."""
        return sum(loss.weight for loss in self.given_up if loss.clashes_with is None)


class Result(_Measures):
    """A coloring and a lower bound, both checked against the problem as it was given."""

    def __init__(self, question: Question, reply: Fields) -> None:
        super().__init__(question.problem.items, reply)
        self._items = question.problem.items
        self._numbers: Sequence[int] = reply.get("coloring", ())
        self._gives_array = question.problem.gives_array
        self._recovery: Recovery | None = None
        kind = question.problem.purpose.problem
        if kind in MATRIX_PROBLEMS + SYMMETRIC_PROBLEMS and "coloring" in reply:
            self._recovery = Recovery(question.problem.call, kind, reply["coloring"])

        self.status: Literal["optimal", "feasible", "relaxed", "impossible", "undecided"] = reply["status"]
        """What the search established. "relaxed" means that something was given up."""
        self.count: int | None = reply.get("count")
        """The highest color plus one, or None without a coloring. Only demands can prevent one."""
        self.lower_bound: int | None = reply.get("lower_bound")
        """No coloring that gives nothing up has fewer colors. None if no number of colors would do."""
        self.palette: list[Hashable] | None = question.palette.names
        """The name of each color, if there was a palette."""
        self.class_weights: list[float] = list(reply["class_weights"])
        """The weight of each class, or without weights its size."""
        self.certificate: Certificate = _certificate(self._items, reply)
        """The evidence for the lower bound."""
        self.proof: str = reply["proof"]
        """One sentence on what the certificate shows."""
        self.reason: str | None = reply.get("reason")
        """One sentence on why the status is "impossible" or "undecided"."""
        self.time_to_best: float = reply["time_to_best"]
        """The seconds until the best coloring was found."""
        self.work: int = reply["work"]
        """The work that each thread spent."""
        self.warnings: list[str] = [*question.warnings, *reply["warnings"]]
        """What was doubtful, dropped or repaired. Each was also issued as a `HyColorWarning`."""

    @cached_property
    def colors(self) -> Any:
        """The color of each item: a number from 0, or its name in the palette. It is empty without a coloring.

        For a graph this is a dict, with None for an item that is left out. For a matrix it is an array of numbers,
        with -1 for such an item.
        """
        if self._gives_array:
            import numpy as np

            return np.array(self._numbers, dtype=np.int32)

        # The number -1 finds the None at the end.
        names = [*(range(self.count or 0) if self.palette is None else self.palette), None]
        return dict(zip(self._items, map(names.__getitem__, self._numbers), strict=False))

    @cached_property
    def classes(self) -> list[list[Any]]:
        """The items of each color, in the order of the colors."""
        classes: list[list[Any]] = [[] for _ in range(self.count or 0)]
        for item, number in zip(self._items, self._numbers, strict=False):
            if number >= 0:
                classes[number].append(item)
        return classes

    @property
    def column_seeds(self) -> Any:
        """For a matrix A of derivatives: an array with a column for each color, for `A @ column_seeds`."""
        return self._derivatives().seeds("column").T

    @property
    def row_seeds(self) -> Any:
        """For "rows" and "bidirectional": an array with a row for each color, for `row_seeds @ A`."""
        return self._derivatives().seeds("row")

    def recover(self, products: Any, row_products: Any = None) -> Any:
        """Give the matrix A again, as a `scipy.sparse.csr_array`.

        Args:
            products: `A @ column_seeds`. For the problem "rows" it is `row_seeds @ A`.
            row_products: `row_seeds @ A`, for the problem "bidirectional".
        """
        recovery = self._derivatives()
        if recovery.kind == "rows" and row_products is None:
            return recovery.recover(None, products)
        return recovery.recover(products, row_products)

    def _derivatives(self) -> Recovery:
        if self._recovery is None:
            problems = ", ".join(MATRIX_PROBLEMS + SYMMETRIC_PROBLEMS)
            raise ValueError(f"Seeds and recovery need a coloring for one of the problems {problems}.")
        return self._recovery

    def __repr__(self) -> str:
        facts: list[str] = [self.status]
        if self.count is not None:
            facts.append(f"{_counted(self.count, 'color')} for {_counted(len(self._items), 'item')}")
        if self.status != "optimal" and self.lower_bound is not None:
            facts.append(f"at least {self.lower_bound} needed")
        if self.given_up:
            facts.append(f"{self.clashes + self.left_out:g} given up")
        if self.moved is not None:
            facts.append(f"{len(self.moved):,} moved")
        if self.spacing_cost is not None:
            facts.append(f"spacing cost {self.spacing_cost:g}")
        return f"<hycolor.Result: {', '.join(facts)}{f'. {self.reason}' if self.reason else ''}>"


class Verdict(_Measures):
    """The outcome of `verify`. It is true only if it accepts."""

    def __init__(self, question: Question, reply: Fields) -> None:
        super().__init__(question.problem.items, reply)
        self.status: Literal["accepted", "rejected", "undecided"] = reply["status"]
        """A certificate that was neither proved nor refuted in time is "undecided"."""
        self.reason: str = reply["reason"]
        """What was confirmed, or why not."""
        self.count: int | None = reply.get("count")
        """The colors of a coloring that was confirmed."""
        self.lower_bound: int | None = reply.get("lower_bound")
        """The bound of a certificate that was confirmed."""

    @property
    def accepted(self) -> bool:
        """Whether all that was given was confirmed."""
        return self.status == "accepted"

    def __bool__(self) -> bool:
        return self.accepted

    def __repr__(self) -> str:
        return f"<hycolor.Verdict: {self.status}. {self.reason}>"


def _concessions(items: Sequence[Hashable], reply: Fields, name: str) -> list[Concession]:
    if name not in reply:
        return []
    losses = zip(reply[name], reply[f"{name}_with"], reply[f"{name}_weights"], strict=True)
    return [Concession(items[item], None if other < 0 else items[other], weight) for item, other, weight in losses]


def _certificate(items: Sequence[Hashable], reply: Fields) -> Certificate:
    return Certificate(
        lower_bound=reply.get("lower_bound"),
        clique=[items[number] for number in reply["clique"]],
        subgraph=[items[number] for number in reply["subgraph"]] if "subgraph" in reply else None,
        weights=list(reply["subgraph_weights"]) if "subgraph_weights" in reply else None,
        heaviest=reply.get("heaviest"),
        problem=reply["about"],
        complement=bool(reply["about_complement"]),
        constrained=bool(reply["constrained"]),
    )


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
