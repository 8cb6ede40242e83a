"""What Use does to a project, and what the user should know before it does."""

import math
from collections.abc import Iterator
from dataclasses import replace

from ...model.distributions import mean_of
from ...model.errors import InputError, quoted
from ...model.fields import BLANK
from ...model.findings import worded
from ...model.numbers import readable, significant
from ...model.option_edits import applied
from ...model.predictions import Adoption
from ...model.priced_model import PricedModel
from ...model.progress import Progress
from ...model.project import Project
from ...model.units import HOURS_PER_YEAR
from ..fit.use import storable
from .cautions import about_the_model
from .measure import Measurement, Model
from .use import TODAY, fitted_life, monitor_of, with_monitor

_ALIKE = 0.2  # two times that differ by less than this share are not remarked on


def adopted(
    project: Project,
    index: int,
    measurement: Measurement,
    model: Model,
    terms: Adoption,
    progress: Progress,
) -> Project:
    hours = terms.hours_per_unit
    monitor = monitor_of(model, hours)
    life = fitted_life(measurement, hours, progress) if terms.take_life else None
    lead_time = _calendar_hours(as_today(project), measurement.pricing.lead_time * hours)
    if terms.take_lead_time and lead_time is None:
        raise InputError(
            "A Lead Time is in calendar hours, so it needs the project's Operational Time. Enter "
            "that first, or keep the LRU's own Lead Time."
        )
    changed = with_monitor(
        project, index, terms.name, monitor, life, lead_time if terms.take_lead_time else None
    )
    warnings = (*worded(about_the_model(measurement, model)), *measurement.histories.warnings)
    priced = PricedModel(
        model=storable(model.name),
        used_on=project.lrus[index].name,
        units=len(measurement.histories.lives),
        detection=monitor.detection_probability,
        mean_warning=mean_of(monitor.warning_time),
        too_few=model.saving_interval[0] <= 0 < model.saving_interval[1],
        warnings=tuple(dict.fromkeys(map(storable, warnings))),
    )
    return replace(changed, priced_models=(*changed.priced_models, priced))


def as_today(project: Project) -> Project:
    """The inputs under the first option, if there is one and it can be applied."""
    try:
        return applied(project, project.options[0]) if project.options else project
    except InputError:
        return project


def lead_time_advice(project: Project, index: int) -> str:
    """The LRU's own lead time, in terms that can be set beside a file's."""
    calendar, factor = mean_of(project.lrus[index].lead_time), _calendar_hours(project, 1.0)
    if not (calendar and factor):
        return ""
    return f"The LRU's is {readable(calendar / factor)} operational hours."


def _calendar_hours(project: Project, operating: float) -> float | None:
    """None while the hours a year are not entered."""
    if project.system is None or project.system.operational_hours_per_year is BLANK:
        return None
    return significant(operating * HOURS_PER_YEAR / project.system.operational_hours_per_year)


def consequences(
    project: Project, index: int, measurement: Measurement, model: Model, terms: Adoption
) -> Iterator[str]:
    known, times = terms.hours_per_unit is not BLANK, model.warning_times
    if len(times):
        mean = float(times.mean())
        ahead = (
            f"{readable(mean * terms.hours_per_unit)} operational hours"
            if known
            else f"{readable(mean)} {measurement.time_unit}"
        )
        said = (
            f"The option is condition monitoring that catches {model.detection_probability:.1%} "
            f"of failures, on average {ahead} ahead."
        )
        if not project.options:
            said += f" What is done today becomes the first option, {quoted(TODAY)}."
        yield said
    if known:
        yield from _differences(as_today(project), index, measurement, terms)
    yield price_advice(project, index)


def _differences(
    project: Project, index: int, measurement: Measurement, terms: Adoption
) -> Iterator[str]:
    lru, hours = project.lrus[index], terms.hours_per_unit
    lived = float(measurement.histories.lives.mean()) * hours
    if not terms.take_life and lru.time_to_failure is not BLANK:
        entered = mean_of(lru.time_to_failure)
        if not math.isclose(entered, lived, rel_tol=_ALIKE):
            yield (
                f"These units lived {readable(lived)} operational hours on average, and the LRU's "
                f"mean life is {readable(entered)}. Check the hours above, or use the fitted life."
            )
    measured, own = (
        _calendar_hours(project, measurement.pricing.lead_time * hours),
        mean_of(lru.lead_time),
    )
    if not (
        terms.take_lead_time or measured is None or math.isclose(measured, own, rel_tol=_ALIKE)
    ):
        yield (
            f"The threshold suits a lead time of {readable(measured)} calendar hours. The LRU's "
            f"Lead Time is {readable(own)}. Use this lead time, or measure again with the LRU's."
        )


def price_advice(project: Project, index: int) -> str:
    today = as_today(project)
    lru, system = today.lrus[index], today.system
    prices = [lru.phm_cost, lru.non_recurring_cost]
    prices += [system.socket_cost, system.annual_infrastructure_cost] if system else []
    if any(map(mean_of, prices)):
        return (
            "The predictions do not give the monitor's price, so the option pays the PHM costs "
            "that the project has now. Check them before you decide."
        )
    return (
        "The monitor's price is still to be entered. Until the option has its PHM costs, the "
        "monitoring counts as free."
    )
