"""The socket model, in NumPy across samples. `run.simulate` is the way in."""
