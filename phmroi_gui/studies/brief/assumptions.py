"""The equipment, and the few figures that carry the answer, each with where it came from."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from ...model import paths
from ...model.approaches import APPROACHES
from ...model.coverage import modes_seen
from ...model.distributions import mean_of
from ...model.errors import Path
from ...model.modes import class_key
from ...model.numbers import significant
from ...model.project import Project
from ...model.results import Cell, Column, Table
from ...model.sockets import Lru
from ...model.techniques import Technique
from ...model.units import FRACTION, MONEY, PERCENT, Money
from ...model.wording import amount, capitalised, first_few, joined
from ..appraisal.case import KeyAssumption
from ..input_labels import own_unit
from ..register.starters import assumed_in_starter
from .origins import STARTER, origin_of, origin_of_lives, origin_of_technique, tallied
from .turning_points import TurningPoints

_MOST_NAMES = 6
_MOST_LIVES = 3  # that get a row each
_OF_A_FAILURE: dict[str, Path] = {
    "Price of a new one": ("base_cost",),
    "Direct costs of a failure": ("unscheduled", "extra_cost"),
    "Time down after a failure": ("unscheduled", "time_to_replace"),
    "Wait for the part": ("lead_time",),
}
_LOSS = "Production lost in a stop"
_SYSTEM_LOSSES = (
    ("system", "operational_profile", "during_mission", "value_per_hour"),
    ("system", "operational_profile", "before_mission", "value_per_hour"),
)


def equipment_in_words(lrus: Sequence[Lru]) -> str:
    """By name, or if they are many by class."""
    if len(lrus) <= _MOST_NAMES or not any(lru.lru_class for lru in lrus):
        names = (x.name if x.quantity == 1 else f"{x.name} × {x.quantity:,}" for x in lrus)
        return first_few(names, _MOST_NAMES)
    classes = Counter(lru.lru_class or "Other" for lru in lrus).most_common()
    return first_few((f"{name} × {count:,}" for name, count in classes), _MOST_NAMES)


def about_inputs(label: str, project: Project, places: Iterable[Path]) -> Iterator[KeyAssumption]:
    """One row for like inputs, with the range of their means. None if they are all 0 or unset."""
    given = ((path, paths.get(project, path)) for path in places)
    means = {path: mean_of(value) for path, value in given if value is not None}
    means = {path: mean for path, mean in means.items() if mean < math.inf}
    if any(means.values()):
        unit = own_unit(paths.spec_at(project, next(iter(means))).unit, project)
        origins = tallied(origin_of(project, path) for path in means)
        yield KeyAssumption(label, _span(means.values(), unit), origins, tuple(means))


def about_the_equipment(
    project: Project, names: Collection[str], techniques: Collection[str]
) -> tuple[KeyAssumption, ...]:
    """Of the LRUs and techniques with these names, in a project that has the proposed care."""
    lrus = {place: lru for place, lru in enumerate(project.lrus) if lru.name in names}

    def of_each(label: str, inside: Path, among: Iterable[int] = lrus) -> list[KeyAssumption]:
        return list(about_inputs(label, project, (("lrus", place, *inside) for place in among)))

    rows = list(_lives(project, lrus))
    for label, inside in _OF_A_FAILURE.items():
        rows += of_each(label, inside)
    shared = next((x for x in _SYSTEM_LOSSES if paths.get(project, x)), _SYSTEM_LOSSES[0])
    losses = (
        shared if lru.loss_per_hour is None else ("lrus", place, "loss_per_hour")
        for place, lru in lrus.items()
    )
    rows += about_inputs(_LOSS, project, losses)
    seeing = [
        x for x, lru in lrus.items() if APPROACHES[lru.approach].reads("detection_probability")
    ]
    rows += of_each("Failures that are seen coming", ("detection_probability",), seeing)
    rows += _shares(project, lrus.values())
    used = (each for each in project.techniques if each.name in techniques)
    return (*rows, *(_technique(project, each, lrus.values()) for each in used))


def component_in_words(project: Project, section: str) -> str:
    """An event tree's subject has a name only if it is an LRU."""
    source = getattr(project, section).source
    lru = project.lru_with(source.lru) if source else None
    return lru.name if lru else ""


def about_a_component(project: Project, section: str) -> tuple[KeyAssumption, ...]:
    """The subject of an event tree."""
    inputs = getattr(project, section)
    rate = "failure_probability" if inputs.time_to_failure is None else "time_to_failure"
    labels = {
        "failure_probability": "Chance of failing in an hour",
        "time_to_failure": "Mean life",
        "hours_per_year": "Hours run",
        "downtime_cost": _LOSS,
    }
    names = rate, "hours_per_year", "downtime_cost"
    return tuple(
        x for name in names for x in about_inputs(labels[name], project, [(section, name)])
    )


def assumptions_table(
    given: Sequence[KeyAssumption], turning: TurningPoints | None
) -> Table | None:
    """An input that would change the decision joins its row, or gets one."""
    rows = list(given)
    for point in turning.points if turning else ():
        same = (place for place, row in enumerate(rows) if row.inputs == point.inputs)
        if (place := next(same, None)) is None:
            rows.append(point)
        else:
            rows[place] = replace(rows[place], turns=point.turns)
    if not rows:
        return None
    titles = ["Assumption", "Figure", "Where it came from"]
    if any(row.turns for row in rows):
        titles.append("What would change the decision")
    cells: list[tuple[Cell, ...]] = [
        (row.label, row.value, capitalised(row.origin), row.turns)[: len(titles)] for row in rows
    ]
    return Table("What it rests on", tuple(map(Column, titles)), tuple(cells))


def _price(value: float) -> str:
    return amount(significant(value, 3), MONEY)


def _span(values: Iterable[float], unit: str) -> str:
    """Such as "12 to 48 hours", in three digits."""
    every = list(values)
    if unit == FRACTION:
        every, unit = [100 * each for each in every], PERCENT
    low, high = significant(min(every), 3), significant(max(every), 3)
    if low == high:
        return amount(high, unit)
    least = _price(low) if isinstance(unit, Money) else amount(low)
    return f"{least} to {amount(high, unit)}"


def _lives(project: Project, lrus: dict[int, Lru]) -> Iterator[KeyAssumption]:
    lives: dict[Path, str] = {}
    for place, lru in lrus.items():
        if lru.time_to_failure != math.inf:
            lives["lrus", place, "time_to_failure"] = lru.name
        for number, mode in enumerate(lru.modes):
            if mode.time_to_failure is not None:
                lives["lrus", place, "modes", number, "time_to_failure"] = (
                    f"{lru.name}: {mode.name}"
                )
    if len(lives) <= _MOST_LIVES or len(lrus) == 1:
        for path, name in lives.items():
            yield from about_inputs(f"Mean life of {name}", project, [path])
        return
    own = [lrus[int(path[1])] for path in lives if path[2] != "modes"]
    for row in about_inputs("Mean lives", project, (x for x in lives if x[2] != "modes")):
        yield replace(row, origin=origin_of_lives(own))
    yield from about_inputs("Mean lives of modes", project, (x for x in lives if x[2] == "modes"))


def _shares(project: Project, lrus: Iterable[Lru]) -> Iterator[KeyAssumption]:
    used = {lru.class_key for lru in lrus if not lru.modes}
    classes = (each for each in project.classes if class_key(each.name) in used)
    if names := [each.name for each in classes if assumed_in_starter(each)]:
        yield KeyAssumption("Shares of the failure modes", f"For {joined(names)}", STARTER)


def _technique(project: Project, technique: Technique, lrus: Iterable[Lru]) -> KeyAssumption:
    modes = (mode for lru in lrus for mode in modes_seen(lru, project.classes, [technique]))
    coverages = [sight.coverage for mode in modes for sight in mode.sights.values()]
    yearly = technique.yearly_cost + technique.rounds_per_year * technique.round_cost
    said = [f"Coverage: {_span(coverages, FRACTION)}"] if coverages else []
    for what, once, each_year in (
        ("A point", technique.install_cost, yearly),
        ("Set-up", technique.setup_cost, technique.setup_yearly_cost),
    ):
        prices = [_price(once)] if once else []
        if each_year:
            prices.append(f"{_price(each_year)} a year")
        if prices:
            said.append(f"{what}: {joined(prices)}")
    return KeyAssumption(technique.name, ". ".join(said), origin_of_technique(technique))
