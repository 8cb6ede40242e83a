"""What a new project, a new LRU and the Default button start from."""

from ..files import project_xml
from ..model import paths
from ..model.calculators import FleetUnits
from ..model.errors import Path
from ..model.project import Project


def default_project() -> Project:
    """The avionics example, less its fleet and calculator lines, which the main form hides."""
    changes: dict[Path, object] = {
        ("title",): "",
        ("lrus", 0, "name"): "LRU 1",
        ("lrus", 0, "implementation_costs"): None,
        ("system", "implementation_costs"): None,
        ("system", "fleet_units"): FleetUnits(),
    }
    return paths.replace(project_xml.load("example:avionics"), changes)
