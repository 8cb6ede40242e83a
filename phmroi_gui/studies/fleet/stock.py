"""Cheapest Stock: each case's spares, part by part, and the ROI once both have theirs."""

import dataclasses
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ...model.errors import Path, quoted
from ...model.fleet import (
    BASELINE,
    CASE_LABELS,
    MAX_STOCK,
    MONITORED,
    Fleet,
    FleetCase,
    stock_fields,
)
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Cell, Column, Figure, Marker, Plot, Result, Series, Table
from ...model.units import MONEY
from ...model.wording import counted, money
from ..appraisal.ranking import Judgement
from ..checks import input_warnings
from .appraising import appraise, face_rivals
from .figures import AVAILABILITY, FLYING, LIFE_CYCLE_COST, Measure, Runs, as_data
from .matchups import Matchups
from .paired import PairedFigures, paired_figures
from .pipeline import stocked
from .rival_exhibits import rivals_data
from .rival_findings import SavingAndRoi
from .runs import fleet_of
from .stock_search import CaseStockSearch, StockTrial

_OUTLAY = Measure("stock_outlay", "Outlay", MONEY, ("stock_outlay",), decimals=0)
_STOCK_COST = Measure("stock_cost", "With Holding", MONEY, ("stock_cost",), decimals=0)
_SHOWN = (_OUTLAY, AVAILABILITY, LIFE_CYCLE_COST, _STOCK_COST, FLYING)
_BEFORE_THE_RIVALS = 0.95  # of the progress bar
_ROUGH = 0.1  # of the share of time that the target allows to be down
_CURVE_FROM = 3  # the chart starts where downtime is this many times what the target allows
Stocks = Mapping[FleetCase, StockTrial]
Edits = dict[Path, int]


@dataclass(frozen=True, eq=False, kw_only=True)
class StockResult(Result):
    """With the stocks that the window can apply."""

    edits: Edits  # to the project, which would apply the cheapest stocks for the target
    economic_edits: Edits  # likewise, those with the lowest life cycle cost


def cheapest_stock(project: Project, progress: Progress | None = None) -> StockResult:
    """For each case, the stock of each part that meets the availability target at least cost."""
    fleet, progress = fleet_of(project), progress or Progress()
    share = _BEFORE_THE_RIVALS / len(fleet.cases)
    searches = [
        CaseStockSearch(fleet, case, progress.part(place * share, (place + 1) * share))
        for place, case in enumerate(fleet.cases)
    ]
    best = {each.case: each.best for each in searches if each.best}
    economic = {each.case: each.economic for each in searches if each.economic}
    target = fleet.stock_search.target
    said = f"For an availability of {target:g}: {'; '.join(map(_finding, searches))}."
    data: dict[str, Any] = {"samples": fleet.samples, "seed": fleet.seed, "target": target}
    data |= {each.case: _record(each) for each in searches}
    figures: list[Figure] = []
    warnings = [*input_warnings("fleet", project), *_warnings(fleet, searches)]
    if len(best) > 1:
        paired = paired_figures(fleet, _runs(best))
        figures += [
            _spares_saving(best),
            dataclasses.replace(paired.roi, headline=True),
            paired.saving,
        ]
        said += f" {_on_spares(figures[0].value or 0.0)} With those stocks it {_gain(paired)}."
    if len(economic) > 1:
        paired = paired_figures(fleet, _runs(economic))
        label = "ROI at the Lowest-Cost Stocks"
        figures.append(
            dataclasses.replace(paired.roi, key="roi_at_lowest_cost", label=label, headline=True)
        )
        said += f" With the stocks that cost least, downtime included, monitoring {_gain(paired)}."
    if len(judged := economic or best) > 1:
        for case, trial in judged.items():
            fleet = stocked(fleet, case, trial.policy)
        rest = progress.part(_BEFORE_THE_RIVALS, 1)
        matchups = face_rivals(fleet, _runs(judged), rest, vary_stock=False)
        appraisal = appraise(fleet, _runs(judged), matchups)
        said += _on_rivals(matchups)
        data |= {"conclusive": appraisal.conclusive, **rivals_data(matchups)}
        warnings += appraisal.told_as("warning")
    return StockResult(
        title="Cheapest stock",
        verdict=said,
        figures=tuple(figures),
        charts=(_chart(searches, target),),
        tables=(_parts_table(fleet, best, economic), _summary_table(fleet, searches)),
        warnings=tuple(warnings),
        notes=_notes(fleet),
        data=data,
        edits=_edits(best),
        economic_edits=_edits(economic),
    )


def _runs(stocks: Stocks) -> Runs:
    return {case: trial.totals for case, trial in stocks.items()}


def _edits(stocks: Stocks) -> Edits:
    return {
        ("fleet", "parts", place, name): value
        for case, trial in stocks.items()
        for place, stock in enumerate(trial.policy)
        for name, value in zip(stock_fields(case), stock, strict=True)
    }


def _finding(search: CaseStockSearch) -> str:
    who = f"the {CASE_LABELS[search.case].lower()} fleet"
    if search.best is None:
        most = AVAILABILITY.figure(search.ample.totals).text
        short = search.ample.totals["no_spare"].any()
        how = f"with the limit of {MAX_STOCK:,} of each part" if short else "by stock alone"
        return f"{who} cannot get there {how} ({most} at best)"
    spares, outlay = int(search.best.levels.sum()), search.best.mean("stock_outlay")
    if not spares:
        return f"{who} needs no stock"
    return f"{who} needs {counted(spares, 'spare')}{f' for {money(outlay)}' if outlay else ''}"


def _spares_saving(best: Stocks) -> Figure:
    saved = best[BASELINE].mean("stock_outlay") - best[MONITORED].mean("stock_outlay")
    return Figure("spares_saving", "Saved in Spares", saved, MONEY, None, 0, headline=True)


def _on_spares(saved: float) -> str:
    if saved > 0:
        return f"Monitoring saves {money(saved)} in spares."
    return (
        f"Monitoring needs {money(-saved)} more in spares."
        if saved
        else "Monitoring saves no spares."
    )


def _gain(paired: PairedFigures) -> str:
    said = str(SavingAndRoi(paired.saving.value or 0.0, paired.roi.value))
    if Judgement.of(paired.saving.interval) is Judgement.TOO_CLOSE:
        return f"{said}, which is within noise of nothing"
    return said


def _on_rivals(matchups: Matchups) -> str:
    """What qualifies the last saving that the verdict has given."""
    if (rival := matchups.rival) is None:
        return ""
    noise = "" if rival.is_beyond_noise else ", which is too close to call"
    return f" Against {rival.challenge.label}, it then {SavingAndRoi.of(rival)}{noise}."


def _warnings(fleet: Fleet, searches: list[CaseStockSearch]) -> Iterator[str]:
    if free := [part.name for part in fleet.parts if not part.price]:
        others = f", nor have {len(free) - 1} more" if len(free) > 1 else ""
        yield f"Part {quoted(free[0])} has no price{others}, so its spares seem free. Enter it."
    for search in searches:
        if search.best:
            low, high = AVAILABILITY.figure(search.best.totals).interval or (1.0, 1.0)
            if low < search.target and (high - low) / 2 > _ROUGH * (1 - search.target):
                yield (
                    f"The {CASE_LABELS[search.case].lower()} stock's availability, {low:.4f} to "
                    f"{high:.4f}, is within noise of the target. Run more replications."
                )


def _notes(fleet: Fleet) -> tuple[str, ...]:
    return (
        "Outlay is the price of the first spares. The cheapest stock has the least outlay plus "
        "discounted cost of holding. A spare is reordered after every use, and placing an order "
        "costs nothing.",
        "Marginal analysis on each part's pipeline proposes stocks, and simulation judges them: "
        f"the answer met the target over {counted(fleet.samples, 'replication')}, seed "
        f"{fleet.seed}. It is close to the target by design, so another seed may fall just short.",
    )


def _figures(fleet: Fleet, trial: StockTrial) -> dict[str, Any]:
    data = as_data(measure.figure(trial.totals) for measure in _SHOWN)
    data["parts"] = [
        {"name": part.name, "stock_level": level, "reorder_point": point}
        for part, (level, point) in zip(fleet.parts, trial.policy, strict=True)
    ]
    return data


def _record(search: CaseStockSearch) -> dict[str, Any]:
    """`stock_level` and `reorder_point` are those that would do for every part alike."""
    alike = search.same_for_all
    level, point = alike.policy[0] if alike else (None, None)
    outlay, availability = search.curve()
    return {
        **(_figures(search.fleet, search.best) if search.best else {"parts": None}),
        "stock_level": level,
        "reorder_point": point,
        "same_for_all_outlay": alike.mean("stock_outlay") if alike else None,
        "lowest_cost": _figures(search.fleet, search.economic) if search.economic else None,
        "availability_with_ample_stock": search.ample.availability,
        "curve": {"outlay": outlay, "availability": availability},
    }


def _parts_table(fleet: Fleet, best: Stocks, economic: Stocks) -> Table:
    named = [(f"{CASE_LABELS[case]} Stock", trial) for case, trial in best.items()]
    named += [(f"{CASE_LABELS[case]}, Lowest Cost", trial) for case, trial in economic.items()]
    columns = [Column("Part"), Column("Price", MONEY, 0), *(Column(x, "", 0) for x, _ in named)]
    rows: list[tuple[Cell, ...]] = [
        (part.name, part.price, *(trial.policy[place][0] for _, trial in named))
        for place, part in enumerate(fleet.parts)
    ]
    rows.append((f"Outlay ({MONEY})", None, *(trial.mean("stock_outlay") for _, trial in named)))
    note = ""
    if economic:
        note = "Lowest Cost is the stock with the lowest life cycle cost, at any availability."
    return Table("Stock by part", tuple(columns), tuple(rows), (len(rows) - 1,), note)


def _summary_table(fleet: Fleet, searches: list[CaseStockSearch]) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for search in searches:
        alike = search.same_for_all
        for name, trial in (
            ("cheapest for the target", search.best),
            ("lowest life cycle cost", search.economic),
            (f"{alike.policy[0][0]:,} of every part" if alike else "", alike),
        ):
            if trial:
                values = (measure.figure(trial.totals).value for measure in _SHOWN)
                rows.append((f"{CASE_LABELS[search.case]}, {name}", *values, trial.samples))
    measures = (each.worded(fleet.words) for each in _SHOWN)
    columns = [Column(each.label, each.unit, each.decimals) for each in measures]
    return Table(
        "Stocks compared", (Column("Stock"), *columns, Column("Replications", "", 0)), tuple(rows)
    )


def _chart(searches: list[CaseStockSearch], target: float) -> Plot:
    series, markers = [], [Marker("Target", y=target)]
    for search in searches:
        name, colour = CASE_LABELS[search.case], list(CASE_LABELS).index(search.case)
        outlay, availability = search.curve()
        floor = 1 - _CURVE_FROM * (1 - min(target, search.ample.availability))
        first = max(int((availability < floor).sum()) - 1, 0)
        series.append(Series(name, outlay[first:], availability[first:], colour=colour))
        if best := search.best:
            markers.append(
                Marker(f"Cheapest, {name.lower()}", best.mean("stock_outlay"), best.availability)
            )
    return Plot(
        "Availability by outlay",
        f"Outlay on spares ({MONEY})",
        "Operational availability (fraction)",
        tuple(series),
        tuple(markers),
        note="Curves are marginal analysis, corrected by the runs. Marked stocks are simulated.",
    )
