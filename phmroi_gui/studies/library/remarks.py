"""What a copy leaves behind or restates, where that is alike in several workspaces."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from ...model.approaches import APPROACHES
from ...model.distributions import Distribution, mean_of
from ...model.errors import quoted
from ...model.fields import specs
from ...model.project import Project
from ...model.wording import amount, money, percent
from .equipment import Equipment


@dataclass
class Remarks:
    left_out: list[str] = field(default_factory=list)  # what has no place in the workspace
    restated: list[str] = field(default_factory=list)  # what has one, but in other terms

    def leave(self, about: Equipment, *sentences: str) -> None:
        self.left_out += [f"{about.name}: {each}" for each in sentences]

    def restate(self, about: Equipment, *sentences: str) -> None:
        self.restated += [f"{about.name}: {each}" for each in sentences]


def about_the_system(project: Project, sockets: int) -> Iterator[str]:
    """What only the LRU ROI workspace models."""
    solution, system = project.solution, project.main_system
    if solution.escalation_rate:
        yield f"The Escalation Rate of {percent(solution.escalation_rate, 3)}: prices stay level."
    if solution.base_year:
        yield "The Base Year for Money: amounts are in the money of the start."
    if system.residual_value:
        yield "Credit Residual Value: what is fitted at the end is worth nothing."
    if system.coincident_time and sockets > 1:
        yield "The Coincident Time: no two changes share a visit or their downtime."


def left_everywhere(each: Equipment) -> Iterator[str]:
    lru, approach = each.lru, APPROACHES[each.lru.approach]
    repairs = min(lru.unscheduled.replacement_fraction, lru.scheduled.replacement_fraction) < 1
    if repairs and lru.restoration_factor < 1:
        yield f"its Restoration Factor of {amount(lru.restoration_factor)}. Repairs are as new."
    if approach.on_dates:
        yield f"its {approach.label}. Without a monitor it runs to failure here."
    if each.other_changes:
        changed = ", ".join(each.other_changes)
        yield f"what the option {quoted(each.source.option)} changes besides: {changed}."
    costs_and_times = [lru.base_cost, lru.lead_time]
    for action in (lru.unscheduled, lru.scheduled):
        costs_and_times += [getattr(action, name) for name in specs(type(action))]
    if any(isinstance(value, Distribution) for value in costs_and_times):
        yield "the scatter of its costs and times. Their means are used."


def left_without_ages(each: Equipment) -> Iterator[str]:
    """For a workspace that has no initial age, and no replacement at an age."""
    if age := mean_of(each.lru.initial_age):
        yield f"its Initial Age of {amount(age)} operating hours."
    if each.replacement_age < math.inf:
        yield (
            f"today's replacement every {amount(each.replacement_age)} operating hours. Savings "
            "here are counted against running to failure."
        )


def restated_everywhere(each: Equipment) -> Iterator[str]:
    if each.life != each.lru.time_to_failure:
        yield (
            "its wear, stress and random failures are one life, with a mean of "
            f"{amount(mean_of(each.life))} operating hours."
        )
    if each.watch is None:
        yield "it has no monitor in the library, so it has none here."


def restated_as_a_share(each: Equipment) -> Iterator[str]:
    """For a workspace that knows a monitor by the share of failures that it prevents."""
    if (watch := each.watch) is None:
        return
    if percent(watch.sees.caught, 3) != percent(watch.lru.detection_probability, 3):
        yield (
            f"its monitor prevents {percent(watch.sees.caught, 3)} of the failures. The others are "
            "missed, come at random, or are warned of too late, and all count as misses."
        )
    if watch.false_alarms and each.false_alarm_total:
        yield (
            "its false alarms lower the saving here, and add to the investment in LRU ROI. So the "
            "ROIs differ even where the net benefits agree."
        )
    if watch.renewals:
        yield (
            f"the monitor's yearly cost includes {money(watch.renewals)} for the PHM Cost of the "
            "LRUs that are bought as replacements."
        )
