"""The runs made so far, and the table that compares them."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from ...model import paths
from ...model.project import MAIN, Project
from ...model.results import Cell, Column, Table
from ...model.units import MONEY, PERCENT
from ...studies.sockets.results import RunResult, describe
from ..forms.text import shown
from ..results.table import TableView
from ..widgets import button, label, lay_down, row

MOST_RUNS = 30


@dataclass(eq=False)
class Run:
    """One finished run: its inputs, its result, and how it is plotted."""

    number: int
    result: RunResult
    colour: int | str
    provisional: bool  # under way, or made by live mode: the next run takes its place
    plotted: bool = True

    @property
    def name(self) -> str:
        return f"Run {self.number}"

    @property
    def project(self) -> Project:
        case = self.result.case
        return Project(solution=case.solution, system=case.system, lrus=case.lrus)


class RunLog(QObject):
    """The runs since the project was opened, which several tabs show."""

    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.runs: list[Run] = []

    def record(self, result: RunResult, provisional: bool) -> None:
        if self.runs and (last := self.runs[-1]).provisional:
            last.result, last.provisional = result, provisional
        else:
            number = self.runs[-1].number + 1 if self.runs else 1
            self.runs = [*self.runs[1 - MOST_RUNS :], Run(number, result, number - 1, provisional)]
        self.changed.emit()

    def clear(self) -> None:
        self.runs = []
        self.changed.emit()


def _with_names_of(after: Project, before: Project) -> Project:
    """An LRU that has taken another's place, as a renamed one does, is compared with that one."""
    old, new = ([lru.name for lru in each.lrus] for each in (before, after))
    gone = [place for place, name in enumerate(old) if name not in new]
    come = [name for name in new if name not in old]
    if len(gone) != len(come):
        return before
    pairs = zip(gone, come, strict=True)
    return paths.replace(before, {("lrus", place, "name"): name for place, name in pairs})


def _differences(before: Project, after: Project) -> Iterator[tuple[str, str, str]]:
    """Each input that changed, with its old and new value."""
    old_names, new_names = (", ".join(x.name for x in each.lrus) for each in (before, after))
    if old_names != new_names:
        yield "LRUs", old_names, new_names
    before = _with_names_of(after, before)
    earlier = {leaf.name: leaf for leaf in paths.leaves(before, MAIN)}
    reported: tuple[object, ...] = ()
    for leaf in paths.leaves(after, MAIN):
        old = earlier.get(leaf.name)
        if old and old.value != leaf.value and leaf.path[:-1] != reported:
            reported = leaf.path  # a distribution's parameters are shown with it
            name = " › ".join(leaf.labels_in(after))
            yield name, shown(old.spec, old.value), shown(leaf.spec, leaf.value)


def changes_table(runs: list[Run]) -> Table:
    rows = tuple(
        (after.number, *change)
        for before, after in pairwise(runs)
        for change in _differences(before.project, after.project)
    )
    columns = Column("Run", decimals=0), Column("Input"), Column("From"), Column("To")
    return Table("Changes", columns, rows)


def runs_table(runs: list[Run]) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for run in runs:
        named = {each.key: each for each in run.result.figures}
        roi = named.get("roi")
        rows.append(
            (
                run.number,
                roi.value if roi else None,
                roi.interval_text if roi else "",
                named["mean_life_cycle_cost"].value,
                named["mean_availability_percent"].text,
                named["failures_avoided_percent"].value,
                run.result.data["samples"],
                ("Partial: " if run.result.partial else "") + describe(run.result.case),
            )
        )
    columns = (
        Column("Run", decimals=0),
        Column("ROI", decimals=2),
        Column("95% interval"),
        Column("Cost", MONEY),
        Column("Availability", PERCENT),
        Column("Avoided", PERCENT, 2),
        Column("Samples", decimals=0),
        Column("LRUs"),
    )
    return Table("Runs", columns, tuple(rows))


class RunsTab(QWidget):
    """A row for each run, with its figures."""

    def __init__(self, log: RunLog) -> None:
        super().__init__()
        self._log = log
        self.table, self.changes = TableView(), TableView()
        hint = label(
            f"Each Compute and ROI is listed here; the last {MOST_RUNS} are kept.", "muted"
        )
        top = row(hint, None, button("Clear Runs", log.clear))
        heading = label("What changed since the run before", "heading")
        lay_down(self, top, self.table, heading, self.changes, margin=None)
        log.changed.connect(self._fill)
        self._fill()

    def _fill(self) -> None:
        if self.isVisible() or not self._log.runs:
            self.table.show_table(runs_table(self._log.runs))
            self.changes.show_table(changes_table(self._log.runs))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._fill()
