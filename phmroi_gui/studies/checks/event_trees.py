"""The rules that Requirements and Repair Scenarios share, and their words."""

from collections.abc import Iterator, Sequence

from ...engines.monitor_value import Service, failure_probability
from ...engines.renewal import new_against_mixed
from ...model.distributions import Uncertain
from ...model.event_trees import ComponentInService, Monitor
from ...model.findings import advised
from ...model.numbers import readable
from ...model.wording import amount
from .lives import implausible_life

OUTCOME_NAMES = {
    "long_term": "a change on an early warning",
    "short_term": "a change on a late warning",
    "diagnosed": "a diagnosed failure",
    "missed": "a failure as it is today",
    "false_alarm": "a false alarm",
}
_IMPLAUSIBLE_FAILURES = 0.1  # an hour
_IMPLAUSIBLE_ALARMS = 0.01  # an hour
_FAR_OFF = 0.1


def about_the_component(inputs: ComponentInService, served: Service | None) -> Iterator[str]:
    life, chance = inputs.time_to_failure, failure_probability(inputs)
    if life is None:
        if chance >= _IMPLAUSIBLE_FAILURES:
            yield advised(
                f"A failure probability of {amount(chance)} means a failure every "
                f"{readable(1 / chance)} operating hours.",
                "If it is meant for a year or a mission, clear it and enter the MTBF in hours.",
            )
        return
    if odd := list(implausible_life("The component", life)):
        yield from odd
    elif chance >= _IMPLAUSIBLE_FAILURES:
        yield advised(
            f"The component fails every {readable(1 / chance)} operating hours.",
            "If its life was entered in years, enter it in hours.",
        )
    typed = inputs.failure_probability
    if typed is not None and abs(typed - chance) > 0.01 * chance:
        yield advised(
            f"MTBF or life gives {readable(chance)} failures an hour, and that is used. The "
            f"failure probability of {amount(typed)} is not.",
            "Clear it.",
        )
    if served:
        yield from _not_yet_settled(life, served.hours / served.components)


def _not_yet_settled(life: Uncertain, hours: float) -> Iterator[str]:
    if differing := new_against_mixed(life, hours, _FAR_OFF):
        new, steady = differing
        remedy = f"enter an MTBF of {readable(hours / new)} hours, or use" if new > 0.001 else "use"
        yield advised(
            f"The figures are for components of mixed ages, which fail {readable(steady, 2)} "
            f"times each in their service. New ones would fail {readable(new, 2)} times.",
            f"If yours are new, {remedy} the LRU ROI workspace, which follows their ages.",
        )


def about_the_monitors(
    inputs: ComponentInService, monitors: Sequence[Monitor], served: Service | None
) -> Iterator[str]:
    failures = failure_probability(inputs)
    for each in monitors:
        if each.false_alarms_per_year is not None and each.false_alarm:
            yield advised(
                f"{each.name}: false alarms a year ({amount(each.false_alarms_per_year)}) is "
                f"used. False alarms an hour ({amount(each.false_alarm)}) is not.",
                "Set it to 0.",
            )
        elif each.false_alarm >= max(_IMPLAUSIBLE_ALARMS, 10 * failures) and failures:
            yield advised(
                f"{each.name} raises a false alarm every {readable(1 / each.false_alarm)} "
                f"operating hours, or {readable(each.false_alarm / failures, 0)} for each failure.",
                "If that is not meant, enter False Alarms a Year in its place.",
            )
        if each.is_priced and (served is None or served.investment(each) is None):
            yield advised(
                f"{each.name} has a price, which is left out because the length of service is not "
                "known.",
                "Enter Operating Hours a Year and Years of Service.",
            )
            return
    priced = [each for each in monitors if each.is_priced]
    unpriced = [each.name for each in monitors if not each.is_priced and not each.catches_nothing]
    if priced and unpriced:
        more = f" and {len(unpriced) - 1} more have" if len(unpriced) > 1 else " has"
        yield advised(
            f"{unpriced[0]}{more} no price, and cannot be set against monitors that have one.",
            "Enter the price, or 0 for a monitor that you already have.",
        )
