"""Which fields of the main form are read, as entered or under an option, and which are idle."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ...model.approaches import APPROACHES
from ...model.fields import specs
from ...model.option_edits import UnderOption
from ...model.options import SHARED, Address
from ...model.project import Project
from ...model.sockets import Action, Lru
from ...studies.sockets.analysis import applies

SET_BY_OPTIONS = "the options set their own"


@dataclass(frozen=True)
class Variant:
    """An LRU or the system, as entered or under one option."""

    inputs: Any
    own: frozenset[str] = frozenset()  # the fields that the option sets


def lru_variants(project: Project, place: int, under: Sequence[UnderOption]) -> list[Variant]:
    """As entered first."""
    lru = project.lrus[place]
    variants = [Variant(lru)]
    for each in under:
        changes = each.option.reaching(lru.identity, lru.class_key)
        own = {x.address.input[0] for x in changes if len(x.address.input) == 1}
        changed, optimised = each.project.lrus[place], each.option.optimize
        if isinstance(optimised, Address) and place in project.places_of(optimised.target):
            own.add(APPROACHES[changed.approach].setting)
        variants.append(Variant(changed, frozenset(own)))
    return variants


def system_variants(project: Project, under: Sequence[UnderOption]) -> list[Variant]:
    """As entered first."""
    variants = [Variant(project.main_system)]
    for each in under:
        own = frozenset(x.address.input[1] for x in each.option.by_target.get(SHARED, ()))
        variants.append(Variant(each.project.main_system, own))
    return variants


def analysed_lrus(
    project: Project, places: Sequence[int], under: Sequence[UnderOption]
) -> list[list[Lru]]:
    """Those at these positions, as entered and then under each option."""
    projects = project, *(each.project for each in under)
    return [[each.lrus[place] for place in places] for each in projects]


def readers(lrus: Sequence[Variant], name: str, baseline: str) -> list[Variant]:
    return [each for each in lrus if applies(each.inputs, name, baseline)]


def is_overridden(reading: Sequence[Variant], name: str) -> bool:
    """Whether all that read a field have a value of their own for it."""
    return bool(reading) and all(name in each.own for each in reading)


def idle_in_lru(variants: Sequence[Variant], baseline: str) -> dict[str, str]:
    """Why each of these fields cannot affect the result."""
    lrus: list[Lru] = [each.inputs for each in variants]
    reasons: dict[str, str] = {}
    shares = {x.replacement_fraction for lru in lrus for x in (lru.unscheduled, lru.scheduled)}
    if shares == {1}:
        repairs = "unscheduled.time_to_repair", "unscheduled.repair_materials_cost"
        reasons |= dict.fromkeys((*repairs, "restoration_factor"), "nothing is repaired")
    if shares == {0}:
        reasons["unscheduled.time_to_replace"] = "nothing is replaced"
    if any(lru.has_phm for lru in lrus) and not any(map(_has_false_alarms, lrus)):
        for name in ("false_alarm_cost", "false_alarm_time"):
            reasons[name] = "there are no false alarms"
    for name in ("environmental_stress", "sustainment_distribution"):
        if isinstance(value := getattr(lrus[0], name), float) and value:
            reasons[name] = "only the scatter of a distribution counts"
    for name in specs(Lru):
        if is_overridden(readers(variants, name, baseline), name):
            reasons[name] = SET_BY_OPTIONS
    return reasons


def _has_false_alarms(lru: Lru) -> bool:
    by_threshold = APPROACHES[lru.approach].reads("false_alarm_fraction")
    return lru.has_phm and bool(
        lru.false_alarms_per_year or (by_threshold and lru.false_alarm_fraction)
    )


def stops_after_failure(lru: Lru) -> bool:
    return _takes_time(lru.unscheduled) or bool(lru.lead_time)


def stops_as_planned(lru: Lru) -> bool:
    return _takes_time(lru.scheduled) or bool(lru.inspection_time or lru.false_alarm_time)


def _takes_time(action: Action) -> bool:
    return bool(action.time_to_repair or action.time_to_replace)
