"""The rules about failure modes and techniques."""

import difflib
import math
from collections.abc import Iterator, Sequence

from ...model.approaches import APPROACHES
from ...model.coverage import declared_modes, modes_seen
from ...model.errors import quoted
from ...model.fields import specs
from ...model.findings import advised
from ...model.modes import class_key
from ...model.numbers import readable
from ...model.option_edits import UnderOption
from ...model.own_service import own_hours
from ...model.project import Project
from ...model.sockets import Lru
from ...model.techniques import Technique
from ...model.units import HOURS_PER_YEAR
from ...model.wording import listed
from .lives import implausible_life
from .rule import rule
from .sockets import lru_rule

_MOST_UNREAD = 4
_IN_A_TECHNIQUE = {
    "warning_time": "sees.MODE.warning-time",
    "detection_probability": "sees.MODE.coverage",
    "false_alarms_per_year": "false-alarms-per-year",
    "false_alarm_cost": "false-alarm-cost",
    "inspection_interval": "rounds-per-year",
    "inspection_cost": "round-cost",
    "phm_cost": "install-cost",
    "non_recurring_cost": "setup-cost",
}
"""An LRU's inputs for its own monitor, and what a technique has in their place."""


def _in_use(project: Project) -> list[Technique]:
    used = {name for lru in project.lrus for name in lru.techniques}
    return [each for each in project.techniques if each.name in used]


@lru_rule
def a_technique_sees_something(project: Project, lru: Lru) -> Iterator[str]:
    for name in lru.techniques:
        modes = modes_seen(lru, project.classes, [project.technique_called[name]])
        sights = [each.sights[name] for each in modes if each.sights]
        if not sights:
            own = listed([each.mode.name for each in modes], 4)
            yield advised(
                f"{quoted(name)} sees none of its failure modes ({own}), so it prevents nothing.",
                "Say what it sees of them, or take it off this LRU.",
            )
        elif not any(each.warning_time for each in sights):
            yield advised(
                f"{quoted(name)} has a warning time of 0 for all that it sees, so it prevents "
                "nothing.",
                "Enter how long before a failure the defect shows to it.",
            )


@lru_rule
def a_warning_leaves_time_for_the_job(project: Project, lru: Lru) -> Iterator[str]:
    system = project.main_system
    lead_time = lru.lead_time if isinstance(lru.lead_time, float) else 0.0
    needed = max(lead_time, system.notice) * own_hours(system, lru) / HOURS_PER_YEAR
    for name in lru.techniques:
        seen = modes_seen(lru, project.classes, [project.technique_called[name]])
        warnings = {each.mode.name: each.sights[name].warning_time for each in seen if each.sights}
        if late := [
            mode for mode, x in warnings.items() if isinstance(x, float) and 0 < x < needed
        ]:
            yield advised(
                f"{quoted(name)} warns of {listed(late, 4)} too late to prevent a failure: the "
                f"notice or the wait for the part takes {readable(needed)} running hours.",
                "Check its warning time, or whether the job could be done sooner.",
            )


@lru_rule
def a_mode_has_a_share(project: Project, lru: Lru) -> Iterator[str]:
    if never := [each.name for each in declared_modes(lru, project.classes) if each.share == 0]:
        yield advised(
            f"it never fails by {listed(never, 4)}, whose share is 0.",
            "Enter a share or a life, or remove the mode.",
        )


@lru_rule
def a_mode_is_spelt_alike(project: Project, lru: Lru) -> Iterator[str]:
    for technique in map(project.technique_called.__getitem__, lru.techniques):
        modes = {class_key(each.name): each.name for each in declared_modes(lru, project.classes)}
        named = {class_key(each.mode): each.mode for each in technique.sights}
        strangers = sorted(named.keys() - modes.keys())
        for key in (each for each in modes if each not in named):
            for near in difflib.get_close_matches(key, strangers, 1, 0.85):
                yield advised(
                    f"it has the mode {quoted(modes[key])}, and {quoted(technique.name)} sees "
                    f"{quoted(named[near])}, which does not apply to it.",
                    "If they are one mode, spell them alike.",
                )


def unread_inputs(variants: Sequence[Project]) -> Iterator[str]:
    """Inputs of an LRU with techniques that no approach reads, in any variant of one project."""
    said = 0
    for lrus in zip(*(each.lrus for each in variants), strict=True):
        if not (used := [name for lru in lrus for name in lru.techniques]):
            continue
        for name, instead in _IN_A_TECHNIQUE.items():
            spec = specs(Lru)[name]
            is_set = any(getattr(lru, name) != spec.default for lru in lrus)
            if is_set and not any(APPROACHES[lru.approach].reads(name) for lru in lrus):
                yield advised(
                    f"LRU {quoted(lrus[0].name)}: its techniques do not read its "
                    f"{spec.label.lower()}, and nor does its approach.",
                    f"To change {quoted(used[0])}, set technique.{used[0]}.{instead}.",
                )
                if (said := said + 1) == _MOST_UNREAD:
                    return


@rule("main")
def a_technique_has_its_own_inputs(project: Project) -> Iterator[str]:
    if project.techniques:
        under = (UnderOption.of(project, option).project for option in project.options)
        yield from unread_inputs([project, *under])


@lru_rule
def shares_are_of_a_life(project: Project, lru: Lru) -> Iterator[str]:
    shared = [x.name for x in declared_modes(lru, project.classes) if x.share]
    if shared and lru.time_to_failure == math.inf:
        yield advised(
            f"it never fails by {listed(shared, 4)}: their shares are of a life that has no end.",
            "Enter that life, or give each mode its own.",
        )


@lru_rule
def the_lives_of_modes_can_be_meant(project: Project, lru: Lru) -> Iterator[str]:
    for mode in lru.modes:
        if (life := mode.time_to_failure) is None:
            continue
        who = f"the mode {quoted(mode.name)}"
        yield from implausible_life(who, life)
        if isinstance(life, float) and life < math.inf and project.solution.monte_carlo:
            yield advised(
                f"{who} has a plain number for its life, so it comes at exactly {readable(life)} "
                "hours.",
                f"If that is an MTBF, enter exponential({life:g}).",
            )


@rule("main")
def a_technique_has_no_idle_input(project: Project) -> Iterator[str]:
    for each in _in_use(project):
        who = f"Technique {quoted(each.name)}"
        if not each.rounds_per_year and (each.round_cost or each.round_detection < 1):
            yield advised(
                f"{who}: with 0 rounds a year it is continuous, so nothing reads its cost of a "
                "round or its round detection.",
                "Enter its Rounds a Year.",
            )
        if each.false_alarms_per_year and not each.false_alarm_cost:
            yield advised(f"{who}: its false alarms cost nothing.", "Enter a False Alarm Cost.")
