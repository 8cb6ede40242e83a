"""From a tally to the result of Compute or ROI."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...engines.sockets.case import Case
from ...engines.sockets.ledger import CATEGORIES
from ...engines.sockets.tally import Sums, Tally
from ...engines.statistics import is_conclusive
from ...model.care import Care, cares_in_words
from ...model.findings import Finding, worded
from ...model.project import Project
from ...model.results import Cell, Chart, Column, Figure, Plot, Result, Table
from ...model.units import MONEY
from ...model.wording import first_few, money_decimals
from ..appraisal.headline import headline
from ..appraisal.risk import outcome_range, outcomes_plot, risk_data
from . import charts, remarks
from .by_cause import CauseExhibits, Causes, technique_notes
from .decision.standings import UNTIL_SURE
from .figures import SAVING, cost_figures, fleet_size, per, roi_figures, whole_fleet
from .findings import MeanCost, PartOfTheSamples, RivalsNotTried
from .rivals import RoiCourses
from .roi_appraisal import RoiAppraisal, about_the_return

_LIVES_SHOWN = 4


@dataclass(frozen=True, eq=False, kw_only=True)
class RunResult(Result):
    """With what the window needs to redraw a run in its own way."""

    case: Case
    histories: Plot
    spreads: tuple[charts.Spread, ...]


def describe(case: Case) -> str:
    if len(case.lrus) > 1:
        return first_few((lru.name for lru in case.lrus), 3)
    lru = case.lrus[0]
    if lru.techniques:
        return f"{lru.name}, {Care(case.approaches[0].key, None, lru.techniques).name}"
    return f"{lru.name}, {case.approaches[0].label}"


def cost_result(case: Case, cautions: Sequence[str], tally: Tally) -> RunResult:
    """`cautions` are the warnings about the inputs."""
    figures = cost_figures(case, tally.sums)
    spreads, histories = charts.spreads(case, tally), charts.histories(case, tally)
    shown = [histories, charts.breakdown(case, tally.sums), *_histograms(case, spreads)]
    cost = MeanCost(figures[0], per(case), case.system.support_life_years, fleet_size(case))
    result = RunResult(
        "Life cycle cost",
        " ".join(worded((cost, *_about_the_samples(case, tally)))),
        tuple(figures),
        tuple(shown),
        warnings=tuple(cautions),
        case=case,
        histories=histories,
        spreads=tuple(spreads),
    )
    return _completed(result, tally)


def early_roi_result(
    project: Project, case: Case, cautions: Sequence[str], tally: Tally, stopped: bool = False
) -> RunResult:
    """Before any rival is tried, so it has the return and recommends nothing.

    `stopped` says that the run was whole, and the search for its rivals was not.
    """
    findings = [*about_the_return(project, case, tally), *_about_the_samples(case, tally)]
    if stopped:
        findings.append(RivalsNotTried())
    leading = (each for each in findings if each.place in ("opening", "headline"))
    result = _roi_result(case, cautions, tally, " ".join(worded(leading)))
    data = {"best_without_phm": None, "saving_against_best": None}
    return replace(
        result,
        support=worded(each for each in findings if each.place == "support"),
        data={**result.data, **data, "conclusive": result.data["conclusive"] and not stopped},
        partial=result.partial or stopped,
    )


def roi_result(case: Case, cautions: Sequence[str], tally: Tally, roi: RoiAppraisal) -> RunResult:
    """Its chance of gain and its ranges are of the inputs as entered, as its ROI is."""
    appraisal, entered = roi.appraisal, roi.entered
    result = _roi_result(case, cautions, tally, headline(appraisal, UNTIL_SURE))
    data = {
        "conclusive": result.data["conclusive"] and appraisal.conclusive,
        "best_without_phm": _rival(roi.courses),
        **risk_data(entered),
    }
    figures = [*result.figures, _saving_on_rival(result.figure("mean_saving"), roi.courses)]
    if ends := replace(entered, scale=1.0).npv_range:
        is_settled = result.data["conclusive"] and not appraisal.more_samples_could_help
        data |= {"npv_range": ends, "noise_settled": is_settled}
        figures = [replace(x, doubt_range=ends) if x.key == "mean_saving" else x for x in figures]
    sureness = (*worded(filter(None, [outcome_range(entered)])), *appraisal.told_as("sureness"))
    return replace(
        result,
        support=appraisal.told_as("support"),
        figures=tuple(figures),
        charts=(*result.charts, *filter(None, [outcomes_plot(entered, appraisal.whole)])),
        warnings=tuple(dict.fromkeys((*appraisal.told_as("warning"), *result.warnings))),
        notes=(*dict.fromkeys(sureness), *result.notes, *_rival_notes(case, roi.courses)),
        data={**result.data, **data},
    )


def _roi_result(case: Case, cautions: Sequence[str], tally: Tally, verdict: str) -> RunResult:
    """`conclusive` here says only that the samples settle whether it beats the baseline."""
    assert tally.comparison is not None
    figures = roi_figures(case, tally)
    named = {each.key: each for each in figures}
    spreads, histories = charts.spreads(case, tally), charts.histories(case, tally)
    shown: list[Chart] = [
        charts.waterfall(case, tally.sums, tally.comparison.baseline),
        charts.over_time(case, tally.sums, tally.comparison, named["payback_year"].value),
        *(each.plot() for each in spreads[2:]),
        histories,
        *_histograms(case, spreads[:2]),
    ]
    interval, notes = named["mean_saving"].interval, []
    if interval != tally.comparison.paired.interval(SAVING):
        notes.append(
            "The intervals are widened for costly failures that are too rare for these samples to "
            "show them all."
        )
    result = RunResult(
        "ROI",
        verdict,
        tuple(figures),
        tuple(shown),
        tuple(_fleet(case, named)),
        tuple(cautions),
        tuple(notes),
        {"conclusive": case.solution.monte_carlo and is_conclusive(interval)},
        case=case,
        histories=histories,
        spreads=tuple(spreads),
    )
    return _completed(result, tally)


def _about_the_samples(case: Case, tally: Tally) -> Iterator[Finding]:
    if tally.samples < case.samples:
        yield PartOfTheSamples(tally.samples, case.samples)


def _saving_on_rival(like: Figure, courses: RoiCourses) -> Figure:
    saving = courses.entered.saving_on(courses.rival)
    interval = saving.interval if like.interval else None
    label = "Saving on the Best Without PHM"
    return Figure("saving_against_best", label, saving.mean, like.unit, interval, like.decimals)


def _rival(courses: RoiCourses) -> dict[str, Any]:
    cares = courses.rival_cares
    choices = [(name, care.approach, care.setting) for name, care in cares.items()]
    used = {name: list(care.techniques) for name, care in cares.items() if care.techniques}
    approaches = {approach for _, approach, _ in choices}
    return {
        "approach": approaches.pop() if len(approaches) == 1 else "mixed",
        "value": choices[0][2] if len(choices) == 1 else None,
        "mean_life_cycle_cost": courses.rival.cost,
        "lrus": [dict(zip(("name", "approach", "value"), x, strict=True)) for x in choices],
        **({"techniques": used} if used else {}),
    }


def _rival_notes(case: Case, courses: RoiCourses) -> Iterator[str]:
    yield (
        f"The best course without PHM is {cares_in_words(courses.rival_cares)}. Running to "
        "failure, fixed intervals and block replacement were tried for each LRU, and inspection "
        "where it has a cost."
    )
    if any(not each.needs_purchase for each in case.techniques):
        yield "So were the techniques that need no purchase, unless this is their ROI."


def _histograms(case: Case, spreads: Sequence[charts.Spread]) -> list[Chart]:
    lives = (charts.life_spread(case, index) for index in range(len(case.lrus))[:_LIVES_SHOWN])
    return [each.plot() for each in (*spreads, *lives) if each]


def _fleet(case: Case, named: dict[str, Figure]) -> list[Table]:
    if (fleet := fleet_size(case)) is None:
        return []
    keys = "baseline_cost", "life_cycle_cost", "saving", "investment"
    rows = tuple(
        (named[f"mean_{key}"].label, named[f"mean_{key}"].value, named[f"fleet_{key}"].value)
        for key in keys
    )
    places = named["mean_saving"].decimals
    columns = (
        Column("Figure"),
        Column(f"Per {per(case)}", MONEY, places),
        Column(f"Fleet of {fleet[1]}", MONEY, places),
    )
    return [Table("Whole fleet", columns, rows, (2,), "The fleet's ROI is the same.")]


def _completed(result: RunResult, tally: Tally) -> RunResult:
    """With what Compute and ROI both have."""
    case, figures = result.case, result.figures
    arms = {"": tally.sums} | ({"baseline_": tally.comparison.baseline} if tally.comparison else {})
    data: dict[str, Any] = {
        "samples": tally.samples,
        "seed": case.solution.seed,
        "monte_carlo": case.solution.monte_carlo,
        "lrus": [lru.name for lru in case.lrus],
        "sockets": case.sockets,
    }
    for prefix, sums in arms.items():
        data[f"{prefix}cost_breakdown"] = {k: v / tally.samples for k, v in sums.totals.items()}
        data[f"{prefix}cost_by_year"] = case.clock.by_year(sums.flow) / tally.samples
    data |= {f"{each.key}_interval": None for each in figures[:1] if each.interval is None}
    scale, whole = whole_fleet(case)
    baseline = None
    if tally.comparison and case.approaches != case.baseline:
        baseline = Causes(case, tally.comparison.baseline)
    causes = CauseExhibits(Causes(case, tally.sums), whole, scale, baseline)
    return replace(
        result,
        title=f"{result.title}: {describe(case)}",
        tables=(*result.tables, *causes.tables(), *_breakdowns(case, list(arms.values()))),
        warnings=(*worded(remarks.about_the_run(case, tally)), *result.warnings),
        notes=(
            *causes.sentences(),
            *remarks.notes(case, tally),
            *technique_notes(case),
            *result.notes,
        ),
        data={**data, **causes.run.data(), **result.data},
        partial=tally.samples < case.samples,
    )


def _breakdowns(case: Case, arms: list[Sums]) -> list[Table]:
    samples, places = arms[0].cost.count, money_decimals(arms[0].cost.mean())
    titles = ["Mean cost", "Baseline", "Saving"] if len(arms) > 1 else ["Mean cost"]
    columns = [Column(title, MONEY.per(per(case)), places) for title in titles]

    def row(name: Cell, totals: Sequence[float]) -> tuple[Cell, ...]:
        means = [float(total) / samples for total in totals]
        return (name, *means, means[1] - means[0]) if len(means) > 1 else (name, *means)

    def table(title: str, first: Column, rows: list[tuple[Cell, ...]]) -> Table:
        total = row("Total", [sums.cost.mean() * samples for sums in arms])
        return Table(title, (first, *columns), (*rows, total), (len(rows),))

    categories = [
        row(label, [sums.totals[name] for sums in arms])
        for name, label in CATEGORIES.items()
        if any(sums.totals[name] for sums in arms)
    ]
    by_year = zip(*(case.clock.by_year(sums.flow) for sums in arms), strict=True)
    years = [row(year, totals) for year, totals in enumerate(by_year, 1)]
    return [
        table("Cost by category", Column("Category"), categories),
        table("Cost by year", Column("Year", decimals=0), years),
    ]
