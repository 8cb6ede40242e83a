"""What the register's dialog runs off the GUI thread. It gets as far as the table allows."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from statistics import mode

from ...files.sheets.items import Sheet
from ...files.sheets.register import read_register_sheet, register_of, register_sheet
from ...files.tables.grid import Grid, Reading
from ...files.tables.reader import NotThisTable, Source, read_table
from ...model.errors import InputError
from ...model.fields import BLANK
from ...model.progress import Progress
from ...model.project import Project
from ...studies.register import (
    Applied,
    Assumption,
    Missing,
    Register,
    apply_register,
    missing_from,
    with_log,
)
from ...studies.work_orders.history import History
from ..defaults import new_lru

Typed = Mapping[tuple[str, str], float]  # by the figure's key and the class, or "" for all


@dataclass(frozen=True)
class RegisterChoices:
    """All that the user has said in the dialog."""

    source: Source
    reading: Reading
    roles: tuple[str, ...] = ()  # none leaves them to the header
    history: History | None = None


@dataclass
class RegisterAttempt:
    """A table, and whatever could be made of it before the first problem."""

    grid: Grid
    sheet: Sheet | None = None
    register: Register | None = None
    missing: tuple[Missing, ...] = ()
    applied: Applied | None = None
    problem: InputError | None = None


def read(
    project: Project, choices: RegisterChoices, grid: Grid | None, typed: Typed, progress: Progress
) -> RegisterAttempt:
    """`grid` is the table as an earlier attempt found it."""
    reading, sheet = choices.reading, None
    if grid is None:
        try:
            sheet = read_register_sheet(choices.source, reading, progress.part(0, 0.5, "Reading"))
            grid = sheet.grid
        except NotThisTable:
            grid = read_table(choices.source, lambda bare: bare, reading, progress.part(0, 0.5))
    attempt = RegisterAttempt(grid)
    try:
        if sheet is None or choices.roles:
            sheet = register_sheet(grid, reading, progress.part(0, 0.5, "Reading"), choices.roles)
        attempt.sheet, register = sheet, register_of(sheet)
        attempt.register = with_log(register, choices.history) if choices.history else register
        attempt.missing = missing_from(attempt.register, project)
    except InputError as error:
        attempt.problem = error
        return attempt
    return answer(project, attempt, typed, progress.part(0.5, 1))


def answer(
    project: Project, before: RegisterAttempt, typed: Typed, progress: Progress
) -> RegisterAttempt:
    """The import itself, with the figures that were typed or suggested for what it lacks."""
    assert before.register is not None
    attempt = replace(before, applied=None, problem=None)
    assumptions = [
        Assumption(missing.key, value, name)
        for missing in before.missing
        for name in missing.assets
        if (value := figure_for(missing, name, typed)) is not None
    ]
    try:
        applied = apply_register(
            _without_blank_lru(project), before.register, assumptions, progress
        )
        attempt.applied = applied._replace(project=_as_a_plant(applied.project))
    except InputError as error:
        attempt.problem = error
    return attempt


def figure_for(missing: Missing, lru_class: str, typed: Typed) -> float | None:
    """What was typed comes before what is suggested, and a class's own before that for all."""
    candidates = (
        typed.get((missing.key, lru_class)),
        typed.get((missing.key, "")),
        missing.suggested.get(lru_class),
        missing.suggested.get(""),
    )
    return next((each for each in candidates if each is not None), None)


def _without_blank_lru(project: Project) -> Project:
    """The untouched LRU of an empty project would only stop the analysis."""
    if len(project.lrus) == 1 and project.lrus[0] == new_lru(project.lrus[0].name):
        return replace(project, lrus=())
    return project


def _as_a_plant(project: Project) -> Project:
    """A new project need not be asked what the register shows: it is in service, and its hours."""
    system = project.main_system
    hours = [x.running_hours_per_year for x in project.lrus if x.running_hours_per_year]
    if system.operational_hours_per_year is not BLANK or len(hours) < max(len(project.lrus), 1):
        return project
    in_service = replace(system, operational_hours_per_year=mode(hours), already_installed=True)
    return replace(project, system=in_service)
