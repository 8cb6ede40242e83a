"""Which column of field data has which role. None is given one for being left over."""

from ...model.errors import InputError, quoted
from ...model.wording import capitalised
from ..tables import words
from ..tables.grid import Ambiguous, Way, as_text
from ..tables.layout import Layout, SourceColumn
from ..tables.reader import NotThisTable
from ..tables.roles import Casting, listed
from . import evidence, headers, time_units
from .choices import ROLES, Choices
from .spans import find_spans, named_times
from .status_column import find_status, is_coded_in_numbers

_MOST_TRIED = 40  # columns whose rows are looked into


def casting_of(layout: Layout, choices: Choices) -> Casting:
    """With only the roles that the user chose."""
    return Casting(layout.columns, ROLES, choices.columns, choices.ignored, ("status", "mode"))


def find_roles(casting: Casting, layout: Layout, choices: Choices) -> None:
    """Give the other roles. Raises Ambiguous where that would take a guess."""
    several = len(layout.columns) > 1
    find_spans(casting)
    if choices.failed is None and casting.wants("status") and not casting.has("start", "lower"):
        _inspected(casting)
        _paired(casting)
    counted = casting.has("failures", "suspensions")
    if casting.wants("mode") and several:
        _mode(casting)
    if casting.wants("quantity") and several and not counted:
        _quantity(casting)
    if casting.wants("status") and several and not counted:
        find_status(casting, layout, choices)
    if casting.wants("quantity") and not counted:
        _unnamed_quantity(casting)
    if casting.wants("group"):
        _part(casting, layout)
    if not (_is_timed(casting) or (counted and not _times_beside_counts(casting))):
        _time(casting, layout, choices)
    if casting.wants("mode"):
        _reason(casting)
    if casting.wants("unit") and (choices.repeats or not casting.has("start", "entry", "lower")):
        _unit(casting, layout, choices)
    _check(casting, choices)


def units_column(casting: Casting) -> SourceColumn | None:
    """A column that gives the unit of each row's time."""
    named = (c for c in casting.free if all(time_units.is_unit(as_text(x)) for x in c.sample))
    return next(named, None)


def _is_timed(casting: Casting) -> bool:
    return casting.has("time", "upper", "start")


def _times_beside_counts(casting: Casting) -> bool:
    return casting.has("inspected") or bool(named_times(casting))


def _check(casting: Casting, choices: Choices) -> None:
    if casting.has("failures", "suspensions") and casting.has(
        "status", "quantity", "start", "lower"
    ):
        raise InputError(
            "Columns of failures or of suspensions go with a time column only. Set the status, "
            "quantity and other columns of ages to none, or do without these."
        )
    if casting.has("inspected") and (casting.has("suspensions") or not casting.has("failures")):
        raise InputError("The number inspected needs one column of the failures found. Choose it.")
    if (choices.failed or choices.failed_earlier) and not casting.has("status"):
        raise InputError("The statuses that mean failure need a status column. Choose it.")


def _inspected(casting: Casting) -> None:
    """A count of units beside a count of those that were found failed."""
    whole = [column for column in casting.free if column.whole]
    failed = [column for column in whole if headers.found_failed(column.header)]
    looked = [c for c in whole if headers.inspected(c.header) and c not in failed]
    if not looked and any(not column.binary for column in failed) and not casting.has("quantity"):
        named = (words.names_quantity, words.may_name_quantity, words.names_total)
        looked = [c for c in whole if any(test(c.header) for test in named) and c not in failed]
        if any(words.one_means_failed(column.header) is False for column in whole):
            return
    if not (failed or casting.has("failures")) or any(c.worded for c in casting.free):
        return
    if casting.wants("inspected"):
        casting.settle("inspected", looked, may_lack=True)
    if casting.has("inspected") and casting.wants("failures"):
        casting.settle("failures", failed)


def _paired(casting: Casting) -> None:
    """Failures and suspensions in a column each: counts beside a time column, or else times."""
    if casting.has("inspected") or casting.declined("failures", "suspensions"):
        return
    free = [c for c in casting.free if c.numeric and "code" not in words.tokens(c.header)]
    failed, suspended = (
        [casting.found[key]]
        if casting.has(key)
        else [c for c in free if words.one_means_failed(c.header) is meaning]
        for key, meaning in (("failures", True), ("suspensions", False))
    )
    others = [column for column in free if column not in failed + suspended]
    timed = casting.has("time") or any(words.names_time(column.header) for column in others)
    counted = casting.has("quantity") or any(words.names_quantity(c.header) for c in others)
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
    casting.give("failures", failed[0])
    casting.give("suspensions", suspended[0])


def _is_coded(column: SourceColumn) -> bool:
    """Whether it holds nothing but statuses."""
    known = all(words.status_word(cell) is not None for cell in column.sample)
    distinct = set(column.sample)
    return known or all(words.truth(cell, distinct) is not None for cell in distinct)


def _mode(casting: Casting) -> None:
    found = [c for c in casting.free if headers.mode(c.header) and not (_is_coded(c) or c.dated)]
    if found:  # of a mode and its cause, the mode
        casting.give("mode", max(found, key=lambda column: "mode" in words.tokens(column.header)))


def _reason(casting: Casting) -> None:
    status = casting["status"]
    if status is None:
        return
    for column in (*casting.free, status):
        named = headers.reason(column.header) or headers.mode(column.header)
        if named and not (column.numeric or column.dated or _is_coded(column)):
            casting.give("mode", column)
            return


def _quantity(casting: Casting) -> None:
    """Only a header that says so gives it unasked. Number or N may as well name the units."""
    whole = [column for column in casting.free if column.whole]
    sure = [column for column in casting.free if words.names_quantity(column.header)]
    unsure = [
        column
        for column in whole
        if (
            words.may_name_quantity(column.header)
            and not (column.consecutive and len(column.numbers) > 4)
        )
        or words.counts_something(column.header)
    ]
    sure = sure or list(filter(_counts_units, unsure)) or _failures_counted(casting)
    if unsure and not sure:
        raise casting.question("quantity", unsure, may_lack=True)
    casting.settle("quantity", sure, may_lack=True)


def _counts_units(column: SourceColumn) -> bool:
    named = words.tokens(column.header)
    like_counts = 1 in column.numbers and len(set(column.numbers)) < len(column.numbers)
    return named in ({"units"}, {"population"}) or (named == {"n"} and like_counts)


def _failures_counted(casting: Casting) -> list[SourceColumn]:
    """A count of failures beside the times, where no column has the status."""
    free = casting.free
    if sum(x.numeric for x in free) + _is_timed(casting) < 2 or any(
        x.worded or x.binary for x in free
    ):
        return []
    counts = [x for x in free if words.counts_failures(x.header) and x.whole]
    if (
        counts
        and is_coded_in_numbers(counts[0])
        and not casting.has("lower")
        and casting.wants("status")
    ):
        raise Ambiguous.between(
            f"{capitalised(counts[0].name)} could count the failures at each age, or hold a "
            "status in codes.",
            Way("It counts failures", {"quantity_column": counts[0].number}),
            Way("It is a status", {"status_column": counts[0].number}),
        )
    return counts


def _unnamed_quantity(casting: Casting) -> None:
    """Without a header: whole numbers that are mostly 1, beside the times."""
    numeric = [column for column in casting.free if column.numeric]
    found = [column for column in numeric if not column.header and column.mostly_ones]
    if len(found) == 1 and len(numeric) + _is_timed(casting) > 1:
        casting.give("quantity", found[0])
        casting.warnings.append(
            f"{capitalised(found[0].name)} was taken as the quantity. Check that."
        )


def _part(casting: Casting, layout: Layout) -> None:
    named = [c for c in casting.free if headers.part(c.header) and not c.dated]
    found = [c for c in named if 1 < len(layout.distinct(c)) <= len(layout.body) / 2]
    # A part's number and its name sort the rows alike.
    casting.settle("group", found, may_lack=True, reading=layout.partition)


def _repeating(casting: Casting, layout: Layout) -> list[SourceColumn]:
    """The columns that name units, and name some more than once. Most distinct names first."""
    named = [c for c in casting.free if headers.unit(c.header) and c is not units_column(casting)]
    return sorted(filter(layout.repeats, named), key=lambda column: -len(layout.distinct(column)))


def _unit(casting: Casting, layout: Layout, choices: Choices) -> None:
    found = _repeating(casting, layout)
    if choices.repeats in ("gaps", "last"):
        found = found or _metered(casting, layout)
        if not found and (others := [c for c in casting.free if layout.repeats(c)]):
            raise casting.question("unit", others, may_lack=True)
        casting.settle("unit", found)
    elif found and not any(headers.serial(c.header) and c not in found for c in casting.free):
        casting.give("unit", found[0])
    elif not found:
        casting.settle("unit", _metered(casting, layout)[:1])  # what its rows mean is then asked


def _metered(casting: Casting, layout: Layout) -> list[SourceColumn]:
    """The columns whose rows, whatever the header, look like readings of several units."""
    if (time := casting["time"]) is None or time.dated or casting.has("quantity", "failures"):
        return []
    names = [x for x in casting.free[:_MOST_TRIED] if x.whole or not (x.numeric or x.dated)]
    names = [x for x in names if not (headers.unrelated(x.header) or headers.kind(x.header))]
    return [x for x in names if evidence.names_meters(layout, x, time, casting["status"])]


def _rival_times(casting: Casting, layout: Layout, named: list[SourceColumn]) -> list[SourceColumn]:
    """Beside a column named as an age, those that could be the lives all the same."""
    status = casting["status"]
    if status is None or any(evidence.ends_a_test(layout, column, status) for column in named):
        return []
    others = [
        x for x in casting.free[:_MOST_TRIED] if x.numeric and not x.binary and x not in named
    ]
    return [
        column
        for column in others
        if words.one_means_failed(column.header) is False
        or evidence.ends_a_test(layout, column, status)
    ]


def _time(casting: Casting, layout: Layout, choices: Choices) -> None:
    if found := named_times(casting):
        found = [column for column in found if not headers.early_age(column.header)] or found
        casting.settle("time", found + _rival_times(casting, layout, found))
        return
    free, dated = casting.free, casting.free_dates
    unreadable = [c for c in free if words.names_time(c.header) and not (c.numeric or c.dated)]
    numeric = [column for column in free if column.numeric and not (dated and column.of_clock)]
    found = [
        c for c in numeric if not (headers.identifier(c.header) or headers.unrelated(c.header))
    ]
    if len(found) == 2 and not found[0].header and found[0].consecutive and not found[1].whole:
        found = found[1:]  # row numbers
    if unreadable and not dated:
        casting.give("time", unreadable[0])  # its cells will be reported
    elif dated and choices.repeats in ("gaps", "last") and not found:
        casting.settle("time", dated)
    elif dated:
        raise _only_dates(dated[0], _repeating(casting, layout), found)
    elif not numeric:
        raise NotThisTable("No column holds times. Add one with each unit's age as a number.")
    elif len(found) > 1:
        raise casting.question("time", found)
    elif found and _speaks_for_itself(casting, found[0]):
        casting.give("time", found[0])
    else:
        message = (
            f"No header says that its column holds ages. The numbers are in {listed(numeric)}: "
            "choose one only if it is each unit's age."
        )
        raise casting.question("time", found or numeric, message=message)


def _speaks_for_itself(casting: Casting, column: SourceColumn) -> bool:
    """A list with nothing beside it is the data, as is one headed Value or not headed at all."""
    alone = sum(bool(each.sample) for each in casting.columns) == 1
    entered = casting.has("entry") and headers.closes(column.header)
    named = words.one_means_failed(column.header) and casting.wants("status")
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
