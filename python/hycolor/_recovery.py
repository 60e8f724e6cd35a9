"""The way from a matrix's products with its seeds back to the matrix. The library does the arithmetic."""

from __future__ import annotations

from array import array
from functools import cached_property
from typing import Any

from hycolor._native import Call, Fields


class Recovery:
    """The seeds and the entries of a colored matrix, which are worked out when they are first asked for."""

    def __init__(self, problem: Call, kind: str, colors: array[int]) -> None:
        self.kind = kind
        self.colors = colors
        self._problem: Call | None = problem
        self._fault: str | None = None

    def __getstate__(self) -> dict[str, Any]:
        """Leave the calls behind. The layout has all that it takes to make them again."""
        state: dict[str, Any] = {"kind": self.kind, "colors": self.colors, "_problem": None, "_fault": None}
        try:
            state["layout"] = self.layout
        except ValueError as error:
            state["_fault"] = str(error)
        return state

    @cached_property
    def layout(self) -> Fields:
        """The shape, the entries in compressed rows, and the seed of each column and row."""
        return self._call.finish()

    def seeds(self, side: str) -> Any:
        """Give a matrix of zeros and ones, with a row for each seed of the columns or of the rows."""
        import numpy as np

        seed_of = np.asarray(self.layout[f"{side}_seeds"])
        return (np.arange(self.layout[f"{side}_seed_count"])[:, np.newaxis] == seed_of).astype(np.float64)

    def recover(self, column_products: Any, row_products: Any) -> Any:
        import numpy as np
        from scipy.sparse import csr_array

        layout = self.layout
        columns = _dense("A @ column_seeds", column_products, (layout["row_count"], layout["column_seed_count"]))
        rows = _dense("row_seeds @ A", row_products, (layout["row_seed_count"], layout["column_count"]))
        values = self._values(columns.real, rows.real)
        if np.iscomplexobj(columns) or np.iscomplexobj(rows):
            values = values + 1j * self._values(columns.imag, rows.imag)
        entries = (values, np.array(layout["indices"]), np.array(layout["offsets"]))
        return csr_array(entries, shape=(layout["row_count"], layout["column_count"]))

    @cached_property
    def _call(self) -> Call:
        if self._fault is not None:
            raise ValueError(self._fault)
        call = Call("recovery", {"problem": self._problem or self._problem_again(), "coloring": self.colors})
        call.finish()
        return call

    def _problem_again(self) -> Call:
        matrix = Call("matrix", {name: self.layout[name] for name in ("offsets", "indices", "column_count")})
        matrix.finish()
        problem = Call("problem", {"input": matrix, "problem": self.kind})
        problem.finish()
        return problem

    def _values(self, columns: Any, rows: Any) -> Any:
        import numpy as np

        # The library wants one whole product after another.
        arguments = {
            "recovery": self._call,
            "column_products": np.ascontiguousarray(columns.T, dtype=np.float64).ravel(),
            "row_products": np.ascontiguousarray(rows, dtype=np.float64).ravel(),
        }
        return np.asarray(Call("recover", arguments, is_brief=True).finish()["values"])


def _dense(name: str, products: Any, shape: tuple[int, int]) -> Any:
    import numpy as np

    if products is None:
        if 0 not in shape:
            raise ValueError(f"recover also needs {name}.")
        return np.empty(shape)
    dense = products.toarray() if hasattr(products, "toarray") else np.asarray(products)
    if dense.shape != shape:
        raise ValueError(f"{name} has the shape {shape}, and what was given has {dense.shape}.")
    return dense
