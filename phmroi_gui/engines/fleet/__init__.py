"""The fleet's discrete-event simulation. `run` and `trace` import numba only when they run."""
