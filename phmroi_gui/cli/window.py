"""phmroi [FILE]"""

from ..model.errors import InputError
from ..system_libraries import display_problem, qt_problem, uses_x


def open_window(file: str | None) -> int:
    if problem := display_problem():
        raise InputError(
            f"The window cannot open: {problem}. The commands work without one; try "
            f"`phmroi roi {file or 'example:avionics'}` or `phmroi --help`."
        )
    if problem := qt_problem(window=uses_x()):
        raise InputError(problem)
    from ..ui.app import run

    return run(file)
