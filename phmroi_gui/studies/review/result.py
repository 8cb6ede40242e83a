"""The Review job and its result."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from ...model.errors import InputError
from ...model.findings import Finding
from ...model.forecast import ApprovedForecast
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Figure, Result
from ...model.review import CAUGHT, FALSE_ALARM, MISSED, OUTCOMES, day_written
from ...model.units import FRACTION, MONEY
from ...model.wording import in_round_numbers
from ..appraisal.appraisal import Appraisal
from ..appraisal.cash import MONTHS
from ..appraisal.headline import headline
from ..catalog import SECTIONS
from . import exhibits, remarks
from .approving import forecast_to_review
from .estimates import LogEstimates
from .extending import extensions
from .keeping import KeepingIt
from .matching import LogMatcher
from .so_far import PeriodSoFar, count_range
from .timeline import ReviewPeriod, in_full
from .verdict import WhatNext


@dataclass(frozen=True, eq=False, kw_only=True)
class Review(Result):
    """A log against its forecast. `estimates` are what the project can take in."""

    title: str = "Review"
    project: Project  # with the log and the period
    appraisal: Appraisal
    period: ReviewPeriod
    estimates: LogEstimates
    keeping_it: KeepingIt


def review(project: Project, progress: Progress) -> Review:
    """Of the project's own log, period and forecast. Raises what `LogMatcher.events` does."""
    SECTIONS["main"].require_present(project)
    period = ReviewPeriod.of(project.review)
    forecast = forecast_to_review(project, progress.part(0, 0.6))
    matcher = LogMatcher(project, forecast, period)
    so_far = PeriodSoFar(forecast, period.years, matcher.events(project.review.entries))
    estimates = LogEstimates(forecast, period, so_far.events)
    keeping_it = KeepingIt(project, estimates)
    if not keeping_it.by_technique:
        raise InputError("The plan starts on no asset within this period. Review it later.")
    what_next = WhatNext(keeping_it.by_technique, keeping_it.ahead)
    findings: list[Finding] = []
    if what_next.keeping.surely_pays and estimates.caught and estimates.believed == 1:
        more, findings = extensions(project, keeping_it, what_next.kept, progress.part(0.6, 1))
        what_next = replace(what_next, extensions=more)
    if not (approved := project.review.forecast) or approved.name != forecast.name:
        findings.append(remarks.NotApproved(forecast.name, approved.name if approved else ""))
    elif not forecast.date:
        findings.append(remarks.KeptUnapproved())
    findings += [
        *remarks.about_the_period(so_far),
        *remarks.about_the_log(so_far, estimates),
        *matcher.findings(),
        *remarks.about_the_forecast(estimates, keeping_it),
    ]
    appraisal = what_next.appraisal(forecast.whole, findings)
    charts = exhibits.money_plot(so_far), *(exhibits.count_plot(so_far, x) for x in OUTCOMES)
    tables = (
        exhibits.against_the_forecast(so_far),
        exhibits.estimates_table(estimates),
        exhibits.ahead_table(what_next),
        exhibits.asset_table(so_far),
    )
    verdict = headline(appraisal)
    return Review(
        verdict=verdict,
        support=appraisal.told_as("support"),
        figures=tuple(_figures(so_far, estimates, what_next, appraisal)),
        charts=tuple(filter(None, charts)),
        tables=tuple(filter(None, tables)),
        warnings=appraisal.told_as("warning"),
        notes=tuple(_notes(forecast, period, keeping_it)),
        data=_data(so_far, estimates, what_next, appraisal),
        project=project,
        appraisal=appraisal,
        period=period,
        estimates=estimates,
        keeping_it=keeping_it,
    )


def warned_of_days_to_come(result: Review, today: datetime.date) -> Review:
    """For the window and the terminal, which know the date. No figure depends on it."""
    period = result.period
    if period.last <= today:
        return result
    gone = period.until(today) if today >= period.first else 0.0
    finding = remarks.DaysToCome(in_full(period.last), period.years - gone)
    return replace(result, warnings=(finding.in_words(), *result.warnings))


def _figures(
    so_far: PeriodSoFar, estimates: LogEstimates, what_next: WhatNext, appraisal: Appraisal
) -> Iterator[Figure]:
    names = {CAUGHT: "caught", MISSED: "missed", FALSE_ALARM: "false_alarms"}
    for outcome, key in names.items():
        label, expected = key.replace("_", " "), float(so_far.expected[outcome][-1])
        title = label.capitalize()
        if outcome == CAUGHT:
            title += f", against {remarks.about(expected)} forecast"
        yield Figure(key, title, so_far.counts[outcome], "", None, 0, outcome == CAUGHT)
        yield Figure(f"expected_{key}", f"Forecast {label}", expected, "", None, 1)
    avoided, spent = so_far.gained_by(CAUGHT), so_far.spent_on_monitoring
    yield Figure("avoided_cost", "Cost avoided, estimated", avoided, MONEY, None, 0, True)
    spent -= so_far.gained_by(FALSE_ALARM)
    yield Figure("spent", "Spent on it so far", spent, MONEY, None, 0, True)
    yield Figure(
        "share_caught", "Coverage with the log", _mean_coverage(estimates), FRACTION, None, 2
    )
    ahead = appraisal.returns_of(appraisal.ranking.courses[-1])
    label = "NPV, with the extension" if what_next.advice == "extend" else "NPV of keeping it"
    yield Figure("npv", label, ahead.npv, MONEY, None, 0, True, doubt_range=ahead.npv_range)


def _mean_coverage(estimates: LogEstimates) -> float:
    """Of the new techniques, by the faults that each claims."""
    claimed = shown = 0.0
    for asset in estimates.forecast.assets:
        for name in (each.name for each in asset.watches if each.is_new):
            faults = 1e-12 + sum(
                mode.missed[-1] + sum(each.caught[-1] for each in mode.claims)
                for mode in asset.modes
                if any(each.name == name for each in mode.claims)
            )
            claimed += faults
            shown += faults * estimates.coverages[name].mean
    return shown / claimed


def _data(
    so_far: PeriodSoFar, estimates: LogEstimates, what_next: WhatNext, appraisal: Appraisal
) -> dict[str, Any]:
    forecast = so_far.forecast
    techniques = [
        {
            "name": name,
            "coverage": belief.mean,
            "coverage_range": belief.range,
            "evidence": belief.evidence,
            "false_alarms_per_year": estimates.drawn_false_alarms[name].mean(),
            "npv": what_next.worths[name].npv if name in what_next.worths else None,
        }
        for name, belief in estimates.coverages.items()
    ]
    ratios = zip(forecast.assets, estimates.drawn_ratios.mean(axis=1), strict=True)
    return {
        "advice": what_next.advice,
        "chance_of_paying": what_next.keeping.chance,
        "conclusive": appraisal.conclusive,
        "months_to_tell": round(what_next.wait.years * MONTHS) if what_next.wait else None,
        "reviewed": forecast.name,
        "approved_on": forecast.date or None,
        "expected_caught_range": count_range(so_far.expected[CAUGHT][-1]),
        "expected_missed_range": count_range(so_far.expected[MISSED][-1]),
        "expected_false_alarms_range": count_range(so_far.expected[FALSE_ALARM][-1]),
        "npv_range": appraisal.returns_of(appraisal.ranking.courses[-1]).npv_range,
        "techniques": techniques,
        "fault_rate_ratios": {asset.name: ratio for asset, ratio in ratios},
        "extend_to": [each.asset for each in what_next.extensions],
    }


def _notes(
    forecast: ApprovedForecast, period: ReviewPeriod, keeping_it: KeepingIt
) -> Iterator[str]:
    said = f"{forecast.name} (for {forecast.whole}), from {period.in_words}"
    if forecast.date:
        said += f", against the forecast approved on {in_full(day_written(forecast.date))}"
        if forecast.npv is not None:
            said += f", whose NPV was {in_round_numbers(forecast.npv)}"
    yield f"{said}. The monitoring is taken to have started on the first of those days."
    rate = keeping_it.ahead.economics.rate
    discounted = f"discounted at {100 * rate:g}% a year" if rate else "not discounted"
    yield (
        "The years ahead use the forecast's costs of jobs, the log's estimates and today's running "
        f"prices, {discounted}. Cancelling means {forecast.fallback}."
    )
