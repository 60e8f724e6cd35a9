"""`color`: states the question, waits for the search, and keeps its result through Ctrl-C."""

from __future__ import annotations

import atexit
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from typing import Any, Literal, Unpack

from hycolor._errors import OutputError, warn
from hycolor._native import Call, Fields
from hycolor._options import Coloring, Demands, Question
from hycolor._results import Progress, Result
from hycolor._values import Path


class Interrupted(KeyboardInterrupt):
    """Ctrl-C has ended a search. Its best result is in `result`."""

    def __init__(self, question: Question, call: Call) -> None:
        super().__init__("The best result so far is this exception's .result. At a prompt: sys.last_value.result")
        self._question = question
        self._call = call

    @cached_property
    def result(self) -> Result:
        """The best result so far. On a large graph, this waits until that has been finished and checked."""
        return Result(self._question, self._call.finish())

    def __reduce__(self) -> tuple[type[KeyboardInterrupt], tuple[()]]:
        # A pool of processes passes its workers' exceptions on, and the call cannot leave this process.
        return KeyboardInterrupt, ()


def color(
    graph: Any,
    *,
    time: float | None = None,
    work: float | None = None,
    seed: int | None = None,
    threads: int | None = None,
    algorithm: Literal["auto", "hycolor", "dsatur", "greedy"] | None = None,
    start: Coloring | None = None,
    balance: bool | None = None,
    progress: bool | Callable[[Progress], object] = False,
    output: Path | None = None,
    certificate: Path | None = None,
    save_every: float | None = None,
    **demands: Unpack[Demands],
) -> Result:
    """Color with as few colors as can be found, and prove a lower bound. It stops once the two meet.

    Args:
        graph: A graph of NetworkX, igraph or rustworkx; pairs of nodes; a dict of nodes and their neighbors; a matrix
            of SciPy or NumPy; a path; or what `load` or `groups` made.
        time: Seconds for the search; 10 by default. A first coloring is always finished, so 0 is as fast as possible.
        work: A limit in counted work, of which 1e9 takes 1 to 5 s. It lifts the default time limit. The same
            version, input, seed, threads and work give the same coloring on any machine.
        seed: The seed of all random choices; 1 by default.
        threads: One per core by default.
        algorithm: "auto", the paper's "hycolor", "dsatur", or smallest-last "greedy".
        start: A coloring to begin from. The result is never worse.
        balance: Even out the sizes of the classes, without adding a color.
        progress: True prints each step to standard error. A function is called with each, on this thread.
        output: A file for the coloring, as the command's -o writes it. Colors count from 1 there.
        certificate: A file for the evidence of the lower bound.
        save_every: Write those two files during the search too, at most every so many seconds.
        **demands: `problem`, `colors`, `palette`, `pin` and the others of `Demands`.

    Returns:
        The coloring and the bound. Demands that cannot be met give the status "impossible", and no exception.

    Raises:
        ValueError, TypeError: An argument is bad.
        InputError: A file cannot be read.
        OutputError: A file cannot be written. If the search has run, the error has its result.
        Interrupted: Ctrl-C. This is a KeyboardInterrupt that has the best result so far.
    """
    on_step = _listener(progress)
    question = Question(graph, demands, names_items=any(value is not None for value in (start, output, certificate)))
    question.add({"time": time, "work": work, "seed": seed, "threads": threads, "algorithm": algorithm})
    question.add({"start": start, "balance": balance})
    question.add({"output": output, "certificate": certificate, "save_every": save_every})
    if output is not None or certificate is not None:
        question.protect_inputs({"output": output, "certificate": certificate})
    warn(question.warnings)

    call = Call("solve", {**question.arguments, "progress": True if on_step else None})
    try:
        reply = call.finish(on_step)
    except KeyboardInterrupt:
        if output is not None or certificate is not None:
            atexit.register(_let_write, call)
        raise Interrupted(question, call) from None

    result = Result(question, reply)
    if "unwritten" in reply:
        error = OutputError(f"{reply['unwritten']} The result is this exception's .result.")
        error.result = result
        raise error
    warn(reply["warnings"])
    return result


def _listener(progress: object) -> Callable[[Fields], object] | None:
    if progress is False or progress is None:
        return None
    if progress is not True and not callable(progress):
        raise TypeError("progress must be True, False or a function.")
    tell = progress if callable(progress) else lambda step: print(step, file=sys.stderr)
    return lambda step: tell(
        Progress(step["elapsed"], step.get("count"), step["lower_bound"], step["given_up"], step["technique"])
    )


def _let_write(call: Call) -> None:
    """Keep the process alive until an interrupted search has written its files."""
    with suppress(Exception):
        call.finish()
