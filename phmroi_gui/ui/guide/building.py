"""From the answers to a project. Each error's path is that of the answer that it is about."""

import dataclasses
import math
from typing import Any

from ...model import paths
from ...model.addresses import address_at
from ...model.answers import COURSES, UNANSWERED, Answers, Equipment
from ...model.distributions import Distribution, Exponential, Uncertain, Weibull, mean_of
from ...model.errors import InputError, Path, quoted
from ...model.fields import BLANK, NO_VALUE
from ...model.modes import FailureMode
from ...model.option_edits import option_between
from ...model.options import ALL_LRUS, Address, Option
from ...model.project import Project
from ...model.sockets import Action, Lru
from ...model.techniques import FAULTS_BEHIND, Sight, Technique
from ..defaults import default_project

LIFE: Path = ("equipment", "life", "time_to_failure")
_PROFILE: Path = ("system", "operational_profile")
MODES: Path = ("equipment", "life", "modes")
MORE_PARTS: Path = ("more_parts",)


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
    for place, mode in enumerate(answers.equipment.life.modes):
        if mode.time_to_failure is not None:
            _need_scatter(mode, (*MODES, place))
        elif not mode.share:
            message = f"Give {quoted(mode.name)} its own Life, or its Share of the failures."
            raise InputError(message, (*MODES, place, "time_to_failure"))
    life_of(answers.equipment)


def _need_scatter(owner: Lru | FailureMode, path: Path) -> None:
    if not isinstance(owner.time_to_failure, Distribution):
        raise InputError(
            f"The Life of {quoted(owner.name)} needs a distribution: exponential(9000) for an MTBF "
            "of 9000, or one such as weibull(2, 50000) if it wears out.",
            (*path, "time_to_failure"),
        )


def life_of(equipment: Equipment) -> Uncertain:
    """The part's own, which is infinite if it fails only by modes that have their own lives."""
    given, modes = equipment.life.time_to_failure, equipment.life.modes
    if modes and all(mode.share is None for mode in modes):
        for path in (("equipment", "mtbf"), ("equipment", "shape"), LIFE):
            if paths.get(equipment, path[1:]) is not BLANK:
                message = "Each mode has its own life. Clear this, or give the modes shares of it."
                raise InputError(message, path)
        return math.inf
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
    for place, part in enumerate(answers.more_parts):
        path = (*MORE_PARTS, place)
        if part.name == _name_of(answers.equipment):
            raise InputError(f"Two parts are called {quoted(part.name)}.", (*path, "name"))
        if part.is_monitored or part.approach != "unscheduled":
            message = f"Enter {quoted(part.name)} without its care, which the next page asks for."
            raise InputError(message, (*path, "name"))
        _need_scatter(part, path)
        if part.unscheduled.time_to_replace or part.scheduled.time_to_replace or part.lead_time:
            _need(answers, "failure.rate", "Enter 0 if downtime costs nothing.")


def _name_of(equipment: Equipment) -> str:
    return equipment.name.strip() or "Part"


def like_the_first(answers: Answers, name: str) -> Lru:
    """A part with no price or life yet, whose jobs take what the first one's do."""
    failure, planned = answers.failure, answers.planned
    return Lru(
        name=name,
        approach="unscheduled",
        time_to_failure=BLANK,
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


def project_from(answers: Answers) -> Project:
    check_equipment(answers)
    check_costs(answers)
    base = _as_run_to_failure(answers)
    if _has_monitor(answers):
        _check_monitor(answers)
    if _has_technique(answers):
        base = dataclasses.replace(base, techniques=(_as_a_technique(answers),))
    return paths.replace(base, {("options",): _options(answers, base)})


def _as_run_to_failure(answers: Answers) -> Project:
    equipment, failure, planned = answers.equipment, answers.failure, answers.planned
    life, fit = life_of(equipment), equipment.life.life_fit
    first = dataclasses.replace(
        like_the_first(answers, _name_of(equipment)),
        quantity=_or(equipment.quantity, 1),
        needed=_or(equipment.needed, None),
        standby=equipment.standby,
        base_cost=equipment.price,
        time_to_failure=life,
        modes=equipment.life.modes,
        life_fit=fit if fit and fit.describes(life) else None,
        initial_age=_or(equipment.age),
    )
    warning = 0.0 if _has_technique(answers) else _or(answers.warning)  # a technique has its own
    lrus = tuple(
        dataclasses.replace(part, identity="", warning_time=warning)
        for part in (first, *answers.more_parts)
    )
    is_installed = equipment.installed or any(lru.initial_age for lru in lrus)
    changes: dict[Path, Any] = {
        ("noun",): equipment.noun.strip(),
        ("currency",): equipment.currency,
        ("solution", "discount_rate"): _or(equipment.discount_rate),
        ("system", "operational_hours_per_year"): equipment.hours_per_year,
        ("system", "support_life_years"): equipment.years,
        ("system", "already_installed"): is_installed,
        ("system", "notice"): _or(answers.notice),
        ("system", "fleet_units", "systems"): _or(equipment.systems, 0),
        (*_PROFILE, "during_mission", "value_per_hour"): _or(failure.rate),
        (*_PROFILE, "scheduled_value_per_hour"): _or(planned.rate, _or(failure.rate)),
        ("lrus",): lrus,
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
        interval = address_at(base, ("lrus", 0, "inspection_interval"))
        if answers.more_parts:
            interval = Address(ALL_LRUS, interval.input)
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


def _unseen_modes(answers: Answers) -> list[str]:
    return [x.name for x in answers.equipment.life.modes if x.name in answers.monitor.blind_to]


def _has_monitor(answers: Answers) -> bool:
    return answers.monitor != UNANSWERED.monitor or answers.today == "monitor"


def _has_technique(answers: Answers) -> bool:
    """Only a technique's coverage can be in doubt, or differ between modes."""
    is_simple = answers.monitor.basis == "certain" and not _unseen_modes(answers)
    return _has_monitor(answers) and not is_simple


def _for_each_part(answers: Answers, **values: Any) -> dict[Path, Any]:
    places = range(1 + len(answers.more_parts))
    return {("lrus", place, name): value for place in places for name, value in values.items()}


def _as_a_technique(answers: Answers) -> Technique:
    """Its prices are means."""
    monitor = answers.monitor
    name = " ".join(monitor.name.replace(",", " ").replace(";", " ").split())
    return Technique(
        name=name if name.lower() not in ("", NO_VALUE) else COURSES["monitor"],
        install_cost=mean_of(monitor.price),
        yearly_cost=mean_of(_or(monitor.yearly)),
        setup_cost=_or(monitor.set_up),
        false_alarms_per_year=monitor.false_alarms,
        false_alarm_cost=mean_of(_or(monitor.false_alarm_cost)),
        evidence=monitor.records if monitor.basis == "records" else FAULTS_BEHIND[monitor.basis],
        sights=(
            Sight(coverage=monitor.catches, warning_time=answers.warning),
            *(Sight(mode=name, coverage=0.0) for name in _unseen_modes(answers)),
        ),
    )


def _monitor(answers: Answers) -> dict[Path, Any]:
    monitor, equipment = answers.monitor, answers.equipment
    if _has_technique(answers):
        return _for_each_part(answers, techniques=(_as_a_technique(answers).name,))
    in_each = _or(equipment.quantity, 1) + sum(part.quantity for part in answers.more_parts)
    watched = _for_each_part(
        answers,
        approach="condition",
        detection_probability=monitor.catches,
        false_alarms_per_year=monitor.false_alarms,
        false_alarm_cost=_or(monitor.false_alarm_cost),
        non_recurring_cost=_or(monitor.set_up) / (_or(equipment.systems, 1) * in_each),
    )
    return watched | {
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
    return _for_each_part(
        answers,
        approach="inspection",
        warning_time=answers.warning,
        inspection_interval=_or(inspection.interval),
        inspection_cost=inspection.cost,
        inspection_time=_or(inspection.hours),
        detection_probability=inspection.catches,
    )


def _age(answers: Answers) -> dict[Path, Any]:
    _need(answers, "age.age")
    return _for_each_part(answers, approach="fixed-interval", maintenance_interval=answers.age.age)
