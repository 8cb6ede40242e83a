"""Compare: the approaches whose inputs are given, each at its own optimum, for each LRU."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from ...engines.best_care import limits_beside_the_verdict
from ...engines.statistics import Estimate
from ...model.care import RUN_TO_FAILURE, Care, cares_in_words
from ...model.distributions import Floats
from ...model.findings import Finding
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Bars, BarSet, Cell, Column, Figure, Table
from ...model.studies import Compare
from ...model.units import MONEY, OPERATING_HOURS, PERCENT
from ...model.wording import money_decimals, places, shared_decimals, titled
from ..appraisal.course import Course
from ..appraisal.headline import headline
from ..appraisal.ranking import Judgement, Ranking
from ..appraisal.risk import outcomes_plot, risk_data
from ..catalog import SECTIONS
from ..pacing import step
from .care import Searched
from .courses import as_reference, run_course
from .decision.standings import Standings
from .figures import whole_fleet
from .optimize import cost_unit, mean_figure, sampling_note, warnings_under
from .sampling import case_of
from .scope import free_monitoring, options_left_out, without_options
from .search.curves import costs_if_quick, for_search, fresh, most_actions, on_search_seed
from .search.findings import (
    NotRanked,
    OnlyOnPaper,
    OtherTechniquesPay,
    StillChanging,
    TechniquesKept,
    about_the_search,
)
from .search.plans import Advice, CarePlan
from .search.ranking import MOST_PASSES, ApproachRanking, are_close, is_coupled, rank, settle
from .technique_care import best_whole_care, bought_techniques, free_techniques, with_whole_cares

MOST_CHARTS = 8
_MOST_CHECKED = 12  # LRUs, whose two best approaches have their inputs checked
_MOST_WARNINGS = 5
_MOST_SECONDS = 4  # other approaches, of several LRUs, that are run as changes to the whole plan
_SEARCH_SHARE = 0.75


def compare(project: Project, setup: Compare, progress: Progress) -> Advice:
    """Rank the approaches of each LRU. The plan holds the winners."""
    SECTIONS["main"].require(project)
    left_out = tuple(options_left_out(project))
    project = without_options(project)
    for_search(project)  # refuses a single sample
    contests, settled, steady = settle(project, setup, progress.part(0, _SEARCH_SHARE))
    ranking, again = progress.part(_SEARCH_SHARE, 0.85), fresh(project)
    rankings = [
        rank(fresh(settled), name, contest, step(ranking, index, len(contests), "Fresh samples"))
        for index, (name, contest) in enumerate(contests.items())
    ]
    plans = _finalists(again, rankings, progress.part(0.85, 0.9))
    entrants = {course: plan.applied(again) for course, plan in plans.items()}
    standings = Standings.in_doubt(again, entrants, progress.part(0.9, 0.98))
    chosen = standings.ranking.chosen
    plan, best = plans[chosen], chosen.known_costs.totals
    rankings = [each.won_by(plan.cares[each.name]) for each in rankings]
    findings = (
        *left_out,
        *about_the_search(project),
        *free_monitoring(chosen.name, entrants[chosen], is_chosen=True),
        *_about_the_rankings(rankings, steady),
        *_about_the_techniques(entrants[chosen], chosen, progress.part(0.98, 0.99)),
    )
    appraisal = standings.appraisal(case_of(project), findings)
    now = costs_if_quick(again, progress.part(0.99, 1), most_actions(entrants[chosen]))
    outcomes = outcomes_plot(appraisal.chosen, appraisal.whole)
    return Advice(
        title="Comparison of approaches",
        verdict=headline(appraisal),
        support=appraisal.told_as("support"),
        figures=tuple(_figures(project, best, now)),
        charts=(*(_bars(project, x) for x in rankings[:MOST_CHARTS]), *filter(None, [outcomes])),
        tables=(*_summary(rankings), *(_table(project, each) for each in rankings)),
        warnings=(*_input_warnings(project, rankings), *appraisal.told_as("warning")),
        notes=(*appraisal.told_as("sureness"), *_notes(project, setup)),
        data={
            "best_approach": None if len(rankings) > 1 else rankings[0].winner.care.approach,
            "conclusive": appraisal.conclusive,
            "lrus": [_record(each) for each in rankings],
            "npv_range": replace(appraisal.chosen, scale=1.0).npv_range,
            **risk_data(appraisal.chosen),
            "samples": len(best),
            "seed": project.solution.seed,
            "search_seed": on_search_seed(project).solution.seed,
            "fresh_seed": again.solution.seed,
        },
        plan=plan,
    )


def _finalists(
    project: Project, rankings: Sequence[ApproachRanking], progress: Progress
) -> dict[Course, CarePlan]:
    """Courses for the whole system, of which running all to failure is the first."""
    failing = {each.name: RUN_TO_FAILURE for each in rankings}
    if len(rankings) == 1:
        (only,) = rankings
        entries = sorted(only.open, key=lambda each: each.care != RUN_TO_FAILURE)
        plans = [(each.course, {only.name: each.care}) for each in entries]
    else:
        winners = {each.name: each.winner.care for each in rankings}
        is_watched = any(lru.techniques for lru in project.lrus)
        names = {"the techniques alone" if is_watched else RUN_TO_FAILURE.in_words(): failing}
        if winners != failing:
            names["the best approach for each LRU"] = winners
        for name, care in _closest_seconds(rankings):
            if (cares := winners | {name: care}) != failing:
                names[f"{care.name} for {name} and the best for the rest"] = cares
        plans = []
        for place, (name, cares) in enumerate(names.items()):
            part = step(progress, place, len(names))
            course = run_course(name, CarePlan(cares).applied(project), part)
            if cares is winners:
                course = replace(course, setting=cares_in_words(cares))
            plans.append((course, cares))
    is_entered = all(lru.approach == "unscheduled" for lru in project.lrus)
    plans[0] = as_reference(plans[0][0], is_entered), failing
    return {course: CarePlan(cares) for course, cares in plans}


def _closest_seconds(rankings: Sequence[ApproachRanking]) -> list[tuple[str, Care]]:
    """Those within noise of their LRU's winner, and then those that cost least more."""
    seconds = [
        (entry not in each.tied(), entry.course.cost - each.winner.course.cost, each.name, entry)
        for each in rankings
        for entry in each.open
        if not entry.course.is_same(each.winner.course)
    ]
    seconds.sort(key=lambda each: each[:2])
    return [(name, entry.care) for *_, name, entry in seconds[:_MOST_SECONDS]]


def _figures(project: Project, best: Floats, now: Floats | None) -> Iterator[Figure]:
    mean = partial(mean_figure, project, money_decimals(float(best.mean())))
    yield mean("mean_life_cycle_cost", "Cost with the best approach", best)
    if now is not None:
        yield mean("mean_cost_as_entered", "Cost with the inputs now", now)
        yield mean("mean_saving_on_entered", "Saving on the inputs now", now - best)


def _cost_title(project: Project, ranking: ApproachRanking) -> str:
    if len(project.lrus) > 1 and not ranking.whole_system:
        return f"Cost of its units ({MONEY})"
    return titled("Life Cycle Cost", cost_unit(project))


def _bars(project: Project, ranking: ApproachRanking) -> Bars:
    means = [Estimate.of(each.course.known_costs.totals) for each in ranking.entries]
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
    decimals = money_decimals(ranking.winner.course.cost)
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
        close = place and are_close(above, entry)
        rows.append(
            (
                place + 1,
                entry.care.name,
                entry.care.setting,
                entry.course.cost,
                *((gap.mean, gap.margin) if place else (None, None)),
                entry.value("roi"),
                entry.value(available),
                entry.value("failures_avoided_percent"),
                entry.course.remark or (f"Within noise of {above.care.name}" if close else ""),
            )
        )
    blanks = [None for _ in columns[3:-1]]
    rows += [(None, x.care.name, x.care.setting, *blanks, x.problem) for x in ranking.others]
    title = f"Ranking for {ranking.name}" if len(project.lrus) > 1 else "Ranking"
    return Table(title, columns, tuple(rows), (ranking.entries.index(ranking.winner),))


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


def _input_warnings(project: Project, rankings: list[ApproachRanking]) -> Iterator[str]:
    contenders = (
        CarePlan({each.name: x.care}) for each in rankings[:_MOST_CHECKED] for x in each.open[:2]
    )
    every = list(dict.fromkeys(x for plan in contenders for x in warnings_under(project, plan)))
    yield from every[:_MOST_WARNINGS]
    if len(every) > _MOST_WARNINGS:
        yield f"There are {len(every) - _MOST_WARNINGS:,} more warnings. Apply, and run ROI."


def _about_the_rankings(rankings: list[ApproachRanking], steady: bool) -> Iterator[Finding]:
    for ranking in rankings:
        for other in (each for each in ranking.others if each.care.setting is not None):
            yield NotRanked(other.care.name, other.problem)
    if not steady:
        yield StillChanging(MOST_PASSES)
    passed_over = (
        entry.care.name
        for each in rankings
        for entry in each.entries[: each.entries.index(each.winner)]
        if not entry.course.allowed
    )
    if names := tuple(dict.fromkeys(passed_over)):
        yield OnlyOnPaper(names)
    yield from limits_beside_the_verdict((x for each in rankings for x in each.findings), 0.0, 0.0)


def _about_the_techniques(
    advised: Project, chosen: Course, progress: Progress
) -> Iterator[Finding]:
    """The approaches were ranked with the techniques as entered, which may not be the best."""
    if not any(lru.techniques or free_techniques(advised, lru) for lru in advised.lrus):
        return
    unbought: dict[str, tuple[str, ...]] = {lru.name: () for lru in advised.lrus}
    bought = {lru.name: bought_techniques(advised, lru) for lru in advised.lrus if not lru.has_phm}
    searched, others = Searched(), []
    for kept in [unbought, bought] if any(bought.values()) else [unbought]:
        cares = best_whole_care(advised, kept, searched, progress).cares
        others.append(run_course(cares_in_words(cares), with_whole_cares(advised, cares), progress))
    best = min(others, key=lambda each: each.cost)
    if Ranking([chosen, best]).judge(best, chosen) is Judgement.PAYS:
        yield OtherTechniquesPay(
            best.name, whole_fleet(case_of(advised))[0] * (chosen.cost - best.cost)
        )
    else:
        yield TechniquesKept()


def _notes(project: Project, setup: Compare) -> Iterator[str]:
    if setup.as_entered:
        yield "Each approach is at the setting entered for it, which may not be its best."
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
    if len(project.lrus) > 1:
        yield (
            f"The whole plan is set against running all to failure, and its {_MOST_SECONDS} "
            "closest changes of one LRU's approach."
        )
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
            "mean_life_cycle_cost": Estimate.of(each.course.known_costs.totals).mean,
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
