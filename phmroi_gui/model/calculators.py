"""The saved inputs of the two implementation-cost calculators."""

from dataclasses import dataclass
from typing import Any

from .distributions import Uncertain
from .fields import Inputs, choice, group, integer, number, uncertain
from .units import MONEY


@dataclass(frozen=True, kw_only=True)
class FleetUnits(Inputs):
    """The size of the fleet; 0 where it is not known."""

    missions: float = number(
        "Number of Missions",
        "missions",
        "Over the support life, of all sockets together. "
        "Per-mission costs use it when Operational Hours per Mission is 0.",
        0.0,
    )
    lrus: int = integer("Number of LRUs", "LRUs", "How many are produced, for all uses.", 0)
    sockets: int = integer(
        "Number of Sockets", "sockets", "The places for this LRU in the whole fleet.", 0
    )
    systems: int = integer(
        "Number of Systems in the Fleet", "systems", "Aircraft, vehicles or other platforms.", 0
    )


@dataclass(frozen=True, kw_only=True)
class OneOffCost(Inputs):
    """A cost that is paid once, for the fleet or for each socket."""

    cost: Uncertain = uncertain("Cost", MONEY, "Paid once.", 0.0)
    per: str = choice(
        "Basis",
        "Whether the cost is for the whole fleet or for each socket.",
        {"fleet": "Per Fleet", "socket": "Per Socket"},
        "fleet",
        attribute=True,
    )


@dataclass(frozen=True, kw_only=True)
class RunningCost(Inputs):
    """A cost that recurs, and how often."""

    cost: Uncertain = uncertain("Cost", MONEY, "Paid for each socket.", 0.0)
    per: str = choice(
        "Basis",
        "Whether the cost comes each year or with each mission.",
        {"year": "Per Year", "mission": "Per Mission"},
        "year",
        attribute=True,
    )


def _one_off(label: str) -> Any:
    return group(OneOffCost, label, OneOffCost())


def _running(label: str) -> Any:
    return group(RunningCost, label, RunningCost())


@dataclass(frozen=True, kw_only=True)
class LruCosts(Inputs):
    """The items from which an LRU's PHM cost and non-recurring cost are worked out."""

    hardware: Uncertain = uncertain("Hardware per LRU", MONEY, "PHM parts in one LRU.", 0.0)
    assembly: Uncertain = uncertain("Assembly per LRU", MONEY, "Building them into it.", 0.0)
    installation: Uncertain = uncertain(
        "Installation per LRU", MONEY, "Labour and equipment to fit PHM to one LRU.", 0.0
    )
    hardware_development: OneOffCost = _one_off("Hardware Development")
    software_development: OneOffCost = _one_off("Software Development")
    training: OneOffCost = _one_off("Training")
    documentation: OneOffCost = _one_off("Documentation")
    integration: OneOffCost = _one_off("Integration")
    testing_and_qualification: OneOffCost = _one_off("Testing and Qualification")
    spread_over: str = choice(
        "Spread Fleet Costs Over",
        "Over sockets, the fleet pays all of them. Over LRUs produced, "
        "as in the CALCE tool, it pays only its share.",
        {"sockets": "Sockets", "lrus": "LRUs produced"},
        "sockets",
        attribute=True,
    )


@dataclass(frozen=True, kw_only=True)
class SystemCosts(Inputs):
    """The items from which the cost per socket and the infrastructure cost are worked out."""

    installation: Uncertain = uncertain(
        "Installation per Socket", MONEY, "Work to make one socket ready for PHM.", 0.0
    )
    hardware: Uncertain = uncertain(
        "Hardware per Socket", MONEY, "PHM parts that stay with the socket.", 0.0
    )
    data_management: RunningCost = _running("Data Management")
    prognostic_unit_maintenance: RunningCost = _running("Maintenance for Prognostic Unit")
    decision_making: RunningCost = _running("Decision Making")
    continuous_education: RunningCost = _running("Continuous Education")
