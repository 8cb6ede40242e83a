"""What the fit dialog runs off the GUI thread. It gets as far as the data allow."""

from dataclasses import dataclass, field, replace
from itertools import islice

from ....files.life_data.choices import Choices
from ....files.life_data.columns import find_roles, life_roles
from ....files.life_data.repeats import DatedLog
from ....files.life_data.understanding import Understood, understand
from ....files.tables.grid import Reading
from ....files.tables.layout import Layout, layout_of
from ....files.tables.reader import Source, read_table
from ....files.tables.roles import ColumnRoles
from ....files.work_orders.routing import are_orders
from ....model.errors import InputError
from ....model.progress import Progress
from ....model.results import Cell, Column, Result, Table
from ....studies.fit import FieldData, LifeData, ObservedLife, RankedFits, fit_models, fit_result
from ....studies.fit.several import modes_warning

SHOWN_LIVES = 500
_ONE_MODE = (
    "This is one failure mode alone. The part also fails in other ways, and so lasts less long."
)


@dataclass(frozen=True)
class LivesToFit:
    """Which of a table's lives to fit. None is the first part, and all its modes together."""

    part: str | None = None
    mode: str | None = None


@dataclass
class FitAttempt:
    """Each stage from a table to its fits, as far as they could be reached."""

    layout: Layout
    column_roles: ColumnRoles | None = None
    understood: Understood | None = None
    selection: LivesToFit = field(default_factory=LivesToFit)
    modes: list[str] = field(default_factory=list)  # of the selected part
    data: LifeData | None = None
    ranking: RankedFits | None = None
    results: list[Result] = field(default_factory=list)  # one for each fit, best first
    problem: InputError | None = None


def open_and_fit(
    source: Source, reading: Reading, choices: Choices, progress: Progress
) -> FitAttempt:
    layout = read_table(source, layout_of, reading, progress)
    return refit(layout, reading, choices, LivesToFit(), progress)


def refit(
    layout: Layout, reading: Reading, choices: Choices, selection: LivesToFit, progress: Progress
) -> FitAttempt:
    outcome = FitAttempt(layout, selection=selection)
    try:
        column_roles = outcome.column_roles = life_roles(layout, choices)
        if are_orders(layout, choices):
            raise DatedLog
        find_roles(column_roles, layout, choices)
        outcome.understood = understand(layout, column_roles, choices, reading, progress)
    except InputError as error:
        outcome.problem = error
        return outcome
    return fit_selected(outcome, selection, progress)


def fit_selected(before: FitAttempt, wanted: LivesToFit, progress: Progress) -> FitAttempt:
    assert before.understood is not None
    lives = before.understood.field
    part = wanted.part if wanted.part in lives.parts else lives.parts[0]
    modes = lives.modes(part)
    mode = wanted.mode if wanted.mode in modes else None
    data = lives.data(part, mode)
    if len(modes) > 1 and mode is None:
        data = replace(data, warnings=(*data.warnings, modes_warning(lives, part)))
    elif len(modes) > 1:
        data = replace(data, warnings=(_ONE_MODE, *data.warnings))
    outcome = FitAttempt(
        before.layout, before.column_roles, before.understood, LivesToFit(part, mode), modes, data
    )
    try:
        ranking = outcome.ranking = fit_models(data, None, progress)
        outcome.results = [fit_result(ranking, each) for each in ranking.fits]
    except InputError as error:
        outcome.problem = error
    return outcome


def lives_table(lives: FieldData, selection: LivesToFit, row_word: str) -> Table:
    """The first lives as they were understood."""
    shown = list(islice((x for x in lives.lives_of(selection.part) if x.units), SHOWN_LIVES))
    cells: dict[Column, list[Cell]] = {
        Column(row_word.title()): [str(life.line) for life in shown],
        Column("Outcome"): [_outcome(life, selection.mode) for life in shown],
        Column("Age", lives.unit): [life.lower for life in shown],
    }
    optional: dict[Column, list[Cell]] = {
        Column("Failed by"): [x.upper if x.failed and x.upper > x.lower else None for x in shown],
        Column("Watched from"): [life.entry or None for life in shown],
        Column("Mode"): [life.mode if life.failed else "" for life in shown],
    }
    if any(life.units != 1 for life in shown):
        optional[Column("Units", decimals=0)] = [life.units for life in shown]
    cells |= {column: values for column, values in optional.items() if any(values)}
    return Table("Lives", tuple(cells), tuple(zip(*cells.values(), strict=True)))


def _outcome(life: ObservedLife, mode: str | None) -> str:
    if not life.failed or mode not in (None, life.mode):
        return "Suspended at"
    return "Failed at" if life.lower == life.upper else "Failed after"
