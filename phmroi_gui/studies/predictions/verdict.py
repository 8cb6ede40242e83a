"""A measurement's appraisal. Its courses have rates, but no service or price, and so no NPV."""

import math
from collections.abc import Iterator

import numpy as np

from ...model.findings import Finding
from ...model.numbers import readable
from ...model.wording import counted
from ..appraisal.appraisal import Appraisal, Evidence
from ..appraisal.course import Course
from ..appraisal.ranking import Ranking
from . import findings
from .cautions import about_the_model, is_backwards
from .measure import Measurement

_SLIGHT = 0.02  # of a rate


def appraised(measurement: Measurement) -> Appraisal:
    own: list[Finding] = []
    if measurement.records.read:
        own.append(findings.HowItWasRead(measurement.records.read))
    courses, best = [Course("running to failure", None)], measurement.models[0]
    if is_backwards(measurement, best):
        own.append(findings.NoVerdict(best.name))
    elif not math.isfinite(best.rate):
        own.append(findings.AlarmsAtOnce(best.name))
    else:
        courses.append(Course(best.name, None))
        if (age := measurement.best_age.setting) is not None:
            courses.append(Course(f"replacement at age {readable(age)}", None, added=True))
        own += _about_the_worth(measurement)
    for model in measurement.models:
        own += about_the_model(measurement, model)
    own += _about_the_units(measurement)
    chosen = courses[-1] if courses[-1].added else courses[0]
    if len(courses) > 1 and _seems_to_pay(measurement):
        chosen = courses[1]
    whole = counted(len(measurement.histories.lives), "unit")
    return Appraisal(Ranking(courses, chosen), whole, Evidence("exact"), own)


def _seems_to_pay(measurement: Measurement) -> bool:
    best = measurement.models[0]
    return best.threshold is not None and measurement.saving(best) > 0


def _about_the_worth(measurement: Measurement) -> Iterator[Finding]:
    best, age, per = measurement.models[0], measurement.best_age, measurement.one_time_unit
    saving, interval = measurement.saving(best), best.saving_interval
    units, has_alarms = len(measurement.histories.lives), measurement.records.alarms
    if best.threshold is None:
        yield findings.WorthNothing(best.name, best.rate, per)
    elif saving <= 0:
        is_given = measurement.pricing.threshold is not None and not has_alarms
        yield findings.NoSaving(best.name, is_given)
    elif interval[0] > 0:
        yield findings.SafeToPay(best.name, saving, interval, per)
    else:
        yield findings.SeemsToPay(best.name, units, saving, interval, per)
    if best.threshold is not None:
        threshold = None if has_alarms else best.threshold
        yield findings.CostRates(threshold, best.rate, age.setting, age.rate, per)
        yield from _allowances(measurement)
    hopeful = max(measurement.models, key=lambda each: each.saving_interval[1])
    if _seems_to_pay(measurement):
        share = measurement.gap_closed(best) or 0.0
        yield findings.GapClosed(best.name, share, age.setting is not None)
    elif hopeful.saving_interval[1] > 0:
        yield findings.MightStillPay(hopeful.name, units, hopeful.saving_interval[1])


def _allowances(measurement: Measurement) -> Iterator[Finding]:
    if measurement.known_age.rate < (1 - _SLIGHT) * measurement.best_age.rate:
        yield findings.AgeWillImprove(measurement.known_age.rate)
    if measurement.luck > _SLIGHT * measurement.models[0].rate:
        yield findings.LuckOfTheBest(len(measurement.models), measurement.luck)


def _about_the_units(measurement: Measurement) -> Iterator[Finding]:
    best, lead_time = measurement.models[0], measurement.pricing.lead_time
    if short := int(np.sum(measurement.histories.lives <= lead_time)):
        yield findings.LeadTimeOutlastsUnits(lead_time, short, measurement.records.time_unit)
    for second in measurement.models[1:2]:
        is_close = measurement.resampler.saving(best.policy, second.policy)[0] <= 0
        if is_close and measurement.saving(second) > 0:
            yield findings.CannotTellApart(best.name, second.name, second.rate - best.rate)
