"""The warnings that follow from a fleet's runs, and the notes on its method."""

from collections.abc import Iterator

from ...engines.fleet.run import Totals
from ...model.errors import quoted
from ...model.fleet import BASELINE, CASE_LABELS, MONITORED, Fleet
from ...model.wording import counted, in_round_numbers
from ..escalation import escalation_notes
from .figures import AVAILABILITY, MANY_FAILURES, TIME, failure_stake, total
from .returns import Return, Runs

_FEW = 10
_MUCH_TIME = 0.1
_MANY_LATE = 0.25


def run_warnings(fleet: Fleet, runs: Runs, found: Return | None, settled: bool) -> Iterator[str]:
    samples = len(runs[fleet.cases[-1]]["flight"])
    if samples == 1:
        yield "One replication gives no intervals. Run more to see how sure the figures are."
    elif samples < _FEW:
        yield f"Intervals from {samples} replications are rough. Run {_FEW} or more."
    if found and not settled and (part := found.rare_part):
        place = fleet.parts.index(part)
        failures = int(runs[BASELINE]["part_failures"][:, place].sum())
        yield (
            f"A failure of {quoted(part.name)} costs about "
            f"{in_round_numbers(failure_stake(fleet, part, BASELINE))}, and the time-based case "
            f"drew {counted(failures, 'failure')} in {counted(samples, 'replication')}: too few to "
            "settle the saving. Use Run Until Sure (--until-sure)."
        )
    for case, totals in runs.items():
        label = CASE_LABELS[case].lower()
        if not totals["flight"].any():
            yield fleet.words.fill(f"In the {label} case no {{noun}} ever {{operates}}.")
        yield from _checks_count_as_up(label, totals)
    if MONITORED in runs:
        yield from _warnings_outrun_by_supply(fleet, runs[MONITORED])


def _checks_count_as_up(label: str, totals: Totals) -> Iterator[str]:
    share = float(totals["routine"].sum() / total(totals, TIME).sum())
    if share > _MUCH_TIME:
        up = AVAILABILITY.figure(totals).value or 0.0
        yield (
            f"Routine inspection takes {share:.0%} of all hours in the {label} case, and counts as "
            f"up. Counted as down, availability is {up - share:.3f}, not {up:.3f}. If it is done "
            "while idle anyway, take its time off the idle time."
        )


def _warnings_outrun_by_supply(fleet: Fleet, totals: Totals) -> Iterator[str]:
    """The part, if any, that most often fails though it was warned of."""
    worst, worst_share = None, _MANY_LATE
    for place, part in enumerate(fleet.parts):
        lives = float(totals["part_demands"][:, place].sum())
        if (
            part.monitored
            and not part.is_forecast
            and lives * part.detection_probability >= MANY_FAILURES
        ):
            failed = float(totals["part_failures"][:, place].sum()) / lives
            share = 1 - (1 - failed) / part.detection_probability
            if share > worst_share:
                worst, worst_share = part, share
    if worst:
        yield (
            f"About {worst_share:.0%} of the warnings for {quoted(worst.name)} come too late: it "
            f"fails before the {fleet.words.trip} ends or a spare is there. Hold more of it in "
            "the monitored case, or check its Warning Time and Delivery."
        )


def notes(fleet: Fleet, samples: int, own_rate: bool) -> Iterator[str]:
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
