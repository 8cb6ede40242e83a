"""The table that goes into a tender."""

import math

from ...engines.event_tree import Quantity
from ...engines.requirements.limits import limit
from ...engines.requirements.targets import FALSE_ALARM, ZERO
from ...model.results import Cell, Column, Table
from ...model.units import MONEY, PERCENT
from ..monitor_value import three_digits_down
from .assessment import MISSES, Assessment, ErrorKind


def least_caught(largest_miss: float) -> float:
    """In percent, rounded up, so that a monitor that just meets the wording meets the limit."""
    return math.ceil(round(1000 * (1 - largest_miss), 7)) / 10


def tender_table(assessed: Assessment) -> Table | None:
    """For each kind, from the least that it must catch to all: the false alarms then allowed."""
    rows: list[tuple[Cell, ...]] = []
    for kind in MISSES:
        span = assessed.limits[kind][assessed.basis].span
        if span and assessed.is_entered(kind):
            least, most = least_caught(span[1]), math.floor(1000 * (1 - span[0])) / 10
            shares = sorted({least, math.ceil(5 * (least + most)) / 10, most})
            rows += [_tender_row(assessed, kind, share) for share in shares if least <= most]
    if not rows:
        return None
    columns = (
        Column("The monitor gives"),
        Column("Catches at least", PERCENT, 1),
        Column(
            "False alarms at most", "a year" if assessed.inputs.hours_per_year else "a 1,000 hours"
        ),
        Column("Most to pay for each", MONEY),
    )
    note = (
        "Any one row meets both targets. The price is for a monitor that is only just that good, "
        "and must also cover its share of set-up and yearly costs."
    )
    if FALSE_ALARM in assessed.not_entered:
        note += " Enter the cost of a false alarm to see how many may be allowed."
    return Table("For a tender", columns, tuple(rows), note=note)


def _tender_row(assessed: Assessment, kind: ErrorKind, caught: float) -> tuple[Cell, ...]:
    tool = {kind.name: Quantity(1 - caught / 100), FALSE_ALARM: ZERO}
    alarms = None
    if FALSE_ALARM not in assessed.not_entered:
        allowed = limit(assessed.targets, tool, FALSE_ALARM, assessed.basis).largest or 0.0
        healthy_hours = (assessed.inputs.hours_per_year or 1000) * (1 - assessed.cost.failure.mean)
        tool[FALSE_ALARM], alarms = Quantity(allowed), three_digits_down(allowed * healthy_hours)
    worth = assessed.worth(tool)
    each = None if worth is None else worth / assessed.inputs.components
    return kind.noun.capitalize(), caught, alarms, each
