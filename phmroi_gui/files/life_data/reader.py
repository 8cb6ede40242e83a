"""Failures and suspensions from a user's table of lives."""

from ...model.progress import Progress
from ...studies.fit import FieldData
from ..tables.grid import Grid, Reading
from ..tables.layout import Layout, layout_of
from ..tables.reader import Source, read_table
from .choices import Choices
from .columns import find_roles, life_roles
from .understanding import understand


def read_field_data(
    source: Source,
    choices: Choices | None = None,
    reading: Reading | None = None,
    progress: Progress | None = None,
) -> FieldData:
    """The data of a file or of pasted cells. Its notes and warnings say how they were read."""
    chosen, how = choices or Choices(), reading or Reading()

    def interpret(grid: Grid) -> FieldData:
        return lives_in(layout_of(grid), chosen, how, progress)

    return read_table(source, interpret, how, progress)


def lives_in(
    layout: Layout, choices: Choices, reading: Reading, progress: Progress | None
) -> FieldData:
    column_roles = life_roles(layout, choices)
    find_roles(column_roles, layout, choices)
    return understand(layout, column_roles, choices, reading, progress).field
