"""A matrix that is recovered from its products is the matrix."""

import pickle

import networkx as nx
import numpy as np
import pytest
from scipy import sparse

import hycolor


def random_matrix(problem, seed):
    if problem in ("star", "acyclic"):
        half = sparse.random_array((30, 30), density=0.08, rng=seed)
        return (half + half.T).tocsr()
    return sparse.random_array((25, 40), density=0.1, rng=seed, format="csr")


def recovered(plan, problem, matrix):
    if problem == "rows":
        return plan.recover(plan.row_seeds @ matrix)
    if problem == "bidirectional":
        return plan.recover(matrix @ plan.column_seeds, plan.row_seeds @ matrix)
    return plan.recover(matrix @ plan.column_seeds)


@pytest.mark.parametrize("problem", ["columns", "rows", "star", "acyclic", "bidirectional"])
@pytest.mark.parametrize("form", [sparse.csr_array, sparse.csc_array, sparse.coo_matrix, sparse.csr_array.toarray])
@pytest.mark.parametrize("seed", range(3))
def test_recovery(problem, form, seed):
    matrix = random_matrix(problem, seed)
    plan = hycolor.color(form(matrix), problem=problem, work=1e6)
    assert isinstance(plan.colors, np.ndarray)
    assert plan.column_seeds.shape[1] + plan.row_seeds.shape[0] == plan.count < min(matrix.shape)
    assert hycolor.verify(form(matrix), plan.colors, problem=problem)
    for values in (matrix, matrix * (2 + 3j)):
        for copy in (plan, pickle.loads(pickle.dumps(plan))):
            np.testing.assert_allclose(recovered(copy, problem, values).toarray(), values.toarray(), atol=1e-12)


def test_an_arrow_takes_few_colors_from_both_sides():
    arrow = np.eye(50)
    arrow[0, :] = arrow[:, 0] = 1
    counts = [hycolor.color(arrow, problem=problem, work=1e7).count for problem in ("columns", "star", "bidirectional")]
    assert counts == [50, 2, 3]


def test_a_stored_zero_is_an_entry_and_a_later_change_does_no_harm():
    pattern = sparse.csr_array(([0.0, 0.0], [0, 1], [0, 2]), shape=(1, 2))
    plan = hycolor.color(pattern, problem="columns")
    pattern.eliminate_zeros()
    assert plan.recover(np.array([[3, 4]]) @ plan.column_seeds).toarray().tolist() == [[3, 4]]


def test_a_square_matrix_is_a_graph():
    matrix = nx.to_scipy_sparse_array(nx.petersen_graph())
    matrix.indices, matrix.indptr = matrix.indices.astype(np.int64), matrix.indptr.astype(np.int64)
    for form in (matrix, sparse.triu(matrix), matrix.toarray().astype(bool)):
        colors = hycolor.color(form).colors
        assert colors.max() == 2
        assert all(colors[u] != colors[v] for u, v in nx.petersen_graph().edges)


def test_products_of_the_wrong_shape_are_refused():
    plan = hycolor.color(np.ones((2, 3)), problem="columns")
    with pytest.raises(ValueError, match=r"\(2, 3\)"):
        plan.recover(np.ones((3, 2)))
    with pytest.raises(ValueError, match="columns"):
        hycolor.color([(0, 1)]).recover(np.ones((2, 2)))


@pytest.mark.parametrize("dtype", [np.int32, np.int64, np.uint8])
def test_an_array_of_any_integers_holds_places_in_the_palette(dtype):
    colors = np.array([0, 1], dtype=dtype)
    assert hycolor.verify(1 - np.eye(2), colors, palette=[1, 2, 3], pin={0: 1})
