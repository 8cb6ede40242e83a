"""Failures, waits, cost and saving of each part."""

from typing import Any

import numpy as np

from ...engines.fleet.run import Totals
from ...engines.statistics import Estimate
from ...model.fleet import BASELINE, CASE_LABELS, MONITORED, Fleet, FleetCase
from ...model.results import Bars, BarSet, Cell, Column, Table
from ...model.units import FRACTION, MONEY
from .figures import YEARLY, Measure, Runs, as_data, cost_of

_COUNTS = {
    "failures": "part_failures",
    "replacements": "part_fitted",
    "false_alarms": "part_false_alarms",
    "waits": "part_waits",
}
_MOST_BARS = 20
SHARED = "Not of one part"
Record = dict[str, Any]


def part_records(fleet: Fleet, runs: Runs, case: FleetCase) -> list[Record]:
    """Counts and hours are for one vehicle and year; money is for the fleet's whole service."""
    records = []
    for place, part in enumerate(fleet.parts):
        level, point = fleet.stock_of(part, case)
        record = {"name": part.name, **_of_part(fleet, runs[case], place)}
        record |= {"stock_level": level, "reorder_point": point, "saving": None}
        if len(runs) > 1 and case == MONITORED:
            costs = [runs[each]["part_cost"][:, place] for each in (BASELINE, MONITORED)]
            saving = Estimate.of(costs[0] - costs[1])
            interval = saving.interval if len(costs[0]) > 1 else None
            record |= {"saving": saving.mean, "saving_interval": interval}
        records.append(record)
    return records


def _of_part(fleet: Fleet, totals: Totals, place: int) -> Record:
    own = {name: totals[name] for name in ("flight", *YEARLY)}
    own |= {name: totals[name][:, place] for name in _COUNTS.values()}
    counts = (Measure(key, key, "", (name,), YEARLY, counts=True) for key, name in _COUNTS.items())

    def mean(name: str) -> float:
        return float(totals[f"part_{name}"][:, place].mean())

    return as_data(each.figure(own) for each in counts) | {
        "supply_wait": mean("grounded_hours") / (fleet.aircraft * fleet.years),
        "backorders": mean("owed_hours") / fleet.horizon,
        "fill_rate": 1 - mean("waits") / mean("demands") if mean("demands") else None,
        "cost": mean("cost"),
    }


def shared_cost(totals: Totals) -> float:
    """What no one part bears: PHM for the fleet, and checks of the whole vehicle."""
    whole = float(cost_of(totals).mean())
    left = whole - float(totals["part_cost"].sum(axis=1).mean())
    return left if left > 1e-9 * whole else 0.0


def part_tables(fleet: Fleet, runs: Runs, records: dict[FleetCase, list[Record]]) -> list[Table]:
    tables = [_case_table(fleet, runs, case, records[case]) for case in reversed(records)]
    return [_savings_table(fleet, runs, records), *tables] if len(runs) > 1 else tables


def _savings_table(fleet: Fleet, runs: Runs, records: dict[FleetCase, list[Record]]) -> Table:
    pairs = sorted(zip(*records.values(), strict=True), key=lambda pair: -pair[1]["saving"])
    rows: list[tuple[Cell, ...]] = [
        (new["name"], new["saving"], old["cost"], new["cost"], old["failures"], new["failures"])
        for old, new in pairs
    ]
    before, after = (shared_cost(totals) for totals in runs.values())
    rows.append((SHARED, before - after, before, after, None, None))
    before, after = (float(cost_of(totals).mean()) for totals in runs.values())
    failures = (sum(each["failures"] for each in listed) for listed in records.values())
    rows.append(("Whole fleet", before - after, before, after, *failures))
    columns = [Column("Part"), Column("Saving", MONEY, 0)]
    columns += [Column(f"{label} Cost", MONEY, 0) for label in CASE_LABELS.values()]
    columns += [Column(f"{label} Failures") for label in CASE_LABELS.values()]
    note = (
        f"Failures are per {fleet.words.noun}-year. A part bears its spares, repairs, PHM price "
        f"and failure costs, and the labour and downtime that it causes. '{SHARED}' is the "
        f"fleet's PHM and checks of the whole {fleet.words.noun}."
    )
    return Table("By part", tuple(columns), tuple(rows), (len(rows) - 1,), note)


def _case_table(fleet: Fleet, runs: Runs, case: FleetCase, records: list[Record]) -> Table:
    columns = {
        "name": Column("Part"),
        "failures": Column("Failures"),
        "replacements": Column("Replacements"),
        "waits": Column("Waits"),
        "supply_wait": Column("Waiting", "hours"),
        "fill_rate": Column("Fill Rate", FRACTION, 3),
        "stock_level": Column("Stock", "", 0),
        "cost": Column("Cost", MONEY, 0),
    }
    rows = tuple(tuple(record[key] for key in columns) for record in records)
    note = (
        f"Counts and hours are per {fleet.words.noun}-year, and cost is for the fleet. The fill "
        "rate is the share of replacements that did not wait for a spare."
    )
    title = f"Parts, {CASE_LABELS[case].lower()}" if len(runs) > 1 else "By part"
    return Table(title, tuple(columns.values()), rows, (), note)


def savings_chart(records: list[Record]) -> Bars:
    largest = sorted(records, key=lambda each: -abs(each["saving"]))[:_MOST_BARS]
    largest.sort(key=lambda each: -each["saving"])
    low, high = np.transpose([x["saving_interval"] or (x["saving"],) * 2 for x in largest])
    return Bars(
        "Saving by part",
        "Part",
        f"Saving before the fleet's own PHM costs ({MONEY})",
        tuple(each["name"] for each in largest),
        (BarSet("Saving", [each["saving"] for each in largest], low, high),),
        horizontal=True,
        note=f"The {_MOST_BARS} largest are shown." if len(records) > _MOST_BARS else "",
    )
