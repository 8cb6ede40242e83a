"""Finding lives that a table gives in two columns: dates, inspection bounds, or a late entry."""

from collections.abc import Callable

from ...model.errors import InputError
from ...model.wording import capitalised
from ..tables import dates, words
from ..tables.grid import Ambiguous, Way
from ..tables.layout import SourceColumn
from ..tables.roles import Casting
from . import headers


def named_times(casting: Casting) -> list[SourceColumn]:
    """The free columns of numbers whose header says that they are ages."""
    dated = any(column.dated for column in casting.columns)
    return [
        column
        for column in casting.free
        if column.numeric and words.names_time(column.header) and not (dated and column.of_clock)
    ]


def dated_pair(casting: Casting) -> tuple[list[SourceColumn], list[SourceColumn]]:
    """The free columns of dates that may start a life, and those that may end one."""
    dated = casting.free_dates
    ends = [column for column in dated if headers.end_date(column.header)]
    return [c for c in dated if headers.start_date(c.header) and c not in ends], ends


def find_spans(casting: Casting) -> None:
    if casting.has("start", "end"):
        _other_end(casting)
    elif casting.has("lower", "upper"):
        _other_bound(casting)
    elif not casting.has("time"):
        _bounds(casting)
        if not casting.has("lower", "entry"):
            _stretch(casting)
        if not casting.has("lower") and casting.wants("start", "end") and not named_times(casting):
            _dates(casting)
    if casting.wants("lower") and not casting.has("start"):
        casting.settle("lower", _numbers(casting, headers.last_good), may_lack=True)
    if casting.wants("entry") and not casting.has("start"):
        entries = [c for c in _numbers(casting, headers.entry) if not c.consecutive]
        casting.settle("entry", entries, may_lack=True)
    if casting.wants("entry") and not casting.has("start", "lower", "time"):
        _early_age(casting)
    if casting.has("time") and casting.has("start", "upper"):
        raise InputError(
            "The lives are given twice: by a time column, and by a pair of columns. Choose one."
        )


def _early_age(casting: Casting) -> None:
    timed = named_times(casting)
    early = [column for column in timed if headers.early_age(column.header)]
    if early and len(early) < len(timed):
        message = (
            f"{capitalised(early[0].name)} could be the age at which each unit came under "
            "observation. If it is, the fit must allow for that."
        )
        raise casting.question("entry", early, may_lack=True, message=message)


def _numbers(casting: Casting, *tests: Callable[[str], bool]) -> list[SourceColumn]:
    """The free columns of numbers; given tests, those whose header passes any of them."""
    found = [column for column in casting.free if column.numbers_or_gaps and not column.dated]
    return [c for c in found if any(test(c.header) for test in tests)] if tests else found


def _other_end(casting: Casting) -> None:
    starts, ends = dated_pair(casting)
    for key, named, fits in (("start", starts, headers.opens), ("end", ends, headers.closes)):
        if casting.wants(key):
            casting.settle(key, named or _numbers(casting, fits))
        if not casting.has(key):
            others = casting.free_dates or _numbers(casting)
            if not others:
                raise InputError(f"No column gives the {key} of each life. Add one.")
            raise casting.question(key, others)


def _other_bound(casting: Casting) -> None:
    """A lower bound may go without an upper one: the time column then serves."""
    if casting.wants("upper") and not casting.has("time"):
        casting.settle("upper", _numbers(casting, headers.upper_bound, headers.closes))
    if casting.wants("lower"):
        casting.settle("lower", _numbers(casting, headers.lower_bound, headers.opens))
    if not casting.has("lower"):
        if not _numbers(casting):
            raise InputError("An upper bound needs a column of lower bounds. Add one.")
        raise casting.question("lower", _numbers(casting))


def _bounds(casting: Casting) -> None:
    lower = _numbers(casting, headers.lower_bound)
    upper = [c for c in _numbers(casting, headers.upper_bound) if c not in lower]
    if not (lower and upper and casting.wants("lower", "upper")):
        return
    if rivals := [
        c for c in named_times(casting) if c not in lower + upper and not headers.entry(c.header)
    ]:
        raise Ambiguous.between(
            f"The lives could be in {rivals[0].name}, or between {lower[0].name} and "
            f"{upper[0].name}.",
            Way(capitalised(rivals[0].name), {"time_column": rivals[0].number}),
            _between(lower[0], upper[0]),
        )
    casting.settle("lower", lower)
    casting.settle("upper", upper)


def _between(lower: SourceColumn, upper: SourceColumn) -> Way:
    return Way(
        "It failed between the two", {"lower_column": lower.number, "upper_column": upper.number}
    )


def _stretch(casting: Casting) -> None:
    """Numbers under Start and End have three common meanings."""
    opening = [c for c in _numbers(casting, headers.opens) if not c.binary]
    closing = [c for c in _numbers(casting, headers.closes) if not c.binary]
    if not (opening and closing) or not casting.wants("lower", "upper", "start", "end"):
        return
    first, last = opening[0], closing[0]
    if any(column not in (first, last) for column in named_times(casting)):
        return
    if all("interval" in words.tokens(column.header) for column in (first, last)):
        casting.give("lower", first)
        casting.give("upper", last)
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


def _dates(casting: Casting) -> None:
    if len(casting.free_dates) < 2:
        return
    starts, ends = dated_pair(casting)
    for key, named in (("start", starts), ("end", ends)):
        if not named:
            raise casting.question(key, casting.free_dates)
        casting.settle(key, named)
    start, end = casting.found["start"], casting.found["end"]
    if not (headers.installed(start.header) or headers.removed(end.header)):
        casting.warnings.append(
            f"Each life was taken to run from {start.name} to {end.name}. Check that these are "
            "the dates of installation and removal, and not those of a repair."
        )
