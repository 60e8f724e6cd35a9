"""The NetworkX backend: `networkx.greedy_color(graph, backend="hycolor")`. NetworkX calls what is public here."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from hycolor._native import Call
from hycolor._options import Question
from hycolor._results import Result

# This takes a fraction of a second. It is in work and on one thread, so that every machine gives the same coloring.
DEFAULT_WORK = 100_000_000

DEFAULT_STRATEGY = "largest_first"


class BackendGraph:
    """A graph of NetworkX as it is. Each call converts it afresh, so no copy can go stale."""

    __networkx_backend__ = "hycolor"

    def __init__(self, graph: Any) -> None:
        self.graph = graph


def convert_from_nx(graph: Any, *_: object, **__: object) -> BackendGraph:
    return BackendGraph(graph)


def convert_to_nx(value: object, **_: object) -> object:
    return value.graph if isinstance(value, BackendGraph) else value


def can_run(name: str, args: Sequence[object], kwargs: Mapping[str, object]) -> bool | str:
    """Decline a call that asks for a certain algorithm. NetworkX fills its default in, so that one asks for none."""
    given = {**dict(zip(("G", "strategy", "interchange"), args, strict=False)), **kwargs}
    if given.get("strategy", DEFAULT_STRATEGY) != DEFAULT_STRATEGY:
        return "HyColor has its own search, and follows no strategy"
    if given.get("interchange"):
        return "HyColor has its own search, and makes no interchanges"
    return True


def on_start_tests(tests: Iterable[Any]) -> None:
    """Mark those of NetworkX's own tests that expect the very coloring of its default strategy."""
    import pytest

    for test in tests:
        if test.name in ("test_special_cases", "test_strategy_as_function") and test.path.name == "test_coloring.py":
            test.add_marker(pytest.mark.xfail(reason="HyColor finds fewer colors than largest_first."))


def greedy_color(
    G: BackendGraph,  # noqa: N803
    strategy: object = DEFAULT_STRATEGY,
    interchange: bool = False,
    *,
    time: float | None = None,
    work: float | None = None,
    seed: int | None = None,
) -> dict[Any, int]:
    """Color as NetworkX does, with loops passed over in silence."""
    # NetworkX would warn on the next call that a cached copy may be stale, and this is no copy.
    cache = getattr(G.graph, "__networkx_cache__", None) or {}
    cache.get("backends", {}).pop("hycolor", None)

    limits = {"time": time, "work": work}
    if time is None:
        limits = {"work": DEFAULT_WORK if work is None else work, "threads": 1}
    question = Question(G.graph, {}, names_items=False)
    question.add({**limits, "seed": seed})
    colors: dict[Any, int] = Result(question, Call("solve", question.arguments).finish()).colors
    return colors
