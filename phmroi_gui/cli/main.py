"""The entry points. A command's module is imported only when it is asked for."""

import os
import sys
import threading
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from ..model.errors import Cancelled, InputError
from ..version import VERSION
from .streams import checked_output, complain, prepare_streams

COMMANDS = (
    "examples",
    "compute",
    "roi",
    "decide",
    "plan",
    "pilot",
    "approve",
    "review",
    "life",
    "optimize",
    "compare",
    "sweep",
    "tornado",
    "break-even",
    "doubt",
    "report",
    "fit",
    "predictions",
    "fault-tree",
    "fleet",
    "requirements",
    "repair-scenarios",
)
"""Each has a module here whose `command` is a function, or a Typer of subcommands."""
BAD_INPUT = 2


def main(arguments: Sequence[str] | None = None) -> int:
    """The `phmroi` command. Returns its exit code."""
    if arguments is None:
        return _leave(_run(sys.argv[1:]))
    return _run(list(arguments))


def gui() -> int:
    """The `phmroi-gui` command, which has no console. Of several files it opens the first."""
    words = sys.argv[1:]
    return _leave(_run(words[:1] if words and _is_file(words[0]) else words))


def _leave(code: int) -> int:
    """End the process here if work that cannot be stopped, such as compiling, is under way.

    An orderly exit would unload the compiler's library from under it.
    """
    if any(thread.daemon for thread in threading.enumerate()):
        os._exit(code)
    return code


def _run(words: list[str]) -> int:
    prepare_streams()
    try:
        with checked_output():
            return _dispatch(words)
    except InputError as error:
        complain(error.message)
        return BAD_INPUT
    except (Cancelled, KeyboardInterrupt):
        complain("stopped.")
        return 130
    except BrokenPipeError:
        return 1
    except Exception:
        from ..log import LOG, start_log

        if log := start_log():
            LOG.exception("Unexpected error")
            complain(f"an unexpected error, which is also in {log}")
        raise


def _dispatch(words: list[str]) -> int:
    if words == ["--version"]:
        print(f"phmroi {VERSION}")
        return 0
    if not words or (len(words) == 1 and _is_file(words[0])):
        from .window import open_window

        return open_window(words[0] if words else None)
    return _command(words)


def _is_file(word: str) -> bool:
    if word in COMMANDS or word.startswith("-"):
        return False
    return any(mark in word for mark in ".:/\\") or Path(word).is_file()


def _command(words: list[str]) -> int:
    import typer

    app = typer.Typer(
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )

    @app.callback()
    def overview() -> None:
        """Does prognostics and health management pay on your equipment?

        With no command, or with just a FILE, the window opens. Any FILE may be example:NAME.
        """

    for name in words[:1] if words[0] in COMMANDS else COMMANDS:
        command = import_module(f"{__package__}.{name.replace('-', '_')}").command
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    try:
        typer.main.get_command(app)(words, prog_name="phmroi")
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else 1
    return 0
