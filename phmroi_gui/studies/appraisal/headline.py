"""The words that a decision leads with. They are made last, from all the findings."""

from collections.abc import Iterator

from ...model.findings import advised, run_together, worded
from ...model.numbers import readable
from ...model.wording import capitalised, in_round_numbers
from .appraisal import Appraisal
from .exhibits import payback_in_words
from .findings import NpvRange, OnlyTheCareIsOpen, TooCloseToCall
from .risk import LongShot

TAKEN_AS_TRUE = "The figures take every assumption as true."


def headline(appraisal: Appraisal, if_too_close: str = "") -> str:
    """Whatever unsettles the recommendation is in it, wherever else that is told.

    `if_too_close` is advice for a reader who can take more samples.
    """
    findings = appraisal.findings
    shot = next((each for each in findings if isinstance(each, LongShot)), None)
    unsettling = [each for each in findings if each.unsettles]
    ties = [each for each in unsettling if isinstance(each, TooCloseToCall)]
    # A tie is broken by a rule, and an open care leaves the purchase safe. Each says so itself.
    is_provisional = not all(isinstance(x, TooCloseToCall | OnlyTheCareIsOpen) for x in unsettling)
    said = [*appraisal.told_as("opening")]
    said += _recommendation(appraisal, is_provisional, is_long_shot=shot is not None)
    said += worded(each for each in unsettling if each.place != "opening")
    if shot:
        said.append(shot.as_a_further_doubt() if unsettling else shot.in_words())
    others = (each for each in findings if each.place == "headline" and each is not shot)
    said += worded(each for each in others if not each.unsettles)
    if ties and if_too_close and appraisal.more_samples_could_help:
        said.append(advised("", if_too_close))
    return run_together(said)


def _recommendation(appraisal: Appraisal, is_provisional: bool, is_long_shot: bool) -> list[str]:
    """Nothing where there is no choice, or a purchase has no NPV: a finding must say why."""
    chosen, course = appraisal.chosen, appraisal.chosen.course
    stays = chosen is appraisal.today
    if len(appraisal.ranked) == 1 or not (stays or course.added or chosen.npv is not None):
        return []
    action = f"stay with {course.name}" if stays else f"choose {course.short_title}"
    if is_provisional and course.advice:
        said = [f"Not settled. On the figures so far: {course.advice}"]
    elif is_provisional:
        said = [f"Not settled. On the figures so far, {action}."]
    else:
        said = [course.advice or f"{capitalised(action)}."]
    if not stays and chosen.npv is not None:
        # Beside a doubt, the time to pay back would read as a promise.
        back = "" if is_provisional or is_long_shot else payback_in_words(chosen)
        said.append(_worth(appraisal, chosen.npv, is_long_shot, back))
    return said


def _worth(appraisal: Appraisal, npv: float, on_average: bool, payback: str) -> str:
    chosen = appraisal.chosen
    said = f"Over {appraisal.period.in_words} it " if appraisal.period else "It "
    said += "saves " if npv >= 0 else "loses "
    if on_average:
        said += "an average of "
    said += in_round_numbers(abs(npv))
    if not chosen.course.advice:  # which says what it is for, and what it costs
        said += f" on {appraisal.whole} against {appraisal.today.name}"
        if chosen.outlay and chosen.outlay > 0:
            said += f", for an outlay of {in_round_numbers(chosen.outlay)}"
        else:
            said += ", with no outlay"
    return f"{said}, and pays back {payback}." if payback else f"{said}."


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
            yield TAKEN_AS_TRUE
        yield "The figures are worked out exactly from the inputs, with no simulation."
    yield from worded(x for x in appraisal.findings if x.place == "sureness" and x not in ranges)


def basis_note(appraisal: Appraisal) -> str:
    if (costs := appraisal.today.course.costs) is None:
        return "There is no NPV until the years of service and the hours a year are known."
    said = f"Money is for {appraisal.whole}"
    if not (period := appraisal.period):
        return f"{said}, and is not discounted, since no years are given."
    said += f" over {period.in_words}"
    if period.rate:
        to = f"year {period.base_year:g}" if period.base_year else "the first day"
        said += f", discounted to {to} at {readable(100 * period.rate)}% a year."
    else:
        said += ", and is not discounted."
    if rise := costs.economics.escalation:
        said += f" Prices rise by {100 * rise:g}% a year."
    return said
