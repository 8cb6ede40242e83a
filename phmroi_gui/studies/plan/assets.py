"""What a plan does with each asset, and why."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...engines.discounting import Discounting
from ...engines.portfolio.problem import NEVER
from ...model.care import Care
from ...model.sockets import Lru
from ...model.wording import capitalised, in_round_numbers, joined
from ..appraisal.cash import MONTHS
from .choosing import Assignment
from .costing import CostedChoices
from .prices import SETUP
from .rules import Demands


@dataclass(frozen=True)
class AssetPlan:
    """One LRU in a plan. Money is the fleet's, and leaves out set-ups."""

    name: str
    identity: str
    lru_class: str
    care: Care  # with today's techniques too
    added: tuple[str, ...] = ()
    action: str = ""
    start_year: int | None = None  # from 1; None if it stays as it is
    outlay: float = 0.0
    yearly_cost: float = 0.0  # of subscriptions and rounds
    npv: float = 0.0
    payback_months: int | None = None  # from its start, at its average saving
    mode: str = ""  # whose failures it saves most on
    changes_task: bool = False
    why_not: str = ""


def asset_plans(
    costed: CostedChoices, assignment: Assignment, demands: Sequence[Demands]
) -> tuple[AssetPlan, ...]:
    """Those to act on by start year and worth, and then the others, the costliest first."""
    table, lrus = costed.table, costed.project.lrus
    ranked = []
    for place, row, own in zip(
        costed.order.tolist(), assignment.rows.tolist(), demands, strict=True
    ):
        lru = lrus[place]
        if table.care[row]:
            asset = _acted_on(costed, lru, row)
            ranked.append(((asset.start_year or 0, -asset.npv, lru.name), asset))
        else:
            why = _why_not(costed, assignment, row, own)
            asset = AssetPlan(
                lru.name, lru.identity, lru.lru_class, table.care_in(row), why_not=why
            )
            ranked.append(((NEVER, -costed.fresh.means[row], lru.name), asset))
    return tuple(asset for _, asset in sorted(ranked, key=lambda each: each[0]))


def _acted_on(costed: CostedChoices, lru: Lru, row: int) -> AssetPlan:
    table, prices, fresh = costed.table, costed.prices, costed.fresh
    care, today, start = table.care_in(row), table.today[row], int(table.start[row])
    added = tuple(each for each in care.techniques if each not in lru.techniques)
    units = costed.scale * table.units[table.kind[row]]
    outlay, yearly = (
        float((each[table.added[row]] * units).sum()) for each in (prices.once, prices.yearly)
    )
    npv, modes = costed.scale * float(costed.fresh_worth[row]), table.kinds[table.kind[row]].modes
    todays = table.care_in(today)
    changes_task = (care.approach, care.setting) != (todays.approach, todays.setting)
    saved = (fresh.by_mode[today] - fresh.by_mode[row])[: len(modes)]
    return AssetPlan(
        lru.name,
        lru.identity,
        lru.lru_class,
        care,
        added,
        capitalised(joined(list(_actions(costed, added, care, changes_task)))),
        start + 1,
        outlay,
        yearly,
        npv,
        _payback_months(costed, outlay, npv, start),
        modes[int(saved.argmax())].mode.name if saved.max() > 0 else "",
        changes_task,
    )


def _actions(
    costed: CostedChoices, added: Sequence[str], care: Care, changes_task: bool
) -> Iterator[str]:
    for name in added:
        has_rounds = costed.project.technique_called[name].rounds_per_year
        yield f"put on {name}" if has_rounds else f"fit {name}"
    if not changes_task:
        return
    if care.approach == "unscheduled":
        yield "drop today's planned task"
    else:
        yield f"change to {Care(care.approach, care.setting).in_words()}"


def _payback_months(costed: CostedChoices, outlay: float, npv: float, start: int) -> int | None:
    """Of its outlay, were the rest of its NPV earned evenly."""
    if outlay <= 0 or npv <= 0:
        return None
    economics, years = costed.project.economics, costed.project.main_system.support_life_years
    money = Discounting(economics)
    at_its_start = npv / (economics.at_start * costed.table.shrinking[start])
    needed = money.evenly(years - start) * outlay / (at_its_start + outlay)
    rate = money.per_year
    return math.ceil(MONTHS * (-math.log1p(-rate * needed) / rate if rate else needed))


def _why_not(costed: CostedChoices, assignment: Assignment, today: int, demands: Demands) -> str:
    table, estimates = costed.table, costed.estimates
    kind = table.kinds[table.kind[today]]
    rows = [row for row in range(today, today + len(kind.cares)) if table.added[row].any()]
    if not rows:
        return "No other technique can be added." if kind.lru.techniques else "Nothing sees it."
    names = {row: table.care_in(row).techniques[len(kind.lru.techniques) :] for row in rows}
    paying = [row for row in rows if estimates.worth[row] > estimates.error[row]]
    allowed = [row for row in paying if demands.forbidden.isdisjoint(names[row])]
    is_missing = (assignment.setups == NEVER) & (costed.prices.present[:, 0, SETUP] > 0)
    set_up = [row for row in allowed if not np.any(table.added[row] & is_missing)]
    best = max(set_up or allowed or paying or rows, key=lambda row: estimates.worth[row])
    what, worth = joined(names[best]), costed.scale * float(estimates.worth[best])
    saves = f"{what} would save {in_round_numbers(worth)}"
    if not paying:
        if worth > 0:
            return f"Nothing clearly pays: {what} would about break even."
        return f"Nothing pays: at best, {what} would lose {in_round_numbers(-worth)}."
    if not allowed:
        return f"A rule forbids it: {saves}."
    if not set_up:
        return f"{saves}, but needs a set-up that the plan does not buy."
    spend = in_round_numbers(costed.scale * float(costed.spend[best, 0]))
    return f"Over the budget: {saves}, for {spend} in its first year."
