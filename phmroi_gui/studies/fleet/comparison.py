"""Time-based maintenance and monitoring, side by side."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from ...engines.fleet.run import Totals, joined, replications, work_of
from ...model.errors import Cancelled, InputError
from ...model.findings import worded
from ...model.fleet import BASELINE, MAX_REPLICATIONS, MONITORED, Fleet, FleetCase
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Figure, Result
from ..appraisal.appraisal import Appraisal
from ..appraisal.headline import headline
from ..appraisal.risk import outcomes_plot, risk_data
from ..catalog import SECTIONS, located
from ..checks import input_warnings
from ..sensitivity.draws import has_doubts
from ..until_sure import until_sure
from . import by_part, exhibits
from .appraising import appraise, face_rivals
from .doubts import NO_DOUBTS, DoubtsUndrawn, FleetDoubts, drawn_doubts, possible_lives
from .figures import (
    AVAILABILITY,
    FLYING,
    INHERENT,
    LIFE_CYCLE_COST,
    Runs,
    as_data,
    case_figures,
    completed,
)
from .matchups import Matchups
from .notes import method_notes
from .paired import PairedFigures, paired_figures
from .rival_exhibits import rival_figures, rivals_data, rivals_table, saving_ranges
from .runs import fleet_of

_BEFORE_THE_DRAWS = 0.5  # of the progress bar
_BEFORE_THE_RIVALS = 0.6  # of that
_PATIENT_WORK = 2e10  # parts looked at in one case of Run Until Sure's longest run: about a minute
_MOST_PART_ROWS = 2_000_000  # replications x parts, which are held in memory
_UNTIL_SURE = "Use Run Until Sure (--until-sure)."
_Blocks = list[dict[FleetCase, Totals]]


@dataclass(frozen=True, eq=False, kw_only=True)
class FleetResult(Result):
    """Simulate's result, with the appraisal and the runs behind it."""

    appraisal: Appraisal
    runs: Runs
    matchups: Matchups | None  # None with one case, or if the rivals were not reached


def compare(
    project: Project, progress: Progress | None = None, draw_doubts: bool = True
) -> FleetResult:
    """Simulate the fleet's cases. A stop gives the replications done so far, marked partial."""
    fleet, progress = fleet_of(project), progress or Progress()
    blocks: _Blocks = []
    has_both = len(fleet.cases) > 1
    is_in_doubt = draw_doubts and has_both and has_doubts(SECTIONS["fleet"].analysis, project)
    rivals_end = _BEFORE_THE_DRAWS if is_in_doubt else 1.0
    cases_end = _BEFORE_THE_RIVALS * rivals_end if has_both else 1.0
    matchups, doubts = None, NO_DOUBTS
    try:
        with located("fleet"):
            for block in replications(fleet, fleet.cases, progress.part(0, cases_end), dated=True):
                blocks.append(block)
                progress.preview(partial(_result, project, blocks, None))
        if has_both:
            runs = _runs(fleet, blocks)
            lives = possible_lives(project, progress) if is_in_doubt else ()
            matchups = face_rivals(fleet, runs, progress.part(cases_end, rivals_end), lives=lives)
        if matchups and is_in_doubt:
            doubts = drawn_doubts(project, matchups, progress.part(rivals_end, 1))
    except Cancelled:
        if not blocks:
            raise
        if matchups:
            doubts = FleetDoubts(None, (DoubtsUndrawn(),))
        return replace(_result(project, blocks, matchups, doubts), partial=True)
    return _result(project, blocks, matchups, doubts)


def compare_until_sure(project: Project, progress: Progress | None = None) -> Result:
    """With more and more replications, until the verdict is sure or a limit is met."""
    fleet = fleet_of(project)
    if len(fleet.cases) < 2:
        raise InputError(
            "Run Until Sure settles whether monitoring pays, which needs both cases. Set Cases to "
            "both.",
            ("fleet", "compare"),
        )
    rows = _MOST_PART_ROWS // max(len(fleet.parts), 1)
    most = min(MAX_REPLICATIONS, rows, int(_PATIENT_WORK / work_of(fleet)))
    return until_sure(
        compare,
        project,
        progress or Progress(),
        samples=("fleet", "samples"),
        most=max(most, fleet.samples),
        key="mean_saving",
    )


def _runs(fleet: Fleet, blocks: _Blocks) -> Runs:
    blocks[:] = [joined(blocks)]  # so that each preview joins only what is new
    return {case: completed(fleet, case, totals) for case, totals in blocks[0].items()}


def _result(
    project: Project, blocks: _Blocks, matchups: Matchups | None, doubts: FleetDoubts = NO_DOUBTS
) -> FleetResult:
    fleet = fleet_of(project)
    runs, lead = _runs(fleet, blocks), fleet.cases[-1]
    appraisal = appraise(fleet, runs, matchups, doubts)
    samples = len(runs[lead]["flight"])
    figures = {case: case_figures(totals, fleet.words) for case, totals in runs.items()}
    parts = {case: by_part.part_records(fleet, runs, case) for case in runs}
    cases = {
        case: _case_data(fleet, runs, case, figures[case]) | {"parts": parts[case]} for case in runs
    }
    data = {"samples": samples, "seed": fleet.seed, "case": lead, **cases[lead]}
    data["discount_rate"] = fleet.costs.discount_rate
    outputs, *breakdowns = exhibits.tables(fleet, runs)
    tables = [outputs, *by_part.part_tables(fleet, runs, parts), *breakdowns]
    charts = list(exhibits.charts(fleet, runs))
    paired = None
    if len(runs) > 1:
        paired = paired_figures(fleet, runs)
        data |= {BASELINE: cases[BASELINE], **_verdict_data(appraisal)}
        if any(each["saving"] for each in parts[MONITORED]):
            charts.append(by_part.savings_chart(parts[MONITORED]))
        charts += filter(None, [outcomes_plot(appraisal.featured, appraisal.whole)])
    if matchups:
        data |= rivals_data(matchups)
        tables.insert(2, rivals_table(matchups))
    cards = _cards(figures[lead], paired, rival_figures(matchups))
    if matchups and appraisal.draws:
        ranges = saving_ranges(matchups, appraisal.draws)
        data |= {f"{key}_range": ends for key, ends in ranges.items()}
        cards = tuple(
            replace(x, doubt_range=ranges.get(x.key), headline=x.key in ranges) for x in cards
        )
    own_rate = fleet.costs.discount_rate != project.solution.discount_rate
    return FleetResult(
        title=f"Fleet: {project.title}" if project.title else "Fleet",
        verdict=headline(appraisal, _UNTIL_SURE),
        support=appraisal.told_as("support"),
        figures=cards,
        charts=tuple(charts),
        tables=tuple(tables),
        warnings=(*input_warnings("fleet", project), *appraisal.told_as("warning")),
        notes=(
            *filter(None, [" ".join(appraisal.told_as("sureness"))]),
            *method_notes(fleet, samples, own_rate),
            *worded(matchups.search_limits if matchups else ()),
        ),
        data=data,
        partial=samples < fleet.samples,
        appraisal=appraisal,
        runs=runs,
        matchups=matchups,
    )


def _verdict_data(appraisal: Appraisal) -> dict[str, Any]:
    """Of the recommended course against the baseline as entered, for JSON."""
    chosen, draws = appraisal.chosen, appraisal.draws
    return {
        "recommended": chosen.name,
        "conclusive": appraisal.conclusive,
        "noise_settled": not appraisal.more_samples_could_help,
        "within_noise": [each.name for each in appraisal.ranking.tied],
        "npv": chosen.npv,
        "npv_interval": chosen.npv_interval,
        "npv_range": chosen.npv_range,
        "chance_of_best": draws.chances_of_being_best[chosen.course] if draws else None,
        "outlay": chosen.outlay,
        "irr": chosen.irr,
        "payback_month": chosen.payback_month,
        **risk_data(chosen),
    }


def _cards(
    figures: Mapping[str, Figure], paired: PairedFigures | None, against_rival: list[Figure]
) -> tuple[Figure, ...]:
    """The first three are the headline."""
    shown = [figures[each.key] for each in (AVAILABILITY, LIFE_CYCLE_COST, FLYING, INHERENT)]
    if paired:
        shown = [replace(each, label=f"{each.label}, Monitored") for each in shown]
        returns = [paired.saving, paired.roi]
        if against_rival:
            entered = (replace(x, label=f"{x.label} as Entered") for x in returns[::-1])
            returns = [*against_rival, *entered]
        shown = [*returns, *shown, paired.investment, paired.baseline_cost]
    return tuple(replace(x, headline=place < 3) for place, x in enumerate(shown))


def _case_data(
    fleet: Fleet, runs: Runs, case: FleetCase, figures: Mapping[str, Figure]
) -> dict[str, Any]:
    breakdown = {
        each.key.removeprefix("cost_"): runs[case][each.key].mean()
        for each in exhibits.cost_measures(fleet.words, runs)
    }
    return as_data(figures.values()) | {"cost_breakdown": breakdown}
