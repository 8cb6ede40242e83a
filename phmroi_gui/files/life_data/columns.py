"""Which column of field data has which role. None is given one for being left over."""

from ...model.errors import InputError, quoted
from ...model.wording import capitalised
from ..tables import words
from ..tables.grid import Ambiguous, Way, as_text
from ..tables.layout import Layout, SourceColumn
from ..tables.reader import NotThisTable
from ..tables.roles import ColumnRoles, listed
from . import evidence, headers, time_units
from .choices import ROLES, Choices
from .spans import find_spans, named_times
from .status_column import find_status, is_coded_in_numbers

_MOST_TRIED = 40  # columns whose rows are looked into


def life_roles(layout: Layout, choices: Choices) -> ColumnRoles:
    """With only the roles that the user chose."""
    return ColumnRoles(layout.columns, ROLES, choices.columns, choices.ignored, ("status", "mode"))


def find_roles(column_roles: ColumnRoles, layout: Layout, choices: Choices) -> None:
    """Give the other roles. Raises Ambiguous where that would take a guess."""
    several = len(layout.columns) > 1
    find_spans(column_roles)
    if (
        choices.failed is None
        and column_roles.wants("status")
        and not column_roles.has("start", "lower")
    ):
        _inspected(column_roles)
        _paired(column_roles)
    counted = column_roles.has("failures", "suspensions")
    if column_roles.wants("mode") and several:
        _mode(column_roles)
    if column_roles.wants("quantity") and several and not counted:
        _quantity(column_roles)
    if column_roles.wants("status") and several and not counted:
        find_status(column_roles, layout, choices)
    if column_roles.wants("quantity") and not counted:
        _unnamed_quantity(column_roles)
    if column_roles.wants("group"):
        _part(column_roles, layout)
    if not (_is_timed(column_roles) or (counted and not _times_beside_counts(column_roles))):
        _time(column_roles, layout, choices)
    if column_roles.wants("mode"):
        _reason(column_roles)
    if column_roles.wants("unit") and (
        choices.repeats or not column_roles.has("start", "entry", "lower")
    ):
        _unit(column_roles, layout, choices)
    _check(column_roles, choices)


def units_column(column_roles: ColumnRoles) -> SourceColumn | None:
    """A column that gives the unit of each row's time."""
    named = (c for c in column_roles.free if all(time_units.is_unit(as_text(x)) for x in c.sample))
    return next(named, None)


def _is_timed(column_roles: ColumnRoles) -> bool:
    return column_roles.has("time", "upper", "start")


def _times_beside_counts(column_roles: ColumnRoles) -> bool:
    return column_roles.has("inspected") or bool(named_times(column_roles))


def _check(column_roles: ColumnRoles, choices: Choices) -> None:
    if column_roles.has("failures", "suspensions") and column_roles.has(
        "status", "quantity", "start", "lower"
    ):
        raise InputError(
            "Columns of failures or of suspensions go with a time column only. Set the status, "
            "quantity and other columns of ages to none, or do without these."
        )
    if column_roles.has("inspected") and (
        column_roles.has("suspensions") or not column_roles.has("failures")
    ):
        raise InputError("The number inspected needs one column of the failures found. Choose it.")
    if (choices.failed or choices.failed_earlier) and not column_roles.has("status"):
        raise InputError("The statuses that mean failure need a status column. Choose it.")


def _inspected(column_roles: ColumnRoles) -> None:
    """A count of units beside a count of those that were found failed."""
    whole = [column for column in column_roles.free if column.whole]
    failed = [column for column in whole if headers.found_failed(column.header)]
    looked = [c for c in whole if headers.inspected(c.header) and c not in failed]
    if (
        not looked
        and any(not column.binary for column in failed)
        and not column_roles.has("quantity")
    ):
        named = (words.names_quantity, words.may_name_quantity, words.names_total)
        looked = [c for c in whole if any(test(c.header) for test in named) and c not in failed]
        if any(words.one_means_failed(column.header) is False for column in whole):
            return
    if not (failed or column_roles.has("failures")) or any(c.worded for c in column_roles.free):
        return
    if column_roles.wants("inspected"):
        column_roles.settle("inspected", looked, may_lack=True)
    if column_roles.has("inspected") and column_roles.wants("failures"):
        column_roles.settle("failures", failed)


def _paired(column_roles: ColumnRoles) -> None:
    """Failures and suspensions in a column each: counts beside a time column, or else times."""
    if column_roles.has("inspected") or column_roles.declined("failures", "suspensions"):
        return
    free = [c for c in column_roles.free if c.numeric and "code" not in words.tokens(c.header)]
    failed, suspended = (
        [column_roles.by_role[key]]
        if column_roles.has(key)
        else [c for c in free if words.one_means_failed(c.header) is meaning]
        for key, meaning in (("failures", True), ("suspensions", False))
    )
    others = [column for column in free if column not in failed + suspended]
    timed = column_roles.has("time") or any(words.names_time(column.header) for column in others)
    counted = column_roles.has("quantity") or any(words.names_quantity(c.header) for c in others)
    if timed:
        if len(failed) != 1 or len(suspended) != 1 or counted or words.names_time(failed[0].header):
            return
        if not (failed[0].whole and suspended[0].whole):
            return
    elif all(column.binary for column in failed) or all(column.binary for column in suspended):
        return
    elif len(failed) > 1 or len(suspended) > 1 or counted:
        raise InputError(
            "Failures and suspensions stand in several columns. Put them in one column of "
            "times, with a status column and a quantity column."
        )
    column_roles.give("failures", failed[0])
    column_roles.give("suspensions", suspended[0])


def _is_coded(column: SourceColumn) -> bool:
    """Whether it holds nothing but statuses."""
    known = all(words.status_word(cell) is not None for cell in column.sample)
    distinct = set(column.sample)
    return known or all(words.truth(cell, distinct) is not None for cell in distinct)


def _mode(column_roles: ColumnRoles) -> None:
    candidates = [
        c for c in column_roles.free if headers.mode(c.header) and not (_is_coded(c) or c.dated)
    ]
    named_so = [each for each in candidates if "mode" in words.tokens(each.header)]
    column_roles.settle("mode", named_so or candidates, may_lack=True)  # a mode before its cause


def _reason(column_roles: ColumnRoles) -> None:
    status = column_roles["status"]
    if status is None:
        return
    for column in (*column_roles.free, status):
        named = headers.reason(column.header) or headers.mode(column.header)
        if named and not (column.numeric or column.dated or _is_coded(column)):
            column_roles.give("mode", column)
            return


def _quantity(column_roles: ColumnRoles) -> None:
    """Only a header that says so gives it unasked. Number or N may as well name the units."""
    whole = [column for column in column_roles.free if column.whole]
    sure = [column for column in column_roles.free if words.names_quantity(column.header)]
    unsure = [
        column
        for column in whole
        if (
            words.may_name_quantity(column.header)
            and not (column.consecutive and len(column.numbers) > 4)
        )
        or words.counts_something(column.header)
    ]
    sure = sure or list(filter(_counts_units, unsure)) or _failures_counted(column_roles)
    if unsure and not sure:
        raise column_roles.question("quantity", unsure, may_lack=True)
    column_roles.settle("quantity", sure, may_lack=True)


def _counts_units(column: SourceColumn) -> bool:
    named = words.tokens(column.header)
    like_counts = 1 in column.numbers and len(set(column.numbers)) < len(column.numbers)
    return named in ({"units"}, {"population"}) or (named == {"n"} and like_counts)


def _failures_counted(column_roles: ColumnRoles) -> list[SourceColumn]:
    """A count of failures beside the times, where no column has the status."""
    free = column_roles.free
    if sum(x.numeric for x in free) + _is_timed(column_roles) < 2 or any(
        x.worded or x.binary for x in free
    ):
        return []
    counts = [x for x in free if words.counts_failures(x.header) and x.whole]
    if (
        counts
        and is_coded_in_numbers(counts[0])
        and not column_roles.has("lower")
        and column_roles.wants("status")
    ):
        raise Ambiguous.between(
            f"{capitalised(counts[0].name)} could count the failures at each age, or hold a "
            "status in codes.",
            Way("It counts failures", {"quantity_column": counts[0].number}),
            Way("It is a status", {"status_column": counts[0].number}),
        )
    return counts


def _unnamed_quantity(column_roles: ColumnRoles) -> None:
    """Without a header: whole numbers that are mostly 1, beside the times."""
    numeric = [column for column in column_roles.free if column.numeric]
    candidates = [column for column in numeric if not column.header and column.mostly_ones]
    if len(candidates) == 1 and len(numeric) + _is_timed(column_roles) > 1:
        column_roles.give("quantity", candidates[0])
        column_roles.warnings.append(
            f"{capitalised(candidates[0].name)} was taken as the quantity. Check that."
        )


def _part(column_roles: ColumnRoles, layout: Layout) -> None:
    named = [c for c in column_roles.free if headers.part(c.header) and not c.dated]
    candidates = [c for c in named if 1 < len(layout.distinct(c)) <= len(layout.body) / 2]
    # A part's number and its name sort the rows alike.
    column_roles.settle("group", candidates, may_lack=True, reading=layout.partition)


def _repeating(column_roles: ColumnRoles, layout: Layout) -> list[SourceColumn]:
    """The columns that name units, and name some more than once. Most distinct names first."""
    named = [
        c
        for c in column_roles.free
        if headers.unit(c.header) and c is not units_column(column_roles)
    ]
    return sorted(filter(layout.repeats, named), key=lambda column: -len(layout.distinct(column)))


def _unit(column_roles: ColumnRoles, layout: Layout, choices: Choices) -> None:
    candidates = _repeating(column_roles, layout)
    if choices.repeats in ("gaps", "last"):
        candidates = candidates or _metered(column_roles, layout)
        if not candidates and (others := [c for c in column_roles.free if layout.repeats(c)]):
            raise column_roles.question("unit", others, may_lack=True)
        column_roles.settle("unit", candidates)
    elif candidates and not any(
        headers.serial(c.header) and c not in candidates for c in column_roles.free
    ):
        column_roles.give("unit", candidates[0])
    elif not candidates:
        column_roles.settle(
            "unit", _metered(column_roles, layout)[:1]
        )  # what its rows mean is then asked


def _metered(column_roles: ColumnRoles, layout: Layout) -> list[SourceColumn]:
    """The columns whose rows, whatever the header, look like readings of several units."""
    if (
        (time := column_roles["time"]) is None
        or time.dated
        or column_roles.has("quantity", "failures")
    ):
        return []
    names = [x for x in column_roles.free[:_MOST_TRIED] if x.whole or not (x.numeric or x.dated)]
    names = [x for x in names if not (headers.unrelated(x.header) or headers.kind(x.header))]
    return [x for x in names if evidence.names_meters(layout, x, time, column_roles["status"])]


def _rival_times(
    column_roles: ColumnRoles, layout: Layout, named: list[SourceColumn]
) -> list[SourceColumn]:
    """Beside a column named as an age, those that could be the lives all the same."""
    status = column_roles["status"]
    if status is None or any(evidence.ends_a_test(layout, column, status) for column in named):
        return []
    others = [
        x for x in column_roles.free[:_MOST_TRIED] if x.numeric and not x.binary and x not in named
    ]
    return [
        column
        for column in others
        if words.one_means_failed(column.header) is False
        or evidence.ends_a_test(layout, column, status)
    ]


def _time(column_roles: ColumnRoles, layout: Layout, choices: Choices) -> None:
    if candidates := named_times(column_roles):
        candidates = [
            column for column in candidates if not headers.early_age(column.header)
        ] or candidates
        column_roles.settle("time", candidates + _rival_times(column_roles, layout, candidates))
        return
    free, dated = column_roles.free, column_roles.free_dates
    unreadable = [c for c in free if words.names_time(c.header) and not (c.numeric or c.dated)]
    numeric = [column for column in free if column.numeric and not (dated and column.of_clock)]
    candidates = [
        c for c in numeric if not (headers.identifier(c.header) or headers.unrelated(c.header))
    ]
    if (
        len(candidates) == 2
        and not candidates[0].header
        and candidates[0].consecutive
        and not candidates[1].whole
    ):
        candidates = candidates[1:]  # row numbers
    if unreadable and not dated:
        column_roles.give("time", unreadable[0])  # its cells will be reported
    elif dated and choices.repeats in ("gaps", "last") and not candidates:
        column_roles.settle("time", dated)
    elif dated:
        raise _only_dates(dated[0], _repeating(column_roles, layout), candidates)
    elif not numeric:
        raise NotThisTable("No column holds times. Add one with each unit's age as a number.")
    elif len(candidates) > 1:
        raise column_roles.question("time", candidates)
    elif candidates and _speaks_for_itself(column_roles, candidates[0]):
        column_roles.give("time", candidates[0])
    else:
        message = (
            f"No header says that its column holds ages. The numbers are in {listed(numeric)}: "
            "choose one only if it is each unit's age."
        )
        raise column_roles.question("time", candidates or numeric, message=message)


def _speaks_for_itself(column_roles: ColumnRoles, column: SourceColumn) -> bool:
    """A list with nothing beside it is the data, as is one headed Value or not headed at all."""
    alone = sum(bool(each.sample) for each in column_roles.columns) == 1
    entered = column_roles.has("entry") and headers.closes(column.header)
    named = words.one_means_failed(column.header) and column_roles.wants("status")
    return alone or entered or bool(named) or headers.neutral(column.header)


def _only_dates(
    date: SourceColumn, units: list[SourceColumn], numbers: list[SourceColumn]
) -> InputError:
    said = f"No column holds times as ages, and {date.name} has only one date a row."
    ways = [
        Way(
            f"A log of replacements for each {quoted(unit.header)}",
            {"time_column": date.number, "unit_column": unit.number, "repeats": "gaps"},
        )
        for unit in units[:2]
    ]
    ways += [
        Way(f"{capitalised(c.name)} is an age", {"time_column": c.number}) for c in numbers[:3]
    ]
    if not ways:
        return NotThisTable(
            f"{said} Add the dates of installation, or each unit's age. If this is a log of "
            "replacements, choose the dates as the time and the gaps between them as the lives."
        )
    if units:
        said += (
            f" {capitalised(units[0].name)} names units and is no time, so a life may be the gap "
            "between one unit's dates."
        )
    if numbers:
        said += f" Nothing says whether {listed(numbers, 3)} is an age."
    return Ambiguous.between(said, *ways)
