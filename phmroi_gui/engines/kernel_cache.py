"""Keeping a kernel's machine code between runs. Whatever goes wrong, it is compiled instead.

This takes the place of numba's own cache, which stops a run over a damaged file or a full disk,
and ties a frozen program's code to one executable where there are two.
"""

import contextlib
import hashlib
import pickle
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from ..user_folder import cache_folder
from ..version import VERSION

_CHECKSUM_BYTES = hashlib.sha256().digest_size


@cache
def _build(engine: str) -> str:
    """A hash of this engine's sources and the shared ones: a kernel holds the code that it calls.

    The compiled engines do not import each other, as import-linter checks.
    """
    import numba
    import numpy

    versions = VERSION, sys.version, numba.__version__, numpy.__version__
    digest = hashlib.sha256(repr(versions).encode())
    shared = Path(__file__).parent
    for source in sorted({*shared.glob("*.py"), *(shared / engine).rglob("*.py")}):
        digest.update(source.read_bytes())
    return digest.hexdigest()[:16]


class KernelCache:
    """What numba asks of a function's cache: one file for each signature and kind of processor.

    A file starts with a checksum of the rest, so one that is half written is never used.
    """

    def __init__(self, function: Callable[..., Any]) -> None:
        self._name = f"{function.__module__}.{function.__qualname__}"
        engine = function.__module__.removeprefix(f"{__package__}.").partition(".")[0]
        self.cache_path = cache_folder() / "kernels" / _build(engine)

    def load_overload(self, signature: Any, context: Any) -> Any:
        """The compiled function, or None if it has to be compiled."""
        from numba.core.compiler import CompileResult

        context.refresh()
        with contextlib.suppress(Exception):
            content = self._file(signature, context.codegen()).read_bytes()
            checksum, code = content[:_CHECKSUM_BYTES], content[_CHECKSUM_BYTES:]
            if hashlib.sha256(code).digest() == checksum:
                return CompileResult._rebuild(context, *pickle.loads(code))
        return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        from numba.core.serialize import dumps

        if compiled.library.has_dynamic_globals:  # addresses that hold in this process alone
            return
        with contextlib.suppress(Exception):
            code = dumps(compiled._reduce())
            self.cache_path.mkdir(parents=True, exist_ok=True)
            file = self._file(signature, compiled.codegen)
            file.write_bytes(hashlib.sha256(code).digest() + code)

    def _file(self, signature: Any, generator: Any) -> Path:
        key = repr((self._name, signature, generator.magic_tuple()))
        return self.cache_path / f"{hashlib.sha256(key.encode()).hexdigest()[:24]}.kernel"
