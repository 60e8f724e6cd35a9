"""The public ways to make an input, and the way from anything that a caller passes to its source."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import IO, Any, Literal

from hycolor import _graphs, _values
from hycolor._errors import InputError, warn
from hycolor._files import File
from hycolor._matrices import Matrix
from hycolor._native import Fields
from hycolor._source import Purpose, Source


class Graph:
    """What `load` and `groups` make, for `color` and `verify`. It never changes."""

    def __init__(self, source: Source, nodes: Sequence[Hashable], file: Fields) -> None:
        self._source = source
        self.nodes: Sequence[Hashable] = tuple(nodes)
        """A file's nodes are strings, as it spells them. A file that was read as a matrix has none."""
        self.format: str | None = file.get("format")
        """The format that a file was read in."""
        self.reading: str | None = file.get("reading")
        """One sentence on how a file was understood."""

    def __repr__(self) -> str:
        return f"<hycolor.Graph: {self.reading or f'{len(self.nodes):,} nodes'}>"


def groups(rows: Iterable[Any], nodes: Iterable[Hashable] = ()) -> Graph:
    """Make the graph in which the members of each group all conflict, such as one student's exams.

    Args:
        rows: The members of each group: lists, a dict of lists, or `frame.groupby("student")["exam"]`.
        nodes: Nodes to be colored even if they are in no group.
    """
    source = _graphs.Groups(_values.rows("rows", rows), _values.several("nodes", nodes))
    return Graph(source, source.nodes, {})


def load(
    file: _values.Path | IO[Any],
    *,
    format: str | None = None,
    columns: Sequence[str | int] | str | None = None,
    sheet: str | None = None,
    touch: Literal["border", "point"] | None = None,
    gap: float | str | None = None,
    problem: str | None = None,
    threads: int | None = None,
) -> Graph:
    """Read a graph, a table, a workbook, a matrix or a map, in any format that the command reads.

    Args:
        file: A path, or a file that is open.
        format: The format, when the content does not tell. For tables: "csv" (pairs), "memberships", "groups",
            "adjlist", "incidence" or "points".
        columns: The columns to read, by header or by number from 1. For a map, the property that names a region.
        sheet: The sheet of a workbook.
        touch: Whether the regions of a map conflict only along a "border", or also at a "point".
        gap: Regions or points conflict within this distance: a number in the map's units, or such as "100m" or "2km".
        problem: The problem that is to be solved, if the file should be read for it at once. It saves a second reading
            of a large matrix. `color` still needs to be told.
        threads: The most threads that read. The default is one per core.

    Raises:
        InputError: The file is missing or faulty, or can be read in several ways, which the error then lists.
    """
    if isinstance(columns, str):
        columns = columns.split(",")
    source = File(
        {
            **_path_or_content(file),
            "format": None if format is None else _values.word("format", format),
            "columns": None if columns is None else list(map(str, _values.several("columns", columns))),
            "sheet": None if sheet is None else _values.word("sheet", sheet),
            "touch": None if touch is None else _values.word("touch", touch),
            "gap": gap if gap is None or isinstance(gap, str) else repr(_values.number("gap", gap)),
            "threads": None if threads is None else _values.whole("threads", threads),
        }
    )
    reply = _first_reading(source) if problem is None else source.read(Purpose(_values.word("problem", problem))).reply
    warn(source.untold(reply["warnings"]))
    return Graph(source, reply.get("names", ()), reply)


def source_of(graph: Any) -> Source:
    """Tell what a caller has passed."""
    libraries = {kind.__module__.partition(".")[0] for kind in type(graph).__mro__}
    if isinstance(graph, Graph):
        return graph._source
    if _values.is_path(graph):
        return File(_path_or_content(graph))
    if "networkx" in libraries and hasattr(graph, "adjacency"):
        return _graphs.NetworkXGraph(graph)
    if "igraph" in libraries and hasattr(graph, "get_edgelist"):
        return _graphs.of_igraph(graph)
    if "rustworkx" in libraries and hasattr(graph, "edge_list"):
        return _graphs.of_rustworkx(graph)
    if hasattr(graph, "columns"):
        raise TypeError(
            "A data frame does not say what conflicts. For pairs, pass zip(frame.a, frame.b). "
            'For memberships, pass hycolor.groups(frame.groupby("student")["exam"]).'
        )
    if hasattr(graph, "tocsr") or getattr(graph, "ndim", 0) > 1:
        return Matrix(graph)
    if isinstance(graph, Mapping) and "networkx" not in libraries:
        return _graphs.of_neighbors(graph)
    if isinstance(graph, Iterable):
        return _graphs.of_pairs(graph)
    raise TypeError(f"What is colored must be a graph, pairs, a matrix or a path, not a {type(graph).__name__}.")


def _first_reading(file: File) -> Fields:
    """Read a file as a graph, unless it is a matrix that is none."""
    try:
        return file.read(Purpose()).reply
    except InputError as error:
        try:
            matrix = file.read(Purpose("columns")).reply
        except (InputError, ValueError):
            raise error from None
        if matrix["format"] != "mtx":
            raise
        return matrix


def _path_or_content(file: Any) -> Fields:
    if _values.is_path(file):
        path = _values.path("file", file)
        if os.path.isfile(path) or os.path.isdir(path) or not os.path.exists(path):
            return {"path": path}

        # A pipe can be read only once.
        with open(path, "rb") as pipe:
            return {"path": path, "content": pipe.read()}
    if not hasattr(file, "read"):
        raise TypeError(f"file must be a path or an open file, not a {type(file).__name__}.")
    content = file.read()
    name = getattr(file, "name", None)
    return {
        "path": name if isinstance(name, str) else "the stream",
        "content": content.encode() if isinstance(content, str) else bytes(content),
    }
