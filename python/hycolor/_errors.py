"""The exceptions and the warning of the package, and how a failed call becomes one."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from hycolor._results import Result


class HyColorWarning(UserWarning):
    """Something in the input was doubtful, dropped or repaired."""


class Reading(NamedTuple):
    """One way to read a doubtful table. `load(path, **reading.options)` takes it."""

    description: str
    options: dict[str, Any]


class InputError(Exception):
    """A file cannot be read. The message has the file, the line and the cause."""

    file: str = ""
    line: int | None = None
    """Counted from 1, where the fault has a line."""
    readings: tuple[Reading, ...] = ()
    """The ways to choose from, if a table could be read in several."""


class OutputError(OSError):
    """A file cannot be written."""

    result: Result | None = None
    """What was to be written, if the search had run."""


def error_of(reply: Mapping[str, Any]) -> Exception:
    """Make the exception for the reply of a call that failed."""
    if reply["error"] == "input":
        return _input_error(reply)
    kinds = {"argument": ValueError, "output": OutputError, "memory": MemoryError}
    return kinds.get(reply["error"], RuntimeError)(reply["message"])


def warn(sentences: Iterable[str]) -> None:
    """Warn at the line that called the public function which calls this."""
    for sentence in sentences:
        warnings.warn(sentence, HyColorWarning, stacklevel=3)


def _input_error(reply: Mapping[str, Any]) -> InputError:
    readings = tuple(_reading(reply, number) for number in range(reply.get("reading_count", 0)))

    # The library lists the readings too, each on an indented line, but without the keywords that choose them.
    lines = [reply["message"].partition("\n  ")[0] if readings else reply["message"]]
    for reading in readings:
        keywords = ", ".join(f"{name}={value!r}" for name, value in reading.options.items())
        lines.append(f"  {keywords}: {reading.description}")

    error = InputError("\n".join(lines))
    error.file = reply["file"]
    error.line = reply.get("line")
    error.readings = readings
    return error


def _reading(reply: Mapping[str, Any], number: int) -> Reading:
    options = {name: reply.get(f"{name}_{number}") for name in ("format", "columns", "sheet")}
    return Reading(reply[f"description_{number}"], {name: value for name, value in options.items() if value})
