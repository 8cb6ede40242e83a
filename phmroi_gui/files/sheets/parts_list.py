"""An ordinary parts list as rows: other names for columns, and a life given as plain numbers."""

import math
import re
from collections.abc import Iterable
from typing import Any

from ...model.distributions import Exponential, Weibull
from ...model.errors import InputError
from ...model.fault_tree.inputs import Component
from ...model.fields import Spec, specs
from ...model.fleet import Part
from ...model.modes import FailureMode
from ...model.register import RegisterRow
from ...model.sockets import Lru
from ...model.units import OPERATING_HOURS
from .columns import Names, SheetColumn, columns_of, plain_columns, plain_words, ranked
from .register_headers import figure_called

LIVES: dict[type, Names] = {
    Lru: ("time_to_failure",),
    FailureMode: ("time_to_failure",),
    Part: ("life",),
    Component: ("life",),
}
"""Where each kind of row has its life, which a sheet may give as an MTBF, or a shape and scale."""
FALLBACKS: dict[Names, Any] = {("approach",): "unscheduled"}
"""What a new LRU gets where a parts list has no column and the input has no default."""


def _part_of_life(name: str, label: str, unit: str, help: str, above: bool = True) -> SheetColumn:
    spec = Spec("number", label, unit, help, above=above, name=name, tag=name)
    return SheetColumn((name,), spec, label, name)


MTBF = _part_of_life(
    "mtbf", "MTBF", OPERATING_HOURS, "The mean life. With no shape, failures come at random."
)
SHAPE = _part_of_life("shape", "Weibull Shape", "", specs(Weibull)["shape"].help)
SCALE = _part_of_life("scale", "Weibull Scale", OPERATING_HOURS, specs(Weibull)["scale"].help)
LOCATION = _part_of_life(
    "location", "Weibull Location", OPERATING_HOURS, "The failure-free period.", False
)
LIFE_COLUMNS = (MTBF, SHAPE, SCALE, LOCATION)
# By XML name. Of two headers for one input, the one that is earlier here is taken.
_OTHER_NAMES = {
    "name": (
        "lru, lru name, part number, part no, part nr, part, pn, p n, part id, item number, item "
        "no, part name, component, item, nomenclature, description"
    ),
    "quantity": (
        "qty, qpa, qps, quantity per system, qty per system, quantity per assembly, qty per "
        "assembly, qty per aircraft, qty installed, installed qty, count, number of, number "
        "fitted"
    ),
    "base-cost": (
        "unit cost, unit price, price, cost, cost each, price each, purchase price, replacement "
        "cost"
    ),
    "unscheduled.time-to-repair": "mttr, mean time to repair",
    "approach": "maintenance approach, maintenance strategy",
    "mtbf": "mtbf, mttf, mean life, mean time between failures, mean time to failure",
    "shape": "shape, weibull shape, beta, weibull beta, β, shape β, shape parameter, weibull slope",
    "scale": (
        "scale, weibull scale, eta, weibull eta, η, scale η, scale parameter, characteristic life"
    ),
    "location": "weibull location, location parameter, failure free period",
}
_LIFE_NAMES = {each.xml_name: _OTHER_NAMES[each.xml_name] for each in LIFE_COLUMNS}
_MODE_NAMES = {
    "name": "failure mode, potential failure mode, mode of failure, name, description",
    "time-to-failure": "life",
    "share": "share of failures, failure mode ratio, mode ratio",
    "extra-cost": "secondary damage, consequence cost",
    "extra-time": "extra downtime, extra hours",
}
_PLANT_NAMES = {
    "running-hours-per-year": "hours a year, hours per year, operating hours per year",
    "loss-per-hour": "downtime cost per hour, cost of an hour down",
    "needed": "qty needed, quantity needed, number needed",
    "points": "points",
}


_AS_IN_THE_WINDOW = {
    name.replace("_", "-"): plain_words(column.label)
    for name, column in plain_columns(Lru).items()
    if column.spec.plain or len(column.path) > 1
}
_RANKED = ranked(_AS_IN_THE_WINDOW, _OTHER_NAMES, _PLANT_NAMES)
_RANKED_FOR = {
    Lru: _RANKED,
    FailureMode: ranked(_MODE_NAMES, _LIFE_NAMES),
    Part: ranked(_OTHER_NAMES),
    Component: ranked(_OTHER_NAMES),
}
_UNIT = re.compile(
    r"(.*\S)\s*[(\[]([^()\[\]]*)[)\]]"
    r"|(.*?)[ _,]+(?:in )?(h|hrs?|hours|fh|days|years|cycles|km|miles)",
    re.IGNORECASE,
)


def offered_columns(cls: type) -> tuple[SheetColumn, ...]:
    """Every use that a column of a sheet can have."""
    declared = columns_of(cls)
    if cls not in LIVES:
        return declared
    after = next(index for index, column in enumerate(declared, 1) if column.path == LIVES[cls])
    return (*declared[:after], *LIFE_COLUMNS, *declared[after:])


def inputs_given(cls: type, columns: Iterable[SheetColumn]) -> tuple[SheetColumn, ...]:
    """The columns, with the life in place of the numbers that make it up."""
    if cls not in LIVES:
        return tuple(columns)
    (life,) = (column for column in columns_of(cls) if column.path == LIVES[cls])
    given = (life if column in LIFE_COLUMNS else column for column in columns)
    return tuple({column.path: column for column in given}.values())


def split_unit(header: str) -> tuple[str, str]:
    """A header's name and the unit after it, if it has one."""
    match = _UNIT.fullmatch(header[:300])
    if match is None:
        return header, ""
    name, unit = match[1] or match[3], match[2] or match[4] or ""
    return name, "" if plain_words(unit) in _RANKED else unit  # as in "Shape (beta)"


def other_name(cls: type, header: str) -> tuple[SheetColumn, int] | None:
    """The column that a parts list means by this header, and how far down its names this is."""
    if cls is RegisterRow:
        name, rank = figure_called(header) or ("", 0)
        return next(((each, rank) for each in columns_of(cls) if each.path == (name,)), None)
    key, rank = _RANKED_FOR.get(cls, {}).get(plain_words(split_unit(header)[0]), ("", 0))
    named = [column for column in offered_columns(cls) if column.xml_name == key]
    return (named[0], rank) if named else None


def with_life(values: dict[Names, Any], path_of_life: Names) -> tuple[dict[Names, Any], str]:
    """A row's values with its MTBF, shape and scale made into a life, and a note on how."""
    mtbf, shape, scale, location = numbers = [values.get(column.path) for column in LIFE_COLUMNS]
    rest = {path: x for path, x in values.items() if all(path != c.path for c in LIFE_COLUMNS)}
    if all(number is None for number in numbers):
        return rest, ""
    if values.get(path_of_life) is not None:
        return rest, "Where a row has a life, its MTBF, shape and scale were not used."
    note = ""
    if shape is None:
        if scale is not None or mtbf is None or location:
            raise InputError("The Weibull Shape is empty. Enter it, or give only an MTBF.")
        return rest | {path_of_life: Exponential(mtbf)}, (
            "An MTBF was taken as the mean of an exponential life, which does not wear out. For a "
            "part that does, give its Weibull shape too."
        )
    if scale is None:
        if mtbf is None:
            raise InputError("The Weibull Scale is empty. Enter it, or an MTBF.")
        scale = (mtbf - (location or 0.0)) / Weibull(shape, 1.0).expectation
        note = "A shape with an MTBF was taken as the Weibull life of that shape and mean."
    life = Weibull(shape, scale, location or 0.0)
    if mtbf is not None and not math.isclose(life.expectation, mtbf, rel_tol=0.01):
        note = (
            "Where a row has a shape and a scale, its MTBF differs from their mean and was not "
            "used."
        )
    return rest | {path_of_life: life}, note
