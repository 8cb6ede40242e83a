"""Decide's verdict, warnings and notes."""

from collections.abc import Iterator

from ....model.errors import quoted
from ....model.wording import in_round_numbers, one
from ...checks import input_warnings
from .. import remarks
from ..figures import fleet_size, per, whole_fleet
from ..verdict import UNTIL_SURE
from .appraisal import Appraisal
from .weighing import Outcome, Standings

_SAFE_CHANCE = 0.8


def _total(standings: Standings, amount: float) -> str:
    return in_round_numbers(amount * whole_fleet(standings.today.case)[0])


def _titled(outcome: Outcome) -> str:
    setting = outcome.contender.setting
    return f"{outcome.name} ({setting})" if setting else outcome.name


def verdict(standings: Standings, chosen: Appraisal) -> str:
    today, case, second = standings.today, standings.today.case, standings.runner_up
    fleet, years = fleet_size(case), f"{case.system.support_life_years:g} years"
    whole = f"on {fleet[1]}" if fleet else one(per(case))
    if chosen.outcome is today:
        said = f"Stay with {today.name}."
        if second is None:
            return f"{said} Nothing that was tried is cheaper over {years}."
    else:
        said = (
            f"Choose {_titled(chosen.outcome)}. Over {years} it saves "
            f"{_total(standings, chosen.npv.mean)} {whole} against {today.name}"
        )
        if chosen.outlay > 0:
            said += f", for an outlay of {_total(standings, chosen.outlay)}"
        said += f", and pays back in year {chosen.payback_year}." if chosen.payback_year else "."
    if standings.tied:
        rival = standings.tied[0]
        gap = rival.saving_on(chosen.outcome)
        why = (
            "commits less money"
            if chosen.outcome.commitment < rival.commitment
            else "changes less"
            if chosen.outcome is today
            else "is no dearer to start"
        )
        said += (
            f" Too close to call against {_titled(rival)}, whose saving on it is between "
            f"{_total(standings, gap.interval[0])} and {_total(standings, gap.interval[1])}"
            f"{f' {whole}' if chosen.outcome is today else ''}: {chosen.name} is preferred because "
            f"it {why}. {UNTIL_SURE}"
        )
    elif second is not None:
        more = _total(standings, second.cost - chosen.outcome.cost)
        where = f" {whole} over {years}" if chosen.outcome is today else ""
        said += f" Next best is {_titled(second)}, at {more} more{where}."
    if (chance := chosen.chance_of_best) is not None:
        holds = "It is" if chance >= _SAFE_CHANCE else "But it is"
        said += f" {holds} the cheapest in {chance:.0%} of the cases drawn from your doubts."
    return said


def warnings(standings: Standings) -> Iterator[str]:
    """What holds for every option is said once. Rivals that were added and lost get no word."""
    shown = [x for x in standings.ranked if not x.contender.added or x is standings.chosen]
    found: dict[str, list[Outcome]] = {}
    for each in shown:
        about_run = remarks.warnings(each.case, each.tally)
        for said in (*about_run, *input_warnings("main", each.contender.project)):
            found.setdefault(said, []).append(each)
    for said, outcomes in found.items():
        names = " and ".join(quoted(each.name) for each in outcomes)
        yield said if len(outcomes) == len(shown) else f"Under {names}: {said}"
    for each in shown:
        if each.case.has_phm and not each.investment:
            yield f"{quoted(each.name)} has no PHM costs, so its monitoring is free. Enter them."
        twin = next(other for other in (standings.today, *shown) if other.is_same(each))
        if twin is not each and not each.contender.added and not twin.contender.added:
            yield (
                f"{quoted(each.name)} costs exactly what {quoted(twin.name)} does: nothing that it "
                "changes has an effect. Check that it sets the approach, and that "
                "approach's inputs."
            )
    if standings.chosen.case.foresees:
        yield remarks.FORESIGHT


def notes(standings: Standings, draws: int) -> Iterator[str]:
    today = standings.today
    yield remarks.timing(today.case)
    if today.case.solution.monte_carlo:
        yield (
            f"Every option meets the same {today.tally.samples:,} samples (seed "
            f"{today.case.solution.seed}). An interval is the 95% range from sampling alone."
        )
    if added := [each.name for each in standings.ranked if each.contender.added]:
        yield f"Added as rivals that need no purchase: {' and '.join(added)}."
    if draws:
        yield (
            f"The chance of being best is over {draws:,} draws of the ranges marked under Doubt "
            "and of any fitted life, with each option's settings kept as they are here."
        )
    else:
        yield "The inputs are taken as true. Mark ranges under Doubt to see if the choice holds."
    yield (
        "ROI is the NPV over the PHM investment above today's. The payback year is the first at "
        "whose end the discounted saving is above 0 and stays so. There is no IRR where no rate, "
        "or more than one, makes the NPV 0."
    )
