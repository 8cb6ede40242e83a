"""The sentences on whether a set of monitors pays."""

from collections.abc import Iterator

from ...model.findings import worded
from ...model.numbers import readable
from ...model.wording import listed, money
from ..appraisal.course import Course
from ..appraisal.ranking import Judgement
from .outcomes import Outcome
from .remarks import RUN_ON
from .rival import Rival
from .strategies import Strategies


def benefit_text(outcome: Outcome) -> str:
    """The end of a sentence whose subject is a set of monitors."""
    if roi := outcome.roi:
        ends = " to ".join(readable(end, 2) for end in roi.interval)
        return (
            f"returns {readable(roi.mean, 2)} per unit invested, 95% interval {ends}: a net "
            f"benefit of {money(outcome.net.mean)} on {money(outcome.investment)}."
        )
    low, high = outcome.net.interval
    return (
        f"avoids {money(outcome.net.mean)}, 95% interval {money(low)} to {money(high)}. With "
        "no investment, ROI is undefined."
    )


def pays(outcome: Outcome) -> bool:
    return Judgement.of(outcome.net.interval) is Judgement.PAYS


def loses(outcome: Outcome) -> bool:
    return Judgement.of(outcome.net.interval) is Judgement.DOES_NOT_PAY


def verdict(strategies: Strategies) -> str:
    if (best := strategies.best) is None:
        return (
            f"With no monitors, the life-cycle cost is {money(strategies.ranking.today.cost)}. Add "
            "a strategy to see what monitors would save."
        )
    budget = money(strategies.outcomes[best].plan.tree.budget or 0)
    is_cut = len(strategies.contenders) < len(strategies.entered) - 1
    said = " ".join(
        _on_the_best(strategies, best, f" within the budget of {budget}" if is_cut else "")
    )
    rival = strategies.rival
    if rival and rival.mix and rival.mix.outcome.is_affordable and not best.allowed:
        said = f"No strategy is within the budget of {budget}. Over it: {said}"
        return _with_the_rival(said, rival, strategies.judgement)
    if rival:
        said = _with_the_rival(said, rival, strategies.judgement)
    if not best.allowed:
        return (
            f"No strategy is within the budget of {budget}: use Find Best Set (search) for one "
            f"that is. Over the budget: {said}"
        )
    today, ranked = strategies.ranking.today, strategies.ranking.cheapest_first
    dear = next((each for each in ranked if not each.allowed), None)
    if dear and dear.cost < min(best.cost, today.cost):
        said += (
            f" “{dear.name}” would net {money(today.cost - dear.cost)}, but at "
            f"{money(dear.investment)} it is over the budget."
        )
    return said


def _with_the_rival(said: str, rival: Rival, judgement: Judgement) -> str:
    """What is surely better than the strategy goes first."""
    limits = worded(rival.telling_limits)
    if rival.mix:
        return " ".join((rival.mix.sentence, *limits, f"As entered: {said}"))
    if rival.surely_wins:
        return f"Fixed ages do better. {said}{rival.sentence}"
    if judgement is Judgement.PAYS or rival.wins:
        return " ".join((said + rival.sentence, *limits))
    return said


def _on_the_best(strategies: Strategies, best: Course, within: str) -> Iterator[str]:
    """`within` names the budget, if that rules out some of the strategies."""
    benefit = f"“{best.name}” {benefit_text(strategies.outcomes[best])}"
    ranking, count = strategies.ranking, len(strategies.contenders)
    if strategies.judgement is Judgement.TOO_CLOSE:
        yield f"It is too close to call: {benefit} {RUN_ON}"
    elif strategies.judgement is Judgement.DOES_NOT_PAY:
        opening = (
            f"No strategy{within} pays. At best," if count > 1 or within else "It does not pay:"
        )
        yield f"{opening} {benefit}"
    else:
        yield benefit
        others = strategies.contenders[1:]
        if close := [x for x in others if ranking.judge(best, x) is not Judgement.PAYS]:
            names = listed((each.name for each in close), 3)
            yield f"Its net benefit cannot be told apart from that of {names}."
            if ranking.chosen in close and ranking.chosen.commitment < best.commitment:
                yield f"“{ranking.chosen.name}” is preferred, because it commits less money."
        elif within:
            yield f"That is the best strategy{within}."
        elif others:
            yield f"That is the greatest net benefit of the {count} strategies."
