"""The Fault Tree workspace's brief: which components to monitor."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...model.fault_tree.inputs import BASELINE, FaultTree
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Column, Result, Table
from ...model.units import MONEY, PERCENT
from ...model.wording import counted, in_round_numbers, listed, money, money_decimals, one, places
from ..business_case import exhibits
from ..business_case.case import Brief, Comparison, Course, MonitoredTree, Period
from ..fault_tree import ANALYSIS
from ..fault_tree.outcomes import Outcome, budget_limit, lifetime_plan, run_policies
from ..fault_tree.prices import Prices, tree_of
from ..fault_tree.remarks import RUN_ON
from ..monitor_value import noun_of
from ..pacing import step
from .monitors import best_first
from .timing import ESTIMATED, checkpoints, dated
from .turning import SLOW, Lead, knobs_of, turning_points

analyse = ANALYSIS.headline
FIXED_AGES = "Replacement at fixed ages"
_MOST_MONITORS = 8  # rows
_MOST_COMPONENTS = 3  # whose inputs are turned
_MOST_RIVALS = 2
_WORK_A_TRIAL = 1e7  # missions x components x lives, for all the options together
_FEWEST_LIVES = 100
_TIMING = (
    "Monitors are paid for on the first day, and their yearly costs on the first day of each year. "
    + ESTIMATED
)


@dataclass(frozen=True, eq=False)
class _Way:
    """One option, as the main analysis found it."""

    name: str
    net: float
    interval: tuple[float, float] | None = None
    monitors: tuple[str, ...] = ()
    ages: Mapping[str, float] = field(default_factory=dict)
    summary: Mapping[str, Any] = field(default_factory=dict)  # as the analysis has it for JSON
    affordable: bool = True


def brief(project: Project, basis: Result, progress: Progress) -> Brief:
    tree, ways = tree_of(project), _ways(basis.data)
    chosen = max((each for each in ways if each.affordable), key=lambda each: each.net)
    best = next((each for each in ways[1:] if each.name == basis.data["best_strategy"]), None)
    found = _comparison(project, ways, chosen, best, progress.part(0, 0.2))
    shown, spared = (best.monitors, _spared(ways[0], best)) if best else ((), {})
    return Brief(
        verdict=_recommendation(found, tree, ways, chosen, basis),
        figures=exhibits.headlines(found, basis.figures),
        notes=(exhibits.basis_note(found), _years_note(tree)),
        comparison=found,
        findings=(basis.verdict.replace(f" {RUN_ON}", ""), *_ages(chosen)),
        details=(_monitors_table(tree, ways[0], best, spared),) if best and spared else (),
        tree=MonitoredTree("The system's fault tree", tree, shown, _tree_note(best)),
        turning=_what_would_change(project, ways, chosen, spared, progress.part(0.2, 1)),
        sureness=tuple(_sureness(found, basis) if best else ()),
        timing=_TIMING,
    )


def _ways(data: Mapping[str, Any]) -> list[_Way]:
    """Today's is the first."""
    found = [_Way(BASELINE, 0.0, summary=data["baseline"])]
    found += [
        _Way(
            each["name"],
            each["net_benefit"],
            each["net_benefit_interval"],
            tuple(each["monitors"]),
            summary=each,
            affordable=each["within_budget"],
        )
        for each in data["strategies"]
    ]
    if (rival := data.get("best_without_phm")) and rival["value"]:
        saving = data["baseline"]["mean_life_cycle_cost"] - rival["mean_life_cycle_cost"]
        found.append(_Way(FIXED_AGES, saving, ages=rival["value"]))
    return found


def _run(tree: FaultTree, ways: Sequence[_Way], progress: Progress) -> list[Outcome]:
    """Each way's outcome, with what it avoids measured from today's."""
    plan = lifetime_plan(tree, progress.part(0, 0))
    from ...engines.fault_tree.plan import Policy

    policies = [Policy(each.monitors, replace_at=dict(each.ages)) for each in ways]
    return run_policies(plan, [Policy(), *policies], range(tree.samples), progress)[1:]


def _prices(tree: FaultTree, way: _Way) -> tuple[float, float]:
    """The outlay, and the cost a year."""
    parts = [each for each in tree.components if each.name in way.monitors]
    outlay = sum(each.monitor_cost for each in parts) + tree.shared_cost * bool(parts)
    return outlay, sum(each.monitor_yearly_cost for each in parts)


def _comparison(
    project: Project, ways: list[_Way], chosen: _Way, best: _Way | None, progress: Progress
) -> Comparison:
    tree = tree_of(project)
    period, (today, *others) = Period(tree.years, tree.discount_rate), ways
    saved_by = {x: {period.years: x.net + Prices(tree).investment(x.monitors)} for x in others}
    counts = {int(year * tree.hours_per_year / tree.mission_length) for year in checkpoints(period)}
    for index, missions in enumerate(sorted(counts - {0}) if others else ()):
        shorter = replace(tree, missions=missions)
        outcomes = _run(shorter, others, step(progress, index, len(counts), "Dating the savings"))
        for way, outcome in zip(others, outcomes, strict=True):
            saved_by[way][shorter.years] = outcome.avoidance_as_sampled.mean
    courses = {today: Course(today.name, 0.0)}
    for way in others:
        outlay, yearly = _prices(tree, way)
        remark = counted(len(way.monitors), "monitor") if way.monitors else "no monitor"
        remark += "" if way.affordable else ", over the budget"
        flows = dated(period, outlay, yearly, saved_by[way])
        courses[way] = Course(way.name, way.net, outlay, way.interval, flows, remark)
    ranked = best_first(list(courses.values()))
    return Comparison(
        one(noun_of(project)),
        period,
        ranked,
        ranked.index(courses[today]),
        ranked.index(courses[chosen]),
        ranked.index(courses[best]) if best else None,
        _savings(tree, today, best) if best else (),
    )


def _savings(tree: FaultTree, today: _Way, way: _Way) -> tuple[tuple[str, float], ...]:
    outlay, _ = _prices(tree, way)
    before, after = today.summary["cost_breakdown"], way.summary["cost_breakdown"]
    return (
        *((label, cost - after[label]) for label, cost in before.items()),
        ("Buying the monitors", -outlay),
        ("Running the monitoring", outlay - Prices(tree).investment(way.monitors)),
    )


def _recommendation(
    found: Comparison, tree: FaultTree, ways: list[_Way], chosen: _Way, basis: Result
) -> str:
    if len(found.courses) == 1:
        return "There is nothing to decide yet: no set of monitors has been entered."
    said, first = exhibits.recommendation(found), max(ways, key=lambda each: each.net)
    if chosen.monitors:
        said += f" It monitors {listed(chosen.monitors, 6)}."
    if tree.budget is not None and first.net > chosen.net:
        within = "Within the budget"
        if len(first.monitors) > 1:
            within = (
                "Fewer monitors may keep most of that, so use Find Best Set before you decide. "
                "Of the options here that fit"
            )
        said = (
            f"{first.name} would save most, {in_round_numbers(first.net)} net, but is over "
            f"the budget of {money(tree.budget)}. {within}: {said}"
        )
    elif not chosen.monitors:
        said = f"Buy no monitors. {said}"
    return said if basis.data["conclusive"] else f"Too close to call. On the figures so far: {said}"


def _ages(chosen: _Way) -> Iterator[str]:
    if chosen.ages:
        ages = "; ".join(f"{name} {age:,g}" for name, age in chosen.ages.items())
        yield f"The ages to replace at, in hours: {ages}."


def _tree_note(best: _Way | None) -> str:
    said = "The top box is the failure of the system, and each gate shows what leads to its box."
    return f"{said} The dark components are monitored under {best.name}." if best else said


def _years_note(tree: FaultTree) -> str:
    return (
        f"That is {counted(tree.missions, 'mission')} of {tree.mission_length:,g} hours, at "
        f"{tree.hours_per_year:,g} hours a year."
    )


def _spared(today: _Way, way: _Way) -> dict[str, tuple[float, float]]:
    """Each monitored component's repairs after a failure, without and with its monitor."""
    before, after = today.summary["corrective_actions"], way.summary["corrective_actions"]
    names = sorted(way.monitors, key=lambda name: after[name] - before[name])
    return {name: (before[name], after[name]) for name in names}


def _monitors_table(
    tree: FaultTree, today: _Way, best: _Way, spared: Mapping[str, tuple[float, float]]
) -> Table:
    named = {each.name: each for each in tree.components}
    parts = [named[name] for name in spared]
    rows = tuple(
        (x.name, x.monitor_cost, 100 * x.detection, *spared[x.name]) for x in parts[:_MOST_MONITORS]
    )
    titles = (
        Column("Monitored component"),
        Column("Price", MONEY, money_decimals(max(each.monitor_cost for each in parts))),
        Column("Failures foreseen", PERCENT, places(100 * each.detection for each in parts)),
        Column("Repairs after failure, today", "", 2),
        Column("With the monitor", "", 2),
    )
    failures = (_three_digits(each.summary["system_failures"]) for each in (today, best))
    note = f"Over the whole period. Failures of the system go from {' to '.join(failures)}."
    if rest := [each.name for each in parts[_MOST_MONITORS:]]:
        note += f" Also monitored: {listed(rest, 40)}."
    return Table(f"The monitors of {best.name}", titles, rows, note=note)


def _three_digits(value: float) -> str:
    return np.format_float_positional(value, 3, fractional=False, trim="-")


def _sureness(found: Comparison, basis: Result) -> Iterator[str]:
    chosen = found.courses[found.chosen]
    low, high = chosen.interval or (chosen.npv or 0.0,) * 2
    close = [
        each.name
        for each in found.courses
        if each is not chosen
        and each.interval
        and each.interval[0] < high
        and each.interval[1] > low
    ]
    runs = f"{basis.data['samples']:,} simulated lives"
    yield from exhibits.sampling_sureness(found, basis.data["conclusive"] and not close, runs)
    if close:
        yield f"{chosen.name} cannot be told apart from {listed(close, 3)}."


def _unpriced(tree: FaultTree) -> FaultTree:
    """Without what the simulation does not read."""
    parts = (replace(each, monitor_cost=0.0, monitor_yearly_cost=0.0) for each in tree.components)
    return replace(tree, components=tuple(parts), shared_cost=0.0, budget=None)


def _what_would_change(
    project: Project, ways: list[_Way], chosen: _Way, watched: Iterable[str], progress: Progress
) -> Table | None:
    """`watched` has the monitored components, those that matter most first."""
    others = sorted((x for x in ways[1:] if x is not chosen), key=lambda x: -x.net)
    tried = [x for x in (chosen, *others[:_MOST_RIVALS]) if x is not ways[0]]
    if not tried:
        return None
    tree, avoided = tree_of(project), {}
    work = tree.missions * len(tree.components) * (len(tried) + 1)
    lives = min(max(int(_WORK_A_TRIAL / work), _FEWEST_LIVES), tree.samples)

    def nets(changed: FaultTree, part: Progress) -> list[float]:
        if (key := _unpriced(changed)) not in avoided:
            outcomes = _run(replace(key, samples=lives), tried, part.part(0, 0))
            avoided[key] = [each.avoidance_as_sampled.mean for each in outcomes]
        spent = (Prices(changed).investment(each.monitors) for each in tried)
        return [gain - cost for gain, cost in zip(avoided[key], spent, strict=True)]

    before = nets(tree, progress)

    def lead(under: Project, part: Progress) -> Lead:
        changed = tree_of(under)
        moved = zip(tried, before, nets(changed, part), strict=True)
        now = {ways[0]: 0.0} | {way: way.net + new - old for way, old, new in moved}
        over = {x: Prices(changed).investment(x.monitors) - budget_limit(changed) for x in now}
        own = now.pop(chosen)
        # A rival wins once it is both better and within the budget.
        margin = min(max(own - net, over[way]) for way, net in now.items())
        if chosen.monitors and -over[chosen] < margin:
            return Lead(-over[chosen], f"{chosen.name} is over the budget")
        rival = max(now, key=lambda way: (over[way] <= 0, now[way]))
        return Lead(margin, f"{rival.name} is better")

    names = list(watched)[:_MOST_COMPONENTS]
    knobs = [
        each
        for each in knobs_of(ANALYSIS, project, lead)
        if (path := each.variable.leaf.path)[1] != "components"
        or tree.components[int(path[2])].name in names
    ]
    method = f"The values are rough, from {lives:,} simulated lives."
    if any(each.ages for each in tried):
        method += " The ages to replace at were kept as they are."
    if names:
        method = f"The components tried: {listed(names)}. {method}"
    return turning_points(knobs, SLOW, progress, method)
