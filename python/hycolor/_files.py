"""A file as an input.

As for the command, the problem decides how a file is read: as a graph or a matrix, and with or without its weights.
So a file is read again when a problem needs what the readings so far have left out.
"""

from __future__ import annotations

import os
from typing import Any, NamedTuple

from hycolor._native import Call, Fields
from hycolor._source import MATRIX_PROBLEMS, Built, Purpose, Source


class Manner(NamedTuple):
    """The arguments of a reading that follow from the problem."""

    as_matrix: bool
    infer_memberships: bool
    keep_listed_edges: bool


class Loaded(NamedTuple):
    call: Call
    reply: Fields


class File(Source):
    """A path or the content of a file, with the options for reading it."""

    def __init__(self, options: Fields) -> None:
        self.options = options
        self.readings: dict[Manner, Loaded] = {}
        self.told: set[str] = set()

        # A later reading must find the same file, wherever the process has moved.
        self.path: str = os.path.abspath(options["path"])

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "readings": {}}

    def build(self, purpose: Purpose) -> Built:
        call, reply = self.read(purpose)
        return Built(call, reply.get("names"), self.untold(reply["warnings"]))

    def read(self, purpose: Purpose) -> Loaded:
        as_matrix = purpose.problem in MATRIX_PROBLEMS
        is_plain = purpose.problem == "vertex" and not purpose.complement
        manner = Manner(as_matrix, as_matrix or is_plain, purpose.multigraph or (is_plain and purpose.weighs_pairs))
        for earlier, loaded in list(self.readings.items()):
            if _serves(earlier, loaded, manner):
                return loaded

        has_moved = os.path.abspath(self.options["path"]) != self.path
        path = self.path if has_moved else self.options["path"]
        call = Call("load", {**self.options, **manner._asdict(), "path": path})
        self.readings[manner] = Loaded(call, call.finish())
        return self.readings[manner]

    def untold(self, warnings: list[str]) -> list[str]:
        """Give each warning once, however often the file is colored."""
        new = [warning for warning in warnings if warning not in self.told]
        self.told.update(new)
        return new


def _serves(earlier: Manner, loaded: Loaded, wanted: Manner) -> bool:
    """Tell whether an earlier reading can stand in: it kept all that is wanted, and guessed nothing that is not."""
    if earlier.as_matrix != wanted.as_matrix or wanted.keep_listed_edges > earlier.keep_listed_edges:
        return False
    inferred_nothing = earlier.infer_memberships and loaded.reply["format"] != "memberships"
    return earlier.infer_memberships == wanted.infer_memberships or inferred_nothing
