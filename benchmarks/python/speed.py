"""What Python costs: the installed package beside the library under the JIT, and beside NetworkX.

It prints a row for each target, and exits with 1 if one is missed. Every time is the best of several runs, in which the
two sides take turns. docs/python.md has the command.
"""

import argparse
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import networkx as nx
import numpy as np
from scipy import sparse

import hycolor

ROUNDS = 3
WORK = 500_000_000
EDGES = 500_000
ENTRIES = 10_000_000


class Row(NamedTuple):
    name: str
    seconds: float
    limit: float
    limit_name: str
    is_right: bool = True

    @property
    def is_met(self) -> bool:
        return self.is_right and self.seconds <= self.limit


def timed(run: Callable[[], object]) -> float:
    start = time.perf_counter()
    run()
    return time.perf_counter() - start


def beside_jit(baseline: str, matrix: Any, problem: Any, work: int | None) -> tuple[float, float, bool]:
    """Give the seconds in Python, those under the JIT, and whether the colorings are the same."""
    limits: dict[str, Any] = {"time": 0} if work is None else {"work": work, "threads": 1}
    with tempfile.TemporaryDirectory() as folder:
        matrix.indptr.astype(np.int32).tofile(Path(folder, "offsets"))
        matrix.indices.astype(np.int32).tofile(Path(folder, "indices"))
        command = ["dotnet", baseline, folder, *([] if work is None else [str(work)])]
        ours, theirs = [], []
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as jit:
            assert jit.stdin is not None
            assert jit.stdout is not None
            for _ in range(ROUNDS):
                print(problem, file=jit.stdin, flush=True)
                theirs.append(float(jit.stdout.readline()))
                start = time.perf_counter()
                colors = hycolor.color(matrix, problem=problem, **limits).colors
                ours.append(time.perf_counter() - start)
        return min(ours), min(theirs), np.array_equal(colors, np.fromfile(Path(folder, "colors"), dtype=np.int32))


def fixed_work(baseline: str) -> Iterator[Row]:
    for vertices, density in ((500, 0.5), (3000, 0.01)):
        matrix = sparse.triu(sparse.random_array((vertices, vertices), density=density, rng=1), k=1, format="csr")
        ours, theirs, is_same = beside_jit(baseline, matrix, "vertex", WORK)
        yield Row(f"Fixed work on G({vertices}, {density})", ours, 1.1 * theirs, "1.1 times the JIT", is_same)


def small_things() -> Iterator[Row]:
    script = "import time; start = time.perf_counter(); import hycolor; print(time.perf_counter() - start)"
    seconds = min(float(subprocess.check_output([sys.executable, "-c", script])) for _ in range(ROUNDS))
    yield Row("Import", seconds, 0.050, "fixed")

    graphs = [nx.gnp_random_graph(30, 0.3, seed=seed) for seed in range(21)]
    times = sorted(min(timed(partial(colors_of, graph)) for _ in range(ROUNDS)) for graph in graphs)
    are_proved = all(hycolor.color(graph).status == "optimal" for graph in graphs)
    yield Row("30 vertices proved, median of 21 graphs", times[len(times) // 2], 0.001, "fixed", are_proved)


def networkx_graphs() -> Iterator[Row]:
    for vertices in (10_000, 100_000):
        numbered = nx.gnm_random_graph(vertices, EDGES, seed=1)
        named = nx.Graph((f"node {u}", f"node {v}") for u, v in numbered.edges)
        for kind, graph in (("numbers", numbered), ("strings", named)):
            ours, theirs = [], []
            for _ in range(ROUNDS):
                ours.append(timed(partial(colors_of, graph, time=0)))
                theirs.append(timed(partial(nx.greedy_color, graph)))
            yield Row(f"NetworkX, {EDGES:,} edges among {vertices:,} {kind}", min(ours), min(theirs), "greedy_color")


def large_matrix(baseline: str) -> Iterator[Row]:
    size = ENTRIES // 10
    offsets = [-1001, -1000, -999, -2, -1, 1, 2, 999, 1000, 1001]
    matrix = sparse.diags_array([1.0] * len(offsets), offsets=offsets, shape=(size, size), format="csr")
    for problem in ("vertex", "columns"):
        ours, theirs, is_same = beside_jit(baseline, matrix, problem, None)
        yield Row(f"SciPy, {ENTRIES:,} entries, {problem}", ours, 2 * theirs, "twice the JIT", is_same)


def colors_of(graph: Any, **options: Any) -> Any:
    return hycolor.color(graph, **options).colors


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("baseline", help="the path of HyColor.Baseline.dll, built for release")
    baseline = parser.parse_args().baseline

    misses = 0
    for part in (fixed_work(baseline), small_things(), networkx_graphs(), large_matrix(baseline)):
        for row in part:
            verdict = "met" if row.is_met else "MISSED" if row.is_right else "WRONG RESULT"
            limit = f"{1000 * row.limit:7.1f} ms ({row.limit_name})"
            print(f"{row.name:48} {1000 * row.seconds:7.1f} ms, at most {limit:31} {verdict}", flush=True)
            misses += not row.is_met
    print(f"{misses} missed")
    return 1 if misses else 0


if __name__ == "__main__":
    sys.exit(main())
