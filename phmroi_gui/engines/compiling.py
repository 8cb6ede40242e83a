"""Compiling kernels with numba, which is imported only when the first one is declared."""

import inspect
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any, TypeVar, cast

from ..model.progress import Progress
from . import splitmix
from .kernel_cache import KernelCache

F = TypeVar("F", bound=Callable[..., Any])
COMPILING = "Compiling the simulator; the first run takes longer"
# A part gets no Python wrapper, which would double the compile time, and no runtime: counting
# references to arrays at each call would cost more than most of the calls do.
_PART: dict[str, Any] = {
    "error_model": "numpy",
    "no_cpython_wrapper": True,
    "no_cfunc_wrapper": True,
    "_nrt": False,
}
_started: dict[str, Future[None]] = {}
_importing = threading.Lock()
_warming_allowed = threading.Event()


def _numba() -> ModuleType:
    with _importing:  # two engines may be warmed at once
        return _import_numba()


@cache
def _import_numba() -> ModuleType:
    import numba.extending

    for function in (splitmix.scrambled, splitmix.mixed):
        numba.extending.register_jitable(forceinline=True)(function)
    return cast(ModuleType, numba)


def kernel(function: F) -> F:
    """Compile on first call, without the GIL, and keep the machine code if there is a place."""
    compiled = _numba().njit(nogil=True, error_model="numpy")(function)
    if Path(inspect.getfile(function)).is_file():  # without sources, old code would pass for new
        compiled._cache = KernelCache(function)
    return cast(F, compiled)


def kernel_part(function: F) -> F:
    """For a function that only compiled code calls, and that allocates nothing."""
    return cast(F, _numba().njit(forceinline=False, **_PART)(function))


def kernel_inline(function: F) -> F:
    """Likewise, for what is small or has one caller."""
    return cast(F, _numba().njit(forceinline=True, **_PART)(function))


def allow_warming() -> None:
    """Let `warm_kernel` work. The application does; a test or a script compiles what it runs."""
    _warming_allowed.set()


def warm_kernel(name: str, first_call: Callable[[], object]) -> None:
    """Start on a kernel that will soon be wanted, and return at once.

    If that fails, `wait_for_kernel` tries again and raises the error.
    """
    if _warming_allowed.is_set():
        _start(name, first_call)


def wait_for_kernel(name: str, first_call: Callable[[], object], progress: Progress) -> None:
    """Wait until a kernel's first call has been made, and say so meanwhile.

    After a cancel the compiler carries on alone, and the next run gains by it.
    """
    done = _start(name, first_call)
    while not done.done():
        progress.check()
        progress.report(0, COMPILING)
        wait([done], 0.03)
    done.result()
    progress.report(0, "")


def _start(name: str, first_call: Callable[[], object]) -> Future[None]:
    """Make a kernel's first call on a thread of its own, once."""

    def work() -> None:
        try:
            first_call()
        except BaseException as error:
            _started.pop(name).set_exception(error)
        else:
            done.set_result(None)

    fresh: Future[None] = Future()
    if (done := _started.setdefault(name, fresh)) is fresh:
        threading.Thread(target=work, name="compiler", daemon=True).start()
    return done
