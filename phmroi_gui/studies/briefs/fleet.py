"""The Fleet workspace's brief: monitoring against time-based maintenance and its rivals."""

from collections.abc import Iterator
from dataclasses import replace

from ...engines.fleet.prices import discounting
from ...model import paths
from ...model.errors import Path
from ...model.fleet import BASELINE, MONITORED, Fleet
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Cell, Column, Result, Table
from ...model.units import PERCENT
from ...model.wording import capitalised
from ..business_case import exhibits
from ..business_case.case import Brief, Comparison, Course, Period
from ..fleet import ANALYSIS, verdict
from ..fleet.figures import AVAILABILITY, COSTS, FLYING
from ..fleet.returns import Runs, cost_of, weigh
from ..fleet.rivals import Findings, Outcome, face_rivals, quick_samples
from ..fleet.runs import fleet_of, run
from ..pacing import step
from .monitors import best_first
from .timing import ESTIMATED, checkpoints, dated
from .turning import SLOW, Lead, knobs_of, turning_points

analyse = ANALYSIS.headline
TODAY, MONITORING = "Time-based maintenance", "Monitoring"
_WORK_A_TRIAL = 4e6  # parts looked at in one case: some hundredths of a second
_WORK_TO_DATE = 3e7  # likewise, for the runs that say when the saving comes
_MOST_PARTS = 3
_RIVALS = {"run-to-failure": "Running to failure", "replacement-age": "Replacement at fixed ages"}
_TURNED = ("aircraft", "years", "costs", "monitoring", "parts")
_OF_A_PART = (
    "life",
    "price",
    "failure_cost",
    "phm_price",
    "warning_time",
    "detection_probability",
    "false_alarms_per_year",
)
_OPPOSITE = "With {}, the answer is the opposite: see the warnings."
_TIMING = (
    "Monitors and the first stock are paid for on the first day, and support on the first day of "
    f"each year. {ESTIMATED}"
)


def brief(project: Project, basis: Result, progress: Progress) -> Brief:
    fleet = fleet_of(project)
    if len(fleet.cases) < 2:
        return _of_one_case(fleet, basis)
    runs = run(fleet, fleet.cases, progress.part(0, 0.1))
    returns = weigh(fleet, runs)
    findings = face_rivals(fleet, runs, returns, progress.part(0.1, 0.2))
    found = _comparison(fleet, findings, returns.saving.interval, progress.part(0.2, 0.4))
    settled = verdict.is_settled(returns, findings) and bool(returns.mean_saving)
    said = exhibits.recommendation(found)
    if found.chosen != found.featured:
        said = f"Do not buy monitoring. {said}"
    return Brief(
        verdict=said if settled else f"Not settled. On the figures so far: {said}",
        figures=exhibits.headlines(found, basis.figures),
        notes=(exhibits.basis_note(found),),
        comparison=found,
        findings=(basis.verdict,),
        details=(_service_table(fleet, runs),),
        turning=_what_would_change(project, findings, progress.part(0.4, 1)),
        sureness=(
            *exhibits.sampling_sureness(found, settled, f"{fleet.samples:,} simulated fleets"),
            *(_OPPOSITE.format(each.challenge.label) for each in findings.reversals),
        ),
        timing=_TIMING,
    )


def _period(fleet: Fleet) -> Period:
    return Period(fleet.years, fleet.costs.discount_rate or 0.0)


def _of_one_case(fleet: Fleet, basis: Result) -> Brief:
    name = MONITORING if MONITORED in fleet.cases else TODAY
    found = Comparison(
        fleet.words.counted(fleet.aircraft), _period(fleet), (Course(name, 0.0),), 0, 0
    )
    return Brief(
        verdict=basis.verdict,
        figures=exhibits.headlines(found, basis.figures),
        notes=(exhibits.basis_note(found),),
        comparison=found,
        findings=("Only one case was run, so nothing is recommended. Set Cases to both.",),
    )


def _mean_cost(fleet: Fleet, case: str, progress: Progress) -> float:
    return float(cost_of(run(fleet, [case], progress)[case]).mean())


def _outlay(fleet: Fleet, runs: Runs, case: str) -> float:
    """The first stock, and whatever of monitoring's fixed costs is not yearly support."""
    years = float(discounting(fleet).yearly(fleet.years).sum())
    support = fleet.costs.phm_support * years if case == MONITORED else 0.0
    return float(runs[case]["stock_outlay"].mean() + runs[case]["fixed_phm"].mean()) - support


def _comparison(
    fleet: Fleet, findings: Findings, interval: tuple[float, float] | None, progress: Progress
) -> Comparison:
    period, entered, years = _period(fleet), findings.entered, checkpoints(_period(fleet))
    few = quick_samples(fleet, _WORK_TO_DATE)
    expected = (2 + len(findings.rivals)) * (len(years) + 2)
    known: dict[tuple[Fleet, str], float] = {}

    def cost(own: Fleet, case: str, year: float, samples: int) -> float:
        if (key := (replace(own, years=year, samples=samples), case)) not in known:
            part = step(progress, len(known), max(expected, len(known) + 1), "Dating the savings")
            known[key] = _mean_cost(*key, part)
        return known[key]

    def net_by(own: Fleet, case: str, year: float, npv: float) -> float:
        """Monitoring's early years decide its payback, and get all the replications."""

        def net(until: float, samples: int) -> float:
            return cost(fleet, BASELINE, until, samples) - cost(own, case, until, samples)

        if case == MONITORED and year <= fleet.years / 2:
            return net(year, fleet.samples)
        missed = npv - net(fleet.years, few)
        return net(year, few) + missed * year / fleet.years

    def course(name: str, outcome: Outcome, case: str, npv: float) -> Course:
        own = outcome.fleets[case]
        outlay = _outlay(own, outcome.runs, case) - _outlay(fleet, entered.runs, BASELINE)
        yearly = own.costs.phm_support if case == MONITORED else 0.0
        saved_by = {
            year: net_by(own, case, year, npv)
            + outlay
            + yearly * float(discounting(own).yearly(year).sum())
            for year in (*years, fleet.years)
        }
        remark = outcome.challenge.label if outcome.challenge.ages else ""
        return Course(name, npv, outlay, None, dated(period, outlay, yearly, saved_by), remark)

    today = Course(TODAY, 0.0)
    monitoring = course(MONITORING, entered, MONITORED, entered.saving.mean)
    monitoring = replace(monitoring, interval=interval)
    rivals = [
        course(_name(each), each, BASELINE, entered.baseline_cost - each.baseline_cost)
        for each in findings.rivals
    ]
    without = next(
        (x for x, y in zip(rivals, findings.rivals, strict=True) if y is findings.best), today
    )
    ranked = best_first([today, monitoring, *rivals])
    return Comparison(
        fleet.words.counted(fleet.aircraft),
        period,
        ranked,
        ranked.index(today),
        ranked.index(monitoring if findings.best.saving.mean > 0 else without),
        ranked.index(monitoring),
        tuple(_savings(fleet, entered.runs)),
    )


def _name(rival: Outcome) -> str:
    return _RIVALS.get(rival.challenge.key) or capitalised(rival.challenge.label)


def _savings(fleet: Fleet, runs: Runs) -> Iterator[tuple[str, float]]:
    for key, label in (COSTS | {"cost_phm": "Buying and running the monitors"}).items():
        yield fleet.words.fill(label), float((runs[BASELINE][key] - runs[MONITORED][key]).mean())


def _service_table(fleet: Fleet, runs: Runs) -> Table:
    def row(name: str, case: str) -> tuple[Cell, ...]:
        totals = runs[case]
        available = 100 * (AVAILABILITY.figure(totals).value or 0.0)
        return name, available, FLYING.figure(totals).value, float(totals["failures"].mean())

    rows = row(MONITORING, MONITORED), row(TODAY, BASELINE)
    columns = (
        Column("Option"),
        Column("Availability", PERCENT, 2),
        Column(fleet.words.fill("{Operating} hours a day"), "", 2),
        Column("Failures in service", "", 1),
    )
    return Table("Availability and failures", columns, rows, note="For the whole fleet and period.")


def _what_would_change(project: Project, findings: Findings, progress: Progress) -> Table | None:
    """Monitoring against the best course without it."""
    fleet, best = fleet_of(project), findings.best
    if not best.saving.mean:
        return None
    samples = quick_samples(fleet, _WORK_A_TRIAL)
    rival = TODAY if best is findings.entered else _name(best)
    own = {x.path: x.value for x in paths.leaves(fleet)}
    its_ways = {
        x.path: x.value for x in paths.leaves(best.fleets[BASELINE]) if x.value != own[x.path]
    }

    def saving(changed: Project, part: Progress) -> float:
        few, quiet = replace(fleet_of(changed), samples=samples), part.part(0, 0)
        without = _mean_cost(paths.replace(few, its_ways), BASELINE, quiet)
        return without - _mean_cost(few, MONITORED, quiet)

    before = saving(project, progress)

    def lead(changed: Project, part: Progress) -> Lead:
        now = best.saving.mean + saving(changed, part) - before
        if best.saving.mean > 0:
            return Lead(now, f"{rival} is better")
        return Lead(-now, f"{MONITORING} is better")

    stakes = abs(
        best.runs[BASELINE]["part_cost"].mean(0) - best.runs[MONITORED]["part_cost"].mean(0)
    )
    parts = set((-stakes).argsort()[:_MOST_PARTS].tolist())

    def is_turned(path: Path) -> bool:
        if path[1] == "parts":
            return path[2] in parts and path[3] in _OF_A_PART
        return path[1] in _TURNED

    knobs = [x for x in knobs_of(ANALYSIS, project, lead) if is_turned(x.variable.leaf.path)]
    method = (
        "Those were the costs, the forecasts, the fleet's size and period, and the parts with most "
        f"at stake. {MONITORING} was set against {rival} on {samples:,} simulated fleets, so the "
        "values are rough."
    )
    return turning_points(knobs, SLOW, progress, method)
