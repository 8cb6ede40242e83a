"""What things cost in one case of a fleet."""

import numpy as np

from ...model.distributions import mean_of
from ...model.fleet import MONITORED, Fleet, FleetCase
from ...model.units import HOURS_PER_YEAR
from ..discounting import Discounting


def discounting(fleet: Fleet) -> Discounting:
    return Discounting(fleet.economics, HOURS_PER_YEAR)


class CasePrices:
    """Arrays have one value a part. A cost that is a distribution is charged at its mean."""

    def __init__(self, fleet: Fleet, case: FleetCase) -> None:
        parts, costs = fleet.parts, fleet.costs
        self.spare = np.array([part.price for part in parts])
        self.phm = np.array([x.phm_price if x.is_watched(case) else 0.0 for x in parts])
        self.failure = np.array([mean_of(part.failure_cost) for part in parts])
        self.repair = np.array([mean_of(part.repair_cost) for part in parts])
        self.false_alarm = np.array([mean_of(part.false_alarm_cost) for part in parts])
        self.phm_fitted = self.phm * [part.quantity * fleet.aircraft for part in parts]
        self.phm_set_up = self.phm_for_the_fleet = 0.0  # the second has the yearly support too
        if case == MONITORED:
            support = costs.phm_support * float(discounting(fleet).yearly(fleet.years).sum())
            self.phm_set_up = costs.phm_development + fleet.aircraft * costs.phm_installation
            self.phm_for_the_fleet = self.phm_set_up + support
