"""Standard output and error, which may be absent, closed by their reader, or on a full disk."""

import contextlib
import errno
import io
import os
import sys
from collections.abc import Iterator
from typing import Any, TextIO, cast

from ..model.errors import FileError


def prepare_streams() -> None:
    """A program without a console has neither stream. Its messages then go to the log."""
    if sys.stdout is None:
        sys.stdout = open(os.devnull, "w", encoding="utf-8")  # noqa: PTH123, SIM115
    if sys.stderr is None:
        from ..log import log_stream

        sys.stderr = log_stream()
    for stream in (sys.stdout, sys.stderr):
        if not isinstance(stream, io.TextIOWrapper):
            continue
        if not stream.isatty() and not os.environ.get("PYTHONIOENCODING"):
            stream.reconfigure(encoding="utf-8")  # a pipe on Windows would get the code page
        stream.reconfigure(errors="backslashreplace")  # for a letter that a console lacks


def complain(message: str) -> None:
    try:
        print(f"phmroi: {message}", file=sys.stderr, flush=True)
    except OSError:
        _discard(sys.stderr)


@contextlib.contextmanager
def checked_output() -> Iterator[None]:
    """Within this, output that cannot be written raises a FileError, or BrokenPipeError."""
    output = _CheckedOutput(sys.stdout)
    with contextlib.redirect_stdout(cast(TextIO, output)):
        try:
            yield
        finally:
            output.flush()


class _CheckedOutput:
    """A stream whose failures to write become messages for the user."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        if text == "":  # Click tries a stream with this, and would swallow the error
            return 0
        with self._explained():
            return self._stream.write(text)

    def flush(self) -> None:
        with self._explained():
            self._stream.flush()

    @contextlib.contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            _discard(self._stream)
            if error.errno in (errno.EPIPE, errno.EINVAL):  # the second is Windows's word for it
                raise BrokenPipeError(errno.EPIPE, "The reader has gone") from None
            raise FileError(
                f"The output could not be written, and is incomplete: {error.strerror}. Free some "
                "space, or send it to another disk."
            ) from None


def _discard(stream: TextIO) -> None:
    """Or Python would try again as it exits, and print that error too."""
    with contextlib.suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
        os.dup2(nowhere.fileno(), stream.fileno())
