"""Compiling kernels with numba. Import this, and the kernels, only when a run needs them."""

import hashlib
import inspect
import os
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba

from ..user_folder import user_folder

F = TypeVar("F", bound=Callable[..., Any])


@cache
def _cache_folder() -> str | None:
    """A folder named by a hash of the engines' sources, so that old code can never be run.

    numba's own check misses a change in a called file, and every change in a frozen program.
    """
    digest = hashlib.sha256(numba.__version__.encode())
    for source in sorted(Path(__file__).parent.rglob("*.py")):
        if b"@kernel" in (text := source.read_bytes()):
            digest.update(text)
    folder = user_folder() / "kernels" / digest.hexdigest()[:16]
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        return None
    return str(folder) if os.access(folder, os.W_OK) else None


def kernel(function: F) -> F:
    """Compile on first call, without the GIL, and keep the machine code if there is a place.

    Constants that a kernel uses belong in a file that has a kernel, or the hash misses them.
    """
    folder = _cache_folder()
    cached = folder is not None and Path(inspect.getfile(function)).is_file()
    previous, numba.config.CACHE_DIR = numba.config.CACHE_DIR, folder or ""
    try:
        return cast(F, numba.njit(nogil=True, cache=cached, error_model="numpy")(function))
    finally:
        numba.config.CACHE_DIR = previous
