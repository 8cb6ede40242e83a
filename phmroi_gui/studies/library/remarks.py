"""What a workspace leaves out of the LRUs that it refers to, and what it takes in other terms."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...engines.renewal import new_against_mixed
from ...model import paths
from ...model.ages import MixedAges
from ...model.approaches import APPROACHES
from ...model.distributions import Distribution, mean_of
from ...model.errors import quoted
from ...model.fault_tree.inputs import FaultTree
from ...model.fields import Inputs, specs
from ...model.fleet import Fleet
from ...model.project import Project
from ...model.repair_scenarios import RepairScenarios
from ...model.requirements import Requirements
from ...model.sources import path_of, value_of
from ...model.wording import amount, counted, money, percent
from . import rules
from .carried import OF_THE_LRU, OF_THE_SYSTEM, Becomes, NotCarried
from .deriving import lrus_of
from .equipment import DerivedLru, Library
from .hosts import Host, host_of
from .rows import sockets_of

_CLOSE = 0.03


@dataclass
class Remarks:
    """Sentences for the user who chooses the LRUs."""

    left_out: list[str] = field(default_factory=list)  # what has no place in the workspace
    restated: list[str] = field(default_factory=list)  # what has one, but in other terms

    def leave(self, about: DerivedLru, *sentences: str) -> None:
        self.left_out += [f"{about.name}: {each}" for each in sentences]

    def restate(self, about: DerivedLru, *sentences: str) -> None:
        self.restated += [f"{about.name}: {each}" for each in sentences]


def remarks_on(project: Project, name: str, most: int | None = None) -> Remarks:
    """For the first `most` LRUs of a section that has been derived without a problem."""
    section, remarks = getattr(project, name), Remarks()
    lrus = [*{x.lru.identity: x for x in lrus_of(Library(project), section).values()}.values()]
    if not lrus:
        return remarks
    host = host_of(section, lrus)
    if isinstance(section, FaultTree | Fleet) and host.follows_system:
        _about_the_service(section, lrus, host, remarks)
    for each in lrus[:most]:
        remarks.leave(each, *(f"its {x}" for x in _not_carried(OF_THE_LRU, each.lru, each, name)))
        remarks.leave(each, *_left_everywhere(each))
        remarks.restate(each, *_restated_everywhere(each))
        if isinstance(section, FaultTree | Fleet):
            remarks.restate(each, *_restated_by_the_system(each))
        if isinstance(section, FaultTree):
            _in_a_tree(section, each, host, remarks)
        elif isinstance(section, Fleet):
            _jobs_in_a_fleet(section, each, host, remarks)
            _monitor_in_a_fleet(each, host, remarks)
        else:
            _as_a_subject(section, each, remarks)
    of_the_system = _not_carried(OF_THE_SYSTEM, lrus[0].system, lrus[0], name)
    remarks.left_out += [f"The system's {each}" for each in of_the_system]
    return remarks


def _not_carried(
    table: Mapping[str, Becomes], inputs: Inputs, each: DerivedLru, section: str
) -> Iterator[str]:
    for name, row in table.items():
        cell = getattr(row, section)
        if not (isinstance(cell, NotCarried) and cell.matters(each)):
            continue
        spec, value = paths.spec_at(inputs, path_of(name)), value_of(inputs, name)
        if value != spec.default:
            is_sized = spec.numeric and not isinstance(value, MixedAges)
            size = f" of {amount(mean_of(value), spec.unit)}" if is_sized else ""
            yield f"{spec.label}{size}. {cell.reason}"


def _left_everywhere(each: DerivedLru) -> Iterator[str]:
    lru, approach = each.lru, APPROACHES[each.lru.approach]
    if approach.on_dates:
        yield f"its {approach.label}. Without a monitor it runs to failure here."
    if each.option and lru.techniques:
        yield (
            f"that it has {', '.join(lru.techniques)} today. Savings here are counted against no "
            "monitor at all."
        )
    if each.other_changes:
        changed = ", ".join(each.other_changes)
        yield f"what the option {quoted(each.option)} changes besides: {changed}."
    costs_and_times = [lru.base_cost, lru.lead_time]
    for action in (lru.unscheduled, lru.scheduled):
        costs_and_times += [getattr(action, name) for name in specs(type(action))]
    if any(isinstance(value, Distribution) for value in costs_and_times):
        yield "the scatter of its costs and times. Their means are used."


def _restated_everywhere(each: DerivedLru) -> Iterator[str]:
    if each.life != each.lru.time_to_failure:
        yield (
            f"its {'modes' if each.lru.modes else 'wear'}, stress and random failures are one "
            "life, with a mean of "
            f"{amount(mean_of(each.life))} operating hours."
        )
    if not each.has_monitor:
        yield "it has no monitor in the library, so it has none here."
    if each.watched.techniques:
        yield (
            f"all that watches it ({', '.join(each.watched.techniques)}) is one monitor. A year's "
            "rounds are in its yearly cost, and each unit bears its share of any set-up."
        )
    if each.monitor.is_by_money:
        yield (
            "all its failures cost the same here, so the share that its monitor prevents is "
            "weighed by what they cost. The money holds, but the count of failures differs."
        )
    if each.has_standby:
        yield (
            f"with its standby, a failure stops the system for {amount(each.failure.hours)} hours "
            f"on average, which is its downtime here. Its {each.sockets:,} running units need no "
            "further backup."
        )


def _restated_by_the_system(each: DerivedLru) -> Iterator[str]:
    if each.hours_per_year != each.system_hours:
        yield (
            f"it runs {amount(each.hours_per_year)} hours a year and the system "
            f"{amount(each.system_hours)}, so its ages are in the system's hours here."
        )


def _restated_as_a_share(each: DerivedLru) -> Iterator[str]:
    """For a workspace that knows a monitor by the share of failures that it prevents."""
    if not each.has_monitor:
        return
    monitor = each.monitor
    entered = percent(each.watched.detection_probability, 3)
    if each.watched.techniques or percent(monitor.sees.caught, 3) != entered:
        yield (
            f"its monitor prevents {percent(monitor.sees.caught, 3)} of the failures. The others "
            "are missed, come at random, or are warned of too late, and all count as misses."
        )
    if monitor.false_alarms and each.false_alarm_total:
        yield (
            "its false alarms lower the saving here, and add to the investment in LRU ROI. So the "
            "ROIs differ even where the net benefits agree."
        )
    if monitor.renewals:
        yield (
            f"the monitor's yearly cost includes {money(monitor.renewals)} for the PHM Cost of "
            "the LRUs that are bought as replacements."
        )


def _about_the_service(
    section: FaultTree | Fleet, lrus: Sequence[DerivedLru], host: Host, remarks: Remarks
) -> None:
    first = lrus[0]
    if isinstance(section, FaultTree):
        remarks.restated += _service_of_a_tree(section, lrus, host)
        return
    if (first.systems or 0) > host.systems:
        beyond = (first.systems or 0) - host.systems
        remarks.left_out.append(f"{beyond:,} systems, past this workspace's limit.")
    if idle := rules.idle_hours(lrus, host):
        remarks.restated.append(
            f"{amount(first.system_hours)} operating hours a year are shifts of "
            f"{host.running_hours:.3g} hours, with {idle:.3g} hours idle between."
        )
    if any(part.monitored and not part.source for part in section.parts):
        remarks.restated.append(
            "PHM Development, Installation and Support cover only the parts from the library, "
            "unless you override them."
        )


def _service_of_a_tree(tree: FaultTree, lrus: Sequence[DerivedLru], host: Host) -> Iterator[str]:
    first = lrus[0]
    is_own = tree.source and "mission_length" in tree.source.overrides
    if not (is_own or first.system.operational_profile.hours_per_mission):
        yield (
            "The library has no mission length, so a mission is a week: "
            f"{amount(host.mission_length)} operating hours. Monitors are read, and failed units "
            "repaired, between missions."
        )
    if host.outage and first.duty < 1:
        yield (
            f"The tree counts operating hours, so {amount(host.outage)} h down by the calendar, at "
            f"{money(host.downtime_rate)} each, is a Restoration Time of "
            f"{amount(rules.restoration_time(lrus, host))} h at "
            f"{money(host.downtime_rate / first.duty)}."
        )


def _in_a_tree(tree: FaultTree, each: DerivedLru, host: Host, remarks: Remarks) -> None:
    remarks.restate(each, *_restated_as_a_share(each), _place_in(tree, each))
    if not host.follows_system and each.failure.hours_down:
        remarks.leave(
            each,
            f"its {amount(each.failure.hours_down)} hours down after a failure. The tree's own "
            "Missions and Costs price a system failure.",
        )
    if longer := rules.longer_outage_cost(each, host):
        remarks.restate(
            each,
            f"its Corrective Cost includes {money(longer)} for being down longer than the "
            "Restoration Time, or at a greater loss. Override it if the system runs on without it.",
        )
    planned, lost = each.planned, rules.life_lost_in_a_tree(each, host)
    if each.has_monitor and planned.total + lost != planned.cost:
        remarks.restate(
            each,
            f"its Preventive Cost is {money(planned.cost)} for the job, "
            f"{money(planned.total - planned.cost)} for its downtime and {money(lost)} for the "
            "life that is thrown away.",
        )


def _place_in(tree: FaultTree, each: DerivedLru) -> str:
    names = {part.name for part in sockets_of(tree, each.lru.identity)}
    what = counted(len(names), "component")
    gates = [gate for gate in tree.gates if not names.isdisjoint(gate.inputs)]
    if not gates:
        return f"{what}, under no gate yet. In the Tree tab, select one and press Add Existing."
    if each.has_standby:
        return f"{what}. Keep them under an OR gate: the standby is in their costs already."
    if gates[0].name == tree.top and gates[0].kind == "or":
        return (
            f"{what} under the gate {quoted(tree.top)}, where one failure stops the system. If it "
            "has a backup, move it in the Tree tab."
        )
    return f"{what}, where you have put them in the tree."


def _jobs_in_a_fleet(fleet: Fleet, each: DerivedLru, host: Host, remarks: Remarks) -> None:
    failure, planned = each.failure, each.planned
    if planned.cost != mean_of(each.lru.base_cost):
        remarks.restate(
            each,
            f"its Price is {money(planned.cost)}, the mean of all that a planned change takes: "
            "part or repair, visit and extra cost. That overstates or understates a spare on the "
            "shelf.",
        )
    own_rate = fleet.costs.downtime_rate
    if not host.follows_system and {failure.rate, planned.rate} != {own_rate}:
        remarks.leave(each, f"its costs of an hour down. The fleet's {money(own_rate)} applies.")
    if dearer := rules.dearer_hours_cost(each, host):
        remarks.restate(
            each,
            f"the fleet has one cost of an hour down, {money(host.downtime_rate)}. Its Failure "
            f"Cost includes {money(dearer)} for the dearer hours after a failure, which no stock "
            "shortens.",
        )
    if rules.part_price(each, host) > planned.cost:
        remarks.restate(each, "its Price includes the dearer downtime of a planned change.")
    if (extra := rules.failure_above_price(each, host)) < 0:
        remarks.leave(each, f"that a failure costs {money(-extra)} less than a plan.")
    if failure.hours < planned.hours:
        sooner = amount(planned.hours - failure.hours)
        remarks.leave(each, f"that the work after a failure is {sooner} hours shorter.")


def _monitor_in_a_fleet(each: DerivedLru, host: Host, remarks: Remarks) -> None:
    monitor = each.monitor
    if monitor.warning is not None and monitor.warning != each.watched.warning_time:
        remarks.restate(
            each,
            f"its monitor is a warning {amount(mean_of(monitor.warning))} operating hours ahead "
            f"of {percent(monitor.warned, 3)} of the failures.",
        )
    if not host.follows_system and (monitor.development or monitor.installation or monitor.support):
        remarks.leave(
            each,
            f"for each one fitted, {money(monitor.development)} of PHM Development, "
            f"{money(monitor.installation)} of Installation and {money(monitor.support)} a year "
            "of Support. Add them in the Costs tab.",
        )


def _as_a_subject(section: Any, each: DerivedLru, remarks: Remarks) -> None:
    remarks.leave(each, *_starting_new(each))
    remarks.restate(each, *_restated_as_a_share(each))
    failure, planned = each.failure, each.planned
    is_repairs = isinstance(section, RepairScenarios)
    if each.monitor.false_alarm_hours and (is_repairs or planned.rate != failure.rate):
        remarks.restate(
            each,
            f"a false alarm costs {money(each.false_alarm_total)} with its time, which is not "
            "counted as downtime.",
        )
    if value := rules.life_lost(each):
        remarks.restate(
            each,
            f"a change on an early warning throws away {amount(each.monitor.sees.hours_lost)} "
            f"operating hours of life, which are charged to it at {money(value)}.",
        )
    if isinstance(section, Requirements):
        remarks.restate(
            each,
            "a change on a late warning costs as much as a planned one, after the whole lead "
            "time. A diagnosis saves nothing. If you know better, say so in the Outcomes tab.",
        )
        remarks.restated.append("Targets, doubts and other candidates are this workspace's own.")
        return
    if failure.visit or planned.visit or planned.extra:
        remarks.restate(each, "the cost of a part includes the visit, and a plan's extra cost.")
    remarks.restated.append(
        "The shares and penalties in the Effects tab, and any other monitoring options and routes, "
        "are this workspace's own. Check that they hold for this component."
    )


def _starting_new(each: DerivedLru) -> Iterator[str]:
    """Parts that wear out fail less in their first years than these long-run models assume."""
    differing = new_against_mixed(
        each.life, each.hours_per_year * each.system.support_life_years, _CLOSE
    )
    if differing and not each.lru.initial_age:
        new, steady = differing
        yield (
            f"that it starts new. Here ages are mixed, and each fails {steady:.3g} times in "
            f"its service. From new it fails {new:.3g} times, so LRU ROI shows a "
            f"{'smaller' if new < steady else 'larger'} saving. For new parts, go by that."
        )
