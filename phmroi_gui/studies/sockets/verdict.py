"""The sentences that Compute and ROI lead with, and whether they are sure."""

from collections.abc import Iterator, Mapping, Sequence

from ...engines.best_care import limits_beside_the_verdict
from ...engines.sockets.case import Case
from ...engines.statistics import is_conclusive
from ...model.care import cares_in_words
from ...model.findings import Finding, worded
from ...model.results import Figure
from ...model.units import MONEY
from ...model.wording import capitalised, in_round_numbers, listed, money, one, with_unit
from .figures import fleet_size, per
from .rivals import Rivals

Named = Mapping[str, Figure]
UNTIL_SURE = "Run Until Sure (--until-sure) takes more samples."
_TELLING = 0.25  # a change in the saving, as a share of it, that is worth a warning


def for_the_fleet(case: Case, amount: float, decimals: int | None = None) -> str:
    """An amount for one system, after the fleet's total if its size is known."""
    each = f"{money(amount, decimals)} {one(per(case))}"
    if fleet := fleet_size(case):
        return f"{in_round_numbers(amount * fleet[0])} on {fleet[1]} ({each})"
    return each


def cost_verdict(case: Case, cost: Figure) -> str:
    years = f"over {case.system.support_life_years:g} years"
    said = f"Costs {with_unit(cost.text, MONEY)} {one(per(case))} {years}{_interval(cost)}."
    if fleet := fleet_size(case):
        said += f" That is {money((cost.value or 0.0) * fleet[0])} for {fleet[1]}."
    return said


def is_sure(case: Case, named: Named, rivals: Rivals | None) -> bool:
    """Whether the samples settle if it pays, against the baseline and against its rivals."""
    if not (case.solution.monte_carlo and is_conclusive(_deciding(named).interval)):
        return False
    if rivals is None:
        return True
    pays = (named["mean_saving"].value or 0.0) > 0
    tied = pays and _is_other(rivals) and not is_conclusive(rivals.saving.interval)
    return not (tied or _foresight_decides(named, rivals))


def roi_verdict(
    case: Case,
    named: Named,
    rivals: Rivals | None,
    rare: bool,
    left_out: Sequence[Finding] = (),
    is_long_shot: bool = False,
) -> str:
    """`rare` says that the interval is mostly an allowance for failures that were not sampled."""
    if rivals and rivals.unforeseen and _foresight_decides(named, rivals):
        return (
            "The answer rests on foreseeing failures, which nobody can. As entered, "
            "sockets join an "
            f"action ahead of them and {_stated(case, named)}. If they join only by their plan, "
            f"{_stated(case, rivals.unforeseen)}."
        )
    parts = []
    if left_out and not case.has_phm:
        parts += ["The inputs as entered have no PHM.", *worded(left_out)]
    if not parts or case.approaches != case.baseline:  # an ROI of 0 would answer nothing
        parts += [_against_baseline(case, named, rare), _outlook(case, named, is_long_shot)]
    if rivals:
        parts.append(against_rival(case, named, rivals))
        lead = rivals.saving.mean if case.has_phm else 0.0
        cost = (named["mean_life_cycle_cost"].value or 0.0) + lead
        parts += worded(limits_beside_the_verdict(rivals.findings, lead, cost))
    return " ".join(filter(None, parts))


def against_rival(case: Case, named: Named, rivals: Rivals) -> str:
    if not _is_other(rivals):
        return ""
    course, saving = cares_in_words(rivals.cares), rivals.saving
    pays, gap = (named["mean_saving"].value or 0.0) > 0, for_the_fleet(case, abs(saving.mean))
    if case.solution.monte_carlo and not is_conclusive(saving.interval):
        buying = ", with nothing to buy" if case.has_phm else ""
        return f"But {course} is within noise of it{buying}." if pays else ""
    if saving.mean > 0:
        return f"Against the best course without PHM, {course}, it saves {gap}."
    if pays:
        what = "PHM is not the cheapest" if case.has_phm else "this is not the cheapest"
        said = f"But {what}: {course} is cheaper by {gap}."
        if rivals.others_changed:
            said += (
                f" That also changes the care of {listed(rivals.others_changed, 3)}: Decide tries "
                "the PHM together with such a change."
            )
        return said + _on_fewer(case)
    return f"{capitalised(course)} is cheaper than this by {gap}.{_on_fewer(case)}"


def _on_fewer(case: Case) -> str:
    if sum(lru.is_monitored for lru in case.lrus) < 2:
        return ""
    return " Monitoring may still pay on some of these LRUs: Decide tries it part by part."


def rival_warnings(case: Case, named: Named, rivals: Rivals) -> Iterator[str]:
    if (planned := rivals.unforeseen) is None:
        return
    now, then = named["mean_saving"].value or 0.0, planned["mean_saving"].value or 0.0
    if abs(then - now) > _TELLING * abs(now):
        roi = f", an ROI of {planned['roi'].text}" if planned["roi"].value is not None else ""
        yield (
            "Sockets join an action ahead of failures that nobody could foresee, in the baseline "
            f"too. Without that foresight the saving is {money(then)} {one(per(case))}{roi}, not "
            f"{money(now)}. Set the Coincident Basis to planned time."
        )


def _is_other(rivals: Rivals) -> bool:
    """Whether the best rival is neither the baseline nor the inputs as entered."""
    return not rivals.is_baseline and bool(rivals.saving.mean or rivals.saving.margin)


def _deciding(named: Named) -> Figure:
    return named["mean_saving"] if named["roi"].value is None else named["roi"]


def _interval(figure: Figure) -> str:
    return f", 95% interval {figure.interval_text}" if figure.interval else ""


def _stated(case: Case, named: Named) -> str:
    roi, saving = named["roi"], named["mean_saving"]
    if roi.value is not None:
        return f"ROI is {roi.text}{_interval(roi)}"
    amount = f"{with_unit(saving.text, MONEY)} {one(per(case))}"
    return f"the saving against the baseline is {amount}{_interval(saving)}"


def _against_baseline(case: Case, named: Named, rare: bool) -> str:
    roi = named["roi"]
    if case.approaches == case.baseline:
        return "ROI is 0: unscheduled maintenance is its own baseline. Choose a PHM approach."
    stated = _stated(case, named)
    ends = _deciding(named).interval
    if ends and ends[0] < 0 < ends[1]:
        if rare:
            return f"Cannot tell yet: {stated}. A few costly failures would decide it. {UNTIL_SURE}"
        return f"Too close to call: {stated}. {UNTIL_SURE}"
    if roi.value is None:
        return f"{capitalised(stated)}. Nothing is invested in PHM, so there is no ROI."
    if roi.value < 0:
        return f"PHM does not pay: {stated}."
    return f"Returns {roi.text} per unit invested{_interval(roi)}."


def _outlook(case: Case, named: Named, is_long_shot: bool) -> str:
    roi, saving = named["roi"], named["mean_saving"]
    unsure = roi.interval and not is_conclusive(roi.interval)
    if not roi.value or not saving.value or unsure:
        return ""
    fixed = case.solution.baseline == "fixed-interval"
    amount = for_the_fleet(case, abs(saving.value), saving.decimals)
    text = f"Against {'the fixed interval entered' if fixed else 'running to failure'} it "
    if is_long_shot:  # a payback year would read as a promise
        return f"{text}saves an average of {amount}."
    text += f"{'saves' if saving.value > 0 else 'loses'} {amount}"
    if saving.value > 0 and (year := named["payback_year"].value):
        text += f" and pays back in year {year:.0f}"
    return f"{text}."


def _foresight_decides(named: Named, rivals: Rivals) -> bool:
    planned = rivals.unforeseen and rivals.unforeseen["mean_saving"]
    if not planned or not is_conclusive(planned.interval):
        return False
    return ((planned.value or 0.0) > 0) != ((named["mean_saving"].value or 0.0) > 0)
