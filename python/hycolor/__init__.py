"""Graph coloring with the fewest colors that can be found, and a lower bound that anyone can check.

    result = hycolor.color(graph, time=2)
    result.colors, result.count, result.lower_bound, result.status

`color` takes graphs of NetworkX, igraph and rustworkx, pairs, matrices, and what `load` and `groups` make. `verify`
checks a coloring or a certificate. The solver is a native library, and this package only converts.
"""

from hycolor._errors import HyColorWarning, InputError, OutputError, Reading
from hycolor._graph import Graph, groups, load
from hycolor._options import Demands
from hycolor._palette import PaletteColor
from hycolor._results import Certificate, Concession, Progress, Result, Verdict
from hycolor._solve import Interrupted, color
from hycolor._verify import verify

__all__ = [
    "Certificate",
    "Concession",
    "Demands",
    "Graph",
    "HyColorWarning",
    "InputError",
    "Interrupted",
    "OutputError",
    "PaletteColor",
    "Progress",
    "Reading",
    "Result",
    "Verdict",
    "color",
    "groups",
    "load",
    "verify",
]

# Tracebacks and pickles name a class by its module. These get the public one. Pickles also name Recovery, Groups
# and File, so those must stay where they are.
for _name in __all__:
    globals()[_name].__module__ = __name__


def __getattr__(name: str) -> str:
    """Look `__version__` up only when it is asked for, since that takes longer than the whole import."""
    if name != "__version__":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from importlib.metadata import version

    return version(__name__)
