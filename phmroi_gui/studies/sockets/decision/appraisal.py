"""An option's money against today's: what finance asks for."""

from dataclasses import dataclass
from typing import Any

from ....engines.statistics import Estimate
from ....model.distributions import Floats
from ...business_case.cash import Flows, payback_year
from ..figures import fleet_size
from .weighing import Outcome


@dataclass(frozen=True, eq=False)
class Appraisal:
    """For one system. A fleet has `fleet` times each amount."""

    outcome: Outcome
    npv: Estimate
    outlay: float  # on the first day, above today's
    roi: float | None
    irr: float | None
    payback_year: int | None
    savings: Flows
    undiscounted: Floats  # by year
    discounted: Floats
    fleet: float | None
    chance_of_best: float | None

    @classmethod
    def of(cls, outcome: Outcome, today: Outcome, chance: float | None) -> "Appraisal":
        npv, solution = outcome.saving_on(today), outcome.case.solution
        savings, invested = outcome.flows - today.flows, outcome.investment - today.investment
        discounted = savings.by_year(solution.discount_rate, solution.base_year)
        fleet = fleet_size(today.case)
        return cls(
            outcome=outcome,
            npv=npv,
            outlay=outcome.outlay - today.outlay,
            roi=npv.mean / invested if invested > 1e-9 * abs(outcome.investment) else None,
            irr=savings.irr() if npv.mean else None,
            payback_year=payback_year(discounted.cumsum()),
            savings=savings,
            undiscounted=savings.by_year(),
            discounted=discounted,
            fleet=fleet[0] if fleet else None,
            chance_of_best=chance,
        )

    @property
    def name(self) -> str:
        return self.outcome.name

    @property
    def npv_interval(self) -> tuple[float, float] | None:
        return self.npv.interval if self.outcome.tally.samples > 1 else None

    def record(self) -> dict[str, Any]:
        """For JSON."""
        outcome, years = self.outcome, zip(self.undiscounted, self.discounted, strict=True)
        return {
            "name": self.name,
            "added": outcome.contender.added,
            "setting": outcome.contender.setting or None,
            **{
                key: outcome.figures[key].value
                for key in ("mean_life_cycle_cost", "failures", "mean_availability_percent")
            },
            "investment": outcome.investment,
            "outlay": self.outlay,
            "npv": self.npv.mean,
            "npv_interval": self.npv_interval,
            "fleet_npv": self.npv.mean * self.fleet if self.fleet else None,
            "roi": self.roi,
            "irr": self.irr,
            "payback_year": self.payback_year,
            "cash_flow": [
                {"year": year, "undiscounted": plain, "discounted": present}
                for year, (plain, present) in enumerate(years, 1)
            ],
            "cost_breakdown": outcome.breakdown,
            "chance_of_best": self.chance_of_best,
        }
