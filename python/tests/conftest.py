import subprocess
import sys
import textwrap
from pathlib import Path

import networkx as nx
import pytest


@pytest.fixture(scope="session")
def examples():
    return Path(__file__).parents[2] / "examples"


@pytest.fixture(scope="session")
def hard():
    """A graph on which the colors and the bound never meet, so a search lasts as long as it may."""
    return nx.gnp_random_graph(250, 0.5, seed=1)


@pytest.fixture
def run_python(tmp_path):
    def run(code, *arguments):
        script = tmp_path / "script.py"
        script.write_text(textwrap.dedent(code))
        command = [sys.executable, script, *arguments]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=60, check=False)

    return run
