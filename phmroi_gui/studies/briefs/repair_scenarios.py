"""The Repair Scenarios workspace's brief: which monitoring option with which repair route."""

from collections.abc import Iterator

from ...engines.repair_scenarios.choice import Choice
from ...engines.repair_scenarios.pairs import Pair
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Column, Result, Table
from ...model.wording import money
from ..business_case import exhibits
from ..business_case.case import Brief, Comparison, Course
from ..repair_scenarios import ANALYSIS
from ..repair_scenarios.breakdown import cost_items
from ..repair_scenarios.comparison import COST, DOWNTIME, VIEW_NOTES, choice_of
from ..repair_scenarios.verdicts import MILLION, corrected_winner
from . import monitors
from .monitors import FIXED_AGE

analyse = ANALYSIS.headline
_MOST_ROWS = 6


def brief(project: Project, basis: Result, progress: Progress) -> Brief:
    choice = choice_of(project, progress.part(0, 0))
    found = _comparison(project, choice)

    def decision(changed: Project) -> str:
        again = choice_of(changed, Progress())
        return f"{FIXED_AGE if _fixed_age_wins(again) else again.best.name} is best"

    return Brief(
        verdict=" ".join(_recommendation(choice, found)),
        figures=exhibits.headlines(found, basis.figures),
        charts=basis.charts[:1],  # the running costs, for want of a cash flow
        notes=(*monitors.notes(found, choice.served), VIEW_NOTES[choice.inputs.view]),
        comparison=found,
        findings=(basis.verdict,),
        details=(_running_table(choice),),
        turning=monitors.what_would_change(ANALYSIS, project, decision, progress),
        sureness=tuple(monitors.sureness(found, basis["conclusive"])),
        timing=monitors.TIMING,
    )


def _fixed_age_wins(found: Choice) -> bool:
    if not found.fixed_age:
        return False
    if (payoff := found.payoff(found.best)) is None:
        return found.fixed_age[1].cost_per_hour < found.best.cost
    return found.fixed_age_saving > payoff.saving.mean - (payoff.investment or 0.0)


def _recommendation(choice: Choice, found: Comparison) -> Iterator[str]:
    chosen, best = found.courses[found.chosen], choice.best
    if found.chosen == found.today:
        yield f"Buy no monitor. {chosen.name} is the best course."
    elif chosen.npv is not None or _fixed_age_wins(choice) or best.monitoring.catches_nothing:
        yield exhibits.recommendation(found)
    elif (payoff := choice.payoff(best)) and payoff.most_for_each > 0:
        most = payoff.most_for_each - choice.fixed_age_saving / payoff.components
        yield f"Choose {chosen.name}, if each monitor costs less than {money(most)}."
    else:
        yield f"{chosen.name} costs least to run. Whether it repays its price cannot be told yet."
    if other := corrected_winner(choice):
        yield f"That is by the published costing: with the corrected one, {other.name} is best."


def _course(found: Choice, pair: Pair) -> Course:
    payoff = found.payoff(pair)
    if pair is found.baseline:
        return monitors.free_course(pair.name, found.served, 0.0, "the cheapest with no purchase")
    if pair.monitoring.catches_nothing and not pair.monitoring.is_priced:
        return monitors.free_course(pair.name, found.served, payoff.saving.mean if payoff else 0.0)
    return monitors.monitor_course(pair.name, found.served, pair.monitoring, payoff)


def _comparison(project: Project, found: Choice) -> Comparison:
    pairs = sorted(found.pairs, key=lambda each: each.cost)
    if not any(each is found.baseline for each in pairs):
        pairs.append(found.baseline)
    courses = {id(each): _course(found, each) for each in pairs}
    every, chosen = list(courses.values()), courses[id(found.best)]
    if found.fixed_age:
        route, rival = found.fixed_age
        remark = f"{monitors.fixed_age_remark(rival)}, by {route.name}"
        every.append(monitors.free_course(FIXED_AGE, found.served, found.fixed_age_saving, remark))
        chosen = every[-1] if _fixed_age_wins(found) else chosen
    ranked, subject = monitors.best_first(every), found.best_monitored
    priced = subject if subject and courses[id(subject)].npv is not None else None
    return Comparison(
        monitors.whole_of(project, found.inputs),
        monitors.period_of(found.served),
        ranked,
        ranked.index(courses[id(found.baseline)]),
        ranked.index(chosen),
        ranked.index(courses[id(priced)]) if priced else None,
        _savings(project, found, priced) if priced else (),
    )


def _savings(project: Project, found: Choice, pair: Pair) -> tuple[tuple[str, float], ...]:
    assert found.served is not None
    before, after = cost_items(project, found.baseline), cost_items(project, pair)
    hours = found.served.present_hours
    items = [
        (item, (before.get(item, 0.0) - after.get(item, 0.0)) * hours) for item in before | after
    ]
    return (*items, *monitors.price_lines(found.served, pair.monitoring))


def _running_table(found: Choice) -> Table:
    """Without NPVs, more of the pairs are shown here."""
    leading = [found.best, found.quickest, found.baseline]
    if not found.priced:
        leading += sorted(found.pairs, key=lambda each: each.cost)[:_MOST_ROWS]
    shown = sorted({id(each): each for each in leading}.values(), key=lambda each: each.cost)
    rows = tuple((each.name, MILLION * each.cost, MILLION * each.downtime) for each in shown)
    columns = Column("Option"), Column("Cost", COST), Column("Downtime", DOWNTIME)
    note = f"Before the price of any monitor. {found.quickest.name} has the least downtime of all."
    return Table("Running cost and downtime", columns, rows, note=note)
