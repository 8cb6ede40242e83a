"""What a new project starts from: neutral values and blanks, or on request the example's."""

from ..files import project_xml
from ..model import paths
from ..model.calculators import FleetUnits
from ..model.errors import Path
from ..model.fields import BLANK
from ..model.project import Project
from ..model.sockets import Lru
from ..model.system import OperationalProfile, Phase, System


def new_lru(name: str) -> Lru:
    return Lru(name=name, approach="unscheduled", time_to_failure=BLANK)


def new_system() -> System:
    """All failures fall in one period, so that a single rate prices the downtime after them."""
    return System(
        operational_hours_per_year=BLANK,
        support_life_years=BLANK,
        notice=BLANK,
        coincident_basis="planned",
        operational_profile=OperationalProfile(during_mission=Phase(percent=100)),
    )


def default_project() -> Project:
    """What File > New > Start Empty gives."""
    return Project(system=new_system(), lrus=(new_lru("LRU 1"),))


def example_values() -> Project:
    """What the Default button puts in: the avionics example, less its fleet and calculators."""
    changes: dict[Path, object] = {
        ("lrus", 0, "name"): "LRU 1",
        ("lrus", 0, "implementation_costs"): None,
        ("system", "implementation_costs"): None,
        ("system", "fleet_units"): FleetUnits(),
    }
    return paths.replace(project_xml.load("example:avionics"), changes)
