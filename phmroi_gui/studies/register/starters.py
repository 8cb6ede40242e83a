"""A few classes and techniques to start from. Their figures are made up, and marked as assumed."""

from collections.abc import Iterable
from typing import Any

from ...model.distributions import Uniform
from ...model.errors import InputError, quoted, suggestion
from ...model.fields import specs
from ...model.modes import EquipmentClass, FailureMode, class_key
from ...model.project import Project
from ...model.register import StarterMark
from ...model.techniques import FAULTS_BEHIND, Sight, Technique


def _class(name: str, **shares: float) -> EquipmentClass:
    modes = tuple(FailureMode(name=mode, share=share) for mode, share in shares.items())
    return EquipmentClass(name=name, modes=modes, starter=StarterMark(name=name))


def _sees(mode: str, coverage: float, least: float, most: float, lru_class: str = "") -> Sight:
    return Sight(
        mode=mode, lru_class=lru_class, coverage=coverage, warning_time=Uniform(least, most)
    )


def _technique(name: str, *sights: Sight, **figures: Any) -> Technique:
    figures["evidence"] = FAULTS_BEHIND["guess"]
    return Technique(name=name, sights=sights, starter=StarterMark(name=name), **figures)


STARTER_CLASSES = (
    _class("Pump", Bearing=0.35, Seal=0.4, Misalignment=0.1),
    _class("Fan", Bearing=0.45, Unbalance=0.25, Misalignment=0.1),
    _class("Motor", Bearing=0.5, Winding=0.2, Connection=0.1),
    _class("Gearbox", Bearing=0.4, Gear=0.35, Seal=0.1),
)
STARTER_TECHNIQUES = (
    _technique(
        "Wireless vibration",
        _sees("Bearing", 0.85, 100, 2000),
        _sees("Unbalance", 0.9, 100, 1000),
        _sees("Misalignment", 0.8, 200, 2000),
        _sees("Gear", 0.6, 50, 1000),
        install_cost=600,
        yearly_cost=150,
        setup_cost=10_000,
        setup_yearly_cost=3000,
        false_alarms_per_year=0.5,
        false_alarm_cost=250,
    ),
    _technique(
        "Monthly route",
        _sees("Bearing", 0.8, 100, 2000),
        _sees("Unbalance", 0.9, 100, 1000),
        _sees("Misalignment", 0.8, 200, 2000),
        _sees("Gear", 0.5, 50, 1000),
        _sees("Seal", 0.5, 0, 1000),
        rounds_per_year=12,
        round_cost=20,
        round_detection=0.85,
        setup_cost=8000,
        false_alarms_per_year=0.1,
        false_alarm_cost=250,
    ),
    _technique(
        "Oil analysis",
        _sees("Gear", 0.75, 500, 4000),
        _sees("Bearing", 0.5, 300, 2500, "Gearbox"),
        rounds_per_year=4,
        round_cost=35,
        round_detection=0.9,
        false_alarms_per_year=0.1,
        false_alarm_cost=250,
    ),
    _technique(
        "Thermography",
        _sees("Connection", 0.8, 500, 5000),
        _sees("Winding", 0.3, 100, 2000),
        _sees("Bearing", 0.3, 0, 400),
        rounds_per_year=4,
        round_cost=15,
        round_detection=0.85,
        setup_cost=4000,
        false_alarms_per_year=0.05,
        false_alarm_cost=250,
    ),
)
_STARTERS: dict[str, EquipmentClass | Technique] = {each.name: each for each in STARTER_CLASSES} | {
    each.name: each for each in STARTER_TECHNIQUES
}


def with_starters(project: Project, names: Iterable[str] | None = None) -> Project:
    """With the starters of these names, or all. One whose name the project has is passed over."""
    wanted = set(_STARTERS) if names is None else set(map(_starter_called, names))

    def lacking(own: Iterable[Any], starters: Iterable[Any]) -> list[Any]:
        taken = {class_key(each.name) for each in own}
        return [x for x in starters if x.name in wanted and class_key(x.name) not in taken]

    return project.with_values(
        {
            "classes": (*project.classes, *lacking(project.classes, STARTER_CLASSES)),
            "techniques": (*project.techniques, *lacking(project.techniques, STARTER_TECHNIQUES)),
        }
    )


def _starter_called(word: str) -> str:
    """By its name, or one word of that, such as oil."""
    for name in _STARTERS:
        if class_key(word) in (class_key(name), *class_key(name).split()):
            return name
    raise InputError(f"No starter is called {quoted(word)}. {suggestion(word, _STARTERS)}")


def assumed_in_starter(item: EquipmentClass | Technique) -> list[str]:
    """The labels of its figures that are still the starter's."""
    starter = _STARTERS.get(item.starter.name) if item.starter else None
    if isinstance(item, EquipmentClass) and isinstance(starter, EquipmentClass):
        shares = {(mode.name, mode.share) for mode in starter.modes}
        return [f"Share of {mode.name}" for mode in item.modes if (mode.name, mode.share) in shares]
    if not (isinstance(item, Technique) and isinstance(starter, Technique)):
        return []
    labels = [
        spec.label
        for key, spec in specs(Technique).items()
        if spec.numeric
        and getattr(item, key) == getattr(starter, key) != spec.default
        and key != "evidence"  # which is no made-up figure: it says that the others are
    ]
    first = {sight.key: sight for sight in starter.sights}
    for key in ("coverage", "warning_time"):
        sights = (sight for sight in item.sights if sight.key in first)
        if any(getattr(sight, key) == getattr(first[sight.key], key) for sight in sights):
            labels.append(specs(Sight)[key].label)
    return labels
