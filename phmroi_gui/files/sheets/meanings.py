"""A row of one workspace's table as a row of another's, by what its columns mean."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ...model.approaches import APPROACHES
from ...model.distributions import mean_of
from ...model.event_trees import Monitor
from ...model.fault_tree.inputs import Component
from ...model.fleet import Part
from ...model.numbers import significant
from ...model.repair_scenarios import Monitoring
from ...model.requirements import Tool
from ...model.sockets import Lru
from .columns import Names, columns_of

KINDS: dict[type, str] = {
    Lru: "LRUs",
    Part: "fleet parts",
    Component: "fault-tree components",
    Monitoring: "monitoring options",
    Tool: "candidate tools",
}
_SAME: dict[str, dict[type, str]] = {
    "name": {Lru: "name", Part: "name", Component: "name", Monitor: "name"},
    "life": {Lru: "time_to_failure", Part: "life", Component: "life"},
    "quantity": {Lru: "quantity", Part: "quantity"},
    "initial age": {Lru: "initial_age", Part: "initial_age"},
    "wait": {Lru: "lead_time", Part: "delivery"},
    "planned cost": {Lru: "base_cost", Part: "price", Component: "preventive_cost"},
    "failure cost": {Component: "corrective_cost"},
    "planned time": {Lru: "scheduled.time_to_replace", Part: "replacement"},
    "failure time": {Lru: "unscheduled.time_to_replace"},
    "warning": {Lru: "warning_time", Part: "warning_time"},
    "monitor price": {
        Lru: "phm_cost",
        Part: "phm_price",
        Component: "monitor_cost",
        Monitor: "price",
    },
    "monitor yearly": {Component: "monitor_yearly_cost", Monitor: "yearly_cost"},
    "detection": {
        Lru: "detection_probability",
        Part: "detection_probability",
        Component: "detection",
    },
    "false alarms": {
        Lru: "false_alarms_per_year",
        Part: "false_alarms_per_year",
        Component: "false_alarms",
        Monitor: "false_alarms_per_year",
    },
    "false alarm cost": {
        Lru: "false_alarm_cost",
        Part: "false_alarm_cost",
        Component: "false_alarm_cost",
    },
}
"""For each meaning, the input that has it in each kind of row."""


class Fact(NamedTuple):
    """A value with a meaning that tables share, and the columns that gave it."""

    value: Any
    columns: tuple[Names, ...]  # that it was read from


Facts = dict[str, Fact]


def translated(values: Mapping[Names, Any], origin: type, cls: type) -> dict[Names, Fact]:
    """The inputs of `cls` that a row of `origin` gives."""
    declared = {column.path: column.spec for column in columns_of(cls)}
    if issubclass(origin, Monitor) and issubclass(cls, Monitor):
        return {path: Fact(value, (path,)) for path, value in values.items() if path in declared}
    given = {path: value for path, value in values.items() if value is not None}
    facts = {
        meaning: Fact(given[path], (path,)) for meaning, path in _inputs(origin) if path in given
    }
    facts |= _worked_out(given, origin, facts)
    inputs = {path: facts[meaning] for meaning, path in _inputs(cls) if meaning in facts}
    inputs |= _restated(facts, cls)
    return {
        path: fact._replace(value=mean_of(fact.value)) if declared[path].kind == "number" else fact
        for path, fact in inputs.items()
    }


def _inputs(cls: type) -> Iterator[tuple[str, Names]]:
    kind = Monitor if issubclass(cls, Monitor) else cls
    for meaning, inputs in _SAME.items():
        if kind in inputs:
            yield meaning, tuple(inputs[kind].split("."))


def _worked_out(given: Mapping[Names, Any], origin: type, facts: Facts) -> Facts:
    """The meanings that no one column of this kind of row has."""
    derived: Facts = {}

    def add(meaning: str, start: str, *extras: Names) -> None:
        if start in facts:
            value, columns = facts[start]
            if more := tuple(path for path in extras if given.get(path)):
                value = mean_of(value) + sum(mean_of(given[path]) for path in more)
            derived[meaning] = Fact(value, columns + more)

    if origin is Lru:
        for meaning, action in (("planned cost", "scheduled"), ("failure cost", "unscheduled")):
            add(meaning, "planned cost", (action, "visit_cost"), (action, "extra_cost"))
        if ("approach",) in given and not APPROACHES[given["approach",]].is_phm:
            derived["detection"] = Fact(0.0, (("approach",),))
    elif origin is Part:
        add("failure cost", "planned cost", ("failure_cost",))
        add("failure time", "planned time", ("failure_time",))
        if given.get(("monitored",)) is False:
            derived["detection"] = Fact(0.0, (("monitored",),))
    elif issubclass(origin, Monitor) and (miss := ("long_term_miss",)) in given:
        derived["detection"] = Fact(_tidy(1 - given[miss]), (miss,))
    return derived


def _restated(facts: Facts, cls: type) -> dict[Names, Fact]:
    """The inputs of this kind of row that follow from a meaning without being it."""
    restated: dict[Names, Fact] = {}

    def excess(path: Names, of: str) -> None:
        failure, planned = facts.get(f"failure {of}"), facts.get(f"planned {of}")
        if failure and planned and failure.columns != planned.columns:
            more = mean_of(failure.value) - mean_of(planned.value)
            if more >= 0:
                restated[path] = Fact(_tidy(more), (*failure.columns, *planned.columns))

    detection = facts.get("detection")
    if cls is Lru:
        excess(("unscheduled", "extra_cost"), "cost")
    elif cls is Part:
        excess(("failure_cost",), "cost")
        excess(("failure_time",), "time")
        if detection:
            restated["monitored",] = detection._replace(value=detection.value > 0)
    elif issubclass(cls, Monitor) and detection:
        restated["long_term_miss",] = detection._replace(value=_tidy(1 - detection.value))
    return restated


def _tidy(difference: float) -> float:
    return significant(difference, 12)
