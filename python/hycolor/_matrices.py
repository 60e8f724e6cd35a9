"""Matrices of SciPy and NumPy. Their arrays cross whole, and NumPy is imported only once there is a matrix."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any

from hycolor._native import Call, Fields
from hycolor._source import BRIEF_SIZE, MATRIX_PROBLEMS, SYMMETRIC_PROBLEMS, Built, Purpose, Source, build_graph

MOST_ENTRIES = 2**31 - 1


class Matrix(Source):
    """Where a matrix has entries: those that a sparse one stores, zeros too, or the nonzeros of a dense one."""

    is_matrix = True

    def __init__(self, matrix: Any) -> None:
        import numpy as np

        is_sparse = hasattr(matrix, "tocsr")
        self.matrix = matrix if is_sparse else np.asarray(matrix)
        if self.matrix.ndim != 2 or self.matrix.dtype.kind not in "biufc":
            raise ValueError("A matrix has two dimensions, and holds numbers. To give pairs, use array.tolist().")
        self.row_count, self.column_count = map(int, self.matrix.shape)
        self.is_by_columns = is_sparse and matrix.format == "csc"

        if is_sparse:
            compressed = matrix if self.is_by_columns else matrix.tocsr()
            offsets, indices = compressed.indptr, compressed.indices
        else:
            rows, indices = np.nonzero(self.matrix)
            offsets = np.searchsorted(rows, np.arange(self.row_count + 1))
        if max(len(indices), self.row_count, self.column_count) > MOST_ENTRIES:
            raise ValueError(f"A matrix in memory can have at most {MOST_ENTRIES:,} entries, rows and columns.")
        self.offsets = np.ascontiguousarray(offsets, dtype=np.int32)
        self.indices = np.ascontiguousarray(indices, dtype=np.int32)

    def build(self, purpose: Purpose) -> Built:
        if purpose.problem in MATRIX_PROBLEMS + SYMMETRIC_PROBLEMS:
            return self._build_pattern()
        if self.row_count != self.column_count:
            raise ValueError(
                f"Only a square matrix is a graph, and this one is {self.row_count} by {self.column_count}. "
                'Say problem="columns" or "rows", or give pairs as array.tolist().'
            )
        return build_graph(range(self.row_count), {"offsets": self.offsets, "indices": self.indices}, purpose)

    def pair_weights(self, attribute: str, nodes: Sequence[Hashable]) -> Fields:
        import numpy as np

        if isinstance(self.matrix, np.ndarray):
            ends = np.nonzero(self.matrix)
            cells = self.matrix[ends]
        else:
            entries = self.matrix.tocsr().tocoo()
            ends = (entries.row, entries.col)
            cells = entries.data
        return {
            "weighted_pairs": np.column_stack(ends).astype(np.int32).ravel(),
            "pair_weights": np.abs(cells).astype(np.float64),
        }

    def _build_pattern(self) -> Built:
        shape = {"row_count": self.row_count} if self.is_by_columns else {"column_count": self.column_count}
        is_brief = len(self.indices) + self.row_count + self.column_count < BRIEF_SIZE
        call = Call("matrix", {"offsets": self.offsets, "indices": self.indices, **shape}, is_brief=is_brief)
        call.finish()
        return Built(call, None, [], is_brief)
