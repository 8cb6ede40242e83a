"""The notes on the method of a fleet's runs."""

from collections.abc import Iterator

from ...model.fleet import Fleet
from ...model.wording import counted
from ..escalation import escalation_notes


def method_notes(fleet: Fleet, samples: int, own_rate: bool) -> Iterator[str]:
    words, rate = fleet.words, fleet.costs.discount_rate or 0.0
    yield (
        f"{counted(samples, 'replication')} of {words.counted(fleet.aircraft)} over "
        f"{fleet.years:g} years, seed {fleet.seed}. Intervals are 95% and cover chance only, not "
        "doubt about the inputs."
    )
    whose = "the fleet's own rate" if own_rate else "the project's rate"
    if rate:
        to = "" if fleet.economics.base_year else " to the start"
        yield f"Costs are discounted{to} at {rate * 100:g}% a year, {whose}."
    else:
        yield f"Costs are not discounted: {whose} is 0%."
    yield from escalation_notes(fleet.economics)
    used = any(part.initial_age for part in fleet.parts)
    yield (
        f"Parts start {'at their initial ages' if used else 'new'}, and every shelf full. Life "
        "lost is the true life left in a part that is removed before it fails."
    )
    yield (
        "Operational availability counts every hour of planned work, repair and waiting as down. "
        "Availability Without Waits (achieved) leaves out waiting, and Availability, Repairs Only "
        "(inherent) leaves out planned work too."
    )
    if len(fleet.cases) > 1:
        yield (
            "ROI = (baseline cost - monitored cost) / investment, so 0 is break-even. The "
            "monitored cost includes the investment: PHM and its false alarms. Both cases draw the "
            "same part lives, and the intervals of ROI and of each change come from paired "
            "replications."
        )
        yield words.fill(
            "{Operating} hours earn nothing here: a fleet that {operates} more uses more parts, so "
            "see the cost per {operating} hour as well."
        )
