"""The sentences that a buyer acts on, and the table that goes into a tender."""

import math

from ...engines.event_tree import Quantity
from ...engines.requirements.limits import limit
from ...engines.requirements.targets import FALSE_ALARM, ZERO, Target
from ...model.results import Cell, Column, Table
from ...model.units import MONEY, PERCENT
from ...model.wording import amount, joined, percent
from ..checks.event_trees import OUTCOME_NAMES
from ..monitor_value import ASK_FOR_SERVICE, against_fixed_age, pays
from .assessment import MISSES, Assessment, Candidate, Kind


def least_caught(largest_miss: float) -> float:
    """In percent, rounded up, so that a monitor that just meets the wording meets the limit."""
    return math.ceil(round(1000 * (1 - largest_miss), 7)) / 10


def requirement(found: Assessment) -> str:
    """What a monitor must do. A kind whose outcome has no cost yet is left out."""
    kinds = [kind for kind in MISSES if found.is_entered(kind)]
    if "missed" in found.not_entered or not kinds:
        wanted = "a failure as it is today" if kinds else "a failure, and of a change on a warning,"
        return f"Enter the cost of {wanted} to see how good a monitor must be."
    misses = {kind: found.limits[kind][found.basis].largest for kind in kinds}
    duties = [
        kind.duty.format(share=f"{amount(least_caught(miss))}%")
        for kind, miss in misses.items()
        if miss is not None
    ]
    if not duties:
        return _impossible(found, kinds)
    if not any(each.reduction for each in found.targets):
        return "Enter the cut that you want in cost or in time to see how good a monitor must be."
    aim = "To cut maintenance " + joined([_aim(each) for each in found.targets if each.reduction])
    either = ", or ".join(duties)
    said = f"{aim}{_confidence(found)}, a monitor with no false alarms must {either}."
    hopeless = [kind.noun for kind, miss in misses.items() if miss is None]
    return f"{said} No {' or '.join(hopeless)} alone can do it." if hopeless else said


def _aim(target: Target) -> str:
    return f"{target.name} by {amount(100 * target.reduction)}%"


def _confidence(found: Assessment) -> str:
    if not any(value.variance for t in found.targets for value in (t.failure, *t.values.values())):
        return ""
    cost, time = (f"{100 * each.confidence:.10g}%" for each in found.targets)
    if cost == time:
        return f", with {cost} confidence"
    return f", with {cost} confidence in cost and {time} in time"


def _impossible(found: Assessment, kinds: list[Kind]) -> str:
    # A combination's mean lies between those of the single kinds, so it cannot do better.
    beyond = [
        f"{each.name} by at most {percent(_deepest_cut(each, kinds))}"
        for each in found.targets
        if all(found.limits[kind]["exact_data"].by(each.name) is None for kind in kinds)
    ]
    tool = "tool" if len(kinds) == len(MISSES) else " or ".join(kind.noun for kind in kinds)
    if beyond:
        return f"No {tool} can meet the targets: even a perfect one cuts {joined(beyond)}."
    if any(found.limits[kind]["exact_data"].span for kind in kinds):
        return (
            f"No {tool} is sure enough to meet the targets: a good one meets them on "
            "average, but the doubts in the inputs are too wide for the confidence asked for."
        )
    return f"No {tool} of one kind alone can meet both targets: each falls short on one of them."


def _deepest_cut(target: Target, kinds: list[Kind]) -> float:
    least = min(target.per_hour(kind.perfect, "exact_data").mean for kind in kinds)
    return max(1 - least / target.today.mean, 0.0) if target.today.mean else 0.0


def choice(found: Assessment) -> str:
    """Which candidates meet the targets, and what the best of them is worth."""
    if (best := found.best) is None:
        return " ".join(_cannot_judge(each) for each in found.candidates[:1])
    if len(found.candidates) == 1:
        return judgement(found, best)
    judged = [each for each in found.candidates if not each.lacks]
    passed = sum(each.passes for each in judged)
    said = f"Candidates that meet the targets: {passed} of {len(found.candidates)}"
    if unjudged := len(found.candidates) - len(judged):
        said += f", and {unjudged} cannot be judged yet"
    if best.payoff is None:
        return f"{said}."
    among = "of those" if passed else "of the others"
    unpriced = any(each.investment is None for each in judged if each.passes == best.passes)
    if unpriced and best.investment is not None:
        among += " with a price"
    return f"{said}. The best {among} is {best.name}. {_worth(found, best)}"


def judgement(found: Assessment, one: Candidate) -> str:
    if one.lacks:
        return _cannot_judge(one)
    if one.passes and not any(each.reduction for each in found.targets):
        return f"{one.name} does not raise maintenance cost or time. {_worth(found, one)}"
    if one.passes:
        return f"{one.name} meets both targets. {_worth(found, one)}"
    reasons = ", and ".join(_shortfall(one, each) for each in one.failed())
    return f"{one.name} fails: {reasons}. {_worth(found, one)}"


def _cannot_judge(one: Candidate) -> str:
    wanted = joined([OUTCOME_NAMES[each] for each in one.lacks])
    return f"{one.name} cannot be judged yet: enter the cost of {wanted}."


def _shortfall(one: Candidate, target: Target) -> str:
    mean, today = one.total(target).mean, target.today.mean
    if target.room(mean) < 0 and mean >= today:
        return f"it does not cut maintenance {target.name} at all"
    if target.room(mean) < 0:
        cut = _rounded_down(1 - mean / today)
        return f"it cuts {target.name} by {cut}, where {amount(100 * target.reduction)}% is wanted"
    return (
        f"it meets the {target.name} target with {_rounded_down(one.confidence(target))} "
        f"confidence, where {100 * target.confidence:.10g}% is asked for"
    )


def _rounded_down(share: float) -> str:
    """So that a figure that falls short never reads the same as its target."""
    return f"{amount(math.floor(round(1000 * share, 9)) / 10)}%"


def _worth(found: Assessment, one: Candidate) -> str:
    if one.payoff is None:
        return f"{ASK_FOR_SERVICE} to see what it may cost."
    said = pays(one.payoff, found.each_one)
    if found.fixed_age:
        said += " " + against_fixed_age(found.fixed_age, found.fixed_age_saving, one.payoff)
    return said


def tender_table(found: Assessment) -> Table | None:
    """For each kind, from the least that it must catch to all: the false alarms then allowed."""
    rows: list[tuple[Cell, ...]] = []
    for kind in MISSES:
        span = found.limits[kind][found.basis].span
        if span and found.is_entered(kind):
            least, most = least_caught(span[1]), math.floor(1000 * (1 - span[0])) / 10
            shares = sorted({least, math.ceil(5 * (least + most)) / 10, most})
            rows += [_tender_row(found, kind, share) for share in shares if least <= most]
    if not rows:
        return None
    columns = (
        Column("The monitor gives"),
        Column("Catches at least", PERCENT, 1),
        Column(
            "False alarms at most", "a year" if found.inputs.hours_per_year else "a 1,000 hours"
        ),
        Column("Most to pay for each", MONEY),
    )
    note = (
        "Any one row meets both targets. The price is for a monitor that is only just that good, "
        "and must also cover its share of set-up and yearly costs."
    )
    if FALSE_ALARM in found.not_entered:
        note += " Enter the cost of a false alarm to see how many may be allowed."
    return Table("For a tender", columns, tuple(rows), note=note)


def _tender_row(found: Assessment, kind: Kind, caught: float) -> tuple[Cell, ...]:
    tool = {kind.name: Quantity(1 - caught / 100), FALSE_ALARM: ZERO}
    alarms = None
    if FALSE_ALARM not in found.not_entered:
        allowed = limit(found.targets, tool, FALSE_ALARM, found.basis).largest or 0.0
        healthy_hours = (found.inputs.hours_per_year or 1000) * (1 - found.cost.failure.mean)
        tool[FALSE_ALARM], alarms = Quantity(allowed), _three_digits_down(allowed * healthy_hours)
    worth = found.worth(tool)
    each = None if worth is None else worth / found.inputs.components
    return kind.noun.capitalize(), caught, alarms, each


def _three_digits_down(value: float) -> float:
    if value < 1e-12:
        return 0.0
    scale = 10.0 ** (2 - math.floor(math.log10(value)))
    return math.floor(round(value * scale, 9)) / scale
