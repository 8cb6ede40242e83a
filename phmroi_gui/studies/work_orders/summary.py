"""A history as a result: the costliest assets and parts, in charts and tables."""

from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

from ...model.progress import Progress
from ...model.results import Bars, BarSet, Cell, Column, Figure, Result, Table
from ...model.units import HOURS, MONEY
from .history import History
from .tally import JobTally, failures_by_mode, known_mean, tally_each

_MOST_BARS = 15
_MOST_ROWS = 2000
_MEANS = (
    "The cost and the downtime of a job are means over the jobs that record one: 0 is unknown, "
    "not free. The mean gap is the time run since each first job, divided by the failures in it."
)


def summary(history: History, read: str, progress: Progress) -> Result:
    """`read` is the sentence that says what was read."""
    assets = tally_each(history, history.by_asset, progress)
    parts = tally_each(history, history.by_part, progress)
    groups = {"Asset": _costliest_first(assets)}
    if list(parts) != [""]:
        groups = {"Part": _costliest_first(parts), **groups}
    tables = [_table(noun, tallies) for noun, tallies in groups.items()]
    if any(job.mode for job in history.jobs):
        tables.append(_modes_table(history))
    return Result(
        "Work Orders",
        read,
        _figures(assets),
        tuple(_chart(noun, tallies) for noun, tallies in groups.items()),
        tuple(tables),
        notes=(_MEANS,),
        data={
            "assets": [
                each | {"days_watched": history.watched[each["name"]].days}
                for each in _listed(groups["Asset"])
            ],
            "parts": _listed(groups.get("Part", {})),
        },
    )


def with_summary(fit: Result, orders: Result) -> Result:
    """A fit to a history's lives, followed by that history's summary."""
    return replace(
        fit,
        verdict=f"{orders.verdict} {fit.verdict}",
        figures=(*fit.figures, *(replace(each, headline=False) for each in orders.figures)),
        charts=(*fit.charts, *orders.charts),
        tables=(*fit.tables, *orders.tables),
        notes=(*fit.notes, *orders.notes),
        data={**fit.data, **orders.data},
    )


def _costliest_first(tallies: Mapping[str, JobTally]) -> dict[str, JobTally]:
    def burden(name: str) -> tuple[float, float, int, str]:
        each = tallies[name]
        return -each.total_cost, -each.total_downtime, -each.failures, name

    return {name: tallies[name] for name in sorted(tallies, key=burden)}


def _listed(tallies: Mapping[str, JobTally]) -> list[dict[str, Any]]:
    return [{"name": name, **asdict(each)} for name, each in tallies.items()]


def _figures(assets: Mapping[str, JobTally]) -> tuple[Figure, ...]:
    every = assets.values()
    totals = (
        ("recorded_failures", "Failures recorded", sum(x.failures for x in every), ""),
        ("planned_jobs", "Planned jobs", sum(x.planned_jobs for x in every), ""),
        ("recorded_cost", "Cost recorded", sum(x.total_cost for x in every), MONEY),
        ("recorded_downtime", "Downtime recorded", sum(x.total_downtime for x in every), HOURS),
    )
    return tuple(
        Figure(key, label, total, unit, decimals=0, headline=True)
        for key, label, total, unit in totals
        if total
    )


def _chart(noun: str, tallies: Mapping[str, JobTally]) -> Bars:
    """By cost; without costs by downtime, and without that by failures."""
    names = tuple(tallies)[:_MOST_BARS]
    measures = {
        Column("Cost recorded", MONEY): [tallies[name].total_cost for name in names],
        Column("Downtime recorded", HOURS): [tallies[name].total_downtime for name in names],
    }
    failures = Column("Failures"), [float(tallies[name].failures) for name in names]
    measure, values = next((pair for pair in measures.items() if any(pair[1])), failures)
    note = f"The first {len(names)} of {len(tallies):,}." if len(tallies) > len(names) else ""
    return Bars(
        f"Costliest {noun.lower()}s",
        noun,
        measure.title,
        tuple(name or "All" for name in names),
        (BarSet(measure.label, values),),
        horizontal=True,
        note=note,
    )


def _table(noun: str, tallies: Mapping[str, JobTally]) -> Table:
    names = list(tallies)[:_MOST_ROWS]
    shown = [tallies[name] for name in names]
    cells: dict[Column, list[Cell]] = {
        Column(noun): [name or "All" for name in names],
        Column("Failures", decimals=0): [each.failures for each in shown],
    }
    optional: dict[Column, list[Cell]] = {
        Column("Mean gap", "days", 1): [each.mean_gap for each in shown],
        Column("A failure", MONEY, 0): [each.failure_cost for each in shown],
        Column("Down for a failure", HOURS, 1): [each.failure_downtime for each in shown],
        Column("Planned jobs", decimals=0): [each.planned_jobs for each in shown],
        Column("A planned job", MONEY, 0): [each.planned_cost for each in shown],
        Column("Down for a planned job", HOURS, 1): [each.planned_downtime for each in shown],
        Column("Cost recorded", MONEY, 0): [each.total_cost for each in shown],
        Column("Downtime recorded", HOURS, 0): [each.total_downtime for each in shown],
    }
    cells |= {column: values for column, values in optional.items() if any(values)}
    note = f"The {len(names):,} costliest of {len(tallies):,}." if len(tallies) > len(names) else ""
    rows = tuple(zip(*cells.values(), strict=True))
    return Table(f"Orders by {noun.lower()}", tuple(cells), rows, note=note)


def _modes_table(history: History) -> Table:
    rows: list[tuple[Cell, ...]] = [
        (
            part or "All",
            mode or "Not named",
            len(failures),
            known_mean(job.cost for job in failures),
            known_mean(job.downtime for job in failures),
        )
        for part, jobs in history.by_part.items()
        for mode, failures in failures_by_mode(jobs).items()
    ]
    columns = (
        Column("Part"),
        Column("Mode"),
        Column("Failures", decimals=0),
        Column("A failure", MONEY, 0),
        Column("Down for a failure", HOURS, 1),
    )
    note = f"The first {_MOST_ROWS:,} of {len(rows):,}." if len(rows) > _MOST_ROWS else ""
    return Table("Orders by mode", columns, tuple(rows[:_MOST_ROWS]), note=note)
