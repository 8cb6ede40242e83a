"""The main result: how good each kind of tool must be, and which candidates pass."""

import dataclasses
from collections.abc import Iterator
from typing import Any

from ...engines.requirements.targets import BASES, Basis
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Cell, Column, Figure, Result, Table
from ...model.units import MONEY, PERCENT
from ...model.wording import percent
from ..checks import input_warnings
from ..monitor_value import payoff_data, payoff_figures, service_notes
from . import charts
from .assessment import BASIS_LABELS, KINDS, LIMIT_KEYS, MISSES, Assessment, Candidate, Kind
from .verdicts import choice, requirement, tender_table

NOTES = (
    "Today means no tool: every failure is missed. The targets are cuts in today's means.",
    "Totals are taken to be Gaussian, and the outcomes' costs and times to be independent.",
    "The published shortcut adds terms that share the failure rate as though they were "
    "independent, which usually overstates confidence. Allowing for doubt exactly does not.",
    "The most that a tool may cost is what it saves in maintenance cost, and in time at the cost "
    "of an hour down. The cost target counts maintenance cost alone.",
)


def overview(project: Project, progress: Progress) -> Result:
    found = Assessment(project)
    drawn = []
    for kind in MISSES[:2]:
        drawn.append(charts.prognostic_region(found, kind))
        progress.check()
    drawn.append(charts.diagnostic_region(found))
    drawn += [
        charts.densities(found, each, found.candidates, f"{each.name.capitalize()} densities")
        for each in found.targets
    ]
    candidates = _candidates_table(found) if found.candidates else None
    tables = [each for each in (_limits_table(found), candidates, tender_table(found)) if each]
    data: dict[str, Any] = {kind.key: _limit_data(found, kind) for kind in KINDS}
    data["judged_by"] = found.inputs.judge_by
    data["tools"] = [_candidate_data(found, each) for each in found.candidates]
    return Result(
        "Monitoring-tool requirements",
        f"{requirement(found)} {choice(found)}".strip(),
        _figures(found),
        tuple(drawn),
        tuple(tables),
        (*input_warnings("requirements", project), *_warnings(found)),
        (*NOTES, *service_notes(found.served, found.inputs)),
        data | _choice_data(found),
    )


def _may_be_overtaken(found: Assessment) -> bool:
    """Whether a cost or a price that is still to be entered could make another candidate best."""
    best = found.best
    if best is None or any(each.lacks for each in found.candidates):
        return True
    if best.investment is None or best.worth is None:
        return False
    unpriced = (x for x in found.candidates if x.investment is None and x.passes >= best.passes)
    return any((each.worth or 0.0) > max(best.worth - best.investment, 0.0) for each in unpriced)


def _choice_data(found: Assessment) -> dict[str, Any]:
    best, rival = found.best, found.fixed_age
    if found.candidates:
        conclusive = bool(best and best.conclusive) and not _may_be_overtaken(found)
    else:
        conclusive = any(found.is_entered(kind) for kind in MISSES)
    net = best.payoff.net_benefit if best and best.payoff else None
    return {
        "best_tool": best.name if best else None,
        "conclusive": conclusive,
        "best_without_phm": {
            "approach": "fixed-interval" if rival else "unscheduled",
            "value": rival.age if rival else None,
            "cost_per_hour": rival.cost_per_hour if rival else found.cost_today,
        },
        "saving_against_best": None if net is None else net - found.fixed_age_saving,
    }


def limit_figure(found: Assessment, kind: Kind, basis: Basis) -> Figure:
    label = f"{kind.label} allowed, {BASIS_LABELS[basis]}"
    return Figure(f"{kind.key}_{LIMIT_KEYS[basis]}", label, found.limits[kind][basis].largest)


def _figures(found: Assessment) -> tuple[Figure, ...]:
    best = found.best
    returns = payoff_figures(best.payoff, found.each_one) if best and best.payoff else []
    figures = [dataclasses.replace(x, label=f"{x.label}: {best.name}") for x in returns if best]
    for target in found.targets:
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
    if (worth := found.worth_on_target) is not None:
        label = "Most that a tool may cost, if its mean cost is on target"
        figures.append(Figure("max_tool_cost", label, worth, MONEY))
    return tuple(figures)


def _limits_table(found: Assessment) -> Table:
    rows: list[tuple[Cell, ...]] = []
    marked = []
    for kind in KINDS:
        limits = found.limits[kind]
        if not found.is_entered(kind):
            rows.append((kind.label, *["cost blank"] * len(BASES), None, None))
            continue
        marked.append(len(rows))
        rows.append(
            (
                kind.label,
                *(or_none(limits[basis].largest) for basis in BASES),
                limits[found.basis].binding,
                found.worth_at_limit(kind),
            )
        )
        rows += [
            (
                f"{kind.label}, for {each.name}",
                *(or_none(limits[b].by(each.name)) for b in BASES),
                None,
                None,
            )
            for each in found.targets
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
        f"{BASIS_LABELS[found.basis]}: the tighter target, and what such tools are worth in all.",
    )


def or_none(limit: float | None) -> Cell:
    return "none" if limit is None else limit


def _candidates_table(found: Assessment) -> Table:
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
    for each in found.candidates:
        if each.lacks:
            rows.append((each.name, "cost blank", *[None] * (len(columns) - 2)))
            continue
        returns = payoff_data(each.payoff)
        rows.append(
            (
                each.name,
                "pass" if each.passes else "fail",
                *(returns[key] for key in ("roi", "net_benefit", "max_price")),
                *(100 * each.confidence(target) for target in found.targets),
                each.binding,
                each.worth,
            )
        )
    passed = tuple(n for n, each in enumerate(found.candidates) if each.passes and not each.lacks)
    note = f"Judged {BASIS_LABELS[found.basis]}. Returns are against having no tool."
    return Table("Candidates", columns, tuple(rows), passed, note)


def _limit_data(found: Assessment, kind: Kind) -> dict[str, Any]:
    limits = found.limits[kind]
    data: dict[str, Any] = {LIMIT_KEYS[basis]: limits[basis].largest for basis in BASES}
    for target in found.targets:
        data[f"by_{target.name}"] = {LIMIT_KEYS[b]: limits[b].by(target.name) for b in BASES}
    return data | {
        "admissible_range": limits[found.basis].span,
        "binding": limits[found.basis].binding,
        "max_tool_cost": found.worth_at_limit(kind),
        "costs_entered": found.is_entered(kind),
    }


def _candidate_data(found: Assessment, candidate: Candidate) -> dict[str, Any]:
    data: dict[str, Any] = {
        "name": candidate.name,
        "passes": candidate.passes,
        "binding": candidate.binding,
        "max_tool_cost": candidate.worth,
        "conclusive": candidate.conclusive,
        **payoff_data(candidate.payoff),
    }
    for target in found.targets:
        data[f"{target.name}_per_hour"] = candidate.total(target).mean
        data[f"{target.name}_confidence"] = candidate.confidence(target)
        for basis in BASES[1:]:
            data[f"{target.name}_variance_{basis}"] = candidate.total(target, basis).variance
            data[f"{target.name}_confidence_{basis}"] = candidate.confidence(target, basis)
    return data


def _warnings(found: Assessment) -> Iterator[str]:
    for kind in MISSES:
        limit = found.limits[kind][found.basis]
        if limit.span and limit.span[0] > 0 and found.is_entered(kind):
            yield (
                f"With {kind.noun}, a tool must also miss at least {percent(limit.span[0])} of "
                "failures: what it catches takes more, or is less certain, than what it misses. "
                "Check those outcomes' costs, times and doubts."
            )
    for each in found.candidates:
        if each.passes == bool(each.failed(found.other_basis)) and not each.lacks:
            yield (
                f"{each.name} is a close call: it {'passes' if each.passes else 'fails'} "
                f"{BASIS_LABELS[found.basis]}, but not {BASIS_LABELS[found.other_basis]}."
            )
