"""`verify`: checks a coloring or a certificate, by code apart from the search."""

from __future__ import annotations

from array import array
from typing import Any, Unpack

from hycolor import _values
from hycolor._errors import warn
from hycolor._native import Call, Fields
from hycolor._options import Coloring, Demands, Question
from hycolor._results import Certificate, Verdict
from hycolor._values import Path


def verify(
    graph: Any,
    coloring: Coloring | None = None,
    *,
    certificate: Certificate | Path | None = None,
    time: float = 60,
    cnf: Path | None = None,
    drat: Path | None = None,
    **demands: Unpack[Demands],
) -> Verdict:
    """Check a coloring, a certificate or both. Give it the demands that `color` had.

    Args:
        graph: What was colored, as for `color`.
        coloring: A dict of items and their colors, a color for each item in order, or the path of a saved coloring.
        certificate: A result's certificate, or the path of a saved one. It is proved afresh.
        time: Seconds for that proof, after which the verdict is "undecided".
        cnf: A file for the certificate's question, for any SAT solver: unsatisfiable confirms the bound.
        drat: A file for a refutation of that question, for any checker of DRAT proofs.
        **demands: `problem`, `colors`, `palette`, `pin` and the others of `Demands`.

    Raises:
        ValueError, TypeError: An argument is bad, or names an item that the graph lacks.
        InputError: A file cannot be read.
    """
    if isinstance(coloring, Certificate):
        raise TypeError("A certificate goes by its keyword: verify(graph, certificate=...).")
    if certificate is None and (cnf, drat) != (None, None):
        raise ValueError("cnf and drat write the question and the proof of a certificate, and there is none.")
    question = Question(graph, demands, names_items=True)
    question.add({"coloring": coloring, "time": time, "cnf": cnf, "drat": drat})
    question.arguments.update(_claim(question, certificate))
    question.protect_inputs({"cnf": cnf, "drat": drat})
    reply = Call("verify", question.arguments).finish()
    warn([*question.warnings, *reply["warnings"]])
    return Verdict(question, reply)


def _claim(question: Question, certificate: Certificate | Path | None) -> Fields:
    if certificate is None:
        return {}
    if not isinstance(certificate, Certificate):
        return {"certificate_file": _values.path("certificate", certificate)}
    bound, clique, subgraph, weights, heaviest, problem, complement, constrained = certificate
    return {
        "lower_bound": None if bound is None else _values.whole("lower_bound", bound),
        "clique": question.problem.numbers_of(clique),
        "subgraph": None if subgraph is None else question.problem.numbers_of(subgraph),
        "subgraph_weights": None if weights is None else array("i", weights),
        "heaviest": None if heaviest is None else _values.whole("heaviest", heaviest),
        "about": _values.word("problem", problem),
        "about_complement": bool(complement),
        "constrained": bool(constrained),
    }
