"""The sparse Hessian of Rosenbrock's function in 1,000 variables, from a few Hessian-vector products."""

import numpy as np
from scipy.optimize import rosen_hess, rosen_hess_prod
from scipy.sparse import diags_array

import hycolor

size = 1000
point = np.linspace(-1, 1, size)

# Each variable meets only the next one, so the Hessian is tridiagonal.
pattern = diags_array([1.0, 1.0, 1.0], offsets=[-1, 0, 1], shape=(size, size))
plan = hycolor.color(pattern, problem="star", time=1)

products = np.column_stack([rosen_hess_prod(point, seed) for seed in plan.column_seeds.T])
hessian = plan.recover(products)
print(f"{plan.count} products in place of {size}.")
print(f"It matches the dense Hessian: {np.allclose(hessian.toarray(), rosen_hess(point))}")
