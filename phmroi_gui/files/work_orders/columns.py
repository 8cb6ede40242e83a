"""Which column of a table of work orders has which role."""

from ...model.errors import InputError
from ..life_data import headers as life_headers
from ..tables import words
from ..tables.layout import Layout, SourceColumn
from ..tables.reader import NotThisTable
from ..tables.roles import Casting
from .choices import ROLES, OrderChoices
from .headers import known_as

_MOST_KINDS = 30


def order_casting(layout: Layout, choices: OrderChoices) -> Casting:
    """With only the roles that the user chose."""
    return Casting(layout.columns, ROLES, choices.columns, choices.ignored, ("status", "mode"))


def find_order_roles(casting: Casting, layout: Layout, choices: OrderChoices) -> None:
    """Give the other roles. Raises Ambiguous where more than one column could have one."""
    searches = {
        "unit": asset_columns(casting.free, layout),
        "time": known_as("time", casting.free_dates) or casting.free_dates,
        "status": _kinds_of_work(casting, layout),
        "cost": _amounts(casting, "cost", {"cost", "costs", "kosten"}),
        "downtime": _amounts(casting, "downtime", {"downtime", "outage"}),
        "finish": known_as("finish", casting.free_dates),
        "group": [] if choices.part_words else _parts(casting, layout),
        "mode": [] if choices.mode_words else _modes(casting),
        "description": known_as("description", casting.free)[:1],
    }
    # What is plain is settled first, so that a window can show it beside any question.
    for key, named in sorted(searches.items(), key=lambda search: len(search[1]) > 1):
        if casting.wants(key):
            free = [column for column in named if column in casting.free]
            casting.settle(key, free, may_lack=key != "time")
    _ask_for_the_rest(casting, layout, choices)
    for key in ("time", "finish"):
        if (column := casting[key]) and column.sample and not column.dated:
            raise InputError(f"There are no dates in {column.name}. Choose a column of dates.")


def asset_columns(columns: list[SourceColumn], layout: Layout) -> list[SourceColumn]:
    undated = [column for column in columns if not column.dated]
    named = (column for column in undated if life_headers.unit(column.header))
    return known_as("unit", undated) or [column for column in named if layout.repeats(column)]


def _kinds_of_work(casting: Casting, layout: Layout) -> list[SourceColumn]:
    if known := known_as("status", casting.free):
        return known
    named = {"type", "kind", "category", "action", "activity"}
    return [
        column
        for column in casting.free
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


def _amounts(casting: Casting, key: str, named: set[str]) -> list[SourceColumn]:
    numeric = [column for column in casting.free if column.numbers_or_gaps]
    return known_as(key, numeric) or [
        column
        for column in numeric
        if (said := words.tokens(column.header)) & named and not said & {"center", "centre", "ctr"}
    ]


def _parts(casting: Casting, layout: Layout) -> list[SourceColumn]:
    named = [c for c in casting.free if life_headers.part(c.header) and not c.dated]
    parts = known_as("group", casting.free) or [c for c in named if layout.repeats(c)]
    # A part's number and its name sort the rows alike.
    if len(parts) > 1 and len({layout.partition(column) for column in parts}) == 1:
        return parts[:1]
    return parts


def _modes(casting: Casting) -> list[SourceColumn]:
    named = [c for c in casting.free if life_headers.mode(c.header) and not c.dated]
    return known_as("mode", casting.free) or named


def _ask_for_the_rest(casting: Casting, layout: Layout, choices: OrderChoices) -> None:
    if not casting.has("time"):
        raise NotThisTable("No column gives the date of each work order. Add one, or choose it.")
    others = [column for column in casting.free if not column.dated]
    if casting.wants("unit") and (repeating := [c for c in others if layout.repeats(c)]):
        raise casting.question("unit", repeating, may_lack=True)
    if (choices.part_words or choices.mode_words) and not casting.has("description"):
        if not (texts := [column for column in others if not column.numeric]):
            raise InputError("No column holds a description in which to look for words. Add one.")
        casting.settle("description", texts)
    if (choices.failed or choices.planned or choices.replaced) and not casting.has("status"):
        if not (codes := [column for column in others if _holds_codes(column, layout)]):
            raise InputError("No column gives the kind of work. Choose the status column.")
        casting.settle("status", codes)
