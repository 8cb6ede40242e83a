"""The fault-tree simulator. Only `simulate` and the kernels import numba."""
