"""What the Options table holds: its rows, what each cell shows, and what typing in one does."""

import dataclasses
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from ....model import paths
from ....model.approaches import APPROACHES
from ....model.errors import InputError, Path
from ....model.fields import specs
from ....model.option_edits import applied, is_shared
from ....model.options import Change, Option
from ....model.paths import Leaf
from ....model.project import MAIN, Project
from ....model.sockets import Lru
from ....model.studies import Studies
from ....model.values import from_text, to_text
from ....model.wording import titled
from ...forms import text

NAME, OPTIMISE = "<name>", "<optimise>"
"""The two rows that are no inputs. Every other row goes by its input's full name."""
_PHM_COSTS = ("system.socket-cost", "system.annual-infrastructure-cost")
_COINCIDENT = "system.coincident-time"
_SHORT: dict[Path, str] = {
    ("system", "operational_profile", "scheduled_value_per_hour"): "Downtime When Planned",
    ("system", "socket_cost"): "Recurring Cost per Socket, paid once",
}
_YES_OR_NO = {"true": "Yes", "false": "No"}


@dataclass(frozen=True)
class Cell:
    shown: str
    typed: str = ""  # what its editor starts with
    own: bool = False  # the option sets it; otherwise the main form's value stands
    idle: str = ""  # why it cannot affect the result
    problem: str = ""


def label_of(leaf: Leaf, project: Project) -> str:
    return _SHORT.get(leaf.path) or " › ".join(leaf.labels_in(project))


def value_text(leaf: Leaf, value: Any) -> str:
    if leaf.spec.name == "approach":
        return APPROACHES[value].name
    if leaf.spec.kind == "flag":
        return _YES_OR_NO[to_text(leaf.spec, value)]
    return text.shown(leaf.spec, value)


def changeable(project: Project) -> list[Leaf]:
    """The inputs that may differ between options, the LRUs' first."""
    found = [*paths.leaves(project, ("lrus",)), *paths.leaves(project, ("system",))]
    return [leaf for leaf in found if not is_shared(leaf.path)]


def with_output_renamed(studies: Studies, old: str, new: str) -> Studies:
    """The studies of an option's net present value, following it to its new name."""
    renamed: dict[Path, str] = {
        (name, "output"): f"npv:{new}"
        for name in specs(Studies)
        if getattr(getattr(studies, name), "output", "") == f"npv:{old}"
    }
    return paths.replace(studies, renamed)


class Grid:
    """`options` name their inputs in full. `offered` are rows to show even if unused."""

    def __init__(
        self, project: Project, options: tuple[Option, ...], offered: Collection[str] = ()
    ) -> None:
        self.project, self.options = project, options
        self.leaves = {leaf.name: leaf for leaf in changeable(project)} if options else {}
        self.under: list[Project] = []  # the project under each option
        self.faults: list[str] = []  # why each option cannot be applied
        for option in options:
            try:
                self.under.append(applied(project, option))
                self.faults.append("")
            except InputError as error:
                self.under.append(project)
                self.faults.append(error.message)
        used = dict.fromkeys(change.input for option in options for change in option.changes)
        for under in self.under:  # a parameter of a distribution that an option brings
            if missing := used.keys() - self.leaves.keys():
                self.leaves |= {x.name: x for x in changeable(under) if x.name in missing}
        wanted = {*used, *offered, *(option.optimize for option in options)}
        known = [name for name in self.leaves if name in wanted]
        unknown = [name for name in used if name not in self.leaves]
        self.rows = [NAME, *known, *unknown, OPTIMISE] if options else []

    def title(self, row: str) -> str:
        if leaf := self.leaves.get(row):
            return titled(label_of(leaf, self.project), leaf.spec.unit)
        return {NAME: "Name", OPTIMISE: "Optimise first"}.get(row, row)

    def help(self, row: str) -> str:
        if leaf := self.leaves.get(row):
            return f"{self.title(row)}\n{leaf.spec.help}\nEmpty, it is as in the main form."
        if row == OPTIMISE:
            return "A setting whose cheapest value is found before the options are compared."
        return "What the option is called." if row == NAME else row

    def choices(self, row: str, column: int) -> Mapping[str, str] | None:
        """What a cell offers, by the text that is stored; None if it is typed in."""
        if row == OPTIMISE:
            return {"": "No", **self._settings(column)}
        leaf = self.leaves.get(row)
        if leaf is None or leaf.spec.kind not in ("choice", "flag"):
            return None
        return {"": "As in the main form", **(leaf.spec.choices or _YES_OR_NO)}

    def cell(self, row: str, column: int) -> Cell:
        option = self.options[column]
        if row == NAME:
            return Cell(option.name, option.name, own=True)
        if row == OPTIMISE:
            return self._optimise_cell(column)
        stored = next((x.value for x in reversed(option.changes) if x.input == row), None)
        if (leaf := self.leaves.get(row)) is None:
            if stored is None:
                return Cell("")
            return Cell(stored, stored, True, problem=self._why_unknown(row))
        idle = self._idle(leaf, column)
        if stored is None:
            if option.optimize == row:
                return Cell("to be found")
            return Cell("–" if idle else value_text(leaf, self.value(row, column)), idle=idle)
        try:
            value = from_text(leaf.spec, stored)
        except InputError as error:
            return Cell(stored, stored, True, problem=error.message)
        typed = text.editable(leaf.spec, value) if leaf.spec.numeric else to_text(leaf.spec, value)
        if option.optimize == row:
            idle = "the cheapest value is found first"
        return Cell(value_text(leaf, value), typed, True, idle)

    def value(self, row: str, column: int) -> Any:
        """An input's value under an option."""
        leaf = self.leaves[row]
        try:
            return paths.get(self.under[column], leaf.path)
        except AttributeError:  # a parameter of a distribution that the option has replaced
            return leaf.value

    def typed_in(self, row: str, column: int, typed: str) -> tuple[tuple[Option, ...], str]:
        """The options after typing in a cell, and what was made of any unit or sum."""
        option, leaf = self.options[column], self.leaves.get(row)
        if row == NAME:
            return self._with(column, dataclasses.replace(option, name=typed.strip())), ""
        if row == OPTIMISE:
            return self._with(column, dataclasses.replace(option, optimize=typed)), ""
        if not typed.strip():
            return self._with_text(row, column, None), ""
        if leaf is None:
            raise InputError(self._why_unknown(row))
        terms = text.terms_at(self.under[column], leaf.path)
        value, reading = text.understood(leaf.spec, typed, terms, self.value(row, column))
        return self.with_value(row, column, value), reading

    def with_value(self, row: str, column: int, value: Any) -> tuple[Option, ...]:
        return self._with_text(row, column, to_text(self.leaves[row].spec, value))

    def read_under(self, row: str, column: int) -> list[str]:
        """For a cell that holds an approach, the rows of the inputs that go with it."""
        leaf = self.leaves.get(row)
        if leaf is None or leaf.spec.name != "approach":
            return []
        approach = APPROACHES[self.value(row, column)]
        names = filter(None, (approach.setting, *approach.inputs))
        own = [row.removesuffix(leaf.spec.tag) + specs(Lru)[name].tag for name in names]
        return [*own, *(_PHM_COSTS if approach.is_phm else ())]

    def _with(self, column: int, option: Option) -> tuple[Option, ...]:
        return (*self.options[:column], option, *self.options[column + 1 :])

    def _with_text(self, row: str, column: int, stored: str | None) -> tuple[Option, ...]:
        """Changes are kept in the rows' order, so a distribution comes before its parameters."""
        option = self.options[column]
        changes = [each for each in option.changes if each.input != row]
        if stored is not None:
            changes.append(Change(input=row, value=stored))
        places = {name: place for place, name in enumerate(self.leaves)}
        changes.sort(key=lambda each: places.get(each.input, len(places)))
        return self._with(column, dataclasses.replace(option, changes=tuple(changes)))

    def _settings(self, column: int) -> dict[str, str]:
        lrus = self.under[column].lrus
        timed = ((lru.name, APPROACHES[lru.approach].setting) for lru in lrus)
        names = [f"lru.{name}.{specs(Lru)[setting].tag}" for name, setting in timed if setting]
        if sum(lru.quantity for lru in lrus) > 1:
            names.append(_COINCIDENT)
        return {name: label_of(self.leaves[name], self.project) for name in names}

    def _optimise_cell(self, column: int) -> Cell:
        wanted, settings = self.options[column].optimize, self._settings(column)
        if not wanted:
            return Cell("No" if settings else "–")
        if wanted in settings or self.faults[column]:
            return Cell(settings.get(wanted, wanted), wanted, own=True)
        name = label_of(self.leaves[wanted], self.project) if wanted in self.leaves else wanted
        problem = f"{name} is no setting of this option's approach. Choose another, or No."
        return Cell(name, wanted, True, problem=problem)

    def _idle(self, leaf: Leaf, column: int) -> str:
        lrus = self.under[column].lrus
        if self.faults[column]:
            return ""
        if leaf.name in _PHM_COSTS:
            return "" if any(lru.has_phm for lru in lrus) else "this option has no PHM"
        if leaf.path[0] != "lrus":
            return ""
        approach = APPROACHES[lrus[int(leaf.path[1])].approach]
        return "" if approach.reads(str(leaf.path[2])) else f"{approach.name} does not read it"

    def _why_unknown(self, row: str) -> str:
        try:
            leaf = paths.find(self.project, row, MAIN)
        except InputError as error:
            return f"{error.message} Clear the cell, or press Remove Input."
        return f"{leaf.spec.label} must be the same in every option. Press Remove Input."
