"""From a tally to the result of Compute or ROI."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...engines.sockets.case import Case
from ...engines.sockets.ledger import CATEGORIES
from ...engines.sockets.tally import Sums, Tally
from ...model.care import Care, cares_in_words
from ...model.findings import Finding, worded
from ...model.results import Cell, Chart, Column, Figure, Plot, Result, Table
from ...model.units import MONEY
from ...model.wording import first_few, money_decimals
from . import charts, remarks, verdict
from .by_cause import CauseExhibits, Causes, technique_notes
from .figures import SAVING, cost_figures, fleet_size, per, roi_figures, whole_fleet
from .rivals import Rivals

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
    said = verdict.cost_verdict(case, figures[0])
    found = RunResult(
        "Life cycle cost",
        said,
        tuple(figures),
        tuple(shown),
        warnings=tuple(cautions),
        case=case,
        histories=histories,
        spreads=tuple(spreads),
    )
    return _completed(found, tally)


def roi_result(
    case: Case,
    cautions: Sequence[str],
    tally: Tally,
    rivals: Rivals | None = None,
    stopped: bool = False,
    left_out: Sequence[Finding] = (),
    is_long_shot: bool = False,
) -> RunResult:
    """`stopped` says that the run was whole, and the search for its rivals was not.

    What is `left_out` leads the verdict where the inputs as entered have no PHM.
    """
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
    plain, honest = tally.comparison.paired.interval(SAVING), named["mean_saving"].interval
    rare = bool(plain and honest and honest[1] - honest[0] > 1.5 * (plain[1] - plain[0]))
    said = verdict.roi_verdict(case, named, rivals, rare, left_out, is_long_shot)
    data: dict[str, Any] = {
        "conclusive": verdict.is_sure(case, named, rivals) and not stopped,
        "best_without_phm": None,
        "saving_against_best": None,
    }
    notes = list(worded(left_out if case.has_phm else ()))
    if plain != honest:
        notes.append(
            "The intervals are widened for costly failures that are too rare for these samples to "
            "show them all."
        )
    if rivals:
        cautions = [*verdict.rival_warnings(case, named, rivals), *cautions]
        figures.append(_saving_on_rival(named, rivals))
        data = {"conclusive": data["conclusive"], "best_without_phm": _rival(named, rivals)}
        notes.append(
            f"The best course without PHM is {cares_in_words(rivals.cares)}. Running to failure, "
            "fixed intervals and block replacement were tried for each LRU, and inspection where "
            "it has a cost."
        )
        if any(not each.needs_purchase for each in case.techniques):
            notes.append("So were the techniques that need no purchase, unless this is their ROI.")
        notes += worded(rivals.findings)
    elif stopped:
        said += " It was stopped before the alternatives without PHM had been tried."
    found = RunResult(
        "ROI",
        said,
        tuple(figures),
        tuple(shown),
        tuple(_fleet(case, named)),
        tuple(cautions),
        tuple(notes),
        data,
        stopped,
        case=case,
        histories=histories,
        spreads=tuple(spreads),
    )
    return _completed(found, tally)


def _saving_on_rival(named: dict[str, Figure], rivals: Rivals) -> Figure:
    like, found = named["mean_saving"], rivals.saving
    interval = found.interval if like.interval else None
    label = "Saving on the Best Without PHM"
    return Figure("saving_against_best", label, found.mean, like.unit, interval, like.decimals)


def _rival(named: dict[str, Figure], rivals: Rivals) -> dict[str, Any]:
    choices = [(name, care.approach, care.setting) for name, care in rivals.cares.items()]
    used = {name: list(care.techniques) for name, care in rivals.cares.items() if care.techniques}
    approaches = {approach for _, approach, _ in choices}
    return {
        "approach": approaches.pop() if len(approaches) == 1 else "mixed",
        "value": choices[0][2] if len(choices) == 1 else None,
        "mean_life_cycle_cost": (named["mean_life_cycle_cost"].value or 0.0) + rivals.saving.mean,
        "lrus": [dict(zip(("name", "approach", "value"), x, strict=True)) for x in choices],
        **({"techniques": used} if used else {}),
    }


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


def _completed(found: RunResult, tally: Tally) -> RunResult:
    """With what Compute and ROI both have."""
    case, figures = found.case, found.figures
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
    partial = tally.samples < case.samples
    some = f" From {tally.samples:,} of {case.samples:,} samples." if partial else ""
    scale, whole = whole_fleet(case)
    baseline = None
    if tally.comparison and case.approaches != case.baseline:
        baseline = Causes(case, tally.comparison.baseline)
    causes = CauseExhibits(Causes(case, tally.sums), whole, scale, baseline)
    return replace(
        found,
        title=f"{found.title}: {describe(case)}",
        verdict=found.verdict + some,
        tables=(*found.tables, *causes.tables(), *_breakdowns(case, list(arms.values()))),
        warnings=(*remarks.warnings(case, tally), *found.warnings),
        notes=(
            *causes.sentences(),
            *remarks.notes(case, tally),
            *technique_notes(case),
            *found.notes,
        ),
        data={**data, **causes.run.data(), **found.data},
        partial=partial or found.partial,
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
