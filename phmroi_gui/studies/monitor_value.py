"""What a monitor is worth, in the figures and notes of both event-tree workspaces."""

import math
from collections.abc import Iterator
from typing import Any

from ..engines.monitor_value import Payoff, Service
from ..model.economics import OWN_ESCALATION
from ..model.event_trees import PRICES, ComponentInService
from ..model.numbers import readable
from ..model.paths import Leaf
from ..model.project import Project
from ..model.results import Figure
from ..model.units import MONEY
from ..model.wording import amount, counted
from .escalation import escalation_notes, is_worth_varying


def noun_of(project: Project) -> str:
    return project.noun.strip() or "system"


def each_one(project: Project, inputs: ComponentInService) -> str:
    """What one monitor's price is paid for."""
    return f"for each {noun_of(project) if inputs.quantity == 1 else 'component'}"


def three_digits_down(value: float) -> float:
    """So that what just meets a limit as it is worded meets the limit itself."""
    if value < 1e-12:
        return 0.0
    scale = 10.0 ** (2 - math.floor(math.log10(value)))
    return math.floor(round(value * scale, 9)) / scale


def payoff_figures(payoff: Payoff, each: str, age_saving: float) -> list[Figure]:
    """Where a fixed age saves something, the price limit that is shown large is against that."""
    label = f"Most to pay {each}"
    figures = [Figure("max_price", label, payoff.most_for_each, MONEY, headline=True)]
    if age_saving > 0:
        most = max(payoff.most_against(age_saving), 0.0)
        figures = [
            Figure("max_price_against_best", label, most, MONEY, headline=True),
            Figure("max_price", f"{label}, if no fixed age is used", payoff.most_for_each, MONEY),
        ]
    if payoff.investment is not None:
        figures += [
            Figure("investment", "Cost of monitoring", payoff.investment, MONEY),
            Figure("net_benefit", "Net benefit", payoff.net_benefit, MONEY),
        ]
    if payoff.roi is not None:
        figures.insert(
            0, Figure("roi", "ROI", payoff.roi, "", payoff.roi_interval, 2, headline=True)
        )
    return figures


def payoff_data(payoff: Payoff | None) -> dict[str, Any]:
    names = "investment", "net_benefit", "roi", "roi_interval"
    data = {name: getattr(payoff, name) if payoff else None for name in names}
    return data | {"max_price": payoff.most_for_each if payoff else None}


def service_notes(served: Service | None, inputs: ComponentInService) -> Iterator[str]:
    if served is None:
        return
    fleet = f"{readable(served.hours)} operating hours of {counted(served.components, 'component')}"
    if served.years is None:
        yield f"Savings are over {fleet}. They are not discounted, since no years are given."
        return
    whose = "the project's" if inputs.discount_rate is None else "this workspace's own"
    yield (
        f"Savings are over {fleet}, spread evenly over {amount(served.years, 'years')} and "
        f"discounted at {whose} rate of {amount(100 * served.discount_rate)}%. ROI is the saving "
        "less the cost of monitoring, divided by that cost."
    )
    yield from escalation_notes(served.economics)


def is_used(owner: Any, leaf: Leaf, has_service: bool) -> bool:
    """False for a shared input that another takes the place of, or that nothing reads."""
    name = leaf.spec.name
    if name == "failure_probability":
        return owner.time_to_failure is None
    if name == "false_alarm":
        return owner.false_alarms_per_year is None
    if name in OWN_ESCALATION:
        return has_service and is_worth_varying(owner, name)
    if name in (*PRICES, "systems", "quantity", "years", "discount_rate"):
        return has_service
    return True
