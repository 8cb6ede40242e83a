"""Time-based maintenance and monitoring, side by side."""

import dataclasses
from collections.abc import Mapping
from functools import partial
from typing import Any

from ...engines.fleet.run import Totals, joined, replications, work_of
from ...model.errors import Cancelled, InputError
from ...model.findings import worded
from ...model.fleet import BASELINE, MAX_REPLICATIONS, MONITORED, Fleet
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Figure, Result
from ..appraisal.returns import Returns
from ..appraisal.risk import with_risk
from ..catalog import located
from ..checks import input_warnings
from ..checks.fitted_lives import doubt_left_out
from ..until_sure import until_sure
from . import by_part, exhibits, remarks, verdict
from .figures import (
    AVAILABILITY,
    FLYING,
    INHERENT,
    LIFE_CYCLE_COST,
    as_data,
    case_figures,
    completed,
)
from .returns import Return, Runs, weigh
from .rivals import Matchups, face_rivals
from .runs import fleet_of

_BEFORE_THE_RIVALS = 0.9  # of the progress bar
_PATIENT_WORK = 2e10  # parts looked at in one case of Run Until Sure's longest run: about a minute
_MOST_PART_ROWS = 2_000_000  # replications x parts, which are held in memory
_UNCHALLENGED = (
    "The run was stopped before its rivals were tried, so the baseline may be a weak one."
)


def compare(project: Project, progress: Progress | None = None) -> Result:
    """Simulate the fleet's cases. A stop gives the replications done so far, marked partial."""
    return compared(project, progress or Progress())[0]


def compared(
    project: Project, progress: Progress, dated: bool = False
) -> tuple[Result, Runs, Matchups | None]:
    """That result, with what it was made from. With `dated`, the courses have cash flows."""
    fleet = fleet_of(project)
    blocks: list[dict[str, Totals]] = []
    share = _BEFORE_THE_RIVALS if len(fleet.cases) > 1 else 1.0
    matchups = None
    try:
        with located("fleet"):
            for block in replications(fleet, fleet.cases, progress.part(0, share), dated):
                blocks.append(block)
                progress.preview(partial(_result, project, blocks, None))
        if len(fleet.cases) > 1:
            runs = _runs(fleet, blocks)
            matchups = face_rivals(fleet, runs, weigh(fleet, runs), progress.part(share, 1))
    except Cancelled:
        if not blocks:
            raise
        stopped = _result(project, blocks, None)
        warnings = (*stopped.warnings, *[_UNCHALLENGED] * (len(fleet.cases) > 1))
        result = dataclasses.replace(stopped, warnings=warnings, partial=True)
    else:
        result = _result(project, blocks, matchups)
        if matchups:
            purchase = (matchups.mix and matchups.mix.course) or matchups.monitoring
            returns = Returns(purchase, matchups.ranking.today, None)
            whole = fleet.words.counted(fleet.aircraft)
            result = with_risk(result, returns, whole, doubt_left_out("fleet", project))
    return result, _runs(fleet, blocks), matchups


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


def _runs(fleet: Fleet, blocks: list[dict[str, Totals]]) -> Runs:
    blocks[:] = [joined(blocks)]  # so that each preview joins only what is new
    return {case: completed(fleet, case, totals) for case, totals in blocks[0].items()}


def _result(project: Project, blocks: list[dict[str, Totals]], matchups: Matchups | None) -> Result:
    fleet = fleet_of(project)
    runs, lead = _runs(fleet, blocks), fleet.cases[-1]
    samples = len(runs[lead]["flight"])
    figures = {case: case_figures(totals, fleet.words) for case, totals in runs.items()}
    parts = {case: by_part.part_records(fleet, runs, case) for case in runs}
    cases = {
        case: _data(fleet, runs, case, figures[case]) | {"parts": parts[case]} for case in runs
    }
    data = {"samples": samples, "seed": fleet.seed, "case": lead, **cases[lead]}
    data["discount_rate"] = fleet.costs.discount_rate
    outputs, *breakdowns = exhibits.tables(fleet, runs)
    tables = [outputs, *by_part.part_tables(fleet, runs, parts), *breakdowns]
    charts = list(exhibits.charts(fleet, runs))
    found = weigh(fleet, runs) if len(runs) > 1 else None
    settled = found is not None and verdict.is_settled(found, matchups)
    warnings = input_warnings("fleet", project)
    if found:
        data |= {BASELINE: cases[BASELINE], "conclusive": settled}
        if any(each["saving"] for each in parts[MONITORED]):
            charts.append(by_part.savings_chart(parts[MONITORED]))
    if matchups:
        data |= verdict.rivals_data(matchups)
        tables.insert(2, verdict.rivals_table(matchups))
        warnings += verdict.rival_warnings(matchups)
    own_rate = fleet.costs.discount_rate != project.solution.discount_rate
    return Result(
        title=f"Fleet: {project.title}" if project.title else "Fleet",
        verdict=(
            verdict.on_paying(fleet, runs, found, matchups)
            if found
            else verdict.of_one_case(fleet, runs)
        ),
        figures=_cards(figures[lead], found, verdict.rival_figures(matchups)),
        charts=tuple(charts),
        tables=tuple(tables),
        warnings=(*warnings, *remarks.run_warnings(fleet, runs, found, settled)),
        notes=(
            *remarks.notes(fleet, samples, own_rate),
            *worded(matchups.search_limits if matchups else ()),
        ),
        data=data,
        partial=samples < fleet.samples,
    )


def _cards(
    figures: Mapping[str, Figure], found: Return | None, against_rival: list[Figure]
) -> tuple[Figure, ...]:
    """The first three are the headline."""
    shown = [figures[each.key] for each in (AVAILABILITY, LIFE_CYCLE_COST, FLYING, INHERENT)]
    if found:
        shown = [dataclasses.replace(each, label=f"{each.label}, Monitored") for each in shown]
        returns = [found.saving, found.roi]
        if against_rival:
            entered = (dataclasses.replace(x, label=f"{x.label} as Entered") for x in returns[::-1])
            returns = [*against_rival, *entered]
        shown = [*returns, *shown, found.investment, found.baseline_cost]
    return tuple(dataclasses.replace(x, headline=place < 3) for place, x in enumerate(shown))


def _data(fleet: Fleet, runs: Runs, case: str, figures: Mapping[str, Figure]) -> dict[str, Any]:
    found = as_data(figures.values())
    found["cost_breakdown"] = {
        each.key.removeprefix("cost_"): runs[case][each.key].mean()
        for each in exhibits.cost_measures(fleet.words, runs)
    }
    return found
