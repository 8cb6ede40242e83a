"""A register's assets into a project: new tags are added, and known ones updated."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from ...model.errors import InputError, quoted, suggestion
from ...model.modes import class_key
from ...model.numbers import significant
from ...model.own_service import own_hours
from ...model.progress import Progress
from ...model.project import Project
from ...model.register import MAX_KEPT_COLUMNS, KeptColumn, RegisterEntry, RegisterRow
from ...model.sockets import MAX_LRUS, Lru
from ...model.wording import counted, first_few, listed
from ..fit.pooling import with_counts_pooled
from .assets import CalendarYears, Figures, Register, RegisteredAsset, tag_key
from .inputs import BLANK_ASSET, new_life, updated_life, with_figures
from .marks import assumed_keys, imported_figures, still_holding
from .missing import Assumption, ClassAssumptions, Unanswered, missing_from, newly_lacking
from .tasks import is_no_task, renews

_EMPTY_ROW = RegisterRow()


class Applied(NamedTuple):
    """The project after an import, and what the user should be told, of the reading too."""

    project: Project
    added: int
    updated: int
    notes: tuple[str, ...]
    warnings: tuple[str, ...]

    @property
    def summary(self) -> str:
        if not self.updated:
            return f"Added {counted(self.added, 'asset')} from the register."
        return f"Updated {counted(self.updated, 'asset')} by tag, and added {self.added:,}."


def apply_register(
    project: Project,
    register: Register,
    assumptions: Sequence[Assumption] = (),
    progress: Progress | None = None,
) -> Applied:
    """Raises Unanswered while a figure lacks that only the user can give."""
    if project.system is None:
        raise InputError(
            "The project has no System Details, which give a plan its years and its notice. "
            "Enter them first."
        )
    _check_classes(assumptions, register)
    importer = _Importer(project, register, _with_suggestions(register, project, assumptions))
    for done, asset in enumerate(register.assets):
        if progress and done % 200 == 0:
            progress.tick(done / len(register.assets))
        importer.take(asset)
    if len(importer.lrus) > MAX_LRUS:
        raise InputError(
            f"The project would have {len(importer.lrus):,} LRUs, and can hold {MAX_LRUS:,}. "
            "Plan one area at a time."
        )
    changed = with_counts_pooled(project.with_values({"lrus": importer.lrus}))
    return Applied(
        changed,
        len(changed.lrus) - len(project.lrus),
        len(importer.updated),
        tuple(filter(None, (register.read, *register.notes, *importer.notes()))),
        (*register.warnings, *importer.warnings(), *_about_classes(changed, register)),
    )


def _check_classes(assumptions: Sequence[Assumption], register: Register) -> None:
    classes = {class_key(asset.lru_class): asset.lru_class for asset in register.assets}
    for each in assumptions:
        if each.lru_class and class_key(each.lru_class) not in classes:
            hint = suggestion(each.lru_class, [name for name in classes.values() if name])
            raise InputError(f"The register has no class {quoted(each.lru_class)}. {hint}")


def _with_suggestions(
    register: Register, project: Project, assumptions: Sequence[Assumption]
) -> tuple[ClassAssumptions, ClassAssumptions]:
    """The user's answers, and what is taken where they gave none."""
    missing = missing_from(register, project, assumptions)
    if unanswered := [each for each in missing if each.needs_answer]:
        raise Unanswered(unanswered)
    suggested = [
        Assumption(each.key, value, name)
        for each in missing
        for name, value in each.suggested.items()
    ]
    return ClassAssumptions(assumptions), ClassAssumptions(suggested)


class _Importer:
    """Takes the assets one by one, and keeps what there is to say of them."""

    def __init__(
        self,
        project: Project,
        register: Register,
        answers: tuple[ClassAssumptions, ClassAssumptions],
    ) -> None:
        self._project, self._register = project, register
        self._answers, self._suggested = answers
        self._places = {tag_key(lru.name): place for place, lru in enumerate(project.lrus)}
        self._techniques = {class_key(each.name): each.name for each in project.techniques}
        self.lrus = list(project.lrus)
        self.updated: set[int] = set()
        self._edited: list[str] = []
        self._refused: list[str] = []
        self._other_tasks: Counter[str] = Counter()
        self._other_techniques: Counter[str] = Counter()

    def take(self, asset: RegisteredAsset) -> None:
        place = self._places.get(tag_key(asset.tag))
        try:
            if place is None:
                self.lrus.append(self._new(asset))
            else:
                self.lrus[place] = self._updated(self.lrus[place], asset)
                self.updated.add(place)
        except InputError as error:
            self._refused.append(f"{asset.place} ({quoted(asset.tag)}): {error.message}")

    def _new(self, asset: RegisteredAsset) -> Lru:
        assumed = self._answers.for_gaps(asset.figures)
        assumed |= self._suggested.for_gaps({**asset.figures, **assumed})
        figures = {**asset.figures, **assumed}
        figures = self._settled(figures, figures["running_hours"])
        lru, _ = with_figures(BLANK_ASSET.as_new(asset.tag), {}, figures)
        entry = _entry(figures, asset.borrowed | assumed.keys(), asset.kept)
        return lru.with_values({"register": entry, **new_life(lru, figures)})

    def _updated(self, lru: Lru, asset: RegisteredAsset) -> Lru:
        before, entry = imported_figures(lru), lru.register or RegisterEntry()
        earlier = still_holding(lru, asset.figures)
        assumed_earlier = assumed_keys(lru)
        known = {key: x for key, x in earlier.items() if key not in assumed_earlier}
        known |= {key: x for key, x in asset.figures.items() if key not in asset.borrowed}
        figures = {**earlier, **asset.figures, **self._answers.for_gaps(known), **known}
        suggested = self._suggested.for_gaps(figures)
        figures |= {key: suggested[key] for key in newly_lacking(figures, before)}
        hours = own_hours(self._project.main_system, lru)
        if lru.running_hours_per_year == before.get("running_hours"):
            hours = figures.get("running_hours", hours)
        figures = self._settled(figures, hours)
        changed, overruled = with_figures(lru, before, figures)
        has_rate = "failures" in figures or "mtbf" in figures
        life = updated_life(changed, before, {"running_hours": hours, **figures})
        if overruled or (has_rate and life is None):
            self._edited.append(lru.name)
        others = [each for each in entry.columns if each.name not in self._register.kept_headers]
        kept = (*asset.kept, *others)[:MAX_KEPT_COLUMNS]
        entry = _entry(figures, figures.keys() - known.keys() - {"techniques"}, kept)
        return changed.with_values({"register": entry, **(life if has_rate and life else {})})

    def _settled(self, figures: dict[str, Any], hours: float) -> dict[str, Any]:
        """With times by the calendar in running hours, and techniques by the project's names."""
        for key in ("mtbf", "interval"):
            if isinstance(figures.get(key), CalendarYears):
                figures[key] = significant(figures[key] * hours)
        task, named = figures.get("task", ""), figures.get("techniques", ())
        if class_key(task) in self._techniques:
            named = (*named, task)
        elif not (is_no_task(task) or renews(figures)):
            self._other_tasks[task] += 1
        if named:
            self._other_techniques.update(x for x in named if class_key(x) not in self._techniques)
            in_use = dict.fromkeys(self._techniques.get(class_key(name)) for name in named)
            figures["techniques"] = tuple(filter(None, in_use))
        return figures

    def notes(self) -> Iterator[str]:
        lrus = enumerate(self._project.lrus)
        if gone := [lru.name for place, lru in lrus if lru.register and place not in self.updated]:
            yield (
                f"Not updated by this export, and kept as before: {listed(gone)}. Remove any "
                "that have left service."
            )

    def warnings(self) -> Iterator[str]:
        if self._refused:
            yield f"Not taken from the register: {first_few(self._refused, 5, ' ')}"
        if self._edited:
            yield (
                f"Your own figures were kept, where the register differs, for "
                f"{counted(len(self._edited), 'asset')}: {listed(self._edited)}."
            )
        if self._other_tasks:
            yield (
                f"These tasks are no overhaul, no replacement and no technique of the project, so "
                f"they stay as they are and are not costed: {listed(self._other_tasks)}. If one "
                "looks for faults, give a technique its name and import again."
            )
        if self._other_techniques:
            yield (
                f"The project has no technique called {listed(self._other_techniques)}, so the "
                "plan takes those assets to be unwatched. Add it and import again."
            )
        if (systems := self._project.main_system.fleet_units.systems) > 1:
            yield (
                f"The project's fleet has {systems:,g} systems, so each asset counts that many "
                "times. If the register lists them all, set the number of systems to 1."
            )


def _entry(figures: Figures, assumed: Iterable[str], kept: Sequence[KeptColumn]) -> RegisterEntry:
    return RegisterEntry(
        figures=_EMPTY_ROW.with_values(figures),
        assumed=tuple(sorted(key.replace("_", "-") for key in assumed)),
        columns=tuple(kept),
    )


def _about_classes(project: Project, register: Register) -> Iterator[str]:
    """A technique sees modes, and an asset has those of its class."""
    tags = {tag_key(asset.tag) for asset in register.assets}
    known = {class_key(each.name): each.name for each in project.classes}
    unknown = Counter(
        lru.lru_class
        for lru in project.lrus
        if lru.class_key not in known and not lru.modes and tag_key(lru.name) in tags
    )
    effect = "so only a technique that sees any failure can help there"
    if classless := unknown.pop("", 0):
        yield f"The register gives no class for {counted(classless, 'asset')}, {effect}."
    if unknown:
        named = (f"{quoted(name)} ({counted(n, 'asset')})" for name, n in unknown.most_common())
        has = f" It has {listed(known.values())}." if known else ""
        yield (
            f"The project has no class {first_few(named, 6)}, {effect}.{has} Add the class with "
            "its failure modes, or change the assets' class."
        )
