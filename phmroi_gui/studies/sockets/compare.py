"""Compare: the approaches whose inputs are given, each at its own optimum, for each LRU."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ...engines.statistics import Estimate, beats
from ...model.care import Care
from ...model.distributions import Floats
from ...model.fields import specs
from ...model.findings import worded
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Bars, BarSet, Cell, Column, Figure, Table
from ...model.sockets import Lru
from ...model.studies import Compare
from ...model.units import MONEY, OPERATING_HOURS, PERCENT
from ...model.wording import amount, money, money_decimals, places, shared_decimals, titled
from ..catalog import SECTIONS
from ..mixed_ages import with_ages_settled
from ..pacing import step
from .optimize import cost_unit, mean_figure, run_remarks, sampling_note, warnings_under
from .sampling import sample_costs
from .scope import options_left_out, tuned_to_the_fit
from .search.curves import costs_if_quick, for_search, fresh, most_actions, on_search_seed
from .search.plans import Advice, CarePlan
from .search.ranges import SETTING_OF
from .search.ranking import MOST_PASSES, ApproachRanking, is_coupled, rank, settle

MOST_CHARTS = 8
_MOST_CHECKED = 12  # LRUs, whose two best approaches have their inputs checked
_MOST_WARNINGS = 5
_SEARCH_SHARE = 0.85


def compare(project: Project, setup: Compare, progress: Progress) -> Advice:
    """Rank the approaches of each LRU. The plan holds the winners."""
    SECTIONS["main"].require(project)
    left_out = worded(options_left_out(project))
    project = replace(with_ages_settled(project), options=())
    for_search(project)  # refuses a single sample
    names = [lru.name for lru in project.lrus]
    searched = on_search_seed(project)
    contests, settled, steady = settle(project, setup, progress.part(0, _SEARCH_SHARE))
    ending, count = progress.part(_SEARCH_SHARE, 1), len(names) + 2
    rankings = [
        rank(fresh(settled), name, contests[name], step(ending, index, count, "Fresh samples"))
        for index, name in enumerate(names)
    ]
    plan = CarePlan({each.name: each.winner.care for each in rankings})
    best = sample_costs(plan.applied(fresh(project)), step(ending, count - 2, count))
    allowed = most_actions(plan.applied(fresh(project)))
    now = costs_if_quick(fresh(project), step(ending, count - 1, count), allowed)
    return Advice(
        title="Comparison of approaches",
        verdict=" ".join(
            (*left_out, _verdict(project, rankings, best, now), *worded(tuned_to_the_fit(project)))
        ),
        figures=tuple(_figures(project, best, now)),
        charts=tuple(_bars(project, each) for each in rankings[:MOST_CHARTS]),
        tables=(*_summary(rankings), *(_table(project, each) for each in rankings)),
        warnings=tuple(_warnings(project, rankings, steady)),
        notes=(*_notes(project, setup), *worded(x for each in rankings for x in each.findings)),
        data={
            "best_approach": None if len(names) > 1 else rankings[0].winner.care.approach,
            "conclusive": project.solution.monte_carlo and not any(x.tied() for x in rankings),
            "lrus": [_record(each) for each in rankings],
            "samples": len(best),
            "seed": project.solution.seed,
            "search_seed": searched.solution.seed,
            "fresh_seed": fresh(project).solution.seed,
        },
        plan=plan,
    )


def _with_setting(care: Care) -> str:
    if care.setting is None:
        return care.name
    setting = specs(Lru)[SETTING_OF[care.approach]].label.removeprefix("Fixed ")
    return f"{care.name} ({setting} {amount(care.setting, OPERATING_HOURS)})"


def _verdict(
    project: Project, rankings: list[ApproachRanking], best: Floats, now: Floats | None
) -> str:
    cost = f"{money(float(best.mean()))} per {cost_unit(project).basis}"
    same = "within noise" if project.solution.monte_carlo else "no dearer"
    if len(rankings) <= 1:
        ranking = rankings[0]
        said = f"{_with_setting(ranking.winner.care)} costs least: {cost}."
        if tied := ranking.tied():
            listed = " and ".join(each.care.name for each in tied)
            return f"{said} {listed} {'are' if len(tied) > 1 else 'is'} {same}."
        if len(ranking.entries) > 1:
            second = ranking.entries[1]
            more = money(ranking.gap(second).mean)
            return f"{said} The next best, {second.care.name}, costs {more} more than that."
        return said
    parts = [
        f"{each.winner.care.name} for {each.name}"
        + (f" ({tied[0].care.name} is {same})" if (tied := each.tied()) else "")
        for each in rankings[:4]
    ]
    rest = f"; see the table for {len(rankings) - 4:,} more" if len(rankings) > 4 else ""
    saving = ""
    if now is not None and beats(best, now):
        saving = f", {money(float((now - best).mean()))} less than now"
    return f"Best: {'; '.join(parts)}{rest}. Together they cost {cost}{saving}."


def _figures(project: Project, best: Floats, now: Floats | None) -> Iterator[Figure]:
    mean = partial(mean_figure, project, money_decimals(float(best.mean())))
    yield mean("mean_life_cycle_cost", "Cost with the best approach", best)
    if now is not None:
        yield mean("mean_cost_as_entered", "Cost with the inputs now", now)
        yield mean("mean_saving_on_entered", "Saving on the inputs now", now - best)


def _cost_title(project: Project, ranking: ApproachRanking) -> str:
    if len(project.lrus) > 1 and not ranking.whole_system:
        return f"Cost of its sockets ({MONEY})"
    return titled("Life Cycle Cost", cost_unit(project))


def _bars(project: Project, ranking: ApproachRanking) -> Bars:
    means = [Estimate.of(each.costs) for each in ranking.entries]
    low, high = ([each.mean + side * each.margin for each in means] for side in (-1, 1))
    band = (low, high) if low != high else (None, None)
    return Bars(
        f"Cost for {ranking.name}" if len(project.lrus) > 1 else "Cost by approach",
        "Approach",
        _cost_title(project, ranking),
        tuple(e.care.name for e in ranking.entries),
        (BarSet("Mean cost", [each.mean for each in means], *band),),
        horizontal=True,
    )


def _table(project: Project, ranking: ApproachRanking) -> Table:
    decimals = money_decimals(float(ranking.winner.costs.mean()))
    settings = [each.care.setting for each in ranking.entries if each.care.setting is not None]
    available = "mean_availability_percent"
    digits = shared_decimals(each.figures[available].decimals or 0 for each in ranking.entries)
    columns = (
        Column("Rank", "", 0),
        Column("Approach"),
        Column("Setting", OPERATING_HOURS, places(settings)),
        Column(_cost_title(project, ranking), "", decimals),
        Column("Above the best", MONEY, decimals),
        Column("Noise, 95%", MONEY, decimals),
        Column("ROI", "", 2),
        Column("Availability", PERCENT, digits),
        Column("Failures Avoided", PERCENT, 2),
        Column("Remark"),
    )
    rows: list[tuple[Cell, ...]] = []
    for place, entry in enumerate(ranking.entries):
        gap, above = ranking.gap(entry), ranking.entries[max(place - 1, 0)]
        close = place and not beats(above.costs, entry.costs)
        rows.append(
            (
                place + 1,
                entry.care.name,
                entry.care.setting,
                float(entry.costs.mean()),
                *((gap.mean, gap.margin) if place else (None, None)),
                entry.value("roi"),
                entry.value(available),
                entry.value("failures_avoided_percent"),
                f"Within noise of {above.care.name}" if close else "",
            )
        )
    rows += [
        (None, each.care.name, each.care.setting, *[None] * 6, each.problem)
        for each in ranking.others
    ]
    title = f"Ranking for {ranking.name}" if len(project.lrus) > 1 else "Ranking"
    return Table(title, columns, tuple(rows), (0,))


def _summary(rankings: list[ApproachRanking]) -> list[Table]:
    values = [x for each in rankings if (x := each.winner.care.setting) is not None]
    columns = (
        Column("LRU"),
        Column("Best approach"),
        Column("Setting", OPERATING_HOURS, places(values)),
        Column("Within noise of it"),
    )
    rows = tuple(
        (
            each.name,
            each.winner.care.name,
            each.winner.care.setting,
            ", ".join(tied.care.name for tied in each.tied()),
        )
        for each in rankings
    )
    return [Table("Best for each LRU", columns, rows)] if len(rankings) > 1 else []


def _warnings(project: Project, rankings: list[ApproachRanking], steady: bool) -> Iterator[str]:
    yield from run_remarks(project)
    contenders = (
        CarePlan({each.name: x.care}) for each in rankings[:_MOST_CHECKED] for x in each.entries[:2]
    )
    found = dict.fromkeys(x for plan in contenders for x in warnings_under(project, plan))
    yield from list(found)[:_MOST_WARNINGS]
    if len(found) > _MOST_WARNINGS:
        yield f"There are {len(found) - _MOST_WARNINGS:,} more warnings. Apply, and run ROI."
    for ranking in rankings:
        for other in (each for each in ranking.others if each.care.setting is not None):
            yield f"{other.care.name} is not ranked. {other.problem}"
    if not steady:
        yield f"The LRUs' best approaches still changed each other after {MOST_PASSES} passes."


def _notes(project: Project, setup: Compare) -> Iterator[str]:
    if setup.as_entered:
        yield "Each approach is at the setting entered for it, which may not be its best."
    if project.techniques:
        yield "Under every approach an LRU keeps its techniques. Decide weighs the techniques."
    if project.solution.monte_carlo and not setup.as_entered:
        yield sampling_note(project, for_search(project).solution.samples)
    elif project.solution.monte_carlo:
        yield f"{fresh(project).solution.samples:,} samples, seed {fresh(project).solution.seed}."
    yield (
        "The ranking is by life-cycle cost, which includes the PHM investment. The PHM approaches "
        "use the same costs, and an approach is ranked where the LRU has its inputs. "
        "ROI is against unscheduled maintenance."
    )
    if project.solution.monte_carlo:
        yield "Within noise means that the 95% interval of the paired difference holds 0."
    if is_coupled(project):
        yield (
            "The coincident time ties the LRUs together. Each was changed in turn with the others "
            "at their best, so a mix that needs two changed at once can be missed."
        )


def _record(ranking: ApproachRanking) -> dict[str, object]:
    tied = ranking.tied()
    ranked = [
        {
            "approach": each.care.approach,
            "value": each.care.setting,
            "mean_life_cycle_cost": Estimate.of(each.costs).mean,
            "above_best": ranking.gap(each).mean,
            "noise": ranking.gap(each).margin,
            "within_noise_of_best": each in tied,
            "roi": each.value("roi"),
            "mean_availability_percent": each.value("mean_availability_percent"),
        }
        for each in ranking.entries
    ]
    return {
        "lru": ranking.name,
        "best_approach": ranking.winner.care.approach,
        "best_value": ranking.winner.care.setting,
        "ranking": ranked,
        "not_ranked": [
            {"approach": x.care.approach, "value": x.care.setting, "problem": x.problem}
            for x in ranking.others
        ],
    }
