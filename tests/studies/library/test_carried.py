"""Every input of an LRU is carried into each workspace as declared, or declared as not carried."""

import pytest

from phmroi_gui.model import paths
from phmroi_gui.model.calculators import FleetUnits
from phmroi_gui.model.distributions import Normal, Weibull
from phmroi_gui.model.fields import specs
from phmroi_gui.model.modes import EquipmentClass, FailureMode
from phmroi_gui.model.sockets import Action, Lru
from phmroi_gui.model.sources import path_of
from phmroi_gui.model.system import Phase, System
from phmroi_gui.model.techniques import Sight, Technique
from phmroi_gui.studies.library.carried import OF_THE_LRU, OF_THE_SYSTEM, NotCarried
from phmroi_gui.studies.library.deriving import HOSTS
from phmroi_gui.studies.library.listing import listed_inputs

from .cases import changed, library, with_all

LRU, SYSTEM = ("lrus", 0), ("system",)
ROWS = {(*LRU, *path_of(name)): row for name, row in OF_THE_LRU.items()}
ROWS |= {(*SYSTEM, *path_of(name)): row for name, row in OF_THE_SYSTEM.items()}
NEEDS_APPROACH = {
    "prognostic_distance": "precursor",
    "sustainment_distribution": "precursor",
    "false_alarm_fraction": "precursor",
    "safety_margin": "lru-independent",
    "maintenance_interval": "fixed-interval",
    "inspection_interval": "inspection",
    "inspection_cost": "inspection",
    "inspection_time": "inspection",
}
NEEDS_INPUTS = {
    "points": {"techniques": ("Oil",)},
    "standby": {"needed": 1},
    "takeover_failure": {"needed": 1},
}
DECLARED = {
    ("techniques",): (Technique(name="Oil", install_cost=90, sights=(Sight(warning_time=400),)),),
    ("classes",): (
        EquipmentClass(name="Pump", modes=(FailureMode(name="Seal", share=0.5, extra_cost=900),)),
    ),
}
OTHER_VALUES = {
    "approach": "unscheduled",
    "time_to_failure": Weibull(2, 5000),
    "environmental_stress": Normal(0, 500),
    "sustainment_distribution": Normal(0, 200),
    "coincident_basis": "planned",
    "hours_per_mission": 30,
    "before_mission": Phase(percent=20, value_per_hour=900),
    "during_mission": Phase(percent=60, value_per_hour=900),
    "after_mission": Phase(percent=20, value_per_hour=900),
    "fleet_units": FleetUnits(systems=3),
    "running_hours_per_year": 1500,
    "loss_per_hour": 700,
    "planned_loss_per_hour": 70,
    "techniques": ("Oil",),
    "lru_class": "Pump",
    "notice": 120,
    "needed": 1,
    "standby": "idle",
    "modes": (FailureMode(name="Seal", time_to_failure=Weibull(2, 4000), extra_cost=900),),
}


def undeclared(cls, table, within=""):
    for name, spec in specs(cls).items():
        if within + name in table:
            continue
        if spec.kind == "group":
            yield from undeclared(spec.of, table, f"{within}{name}.")
        else:
            yield within + name


def test_each_input_has_a_row():
    assert [*undeclared(Lru, OF_THE_LRU), *undeclared(System, OF_THE_SYSTEM)] == []


def project_that_reads(name):
    def action(size):
        return Action(
            time_to_repair=size,
            time_to_replace=2 * size,
            repair_materials_cost=100 * size,
            replacement_fraction=0.5,
            visit_cost=50 * size,
            extra_cost=1000 * size,
        )

    project = library(
        approach=NEEDS_APPROACH.get(name, "condition"),
        time_to_failure=Weibull(2, 3000),
        prognostic_distance=300,
        safety_margin=300,
        maintenance_interval=2000,
        sustainment_distribution=Normal(0, 100),
        warning_time=Normal(60, 30),
        unscheduled=action(10),
        scheduled=action(2),
    )
    shares = {"before_mission": 20, "during_mission": 60, "after_mission": 20}
    profile = {("system", "operational_profile", x, "percent"): shares[x] for x in shares}
    own = {(*LRU, key): value for key, value in NEEDS_INPUTS.get(name, {}).items()}
    return with_all(paths.replace(project, profile | DECLARED | own))


def another(spec, value):
    if spec.name in OTHER_VALUES:
        return OTHER_VALUES[spec.name]
    if spec.kind in ("flag", "text", "group"):
        return {"flag": not value, "text": "Other", "group": spec.of and spec.of()}[spec.kind]
    size = getattr(value, "nominal", value)
    return 3 if spec.kind == "integer" else size * 0.5 or 0.25 * min(spec.high, 100)


def given(project, key):
    values = {"components": len(project.fault_tree.components)} if key == "fault_tree" else {}
    for each in listed_inputs(project, key):
        is_of_an_item = len(each.path) > 2 and isinstance(each.path[2], int)
        values[".".join(each.path[3 if is_of_an_item else 1 :])] = each.given
    return values


@pytest.mark.parametrize(
    "path",
    [x for x in ROWS if x[-1] not in ("life_fit", "failure_count", "register")],
    ids=lambda x: ".".join(map(str, x)),
)
def test_each_input_moves_what_its_row_says(path):
    before = project_that_reads(path[-1])
    after = changed(before, {path: another(paths.spec_at(before, path), paths.get(before, path))})
    for key in HOSTS:
        old, new = given(before, key), given(after, key)
        moved, cell = {name for name in old if old[name] != new[name]}, getattr(ROWS[path], key)
        if isinstance(cell, NotCarried):
            assert not moved, key
        else:
            assert cell and moved >= set(cell.split()), key
