"""Times the DSATUR of igraph and of rustworkx, for the table of colors against time.

    python benchmarks/peers.py GRAPH...

A graph is DIMACS or a Matrix Market pattern, and may be gzipped. Each gets a line with
tabs: its path, and each peer's colors and milliseconds. A time is the least of three
calls on a graph that is already built.
"""

import gzip
import sys
import time
from collections.abc import Callable, Iterable

import igraph  # type: ignore[import-untyped]
import rustworkx

CALLS = 3

Edges = list[tuple[int, int]]


def read(path: str) -> tuple[int, Edges]:
    """The number of vertices, and the edges without loops or repeats."""
    with gzip.open(path, "rt") if path.endswith(".gz") else open(path) as file:
        rows = [line.split() for line in file if line.strip()]
    if ".mtx" in path:
        size, *pairs = (row for row in rows if not row[0].startswith("%"))
        count = int(size[0])
    else:
        count = next(int(row[2]) for row in rows if row[0] == "p")
        pairs = [row[1:] for row in rows if row[0] == "e"]
    ends = ((int(pair[0]) - 1, int(pair[1]) - 1) for pair in pairs)
    return count, sorted({(min(u, v), max(u, v)) for u, v in ends if u != v})


def measure(color: Callable[[], Iterable[int]]) -> str:
    """The colors and the milliseconds."""
    times = []
    for _ in range(CALLS):
        start = time.process_time()
        colors = color()
        times.append(time.process_time() - start)
    return f"{len(set(colors))}\t{1000 * min(times):.1f}"


def by_igraph(count: int, edges: Edges) -> str:
    graph = igraph.Graph(count, edges)
    return measure(lambda: graph.vertex_coloring_greedy(method="dsatur"))


def by_rustworkx(count: int, edges: Edges) -> str:
    graph: rustworkx.PyGraph[None, None] = rustworkx.PyGraph()
    graph.add_nodes_from([None] * count)
    graph.add_edges_from_no_data(edges)
    dsatur = rustworkx.ColoringStrategy.Saturation
    return measure(lambda: rustworkx.graph_greedy_color(graph, strategy=dsatur).values())


def main() -> None:
    for path in sys.argv[1:]:
        graph = read(path)
        print(path, by_igraph(*graph), by_rustworkx(*graph), sep="\t", flush=True)


if __name__ == "__main__":
    main()
