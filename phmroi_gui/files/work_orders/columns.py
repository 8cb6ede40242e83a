"""Which column of a table of work orders has which role."""

from ...model.errors import InputError
from ..life_data import headers as life_headers
from ..tables import words
from ..tables.dates import time_of_day
from ..tables.grid import as_text
from ..tables.layout import Layout, SourceColumn
from ..tables.reader import NotThisTable
from ..tables.roles import ColumnRoles
from .choices import ROLES, OrderChoices
from .headers import known_as, of_a_job, time_of

_MOST_KINDS = 30


def order_roles(layout: Layout, choices: OrderChoices) -> ColumnRoles:
    """With only the roles that the user chose."""
    return ColumnRoles(layout.columns, ROLES, choices.columns, choices.ignored, ("status", "mode"))


def find_order_roles(column_roles: ColumnRoles, layout: Layout, choices: OrderChoices) -> None:
    """Give the other roles. Raises Ambiguous where more than one column could have one."""
    searches = {
        "unit": asset_columns(column_roles.free, layout),
        "time": known_as("time", column_roles.free_dates) or column_roles.free_dates,
        "status": _kinds_of_work(column_roles, layout),
        "cost": _amounts(column_roles, "cost", {"cost", "costs", "kosten"}),
        "downtime": _amounts(column_roles, "downtime", {"downtime", "outage"}),
        "finish": known_as("finish", column_roles.free_dates),
        "group": [] if choices.part_words else _parts(column_roles, layout),
        "mode": [] if choices.mode_words else _modes(column_roles),
        "description": known_as("description", column_roles.free)[:1],
    }
    # What is plain is settled first, so that a window can show it beside any question.
    for key, named in sorted(searches.items(), key=lambda search: len(search[1]) > 1):
        if column_roles.wants(key):
            free = [column for column in named if column in column_roles.free]
            # A part's number and its name sort the rows alike.
            reading = layout.partition if key == "group" else id
            column_roles.settle(key, free, may_lack=key != "time", reading=reading)
    if not choices.others_replace:  # a log of replacements has always gone by its dates alone
        _times_of_day(column_roles)
    _ask_for_the_rest(column_roles, layout, choices)
    for key in ("time", "finish"):
        if (column := column_roles[key]) and column.sample and not column.dated:
            raise InputError(f"There are no dates in {column.name}. Choose a column of dates.")


def _times_of_day(column_roles: ColumnRoles) -> None:
    """One that is named after its date, or else stands right after it and is no duration."""
    for of, key in (("time", "clock"), ("finish", "finish_clock")):
        if (date := column_roles[of]) is None or not column_roles.wants(key):
            continue
        if any(":" in as_text(cell) for cell in date.sample):
            continue
        named = [c for c in column_roles.free if time_of(date, c) and _holds_clocks(c)]
        after = [c for c in column_roles.free if c.index == date.index + 1 and c.of_clock]
        beside = [
            c for c in after if not of_a_job(c.header) and "hours" not in words.tokens(c.header)
        ]
        column_roles.settle(key, named or beside, may_lack=True)


def _holds_clocks(column: SourceColumn) -> bool:
    return 2 * sum(time_of_day(cell) is not None for cell in column.sample) > len(column.sample)


def asset_columns(columns: list[SourceColumn], layout: Layout) -> list[SourceColumn]:
    undated = [column for column in columns if not column.dated]
    named = (column for column in undated if life_headers.unit(column.header))
    return known_as("unit", undated) or [column for column in named if layout.repeats(column)]


def _kinds_of_work(column_roles: ColumnRoles, layout: Layout) -> list[SourceColumn]:
    if known := known_as("status", column_roles.free):
        return known
    named = {"type", "kind", "category", "action", "activity"}
    return [
        column
        for column in column_roles.free
        if not column.dated
        and (
            column.worded
            or words.names_status(column.header)
            or (life_headers.mode(column.header) and False in map(words.status_word, column.sample))
            or (words.tokens(column.header) & named and _holds_codes(column, layout))
        )
    ]


def _holds_codes(column: SourceColumn, layout: Layout) -> bool:
    return 1 < len(layout.distinct(column)) <= _MOST_KINDS


def _amounts(column_roles: ColumnRoles, key: str, named: set[str]) -> list[SourceColumn]:
    numeric = [column for column in column_roles.free if column.numbers_or_gaps]
    return known_as(key, numeric) or [
        column
        for column in numeric
        if (said := words.tokens(column.header)) & named and not said & {"center", "centre", "ctr"}
    ]


def _parts(column_roles: ColumnRoles, layout: Layout) -> list[SourceColumn]:
    named = [c for c in column_roles.free if life_headers.part(c.header) and not c.dated]
    return known_as("group", column_roles.free) or [c for c in named if layout.repeats(c)]


def _modes(column_roles: ColumnRoles) -> list[SourceColumn]:
    named = [c for c in column_roles.free if life_headers.mode(c.header) and not c.dated]
    return known_as("mode", column_roles.free) or named


def _ask_for_the_rest(column_roles: ColumnRoles, layout: Layout, choices: OrderChoices) -> None:
    if not column_roles.has("time"):
        raise NotThisTable("No column gives the date of each work order. Add one, or choose it.")
    others = [column for column in column_roles.free if not column.dated]
    if column_roles.wants("unit") and (repeating := [c for c in others if layout.repeats(c)]):
        raise column_roles.question("unit", repeating, may_lack=True)
    if (choices.part_words or choices.mode_words) and not column_roles.has("description"):
        if not (texts := [column for column in others if not column.numeric]):
            raise InputError("No column holds a description in which to look for words. Add one.")
        column_roles.settle("description", texts)
    if (choices.failed or choices.planned or choices.replaced) and not column_roles.has("status"):
        if not (codes := [column for column in others if _holds_codes(column, layout)]):
            raise InputError("No column gives the kind of work. Choose the status column.")
        column_roles.settle("status", codes)
