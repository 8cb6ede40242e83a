"""What a register lacks, and the answers that fill it."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import median
from typing import Any

from ...model.errors import InputError, quoted, suggestion
from ...model.fields import Spec, specs, validated
from ...model.modes import class_key
from ...model.numbers import significant
from ...model.project import Project
from ...model.register import RegisterRow
from ...model.wording import counted, first_few
from ..fit.pooling import class_rates
from .assets import CalendarYears, Figures, Register, RegisteredAsset, tag_key
from .marks import imported_figures, still_holding
from .tasks import renews

ASSUMABLE = (
    "running_hours",
    "points",
    "failures",
    "years_counted",
    "mtbf",
    "shape",
    "failure_cost",
    "planned_cost",
    "loss",
    "planned_loss",
    "failure_downtime",
    "planned_downtime",
    "lead_time",
    "interval",
)
_ASKED_AS = {"mtbf": "count of failures or MTBF"}


@dataclass(frozen=True)
class Assumption:
    """A figure for the assets that lack it: those of one class, or all."""

    key: str
    value: float
    lru_class: str = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "value", validated(assumable(self.key), self.value))


def assumable(key: str) -> Spec:
    if key not in ASSUMABLE:
        hint = suggestion(key.replace("_", "-"), [each.replace("_", "-") for each in ASSUMABLE])
        raise InputError(f"{quoted(key)} is no figure that can be assumed. {hint}")
    return specs(RegisterRow)[key]


@dataclass(frozen=True)
class Missing:
    """One figure, and the assets that lack it."""

    key: str
    assets: Mapping[str, int]  # how many, by the name of their class
    suggested: Mapping[str, float]  # by the same names, where there is anything to go by
    needs_answer: bool  # or else the suggestions are taken
    first_tag: str

    @property
    def spec(self) -> Spec:
        return specs(RegisterRow)[self.key]

    @property
    def count(self) -> int:
        return sum(self.assets.values())


class Unanswered(InputError):
    """The register lacks figures that only the user can give."""

    def __init__(self, missing: Sequence[Missing]) -> None:
        lacking = (
            f"{_ASKED_AS.get(each.key, each.spec.label)} for "
            + (quoted(each.first_tag) if each.count == 1 else counted(each.count, "asset"))
            for each in missing
        )
        super().__init__(
            f"The register gives no {first_few(lacking, 10, ', no ')}. Add what it lacks, or "
            "assume a figure for a class or for all."
        )
        self.missing = tuple(missing)


class ClassAssumptions:
    """The assumptions by class. A class's own comes before one for all."""

    def __init__(self, assumptions: Sequence[Assumption]) -> None:
        self._by_class: dict[str, dict[str, Any]] = defaultdict(dict)
        for each in assumptions:
            self._by_class[class_key(each.lru_class)][each.key] = each.value

    def for_gaps(self, figures: Figures) -> dict[str, Any]:
        """Those that these figures lack, and have a use for."""
        own = self._by_class.get(class_key(figures.get("lru_class", "")), {})
        answers = {k: v for k, v in (self._by_class[""] | own).items() if k not in figures}
        if "mtbf" in figures:
            answers.pop("failures", None)
        counts = "failures" in figures or "failures" in answers
        answers.pop("mtbf" if counts else "years_counted", None)
        if not renews(figures):
            answers.pop("interval", None)
        return answers


def lacking(figures: Figures) -> Iterator[str]:
    """The figures without which an asset cannot be costed."""
    wanted = ["running_hours", "points", "years_counted" if "failures" in figures else "mtbf"]
    wanted += ["failure_cost", "planned_cost"]
    stops = ("failure_downtime", "planned_downtime")
    if any(figures.get(key) != 0 for key in stops):
        wanted.append("loss")
    if figures.get("loss") != 0:
        wanted += stops
    if renews(figures):
        wanted.append("interval")
    return (key for key in wanted if key not in figures)


def newly_lacking(figures: Figures, before: Figures) -> set[str]:
    """What an update calls for, such as the interval of a new task. The LRU has all the rest."""
    return set(lacking(figures)) - set(lacking(before))


def missing_from(
    register: Register, project: Project, assumptions: Sequence[Assumption] = ()
) -> tuple[Missing, ...]:
    """What is still to be asked. What was answered at an earlier import is not."""
    answers, known = ClassAssumptions(assumptions), {tag_key(lru.name): lru for lru in project.lrus}
    without: dict[str, list[RegisteredAsset]] = defaultdict(list)
    for asset in register.assets:
        lru = known.get(tag_key(asset.tag))
        figures = {**(still_holding(lru, asset.figures) if lru else {}), **asset.figures}
        figures |= answers.for_gaps(figures)
        for key in newly_lacking(figures, imported_figures(lru)) if lru else lacking(figures):
            without[key].append(asset)
    hints = _Suggestions(register, project, answers)
    return tuple(hints.question(key, without[key]) for key in ASSUMABLE if key in without)


@dataclass
class _Suggestions:
    """What the project, and the other assets of a class, suggest for a figure."""

    register: Register
    project: Project
    answers: ClassAssumptions

    def question(self, key: str, assets: Sequence[RegisteredAsset]) -> Missing:
        spelling: dict[str, str] = {}
        classes = Counter(spelling.setdefault(class_key(x.lru_class), x.lru_class) for x in assets)
        if (usual := self._of_the_project(key)) is not None:
            return Missing(key, classes, dict.fromkeys(classes, usual), False, assets[0].tag)
        pooled = self._pooled_mtbfs if key == "mtbf" else {}
        by_class = self._medians(key) | pooled
        suggested = {name: by_class[same] for same, name in spelling.items() if same in by_class}
        return Missing(key, classes, suggested, not spelling.keys() <= pooled.keys(), assets[0].tag)

    def _of_the_project(self, key: str) -> float | None:
        if key == "points":
            return 1
        if (system := self.project.system) is None:
            return None
        if key == "running_hours" and system.operational_hours_per_year > 0:
            return system.operational_hours_per_year
        if key == "loss" and system.operational_profile.mean_value_per_hour > 0:
            return system.operational_profile.mean_value_per_hour
        return None

    def _medians(self, key: str) -> dict[str, float]:
        values: dict[str, list[float]] = defaultdict(list)
        for asset in self.register.assets:
            value = asset.figures.get(key)
            if value is not None and not isinstance(value, CalendarYears):
                values[class_key(asset.lru_class)].append(value)
        return {name: significant(median(each)) for name, each in values.items()}

    @cached_property
    def _pooled_mtbfs(self) -> dict[str, float]:
        """An asset with no count of its own is expected to fail as its class does."""
        counts = []
        for asset in self.register.assets:
            figures = {**asset.figures, **self.answers.for_gaps(asset.figures)}
            hours = figures.get("running_hours") or self._of_the_project("running_hours")
            if hours and "failures" in figures and "years_counted" in figures:
                units = figures.get("quantity", 1)
                if figures.get("standby_state") == "idle":
                    units = figures.get("needed", units)
                faults = figures["failures"] + figures.get("faults_caught", 0)
                hours *= figures["years_counted"] * units
                counts.append((class_key(asset.lru_class), faults, hours))
        return {name: rates.mtbf for name, rates in class_rates(counts).items()} if counts else {}
