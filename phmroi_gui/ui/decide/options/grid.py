"""What the Options table holds: its rows, what each cell shows, and what typing in one does."""

import dataclasses
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from ....model import paths
from ....model.addresses import declared, paths_of
from ....model.approaches import APPROACHES
from ....model.change_text import as_text
from ....model.errors import InputError, Path
from ....model.fields import NO_VALUE, specs
from ....model.option_edits import COINCIDENT_TIME, UnderOption, is_fixed, optimised_paths
from ....model.options import SHARED, Address, Change, ChangeText, Option, Target, UnreadableValue
from ....model.paths import Leaf
from ....model.project import Project
from ....model.sockets import PLAIN_APPROACHES
from ....model.studies import Studies
from ....model.values import to_text
from ....model.wording import titled
from ...forms import text
from .rows import (
    NAME,
    OPTIMISE,
    PHM_COSTS,
    YES_OR_NO,
    Row,
    common_value,
    groups_of,
    in_order,
    label_of,
    technique_choices,
    value_text,
)


@dataclass(frozen=True)
class Cell:
    """What one option has in one row."""

    shown: str
    typed: str = ""  # what its editor starts with
    own: bool = False  # the option sets it; otherwise the main form's value stands
    idle: str = ""  # why it cannot affect the result
    problem: str = ""


def with_output_renamed(studies: Studies, old: str, new: str) -> Studies:
    """The studies of an option's net present value, following it to its new name."""
    renamed: dict[Path, str] = {
        (name, "output"): f"npv:{new}"
        for name in specs(Studies)
        if getattr(getattr(studies, name), "output", "") == f"npv:{old}"
    }
    return paths.replace(studies, renamed)


class OptionCells:
    """`offered` are rows to show even if unused. A cell is worked out only when it is asked for."""

    def __init__(
        self, project: Project, under: Sequence[UnderOption], offered: Collection[Address] = ()
    ) -> None:
        self.project = project
        self.options = tuple(each.option for each in under)
        self.under = [each.project for each in under]
        self.faults = [each.fault.message if each.fault else "" for each in under]
        self._changes = [option.by_address for option in self.options]
        self.changed_inputs: set[Address] = set().union(*(x.addresses for x in self.options))
        as_written = (row for x in self.options if x.has_text for row in x.by_address)
        unknown = dict.fromkeys(row for row in as_written if isinstance(row, str))
        optimised = (x.optimize for x in self.options if isinstance(x.optimize, Address))
        inputs = set(self.changed_inputs)
        for row in {*offered, *optimised} - inputs:
            if row.input and (row.target == SHARED or project.places_of(row.target)):
                inputs.add(row)
        self.rows: list[Row] = []
        if under:
            known = in_order(frozenset(inputs), tuple(project.lru_places))
            self.rows = [NAME, *known, *unknown, OPTIMISE]

    def title(self, row: Row) -> str:
        if isinstance(row, Address):
            return titled(label_of(row, self.project), declared(row).spec.unit)
        return {NAME: "Name", OPTIMISE: "Optimise first"}.get(row, row)

    def help(self, row: Row) -> str:
        if isinstance(row, Address):
            otherwise = "Empty, it is as entered."
            if row.target != SHARED and len(self.project.lrus) > 1:
                otherwise += " A row for one LRU wins over its class's, and that over All LRUs."
            return f"{self.title(row)}\n{declared(row).spec.help}\n{otherwise}"
        if row == OPTIMISE:
            return "A setting whose cheapest value is found before the options are compared."
        return "What the option is called." if row == NAME else row

    def choices(self, row: Row, column: int) -> Mapping[str, str] | None:
        """What a cell offers, by the text that stands for it; None if it is typed in."""
        if row == OPTIMISE:
            settings = self._settings(column)
            return {"": "No", **{key: label_of(x, self.project) for key, x in settings.items()}}
        if isinstance(row, Address) and row.input == ("techniques",):
            sets, own = technique_choices(self.project), self.cell(row, column).typed
            return sets and {"": "As entered", **sets, **({own: own} if own else {})}
        if isinstance(row, str) or (spec := declared(row).spec).kind not in ("choice", "flag"):
            return None
        return {"": "As entered", **(spec.choices or YES_OR_NO)}

    def cell(self, row: Row, column: int) -> Cell:
        option, change = self.options[column], self._changes[column].get(row)
        if row == NAME:
            return Cell(option.name, option.name, own=True)
        if row == OPTIMISE:
            return self._optimise_cell(column)
        if isinstance(change, ChangeText):
            return Cell(change.value, change.value, True, problem=self.faults[column])
        if isinstance(row, str):
            return Cell("")
        if change is None:
            return self._unchanged_cell(row, column)
        if isinstance(change.value, UnreadableValue):
            return Cell(change.value.text, change.value.text, True, problem=change.value.problem)
        spec = declared(row, change.distribution).spec
        typed = text.editable(spec, change.value) if spec.numeric else to_text(spec, change.value)
        if change.value is None or change.value == ():
            typed = NO_VALUE
        problem = self.faults[column]
        if problem and not is_fixed(row.input) and self._values(row, column):
            problem = ""  # the fault is another row's
        return Cell(
            value_text(spec, change.value) or typed, typed, True, self._idle(row, column), problem
        )

    def value(self, row: Address, column: int) -> Any:
        """An input's value under an option; of several LRUs, the row's own or else the first's."""
        change = self._changes[column].get(row)
        if isinstance(change, Change) and not isinstance(change.value, UnreadableValue):
            return change.value
        return next(iter(self._values(row, column)), None)

    def typed_in(self, row: Row, column: int, typed: str) -> tuple[tuple[Option, ...], str]:
        """The options after typing in a cell, and what was made of any unit or sum."""
        option = self.options[column]
        if row == NAME:
            return self._with(column, dataclasses.replace(option, name=typed.strip())), ""
        if row == OPTIMISE:
            setting = self._settings(column).get(typed, "")
            return self._with(column, dataclasses.replace(option, optimize=setting)), ""
        if not typed.strip():
            kept = tuple(each for each in option.changes if each.address != row)
            return self._with(column, dataclasses.replace(option, changes=kept)), ""
        if isinstance(row, str):
            raise InputError(f"{row} is no single input. Clear the cell, or press Remove Input.")
        spec, terms = self._leaf(row, column).spec, text.terms_at(self.under[column], ())
        value, reading = text.understood(spec, typed, terms, self.value(row, column))
        return self.with_value(row, column, value), reading

    def with_value(self, row: Address, column: int, value: Any) -> tuple[Option, ...]:
        """A distribution goes before the changes to its parameters, which then still count."""
        option, change = self.options[column], Change(row, value)
        if declared(row).distribution:
            change = Change(row, value, self._leaf(row, column).distribution)
        as_text(self.project, change)  # refuses what is too long to save
        parameters = [
            each
            for each in option.by_target.get(row.target.folded, ())
            if each.address != row and row.holds(each.address)
        ]
        return self._with(column, option.with_changes((change, *parameters)))

    def _with(self, column: int, option: Option) -> tuple[Option, ...]:
        return (*self.options[:column], option, *self.options[column + 1 :])

    def _leaf(self, row: Address, column: int) -> Leaf:
        """For a parameter, that of the kind of distribution that is there under the option."""
        if declared(row).distribution:
            for holder in self._values(Address(row.target, row.input[:-1]), column):
                if hasattr(holder, "kind") and row.input[-1] in specs(type(holder)):
                    return declared(row, holder.kind)
        return declared(row)

    def _values(self, row: Address, column: int) -> list[Any]:
        """Under an option, in each LRU of the row that has the input."""
        values, under = [], self.under[column]
        if len(row.input) == 1:  # most rows, for which this is many times quicker
            return [getattr(under.lrus[x], row.input[0]) for x in under.places_of(row.target)]
        for path in paths_of(under, row):
            with suppress(AttributeError):  # a parameter of a distribution that is not there
                values.append(paths.get(under, path))
        return values

    def _unchanged_cell(self, row: Address, column: int) -> Cell:
        if self._is_optimised(row, column):
            return Cell("to be found")
        if (idle := self._idle(row, column)) or not (values := self._values(row, column)):
            return Cell("–", idle=idle)
        return Cell(value_text(declared(row).spec, common_value(values)))

    def _is_optimised(self, row: Address, column: int) -> bool:
        """Whether the option finds the cheapest value of this input, in all that read it."""
        wanted, under = self.options[column].optimize, self.under[column]
        if wanted == row:
            return True
        if isinstance(wanted, str) or wanted.input:
            return False
        readers = self._readers(row, column)
        reached = set(under.places_of(wanted.target))
        return bool(readers) and all(
            place in reached and row.input == (APPROACHES[under.lrus[place].approach].setting,)
            for place in readers
        )

    def _readers(self, row: Address, column: int) -> list[int]:
        """The positions of the row's LRUs whose approach reads its input."""
        under = self.under[column]
        reading = {key for key, approach in APPROACHES.items() if approach.reads(row.input[0])}
        return [x for x in under.places_of(row.target) if under.lrus[x].approach in reading]

    def _settings(self, column: int) -> dict[str, Address]:
        """What an option could optimise, by the text that stands for it in the cell's editor."""
        under = self.under[column]
        own = [APPROACHES[lru.approach].setting for lru in under.lrus]
        settings = [Address(x) for x in groups_of(under) if any(own[i] for i in under.places_of(x))]
        for lru, name in zip(under.lrus, own, strict=True):
            if name:
                settings.append(Address(Target("lru", lru.identity), (name,)))
        if sum(lru.quantity for lru in under.lrus) > 1:
            settings.append(COINCIDENT_TIME)
        return {repr(each): each for each in settings}

    def _optimise_cell(self, column: int) -> Cell:
        option = self.options[column]
        if not (wanted := option.optimize):
            lrus = self.under[column].lrus
            timed = any(APPROACHES[lru.approach].setting or lru.quantity > 1 for lru in lrus)
            return Cell("No" if timed or len(lrus) > 1 else "–")
        shown = wanted if isinstance(wanted, str) else label_of(wanted, self.project)
        try:
            if not self.faults[column]:
                optimised_paths(self.under[column], option)
        except InputError as error:
            return Cell(shown, repr(wanted), True, problem=error.message)
        return Cell(shown, repr(wanted), own=True)

    def _idle(self, row: Address, column: int) -> str:
        under = self.under[column]
        if self.faults[column]:
            return ""
        if self._is_optimised(row, column):
            return "the cheapest value is found first"
        if row in PHM_COSTS:
            return "" if any(lru.has_phm for lru in under.lrus) else "this option has no PHM"
        if row.target == SHARED or self._readers(row, column):
            return ""
        names = {PLAIN_APPROACHES[under.lrus[x].approach] for x in under.places_of(row.target)}
        if len(names) == 1:
            return f"{names.pop()} does not read it"
        return "none of these LRUs' approaches reads it"
