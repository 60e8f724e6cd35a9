"""The package as a guest in a process: its import, threads, signals, forks and memory."""

import platform
import shutil
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import pytest

import hycolor
from hycolor import _native


def test_it_needs_no_other_package(run_python):
    done = run_python("""
        import sys
        before = set(sys.modules)
        import hycolor
        assert hycolor.color([(1, 2)]).colors
        print(sorted({name.split(".")[0] for name in set(sys.modules) - before} - sys.stdlib_module_names))
    """)
    assert done.stdout == "['hycolor']\n"


def test_threads_do_not_disturb_each_other():
    graphs = [nx.gnp_random_graph(60, 0.4, seed=seed) for seed in range(8)] * 3

    def colors_of(graph):
        return hycolor.color(graph, work=3e6, threads=1).colors

    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(colors_of, graphs)) == list(map(colors_of, graphs))


def test_progress_comes_on_the_callers_thread(hard, capsys):
    steps = []
    result = hycolor.color(hard, work=2e7, progress=lambda step: steps.append((threading.get_ident(), step)))
    assert {thread for thread, _ in steps} == {threading.get_ident()}
    assert (steps[-1][1].colors, steps[-1][1].lower_bound) == (result.count, result.lower_bound)
    assert capsys.readouterr() == ("", "")
    hycolor.color(hard, time=0, progress=True)
    assert "colors, at least" in capsys.readouterr().err


INTERRUPTED = """
    import os, random, signal, threading
    import hycolor

    signal.signal(signal.SIGINT, signal.default_int_handler)
    pairs = [(u, v) for u in range(250) for v in range(u) if random.random() < 0.5]
    threading.Timer(1, os.kill, [os.getpid(), signal.SIGINT]).start()
    try:
        hycolor.color(pairs, time=1000, output="out.csv")
    except KeyboardInterrupt as interrupt:
"""


def test_ctrl_c_keeps_the_best_result(run_python):
    done = run_python(INTERRUPTED + "        print(hycolor.verify(pairs, interrupt.result.colors).status)")
    assert done.stdout == "accepted\n"


def test_ctrl_c_writes_the_output_before_python_exits(run_python, tmp_path):
    done = run_python(INTERRUPTED + "        raise")
    assert "hycolor.Interrupted" in done.stderr
    assert len((tmp_path / "out.csv").read_text().splitlines()) == 251


def test_a_fork_works_before_the_first_call_and_is_refused_after(run_python):
    done = run_python("""
        import multiprocessing
        import hycolor

        def count(method):
            with multiprocessing.get_context(method).Pool(1) as pool:
                return pool.apply(hycolor.color, [[(1, 2)]]).count

        if __name__ == "__main__":
            print(count("fork"), hycolor.color([(1, 2)]).count, count("spawn"))
            count("fork")
    """)
    assert done.stdout == "2 2 2\n"
    assert "RuntimeError" in done.stderr
    assert "Start processes with spawn" in done.stderr


def test_nothing_leaks(run_python):
    done = run_python("""
        import resource
        import numpy, scipy.sparse
        import hycolor

        # Each call takes about 5 MB on the other side, so 100 that were kept would take 500 MB.
        matrix = scipy.sparse.eye_array(200_000, k=1, format="csr")
        for calls in (30, 100):
            for _ in range(calls):
                hycolor.color(matrix, time=0)
            print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss >> 10)
    """)
    early, late = map(int, done.stdout.split())
    assert late - early < 150


def test_misuse_of_the_c_interface_is_refused():
    native = _native.library()
    call = native.hycolor_new()
    assert native.hycolor_set(call, None, _native.TEXT, b"x", 1) == _native.REFUSED
    assert native.hycolor_set(call, b"x", 99, b"x", 1) == _native.REFUSED
    assert native.hycolor_set(call, b"x", _native.INTEGERS, b"xyz", 3) == _native.REFUSED
    assert native.hycolor_set(call, b"x", _native.INTEGERS, None, 4) == _native.REFUSED
    assert native.hycolor_run(call, b"graph") == _native.DONE
    assert native.hycolor_run(call, b"graph") == _native.REFUSED
    native.hycolor_free(call)
    native.hycolor_free(call)
    assert native.hycolor_start(call, b"graph") == _native.REFUSED
    with pytest.raises(ValueError, match="no operation"):
        _native.Call("paint", {}).finish()


@pytest.mark.skipif(
    platform.machine() != "x86_64" or not shutil.which("qemu-x86_64"), reason="It needs QEMU to play an old processor."
)
def test_a_processor_without_avx2_gets_a_message():
    command = [shutil.which("qemu-x86_64"), "-cpu", "Nehalem", sys.executable, "-m", "hycolor", "--version"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 2
    assert "HYCOLOR_PORTABLE=1" in done.stderr
