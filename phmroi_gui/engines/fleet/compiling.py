"""Decorators for the functions that the one @kernel calls.

They get no Python wrapper of their own, which would take most of the compile time. Called from
Python, they are plain functions.
"""

from collections.abc import Callable
from typing import Any, TypeVar, cast

from numba.extending import register_jitable

F = TypeVar("F", bound=Callable[..., Any])


def kernel_part(function: F) -> F:
    return cast(F, register_jitable(error_model="numpy")(function))


def kernel_inline(function: F) -> F:
    """For what is small or has one caller: passing a World costs more than most of these do."""
    return cast(F, register_jitable(error_model="numpy", forceinline=True)(function))
