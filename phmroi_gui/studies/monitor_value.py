"""What a monitor is worth, in the words and figures of both event-tree workspaces."""

from collections.abc import Iterator
from typing import Any

from ..engines.best_care.long_run import LongRunAge
from ..engines.monitor_value import Payoff, Service, is_clear_of
from ..engines.statistics import Z95
from ..model.economics import OWN_ESCALATION
from ..model.event_trees import PRICES, Component
from ..model.numbers import readable
from ..model.paths import Leaf
from ..model.project import Project
from ..model.results import Figure
from ..model.units import MONEY
from ..model.wording import amount, counted, money
from .escalation import escalation_notes, is_worth_varying

ASK_FOR_SERVICE = "Enter the operating hours a year and the years of service"


def noun_of(project: Project) -> str:
    return project.noun.strip() or "system"


def each_one(project: Project, inputs: Component) -> str:
    """What one monitor's price is paid for."""
    return f"for each {noun_of(project) if inputs.quantity == 1 else 'component'}"


def pays(found: Payoff, each: str, subject: str = "It") -> str:
    """Whether a monitor repays its price, and the most that it may cost."""
    saving = found.saving.mean
    if saving <= 0:
        loss = f"adds {money(-saving)} to costs" if saving else "saves no money"
        return f"{subject} {loss}, so no price pays back."
    most = f"it may cost up to {money(found.most_for_each)} {each}"
    if found.most_for_each <= 0:
        most = "its set-up and yearly costs alone take all of that"
    reach = Z95 * found.saving.sd
    spread = f"{money(saving - reach)} to {money(saving + reach)}"
    if not found.investment or found.roi is None:
        doubt = "" if found.conclusive else f" (though the doubts allow {spread})"
        return f"{subject} saves {money(saving)}{doubt}, and {most}."
    cost, roi = money(found.investment), readable(found.roi, 2)
    if not found.conclusive:
        return f"{subject} is too close to call: it costs {cost} and saves {spread} (ROI {roi})."
    outcome = "pays" if found.roi > 0 else "does not pay"
    return f"{subject} {outcome}: it saves {money(saving)} and costs {cost} (ROI {roi}); {most}."


def against_fixed_age(rival: LongRunAge, its_saving: float, found: Payoff) -> str:
    """`its_saving` is over the same baseline as the monitor's."""
    way = f"replacing at {readable(rival.age)} hours of age, with no monitor, saves"
    lead = found.saving.mean - (found.investment or 0.0) - its_saving
    sure = "" if is_settled(found, its_saving) else ", though the doubts could reverse that"
    if lead < 0:
        return f"But {way} {money(its_saving)}, which is {money(-lead)} better{sure}."
    most = money(found.most_against(its_saving))
    return (
        f"{way.capitalize()} {money(its_saving)}. The monitor beats that at a price of up to "
        f"{most} each{sure}."
    )


def is_settled(found: Payoff, rival_saving: float) -> bool:
    """Whether the doubts leave it on one side of its cost, and of a rival that saves this much."""
    return found.conclusive and is_clear_of(found.saving, (found.investment or 0.0) + rival_saving)


def payoff_figures(found: Payoff, each: str) -> list[Figure]:
    made = [Figure("max_price", f"Most to pay {each}", found.most_for_each, MONEY, headline=True)]
    if found.investment is not None:
        made += [
            Figure("investment", "Cost of monitoring", found.investment, MONEY),
            Figure("net_benefit", "Net benefit", found.net_benefit, MONEY),
        ]
    if found.roi is not None:
        made.insert(0, Figure("roi", "ROI", found.roi, "", found.roi_interval, 2, headline=True))
    return made


def payoff_data(found: Payoff | None) -> dict[str, Any]:
    names = "investment", "net_benefit", "roi", "roi_interval"
    data = {name: getattr(found, name) if found else None for name in names}
    return data | {"max_price": found.most_for_each if found else None}


def service_notes(served: Service | None, inputs: Component) -> Iterator[str]:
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
