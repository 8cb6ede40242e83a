"""Decorators for the functions that the one @kernel calls.

They get no Python wrapper, which would double the compile time, so only compiled code may call
them. Nor may they allocate: numba's runtime is off, because counting references to a World's
arrays at each call would cost more than most of the calls do.
"""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

F = TypeVar("F", bound=Callable[..., Any])
_OPTIONS: dict[str, Any] = {
    "error_model": "numpy",
    "no_cpython_wrapper": True,
    "no_cfunc_wrapper": True,
    "_nrt": False,
}


def kernel_part(function: F) -> F:
    return cast(F, numba.njit(forceinline=False, **_OPTIONS)(function))


def kernel_inline(function: F) -> F:
    """For what is small or has one caller."""
    return cast(F, numba.njit(forceinline=True, **_OPTIONS)(function))
