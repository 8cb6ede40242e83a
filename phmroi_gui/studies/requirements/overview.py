"""The main result: how good each kind of tool must be, and which candidates pass."""

import dataclasses
from typing import Any

from ...engines.requirements.targets import BASES, Basis
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Cell, Column, Figure, Table
from ...model.units import MONEY, PERCENT
from ..checks import input_warnings
from ..monitor_courses import AppraisedResult
from ..monitor_value import payoff_data, payoff_figures, service_notes
from . import charts
from .assessment import BASIS_LABELS, KINDS, LIMIT_KEYS, MISSES, Assessment, Candidate, ErrorKind
from .tender import tender_table
from .verdict import appraised

NOTES = (
    "Today means no tool: every failure is missed. The targets are cuts in today's means.",
    "Totals are taken to be Gaussian, and the outcomes' costs and times to be independent.",
    "The published shortcut adds terms that share the failure rate as though they were "
    "independent, which usually overstates confidence. Allowing for doubt exactly does not.",
    "The most that a tool may cost is what it saves in maintenance cost, and in time at the cost "
    "of an hour down. The cost target counts maintenance cost alone.",
)


def overview(project: Project, progress: Progress) -> AppraisedResult:
    assessed = Assessment(project)
    drawn = []
    for kind in MISSES[:2]:
        drawn.append(charts.prognostic_region(assessed, kind))
        progress.check()
    drawn.append(charts.diagnostic_region(assessed))
    drawn += [
        charts.densities(assessed, each, assessed.candidates, f"{each.name.capitalize()} densities")
        for each in assessed.targets
    ]
    candidates = _candidates_table(assessed) if assessed.candidates else None
    tables = [
        each for each in (_limits_table(assessed), candidates, tender_table(assessed)) if each
    ]
    data: dict[str, Any] = {kind.key: _limit_data(assessed, kind) for kind in KINDS}
    data["judged_by"] = assessed.inputs.judge_by
    data["tools"] = [_candidate_data(assessed, each) for each in assessed.candidates]
    return AppraisedResult.of(
        appraised(project, assessed, progress),
        "Monitoring-tool requirements",
        _figures(assessed),
        drawn,
        tables,
        input_warnings("requirements", project),
        (*NOTES, *service_notes(assessed.served, assessed.inputs)),
        data | _choice_data(assessed),
    )


def _choice_data(assessed: Assessment) -> dict[str, Any]:
    best, rival = assessed.best, assessed.fixed_age
    net = best.payoff.net_benefit if best and best.payoff else None
    return {
        "best_tool": best.name if best else None,
        "best_without_phm": {
            "approach": "fixed-interval" if rival else "unscheduled",
            "value": rival.age if rival else None,
            "cost_per_hour": rival.cost_per_hour if rival else assessed.cost_today,
        },
        "saving_against_best": None if net is None else net - assessed.fixed_age_saving,
    }


def limit_figure(assessed: Assessment, kind: ErrorKind, basis: Basis) -> Figure:
    label = f"{kind.label} allowed, {BASIS_LABELS[basis]}"
    return Figure(f"{kind.key}_{LIMIT_KEYS[basis]}", label, assessed.limits[kind][basis].largest)


def _figures(assessed: Assessment) -> tuple[Figure, ...]:
    best = assessed.best
    returns = []
    if best and best.payoff:
        returns = payoff_figures(best.payoff, assessed.each_one, assessed.fixed_age_saving)
    figures = [dataclasses.replace(x, label=f"{x.label}: {best.name}") for x in returns if best]
    for target in assessed.targets:
        name, unit = target.name, charts.UNITS[target.name]
        figures += [
            Figure(
                f"today_{name}_per_hour",
                f"{name.capitalize()} today",
                target.today.mean,
                unit,
                headline=True,
            ),
            Figure(
                f"target_{name}_per_hour",
                f"{name.capitalize()} target",
                target.level,
                unit,
                headline=not returns,
            ),
        ]
    if (worth := assessed.worth_on_target) is not None:
        label = "Most that a tool may cost, if its mean cost is on target"
        figures.append(Figure("max_tool_cost", label, worth, MONEY))
    return tuple(figures)


def _limits_table(assessed: Assessment) -> Table:
    rows: list[tuple[Cell, ...]] = []
    marked = []
    for kind in KINDS:
        limits = assessed.limits[kind]
        if not assessed.is_entered(kind):
            rows.append((kind.label, *["cost blank"] * len(BASES), None, None))
            continue
        marked.append(len(rows))
        rows.append(
            (
                kind.label,
                *(or_none(limits[basis].largest) for basis in BASES),
                limits[assessed.basis].binding,
                assessed.worth_at_limit(kind),
            )
        )
        rows += [
            (
                f"{kind.label}, for {each.name}",
                *(or_none(limits[b].by(each.name)) for b in BASES),
                None,
                None,
            )
            for each in assessed.targets
        ]
    columns = (
        Column("Most allowed"),
        *(Column(BASIS_LABELS[b].capitalize()) for b in BASES),
        Column("Limited by"),
        Column("All may cost", MONEY),
    )
    return Table(
        "Limits",
        columns,
        tuple(rows),
        tuple(marked),
        "Each is for a steady tool that makes no other error. The last two columns are worked out "
        f"{BASIS_LABELS[assessed.basis]}: the tighter target, and all such tools' worth.",
    )


def or_none(limit: float | None) -> Cell:
    return "none" if limit is None else limit


def _candidates_table(assessed: Assessment) -> Table:
    columns = (
        Column("Candidate"),
        Column("Result"),
        Column("ROI", "", 2),
        Column("Net benefit", MONEY),
        Column("Most to pay for each", MONEY),
        Column("Cost confidence", PERCENT, 2),
        Column("Time confidence", PERCENT, 2),
        Column("Tighter target"),
        Column("Saves", MONEY),
    )
    rows: list[tuple[Cell, ...]] = []
    for each in assessed.candidates:
        if each.lacks:
            rows.append((each.name, "cost blank", *[None] * (len(columns) - 2)))
            continue
        returns = payoff_data(each.payoff)
        rows.append(
            (
                each.name,
                "pass" if each.passes else "fail",
                *(returns[key] for key in ("roi", "net_benefit", "max_price")),
                *(100 * each.confidence(target) for target in assessed.targets),
                each.binding,
                each.worth,
            )
        )
    passed = tuple(
        n for n, each in enumerate(assessed.candidates) if each.passes and not each.lacks
    )
    note = f"Judged {BASIS_LABELS[assessed.basis]}. Returns are against having no tool."
    return Table("Candidates", columns, tuple(rows), passed, note)


def _limit_data(assessed: Assessment, kind: ErrorKind) -> dict[str, Any]:
    limits = assessed.limits[kind]
    data: dict[str, Any] = {LIMIT_KEYS[basis]: limits[basis].largest for basis in BASES}
    for target in assessed.targets:
        data[f"by_{target.name}"] = {LIMIT_KEYS[b]: limits[b].by(target.name) for b in BASES}
    return data | {
        "admissible_range": limits[assessed.basis].span,
        "binding": limits[assessed.basis].binding,
        "max_tool_cost": assessed.worth_at_limit(kind),
        "costs_entered": assessed.is_entered(kind),
    }


def _candidate_data(assessed: Assessment, candidate: Candidate) -> dict[str, Any]:
    data: dict[str, Any] = {
        "name": candidate.name,
        "passes": candidate.passes,
        "binding": candidate.binding,
        "max_tool_cost": candidate.worth,
        "conclusive": candidate.conclusive,
        **payoff_data(candidate.payoff),
    }
    for target in assessed.targets:
        data[f"{target.name}_per_hour"] = candidate.total(target).mean
        data[f"{target.name}_confidence"] = candidate.confidence(target)
        for basis in BASES[1:]:
            data[f"{target.name}_variance_{basis}"] = candidate.total(target, basis).variance
            data[f"{target.name}_confidence_{basis}"] = candidate.confidence(target, basis)
    return data
