"""The sentence on whether monitoring pays, and what its rivals have to say."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ...engines.best_care import limits_beside_the_verdict
from ...model.findings import Finding, worded
from ...model.fleet import BASELINE, MONITORED, Fleet
from ...model.numbers import readable
from ...model.results import Column, Figure, Table
from ...model.units import MONEY
from ...model.wording import capitalised, in_round_numbers, money
from ..appraisal.ranking import Judgement
from .figures import AVAILABILITY, FLYING, LIFE_CYCLE_COST
from .returns import Return, Runs, cost_of
from .rivals import EQUAL_HOURS, SAME_STOCK, Matchup, Matchups, ages_in_words, changes_the_answer


def _span(fleet: Fleet) -> str:
    years = "1 year" if fleet.years == 1 else f"{fleet.years:g} years"
    return f"{fleet.words.counted(fleet.aircraft)} over {years}"


def of_one_case(fleet: Fleet, runs: Runs) -> str:
    ((case, totals),) = runs.items()
    how = "monitoring" if case == MONITORED else "time-based maintenance"
    hours, available = (
        readable(x.figure(totals).value, n) for x, n in ((FLYING, 1), (AVAILABILITY, 3))
    )
    said = (
        f"With {how}, the fleet {fleet.words.fill('{operates}')} {hours} hours a day at an "
        f"availability of {available}"
    )
    cost = LIFE_CYCLE_COST.figure(totals).value
    return f"{said}, and costs {in_round_numbers(cost)} for {_span(fleet)}." if cost else f"{said}."


def gain(saving: float) -> str:
    return (
        f"saves {in_round_numbers(saving)}"
        if saving >= 0
        else f"costs {in_round_numbers(-saving)} more"
    )


def gain_and_roi(matchup: Matchup) -> str:
    roi = "" if matchup.roi is None else f" (ROI {readable(matchup.roi, 2)})"
    return gain(matchup.saving.mean) + roi


def _as_entered(fleet: Fleet, found: Return) -> str:
    said, roi = f"{gain(found.mean_saving)} on {_span(fleet)}", found.roi
    if roi.value is None:
        return f"{said}. Nothing is invested in it, so it has no ROI."
    interval = f", 95% interval {roi.interval_text}" if roi.interval else ""
    return f"{said}: ROI {roi.text}{interval}."


@dataclass(frozen=True)
class OtherFooting(Finding):
    """On fairer terms, much of monitoring's saving is gone."""

    place = "headline"
    label: str
    saving: float

    def in_words(self) -> str:
        return f"With {self.label}, monitoring {gain(self.saving)}."


@dataclass(frozen=True)
class OppositeFooting(OtherFooting):
    """On fairer terms, the answer is the other one."""

    unsettles = True

    def in_words(self) -> str:
        return f"But with {self.label}, monitoring {gain(self.saving)}: see the warnings."


def _telling_footings(matchups: Matchups) -> Iterator[Matchup]:
    """Those that reverse the answer, or take much of a saving away."""
    measure = matchups.measure
    for each in matchups.footings:
        is_opposite = _is_opposite(each, measure)
        is_less = max(each.saving.mean, 0) < measure.saving.mean
        is_material = (is_less or is_opposite) and changes_the_answer(each, measure)
        if is_material or (is_opposite and each.conclusive):
            yield each


def _is_opposite(footing: Matchup, measure: Matchup) -> bool:
    return (footing.saving.mean > 0) != (measure.saving.mean > 0)


def about_the_footings(matchups: Matchups) -> Iterator[Finding]:
    for each in _telling_footings(matchups):
        kind = OppositeFooting if _is_opposite(each, matchups.measure) else OtherFooting
        yield kind(each.challenge.label, each.saving.mean)


def about_the_search(matchups: Matchups) -> tuple[Finding, ...]:
    purchase = matchups.mix or matchups.best
    lead, cost = purchase.saving.mean, purchase.baseline_cost
    return limits_beside_the_verdict(matchups.search_limits, lead, cost)


def judgement(returns: Return, matchups: Matchups | None) -> Judgement:
    """Of monitoring: against today's, and then against the rival that the verdict goes by."""
    if matchups and (mix := matchups.mix):
        return Judgement.of(mix.saving.interval if mix.samples > 1 else None)
    if not returns.mean_saving and not (matchups and matchups.rival):
        return Judgement.TOO_CLOSE
    entered = Judgement.of(returns.saving.interval)
    if matchups is None or matchups.rival is None or entered is Judgement.DOES_NOT_PAY:
        return entered
    rival = matchups.rival
    return Judgement.of(rival.saving.interval if rival.samples > 1 else None)


def is_settled(returns: Return, matchups: Matchups | None) -> bool:
    """Whether chance is unlikely to reverse the verdict."""
    return judgement(returns, matchups) is not Judgement.TOO_CLOSE


def _availabilities(runs: Runs) -> str:
    values = [AVAILABILITY.figure(runs[case]).value for case in (BASELINE, MONITORED)]
    for decimals in (3, 4):
        before, after = (readable(value, decimals) for value in values)
        if before != after:
            return f"Monitoring takes availability from {before} to {after}."
    return f"Availability is {after} either way."


def on_paying(fleet: Fleet, runs: Runs, found: Return, matchups: Matchups | None) -> str:
    """Without `matchups`, the rivals are yet to be run."""
    closing = _availabilities(runs)
    if not any(cost_of(totals).any() for totals in runs.values()):
        return f"{closing} No costs are entered, so monitoring has no ROI."
    rival = matchups.rival if matchups else None
    if (judged := judgement(found, matchups)) is Judgement.TOO_CLOSE:
        lead = "Cannot tell yet" if found.rare_part or fleet.samples == 1 else "Too close to call"
    elif matchups and any(each.unsettles for each in about_the_footings(matchups)):
        lead = "It depends on the footing"
    else:
        lead = f"Monitoring {judged.value}"
    if matchups and matchups.mix:
        said = _on_the_mix(lead, matchups.mix, matchups.best)
        closing = f"As entered, monitoring {gain_and_roi(matchups.best)} against the same."
        if matchups.best is not matchups.entered:
            on_today = matchups.mix.saving.mean - matchups.best.saving.mean + found.mean_saving
            closing += f" Against the time-based case as entered, the mix {gain(on_today)}."
    elif rival:
        said = f"{lead}. Against {rival.challenge.label}, monitoring {gain_and_roi(rival)}."
        closing = (
            f"Against the time-based case as entered, it {_as_entered(fleet, found)} {closing}"
        )
    else:
        said = f"{lead}. Against time-based maintenance, monitoring {_as_entered(fleet, found)}"
    for each in _telling_footings(matchups) if matchups else ():
        said += f" With {each.challenge.label}, it {gain_and_roi(each)}."
    limits = worded(about_the_search(matchups)) if matchups else ()
    return " ".join((said, *limits, closing))


def _on_the_mix(lead: str, mix: Matchup, best: Matchup) -> str:
    if lead == f"Monitoring {Judgement.PAYS.value}":
        lead = "Monitoring pays, part by part"
    plan = capitalised(mix.challenge.label)
    if ages := mix.challenge.ages:
        plan += f", and replacing {ages_in_words(ages)},"
    return f"{lead}. {plan} {gain_and_roi(mix)} against {best.challenge.label}."


def rival_warnings(matchups: Matchups) -> Iterator[str]:
    entered, measure = matchups.entered, matchups.measure
    hour = f"{entered.fleets[BASELINE].words.operating} hour"
    for each in matchups.rivals:
        worth_naming = each is matchups.best or each.challenge.key == SAME_STOCK
        if worth_naming and each.change.mean < 0 and changes_the_answer(each, entered):
            hourly = ""
            if each.hourly_cost and entered.hourly_cost:
                now, was = money(each.hourly_cost), money(entered.hourly_cost)
                hourly = f" ({now} per {hour}, not {was})"
            yield (
                f"{capitalised(each.challenge.label)} costs {in_round_numbers(-each.change.mean)} "
                f"less than the baseline{hourly}. Against that, monitoring {gain_and_roi(each)}. "
                f"{each.challenge.remedy}"
            )
    against = "" if measure is entered else " against its best rival"
    what = matchups.mix.challenge.label if matchups.mix else "monitoring"
    for each in matchups.footings:
        pays_all_the_more = 0 < measure.saving.mean < each.saving.mean
        misreads_the_roi = each.challenge.key == EQUAL_HOURS
        if changes_the_answer(each, measure) and (misreads_the_roi or not pays_all_the_more):
            yield (
                f"With {each.challenge.label}, {what} {gain_and_roi(each)}{against}, where "
                f"now it {gain_and_roi(measure)}. {each.challenge.remedy}"
            )


def rival_figures(matchups: Matchups | None) -> list[Figure]:
    """The saving and ROI against the rival that the verdict goes by, if it goes by one."""
    if matchups is None:
        return []
    if mix := matchups.mix:
        figures = _against_best(mix, "mix_", f", {capitalised(mix.challenge.label)}")
        return figures + _against_best(matchups.best)
    return _against_best(matchups.rival) if matchups.rival else []


def _against_best(rival: Matchup, key: str = "", label: str = "") -> list[Figure]:
    saving = rival.saving.interval if rival.samples > 1 else None
    roi = None
    if saving and rival.investment > 0:
        roi = saving[0] / rival.investment, saving[1] / rival.investment
    return [
        Figure(
            f"{key}saving_against_best",
            f"Saving Against Best Rival{label}",
            rival.saving.mean,
            MONEY,
            saving,
            0,
        ),
        Figure(f"{key}roi_against_best", f"ROI Against Best Rival{label}", rival.roi, "", roi, 2),
    ]


def rivals_table(matchups: Matchups) -> Table:
    named = [(f"Against {x.challenge.label}", x) for x in (matchups.entered, *matchups.rivals)]
    if mix := matchups.mix:
        named.append((f"{capitalised(mix.challenge.label)}, against the best of those", mix))
    named += [(f"With {each.challenge.label}", each) for each in matchups.footings]
    rows = tuple(
        (name, x.roi, x.saving.mean, x.saving.margin, x.baseline_cost, x.samples)
        for name, x in named
    )
    columns = (
        Column("Comparison"),
        Column("ROI", "", 2),
        Column("Saving", MONEY, 0),
        Column("±", "", 0),
        Column("Cost Without Monitoring", MONEY, 0),
        Column("Replications", "", 0),
    )
    note = "The verdict goes by the marked row, and each row that starts 'With' is a change to it."
    for each in matchups.rivals:
        if ages := each.challenge.ages:
            listed = "; ".join(f"{name} {age:,g}" for name, age in ages.items())
            note += f" Best replacement ages, in hours: {listed}."
    if mix:
        note += f" For {mix.challenge.label}: {mix.challenge.remedy}"
    marked = tuple(place for place, (_, each) in enumerate(named) if each is matchups.measure)
    return Table("Rivals", columns, rows, marked, note)


def rivals_data(matchups: Matchups) -> dict[str, Any]:
    def record(matchup: Matchup) -> dict[str, Any]:
        return {
            "name": matchup.challenge.key,
            "roi": matchup.roi,
            "saving": matchup.saving.mean,
            "saving_interval": matchup.saving.interval if matchup.samples > 1 else None,
            "mean_life_cycle_cost": matchup.baseline_cost,
            "cost_per_flying_hour": matchup.hourly_cost,
            "samples": matchup.samples,
        }

    best, best_mix = matchups.best, None
    if mix := matchups.mix:
        monitored = [part.name for part in mix.fleets[MONITORED].parts if part.monitored]
        best_mix = record(mix) | {"monitored": monitored, "replacement_ages": mix.challenge.ages}
    ages = best.challenge.ages
    equal = next((x for x in matchups.footings if x.challenge.key == EQUAL_HOURS), matchups.measure)
    return {
        "best_without_phm": {
            "approach": best.challenge.key,
            "value": next(iter(ages.values())) if len(ages) == 1 else None,
            "replacement_ages": ages,
            "mean_life_cycle_cost": best.baseline_cost,
        },
        "best_mix": best_mix,
        "saving_against_best": best.saving.mean,
        "roi_against_best": best.roi,
        "roi_at_equal_hours": equal.roi,
        "rivals": [record(each) for each in (*matchups.rivals, *matchups.footings)],
    }
