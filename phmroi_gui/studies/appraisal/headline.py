"""The words that a decision leads with. They are made last, from all the findings."""

from collections.abc import Iterator

from ...model.findings import worded
from ...model.numbers import readable
from ...model.wording import in_round_numbers
from .appraisal import Appraisal
from .findings import NpvRange, TooCloseToCall
from .risk import LongShot


def headline(appraisal: Appraisal, if_too_close: str = "") -> str:
    """Whatever unsettles the recommendation is in it, wherever else that is told.

    `if_too_close` is advice for a reader who can take more samples.
    """
    said = list(appraisal.told_as("opening"))
    unsettling = [each for each in appraisal.findings if each.unsettles]
    ties = [each for each in unsettling if isinstance(each, TooCloseToCall)]
    if advice := _recommendation(appraisal):
        if len(unsettling) > len(ties):  # a tie is broken by a rule, and says so itself
            said.append("Not settled. On the figures so far:")
        said.append(advice)
    said += appraisal.told_as("headline")
    said += worded(each for each in unsettling if each.place not in ("opening", "headline"))
    if ties and if_too_close and appraisal.more_samples_could_help:
        said.append(if_too_close)
    return " ".join(said)


def _recommendation(appraisal: Appraisal) -> str:
    """Nothing where there is no choice, or a purchase has no NPV: a finding must say why."""
    today, chosen = appraisal.today, appraisal.chosen
    if len(appraisal.ranked) == 1:
        return ""
    if chosen is today:
        return today.course.advice or f"Stay with {today.name}."
    if chosen.npv is None:
        return f"Choose {chosen.course.title}." if chosen.course.added else ""
    over = f"Over {appraisal.period.in_words} it" if appraisal.period else "It"
    saves, year = in_round_numbers(chosen.npv), chosen.payback_year
    if any(isinstance(each, LongShot) for each in appraisal.findings):
        saves, year = f"an average of {saves}", None  # a payback year would read as a promise
    if chosen.course.advice:
        worth = f"saves {saves}" if chosen.npv >= 0 else f"loses {in_round_numbers(-chosen.npv)}"
        back = f", and pays back in year {year}" if year and chosen.outlay else ""
        return f"{chosen.course.advice} {over} {worth}{back}."
    said = (
        f"Choose {chosen.course.title}. {over} saves {saves} on {appraisal.whole} against "
        f"{today.name}"
    )
    if chosen.outlay and chosen.outlay > 0:
        said += f", for an outlay of {in_round_numbers(chosen.outlay)}"
        return f"{said}, and pays back in year {year}." if year else f"{said}."
    said += ", with no outlay"
    return f"{said}, and is ahead from year {year}." if year and year > 1 else f"{said}."


def how_sure(appraisal: Appraisal) -> Iterator[str]:
    ranges = [each for each in appraisal.findings if isinstance(each, NpvRange)]
    yield from worded(ranges)
    if appraisal.evidence.method == "held":
        yield "Every input was held at one value, so nothing shows how much chance could change."
    elif not appraisal.conclusive:
        yield "The choice is not settled: treat the recommendation as provisional."
    elif appraisal.evidence.method == "sampled" and appraisal.featured:
        yield "More simulation is unlikely to change the recommendation."
    elif ranges:
        yield "Those doubts are too small to change whether it pays."
    if appraisal.evidence.method == "exact":
        if appraisal.featured and not ranges:
            yield "No doubt was entered for any input, so the figures take them all as true."
        yield "The figures are worked out exactly from the inputs, with no simulation."
    yield from worded(x for x in appraisal.findings if x.place == "sureness" and x not in ranges)


def basis_note(appraisal: Appraisal) -> str:
    if (costs := appraisal.today.course.costs) is None:
        return "There is no NPV until the years of service and the hours a year are entered."
    said = f"Money is for {appraisal.whole}"
    if not (period := appraisal.period):
        return f"{said}, and is not discounted, since no years are entered."
    said += f" over {period.in_words}"
    if period.rate:
        to = f"year {period.base_year:g}" if period.base_year else "the first day"
        said += f", discounted to {to} at {readable(100 * period.rate)}% a year."
    else:
        said += ", and is not discounted."
    if rise := costs.economics.escalation:
        said += f" Prices rise by {100 * rise:g}% a year."
    return said
