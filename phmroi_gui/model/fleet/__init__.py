"""Inputs of the fleet workspace."""

from .inputs import HOURS_PER_DAY, MAX_EVENTS, MAX_REPLICATIONS, Fleet, StockSearch, TimelineView
from .operation import Baseline, FleetCosts, FleetMonitoring, Maintenance, Sortie, Supply
from .part import BASELINE, CASE_LABELS, MAX_STOCK, MONITORED, FleetCase, Part, stock_fields
from .words import Naming, Words

__all__ = [
    "BASELINE",
    "CASE_LABELS",
    "HOURS_PER_DAY",
    "MAX_EVENTS",
    "MAX_REPLICATIONS",
    "MAX_STOCK",
    "MONITORED",
    "Baseline",
    "Fleet",
    "FleetCase",
    "FleetCosts",
    "FleetMonitoring",
    "Maintenance",
    "Naming",
    "Part",
    "Sortie",
    "StockSearch",
    "Supply",
    "TimelineView",
    "Words",
    "stock_fields",
]
