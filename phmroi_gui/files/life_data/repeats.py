"""Lives that only show across rows: a unit's several readings, and rounds of inspection."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from math import inf

from ...model.errors import InputError
from ...model.wording import capitalised, counted
from ...studies.fit import ObservedLife
from ..tables.grid import Ambiguous, Way
from . import headers
from .choices import REPEATS
from .evidence import one_way
from .inspections import NOTES, inspected, kind_of_inspections
from .rows import RowReader

_COMMON = 0.2  # the share of rows that repeat a unit, from which that is the table's design
History = list[ObservedLife]


class DatedLog(InputError):
    """The lives are the gaps between dates, which the reader of work orders takes."""

    def __init__(self) -> None:
        super().__init__("This is a log of work orders, with one row a job. Read it as one.")


@dataclass
class Combined:
    """A table's lives once its rows are read together, and what to say of that."""

    lives: list[ObservedLife]
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    repeats: str | None = None
    inspections: str | None = None


def combined(lives: list[ObservedLife], reader: RowReader) -> Combined:
    whole = Combined(lives)
    _repeats(whole, reader)
    whole.inspections = kind_of_inspections(whole.lives, reader)
    if whole.inspections in NOTES:
        whole.lives = inspected(whole.lives, reader, whole.inspections)
        whole.notes.append(NOTES[whole.inspections])
    return whole


def rise_or_fall(histories: Sequence[History]) -> bool:
    """Whether every unit's times run one way, as a meter's do."""
    return one_way([b.lower - a.lower for history in histories for a, b in pairwise(history)])


def _histories(lives: list[ObservedLife], reader: RowReader) -> list[History]:
    column, rows = reader.column_roles["unit"], {row.number: row for row in reader.rows}
    by_unit: dict[tuple[str, str | int], History] = {}
    for life in lives:
        name = reader.names.of(rows[life.line], column) if column else ""
        by_unit.setdefault((life.part, name or (life.line if column else "")), []).append(life)
    return list(by_unit.values())


def _repeats(whole: Combined, reader: RowReader) -> None:
    column_roles, way = reader.column_roles, reader.choices.repeats
    is_log = reader.is_dated and column_roles.has("time")
    if is_log and way not in ("gaps", "last"):
        raise Ambiguous(
            f"There are dates in {column_roles.by_role['time'].name}, and a date is no age. A "
            "life could be the gap between two of a unit's dates, or the time from its first "
            "to its last.",
            "repeats",
            {key: REPEATS[key] for key in ("gaps", "last")},
        )
    if is_log and way == "gaps":
        raise DatedLog
    whole.repeats = way
    if way == "separate" or (
        way is None
        and (not column_roles.has("unit") or column_roles.has("failures", "suspensions"))
    ):
        return
    histories = _histories(whole.lives, reader)
    if way is None:
        _query_repeats(whole, reader, [each for each in histories if len(each) > 1])
        return
    for history in histories:
        history.sort(key=lambda life: (life.lower, life.upper))
    whose = f"each unit in {column.name}" if (column := column_roles["unit"]) else "the one unit"
    if way == "gaps":
        _gaps(whole, reader, histories, whose)
    else:
        _last(whole, histories, whose, is_log)


def _query_repeats(whole: Combined, reader: RowReader, repeated: list[History]) -> None:
    if not repeated or reader.column_roles.has("start"):
        return
    column, header = reader.column_roles.by_role["unit"], reader.times[0].header
    whole.repeats = "separate"
    said = f"{capitalised(column.name)} has several rows for {counted(len(repeated), 'unit')}"
    if headers.between_failures(header):
        whole.notes.append(f"{said}. Each row is a separate life, as the header of the times says.")
        return
    common = sum(map(len, repeated)) >= _COMMON * len(whole.lives)
    running = [(life, each) for each in repeated for life in each if not life.failed]
    end_running = len(running) > 2 and all(
        life.lower == max(other.lower for other in each) for life, each in running[:1000]
    )
    like_a_meter = rise_or_fall(repeated) or end_running
    if "unit" in reader.column_roles.chosen or headers.meter(header) or (common and like_a_meter):
        question = Ambiguous(
            f"{said}. Their times could be a meter's readings at each replacement, a log of "
            "which only the last row counts, or separate lives.",
            "repeats",
            REPEATS,
        )
        question.ways.append(Way("They are kinds of part", {"group_column": column.number}))
        raise question
    whole.warnings.append(
        f"{said}, and each row was taken as a separate life from new. If the times are a meter's "
        "readings, set repeats to gaps; if the rows are a log of one life, to last. If it names "
        "kinds of part, choose it as the group column."
    )


def _gaps(whole: Combined, reader: RowReader, histories: list[History], whose: str) -> None:
    if any(
        life.entry or life.units != 1 or life.upper not in (life.lower, inf) for life in whole.lives
    ):
        raise InputError(
            "Gaps are taken between single readings, with no quantity, entry age or bounds. Set "
            "those columns to none."
        )
    whole.lives, doubled, renewed, unclosed = [], 0, 0, 0
    for history in histories:
        before = 0.0
        for life in history:
            if gap := life.lower - before:
                whole.lives.append(life._replace(lower=gap, upper=gap if life.failed else inf))
            doubled += life.failed and not gap
            before = life.lower
        renewed += sum(not life.failed for life in history[:-1])
        unclosed += history[-1].failed
    whole.notes.append(f"Lives are the gaps between the rows of {whose}; the first counts from 0.")
    if doubled:
        whole.warnings.append(
            f"Left out: {counted(doubled, 'failure')} with no time since the unit's row before, "
            "which may be one event entered twice. If they are of other parts, choose the group "
            "column."
        )
    if renewed:
        whole.warnings.append(
            f"{counted(renewed, 'row')} with no failure before a unit's last row ended a life, as "
            "a planned replacement does. Remove any that are only readings."
        )
    if unclosed:
        whole.warnings.append(
            f"The last row of {counted(unclosed, 'unit')} is a failure, so the time run since is "
            "not counted. Add each unit's latest reading as a suspension, or the life will come "
            "out too short."
        )


def _last(whole: Combined, histories: list[History], whose: str, dated: bool) -> None:
    whole.lives, earlier = [], 0
    for history in histories:
        last = max(history, key=lambda life: (life.lower, life.failed))
        if dated:
            age = last.lower - history[0].lower
            last = last._replace(lower=age, upper=age if last.failed else inf)
        whole.lives.append(last._replace(entry=min(life.entry for life in history)))
        earlier += sum(life.failed for life in history) > last.failed
    start = ", and its age counts from its first date" if dated else ""
    whole.notes.append(f"Only the last row of {whose} was used{start}.")
    if earlier and not all(life.failed for history in histories for life in history):
        whole.warnings.append(
            f"Failures before the last row of {counted(earlier, 'unit')} were left out. If the "
            "part was replaced each time, set repeats to gaps."
        )
