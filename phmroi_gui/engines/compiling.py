"""Waiting for the compiler, which cannot be interrupted. Importing this does not import numba."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait

from ..model.progress import Progress

COMPILING = "Compiling the simulator; the first run takes longer"
_started: dict[str, Future[None]] = {}


def wait_for_kernel(name: str, first_call: Callable[[], object], progress: Progress) -> None:
    """Make a kernel's first call on a thread of its own, once, and say so meanwhile.

    After a cancel that thread carries on alone, and the next run gains by it.
    """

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
    while not wait([done], 0.03).done:
        progress.check()
        progress.report(0, COMPILING)
    done.result()
    progress.report(0, "")
