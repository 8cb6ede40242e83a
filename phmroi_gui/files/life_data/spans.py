"""Finding lives that a table gives in two columns: dates, inspection bounds, or a late entry."""

from collections.abc import Callable

from ...model.errors import InputError
from ...model.wording import capitalised
from ..tables import dates, words
from ..tables.grid import Ambiguous, Way
from ..tables.layout import SourceColumn
from ..tables.roles import ColumnRoles
from . import headers


def named_times(column_roles: ColumnRoles) -> list[SourceColumn]:
    """The free columns of numbers whose header says that they are ages."""
    dated = any(column.dated for column in column_roles.columns)
    return [
        column
        for column in column_roles.free
        if column.numeric and words.names_time(column.header) and not (dated and column.of_clock)
    ]


def dated_pair(column_roles: ColumnRoles) -> tuple[list[SourceColumn], list[SourceColumn]]:
    """The free columns of dates that may start a life, and those that may end one."""
    dated = column_roles.free_dates
    ends = [column for column in dated if headers.end_date(column.header)]
    return [c for c in dated if headers.start_date(c.header) and c not in ends], ends


def find_spans(column_roles: ColumnRoles) -> None:
    if column_roles.has("start", "end"):
        _other_end(column_roles)
    elif column_roles.has("lower", "upper"):
        _other_bound(column_roles)
    elif not column_roles.has("time"):
        _bounds(column_roles)
        if not column_roles.has("lower", "entry"):
            _stretch(column_roles)
        if (
            not column_roles.has("lower")
            and column_roles.wants("start", "end")
            and not named_times(column_roles)
        ):
            _dates(column_roles)
    if column_roles.wants("lower") and not column_roles.has("start"):
        column_roles.settle("lower", _numbers(column_roles, headers.last_good), may_lack=True)
    if column_roles.wants("entry") and not column_roles.has("start"):
        entries = [c for c in _numbers(column_roles, headers.entry) if not c.consecutive]
        column_roles.settle("entry", entries, may_lack=True)
    if column_roles.wants("entry") and not column_roles.has("start", "lower", "time"):
        _early_age(column_roles)
    if column_roles.has("time") and column_roles.has("start", "upper"):
        raise InputError(
            "The lives are given twice: by a time column, and by a pair of columns. Choose one."
        )


def _early_age(column_roles: ColumnRoles) -> None:
    timed = named_times(column_roles)
    early = [column for column in timed if headers.early_age(column.header)]
    if early and len(early) < len(timed):
        message = (
            f"{capitalised(early[0].name)} could be the age at which each unit came under "
            "observation. If it is, the fit must allow for that."
        )
        raise column_roles.question("entry", early, may_lack=True, message=message)


def _numbers(column_roles: ColumnRoles, *tests: Callable[[str], bool]) -> list[SourceColumn]:
    """The free columns of numbers; given tests, those whose header passes any of them."""
    numeric = [
        column for column in column_roles.free if column.numbers_or_gaps and not column.dated
    ]
    return [c for c in numeric if any(test(c.header) for test in tests)] if tests else numeric


def _other_end(column_roles: ColumnRoles) -> None:
    starts, ends = dated_pair(column_roles)
    for key, named, fits in (("start", starts, headers.opens), ("end", ends, headers.closes)):
        if column_roles.wants(key):
            column_roles.settle(key, named or _numbers(column_roles, fits))
        if not column_roles.has(key):
            others = column_roles.free_dates or _numbers(column_roles)
            if not others:
                raise InputError(f"No column gives the {key} of each life. Add one.")
            raise column_roles.question(key, others)


def _other_bound(column_roles: ColumnRoles) -> None:
    """A lower bound may go without an upper one: the time column then serves."""
    if column_roles.wants("upper") and not column_roles.has("time"):
        column_roles.settle("upper", _numbers(column_roles, headers.upper_bound, headers.closes))
    if column_roles.wants("lower"):
        column_roles.settle("lower", _numbers(column_roles, headers.lower_bound, headers.opens))
    if not column_roles.has("lower"):
        if not _numbers(column_roles):
            raise InputError("An upper bound needs a column of lower bounds. Add one.")
        raise column_roles.question("lower", _numbers(column_roles))


def _bounds(column_roles: ColumnRoles) -> None:
    lower = _numbers(column_roles, headers.lower_bound)
    upper = [c for c in _numbers(column_roles, headers.upper_bound) if c not in lower]
    if not (lower and upper and column_roles.wants("lower", "upper")):
        return
    if rivals := [
        c
        for c in named_times(column_roles)
        if c not in lower + upper and not headers.entry(c.header)
    ]:
        raise Ambiguous.between(
            f"The lives could be in {rivals[0].name}, or between {lower[0].name} and "
            f"{upper[0].name}.",
            Way(capitalised(rivals[0].name), {"time_column": rivals[0].number}),
            _between(lower[0], upper[0]),
        )
    column_roles.settle("lower", lower)
    column_roles.settle("upper", upper)


def _between(lower: SourceColumn, upper: SourceColumn) -> Way:
    return Way(
        "It failed between the two", {"lower_column": lower.number, "upper_column": upper.number}
    )


def _stretch(column_roles: ColumnRoles) -> None:
    """Numbers under Start and End have three common meanings."""
    opening = [c for c in _numbers(column_roles, headers.opens) if not c.binary]
    closing = [c for c in _numbers(column_roles, headers.closes) if not c.binary]
    if not (opening and closing) or not column_roles.wants("lower", "upper", "start", "end"):
        return
    first, last = opening[0], closing[0]
    if any(column not in (first, last) for column in named_times(column_roles)):
        return
    if all("interval" in words.tokens(column.header) for column in (first, last)):
        column_roles.give("lower", first)
        column_roles.give("upper", last)
        return
    pair = {"start_column": first.number, "end_column": last.number}
    in_days = Way("They are a spreadsheet's day numbers", pair | {"time_unit": "days"})
    may_be_days = all(map(dates.is_numbered_day, first.sample)) and not words.names_time(
        first.header
    )
    raise Ambiguous.between(
        f"{capitalised(first.name)} and {last.name} could be a meter's readings at installation "
        "and removal, the unit's ages when observation began and ended, or the ages between which "
        "it failed.",
        *([in_days] if may_be_days else []),
        Way("The life is the difference", pair),
        Way(
            "It was watched from the first age",
            {"entry_column": first.number, "time_column": last.number},
        ),
        _between(first, last),
    )


def _dates(column_roles: ColumnRoles) -> None:
    if len(column_roles.free_dates) < 2:
        return
    starts, ends = dated_pair(column_roles)
    for key, named in (("start", starts), ("end", ends)):
        if not named:
            raise column_roles.question(key, column_roles.free_dates)
        column_roles.settle(key, named)
    start, end = column_roles.by_role["start"], column_roles.by_role["end"]
    if not (headers.installed(start.header) or headers.removed(end.header)):
        column_roles.warnings.append(
            f"Each life was taken to run from {start.name} to {end.name}. Check that these are "
            "the dates of installation and removal, and not those of a repair."
        )
