"""From the answers to a project. Each error's path is that of the answer that it is about."""

import dataclasses
import math
from typing import Any

from ...model import paths
from ...model.addresses import address_at
from ...model.answers import COURSES, UNANSWERED, Answers, Equipment
from ...model.distributions import Distribution, Exponential, Weibull, mean_of
from ...model.errors import InputError, Path, quoted
from ...model.fields import BLANK, NO_VALUE
from ...model.option_edits import option_between
from ...model.options import Option
from ...model.project import Project
from ...model.sockets import Action, Lru
from ...model.techniques import FAULTS_BEHIND, Sight, Technique
from ..defaults import default_project

LIFE: Path = ("equipment", "life", "time_to_failure")
_PROFILE: Path = ("system", "operational_profile")
_LRU: Path = ("lrus", 0)


def _or(answer: Any, otherwise: Any = 0.0) -> Any:
    return otherwise if answer is BLANK else answer


def _need(answers: Answers, name: str, advice: str = "Enter it.") -> None:
    path = tuple(name.split("."))
    if paths.get(answers, path) is BLANK:
        raise InputError(f'"{paths.spec_at(answers, path).label}" is empty. {advice}', path)


def check_equipment(answers: Answers) -> None:
    for name in ("hours_per_year", "years", "price"):
        _need(answers, f"equipment.{name}")
    if _or(answers.equipment.needed) > _or(answers.equipment.quantity, 1):
        message = "More must work than each system has. Lower this, or enter how many it has."
        raise InputError(message, ("equipment", "needed"))
    life_of(answers.equipment)


def life_of(equipment: Equipment) -> Distribution:
    given = equipment.life.time_to_failure
    if given is BLANK:
        if equipment.mtbf is BLANK:
            message = "Enter the life: as an MTBF, as a distribution, or by a fit to field data."
            raise InputError(message, ("equipment", "mtbf"))
        if (shape := _or(equipment.shape, 1.0)) == 1:
            return Exponential(equipment.mtbf)
        return Weibull(shape, equipment.mtbf / math.gamma(1 + 1 / shape))
    if not isinstance(given, Distribution):
        raise InputError(
            "A plain number would make every part last exactly that long. Enter it as the mean "
            "life, or give a distribution such as weibull(2, 50000).",
            LIFE,
        )
    for name in ("mtbf", "shape"):
        if getattr(equipment, name) is not BLANK:
            message = "The life is given twice. Clear this, or clear the distribution."
            raise InputError(message, ("equipment", name))
    return given


def check_costs(answers: Answers) -> None:
    """Downtime is never free, or instant, merely because half of it was left out."""
    failure, planned = answers.failure, answers.planned
    if _or(failure.hours) or _or(answers.wait):
        _need(answers, "failure.rate", "Enter 0 if downtime costs nothing.")
    if _or(planned.hours) and planned.rate is BLANK:
        _need(answers, "failure.rate", "Enter 0 if downtime costs nothing.")
    if _or(failure.rate) or _or(planned.rate):
        _need(answers, "failure.hours", "Enter 0 if the job takes no time.")


def project_from(answers: Answers) -> Project:
    check_equipment(answers)
    check_costs(answers)
    base = _as_run_to_failure(answers)
    if answers.monitor != UNANSWERED.monitor or answers.today == "monitor":
        _check_monitor(answers)
        if answers.monitor.basis != "certain":
            base = dataclasses.replace(base, techniques=(_as_a_technique(answers),))
    return paths.replace(base, {("options",): _options(answers, base)})


def _as_run_to_failure(answers: Answers) -> Project:
    equipment, failure, planned = answers.equipment, answers.failure, answers.planned
    life, fit = life_of(equipment), equipment.life.life_fit
    lru = Lru(
        name=equipment.name.strip() or "Part",
        approach="unscheduled",
        quantity=_or(equipment.quantity, 1),
        needed=_or(equipment.needed, None),
        standby=equipment.standby,
        base_cost=equipment.price,
        time_to_failure=life,
        life_fit=fit if fit and fit.describes(life) else None,
        initial_age=_or(equipment.age),
        warning_time=_or(answers.warning),
        lead_time=_or(answers.wait),
        unscheduled=Action(
            time_to_replace=_or(failure.hours),
            visit_cost=_or(failure.visit),
            extra_cost=_or(failure.extra),
        ),
        scheduled=Action(
            time_to_replace=_or(planned.hours, _or(failure.hours)),
            visit_cost=_or(planned.visit, _or(failure.visit)),
            extra_cost=_or(planned.extra),
        ),
    )
    changes: dict[Path, Any] = {
        ("noun",): equipment.noun.strip(),
        ("currency",): equipment.currency,
        ("solution", "discount_rate"): _or(equipment.discount_rate),
        ("system", "operational_hours_per_year"): equipment.hours_per_year,
        ("system", "support_life_years"): equipment.years,
        ("system", "already_installed"): equipment.installed or bool(lru.initial_age),
        ("system", "notice"): _or(answers.notice),
        ("system", "fleet_units", "systems"): _or(equipment.systems, 0),
        (*_PROFILE, "during_mission", "value_per_hour"): _or(failure.rate),
        (*_PROFILE, "scheduled_value_per_hour"): _or(planned.rate, _or(failure.rate)),
        _LRU: lru,
    }
    return paths.replace(default_project(), changes)


def _options(answers: Answers, base: Project) -> tuple[Option, ...]:
    """Running to failure and each course that was filled in, with today's first."""
    options = {"failure": Option(name=COURSES["failure"])}
    for key, changes_of in (("monitor", _monitor), ("inspection", _inspection), ("age", _age)):
        course = getattr(answers, key)
        if course == getattr(UNANSWERED, key) and key != answers.today:
            continue
        name = course.name.strip() or COURSES[key]
        if name in (each.name for each in options.values()):
            raise InputError(f"Two options are called {quoted(name)}. Rename one.", (key, "name"))
        options[key] = option_between(name, base, paths.replace(base, changes_of(answers)))
    if "inspection" in options and answers.inspection.interval is BLANK:
        interval = address_at(base, (*_LRU, "inspection_interval"))
        options["inspection"] = dataclasses.replace(options["inspection"], optimize=interval)
    today = options.pop(answers.today)
    return (today, *options.values()) if options else ()


def _check_monitor(answers: Answers) -> None:
    monitor = answers.monitor
    _need(answers, "warning", "A monitor needs it.")
    _need(answers, "monitor.catches")
    _need(answers, "monitor.false_alarms", "Enter 0 if it has none.")
    if monitor.false_alarms:
        _need(answers, "monitor.false_alarm_cost", "Enter 0 if they cost nothing.")
    _need(answers, "monitor.price", "Enter 0 if it is paid for already.")
    if _or(monitor.set_up):
        _need(answers, "equipment.systems", "The fleet shares the monitor's set-up cost.")
    if monitor.basis == UNANSWERED.monitor.basis:
        message = "Say what the share that it catches rests on, such as the maker's claim."
        raise InputError(message, ("monitor", "basis"))
    if monitor.basis == "records":
        _need(answers, "monitor.records")


def _as_a_technique(answers: Answers) -> Technique:
    """Only a technique's coverage can be in doubt. Its prices are means."""
    monitor = answers.monitor
    name = " ".join(monitor.name.replace(",", " ").replace(";", " ").split())
    return Technique(
        name=name if name.lower() not in ("", NO_VALUE) else COURSES["monitor"],
        install_cost=mean_of(monitor.price),
        yearly_cost=mean_of(_or(monitor.yearly)),
        setup_cost=_or(monitor.set_up),
        false_alarms_per_year=monitor.false_alarms,
        false_alarm_cost=mean_of(_or(monitor.false_alarm_cost)),
        evidence=FAULTS_BEHIND.get(monitor.basis, monitor.records),
        sights=(Sight(coverage=monitor.catches, warning_time=answers.warning),),
    )


def _monitor(answers: Answers) -> dict[Path, Any]:
    monitor, equipment = answers.monitor, answers.equipment
    if monitor.basis != "certain":
        return {(*_LRU, "techniques"): (_as_a_technique(answers).name,)}
    parts = _or(equipment.systems, 1) * _or(equipment.quantity, 1)
    return {
        (*_LRU, "approach"): "condition",
        (*_LRU, "detection_probability"): monitor.catches,
        (*_LRU, "false_alarms_per_year"): monitor.false_alarms,
        (*_LRU, "false_alarm_cost"): _or(monitor.false_alarm_cost),
        (*_LRU, "non_recurring_cost"): _or(monitor.set_up) / parts,
        ("system", "socket_cost"): monitor.price,
        ("system", "annual_infrastructure_cost"): _or(monitor.yearly),
    }


def _inspection(answers: Answers) -> dict[Path, Any]:
    inspection = answers.inspection
    _need(answers, "warning", "An inspection needs it.")
    if answers.today == "inspection":
        _need(answers, "inspection.interval", "Enter how often you inspect today.")
    _need(answers, "inspection.cost")
    _need(answers, "inspection.catches")
    return {
        (*_LRU, "approach"): "inspection",
        (*_LRU, "inspection_interval"): _or(inspection.interval),
        (*_LRU, "inspection_cost"): inspection.cost,
        (*_LRU, "inspection_time"): _or(inspection.hours),
        (*_LRU, "detection_probability"): inspection.catches,
    }


def _age(answers: Answers) -> dict[Path, Any]:
    _need(answers, "age.age")
    return {(*_LRU, "approach"): "fixed-interval", (*_LRU, "maintenance_interval"): answers.age.age}
