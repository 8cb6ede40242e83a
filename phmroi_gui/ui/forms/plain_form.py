"""A form: editors in rows, each with its label, its unit and its notes."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Self

from PySide6.QtWidgets import QGridLayout, QLabel, QWidget

from ...model.errors import Path
from ...model.fields import specs
from ...model.measures import Terms
from ...model.project import Project
from ..store import Store
from ..widgets import Dialog, label
from . import text
from .binding import BoundEditors, Field, path_of
from .editors import Editor
from .rows import Fold, FormRow, Rows

NO_EFFECT = "Does not affect the result"


@dataclass(eq=False)
class _FieldPlace:
    """Where a field stands. Fields side by side share their labels, row and two notes."""

    labels: tuple[QLabel, ...]
    row: FormRow
    remark: QLabel
    note: QLabel
    gloss: str = ""
    no_effect: str = ""


class PlainForm(BoundEditors):
    """Rows can be hidden (`show_row`), folded away (`add_fold`, `fold_away`) and marked as idle
    (`set_no_effect`). None of that changes a stored value.

    Numbers take units and sums. Months become operational hours by the project's hours a year. A
    form whose store is not a project sets `year_hours` to a function that gives its own.
    """

    def __init__(self, store: Store, base: Path = (), columns: int = 1) -> None:
        super().__init__(store, base)
        self._columns = columns
        self._places: dict[Path, _FieldPlace] = {}
        self.margins: tuple[list[QLabel], list[QLabel]] = [], []  # the labels, and the units
        self.year_hours: Callable[[], float | None] | None = None
        self.grid = QGridLayout(self)
        self.grid.setContentsMargins(0, 0, 0, 0)
        self.grid.setVerticalSpacing(2)
        self._rows = Rows(self.grid, columns + 2)
        for place in range(columns):
            self.grid.setColumnStretch(1 + place, 1)

    def add(
        self, *names: str | Path, title: str | None = None, unit: str | None = None, gloss: str = ""
    ) -> None:
        """One row. Several fields stand side by side, under the first one's label."""
        wanted = [path_of(name) for name in names]
        editors = [self.bind(path) for path in wanted]
        caption = label(editors[0].spec.label if title is None else title)
        caption.setToolTip(editors[0].toolTip())
        units = label(editors[0].spec.unit if unit is None else unit, "muted")
        self.margins[0].append(caption)
        self.margins[1].append(units)
        row = FormRow([(caption, 0, 1), (units, self._columns + 1, 1)])
        row.cells += [(x, 1 + at, self._columns // len(wanted)) for at, x in enumerate(editors)]
        notes = row.add_note("remark"), row.add_note("problem")
        self._rows.add(row)
        for path, editor in zip(wanted, editors, strict=True):
            self._places[path] = _FieldPlace((caption, units), row, *notes, gloss)
            editor.input.setObjectName(".".join(map(str, path)))
            editor.unit = editor.unit or unit or ""
        row.say(notes[0], gloss)
        for editor in editors:
            self._added(editor)

    def add_each(self, *names: str, glosses: Mapping[str, str] | None = None) -> None:
        """A row for each of these fields."""
        for name in names:
            self.add(name, gloss=(glosses or {}).get(name.rpartition(".")[2], ""))

    def add_sections(
        self, sections: Mapping[str, Sequence[str]], glosses: Mapping[str, str] | None = None
    ) -> None:
        """Each heading, with a row for each field that is listed under it."""
        for heading, names in sections.items():
            self.add_heading(heading)
            self.add_each(*names, glosses=glosses)

    def add_all(self, headings: Mapping[str, str] | None = None) -> Self:
        """A row for every plain field. `headings` go by the field that each stands above."""
        for name, spec in specs(type(self.store.get(self.base))).items():
            if headings and name in headings:
                self.add_heading(headings[name])
            if spec.kind not in ("items", "group"):
                self.add(name)
        return self

    def add_heading(self, title: str, *columns: str) -> None:
        """With `columns`, each of the fields that stand side by side has a title above it."""
        heading = label(title, "heading")
        heading.setContentsMargins(0, 6 if self._fields else 0, 0, 0)
        row = FormRow([(heading, 0, 1 if columns else self._columns + 2)], is_heading=True)
        for place, each in enumerate(columns):
            above = label(each, "muted")
            above.setContentsMargins(heading.contentsMargins())
            row.cells.append((above, 1 + place, 1))
        self._rows.add(row)

    def add_widget(self, widget: QWidget, title: str = "") -> None:
        """Any widget: across the form, or beside a label."""
        row = FormRow([(widget, int(bool(title)), self._columns + (1 if title else 2))])
        if title:
            self.margins[0].append(caption := label(title))
            row.cells.append((caption, 0, 1))
        self._rows.add(row)

    def add_fold(self, title: str, opened: bool = False) -> Fold:
        """A heading that opens on a click or a key. It takes the rows added until `end_fold`.

        It is hidden while it has no row to show, and opens when a message points into it.
        """
        self._rows.add_fold(fold := Fold(title, opened))
        return fold

    def end_fold(self) -> None:
        """Rows that are added from here on stand in the open."""
        self._rows.filling = None

    def fold_away(self, fold: Fold, *rows: str | Path | QWidget) -> None:
        """Have just these rows under `fold`. Any others that it held go back to their places.

        Call it after each change, for a fold such as "Not used by this approach".
        """
        self._rows.refill(fold, [self._row_of(each) for each in rows])

    def fold_disabled(self, fold: Fold) -> None:
        """Have under `fold` just the rows whose fields are all greyed out."""
        idle = (path for path, place in self._places.items() if not place.labels[0].isEnabled())
        self.fold_away(fold, *idle)

    def show_row(self, which: str | Path | QWidget, shown: bool) -> None:
        """Show or hide the row of a field, a fold or an added widget.

        Bad text in a row that is hidden is dropped, since nobody could mend it there.
        """
        row = self._row_of(which)
        if row.wanted != shown:
            row.wanted = shown
            for field in self._fields_in(row):
                if field.problem:
                    self._reset(field)
            self._rows.update()

    def unfold(self, widget: QWidget) -> None:
        """Open the fold that hides this widget, if one does."""
        if (row := self._rows.holding(widget)) and row.fold:
            row.fold.setChecked(True)

    def reword(self, name: str | Path, title: str | None = None, unit: str | None = None) -> None:
        """Change the label or the unit of a field's row."""
        for side, words in zip(self._places[path_of(name)].labels, (title, unit), strict=True):
            if words is not None:
                side.setText(words)

    def set_no_effect(self, name: str | Path, reason: str) -> None:
        """Say why a field cannot affect the result now, as in "nothing is ever repaired".

        An empty reason takes that back. The field can still be edited.
        """
        path = path_of(name)
        self._places[path].no_effect = f"{NO_EFFECT}: {reason.rstrip('.')}." if reason else ""
        self._show_notes(self._fields[path])

    def terms(self) -> Terms:
        """A form with a store of its own asks what holds it."""
        if self.year_hours:
            return text.terms_for(self.year_hours())
        holder: QWidget | None = None if isinstance(self.store.root, Project) else self
        while holder:
            holder = holder.opener if isinstance(holder, Dialog) else holder.parentWidget()
            if isinstance(holder, text.HasTerms):
                return holder.terms()
        first = next(iter(self._fields), ())
        return text.terms_at(self.store.root, self.base + first)

    def enable(self, name: str | Path, enabled: bool) -> None:
        super().enable(name, enabled)
        place = self._places[path_of(name)]
        in_use = any(field.editor.isEnabledTo(self) for field in self._fields_in(place.row))
        for each in place.labels:
            each.setEnabled(in_use)

    def _added(self, editor: Editor) -> None:
        """For a subclass to connect a new editor."""

    def _override_note(self, field: Field) -> str:
        """For a subclass to say that a field overrides the library's value."""
        return ""

    def _row_of(self, which: str | Path | QWidget) -> FormRow:
        if not isinstance(which, QWidget):
            return self._places[path_of(which)].row
        row = self._rows.holding(which)
        assert row is not None, "the widget is not in this form"
        return row

    def rewrite(self) -> None:
        """What was made of typed text was said in the currency of that moment."""
        for field in self._fields.values():
            if field.editor.reading:
                field.editor.reading = ""
                self._show_notes(field)

    def _fields_in(self, row: FormRow) -> list[Field]:
        return [self._fields[path] for path, place in self._places.items() if place.row is row]

    def _show_notes(self, field: Field) -> None:
        place = self._places[field.path]
        fields = self._fields_in(place.row)
        remarks = [place.gloss, *(self._places[each.path].no_effect for each in fields)]
        remarks += [each.editor.reading for each in fields if not each.problem]
        remarks += [self._override_note(each) for each in fields]
        problems = [each.problem or each.advice for each in fields]
        for note, lines in ((place.remark, remarks), (place.note, problems)):
            place.row.say(note, "\n".join(dict.fromkeys(filter(None, lines))))


def align_forms(*forms: PlainForm, widest: int | None = None) -> None:
    """Line up the labels and the units of forms that stand one above another.

    A label that needs more than `widest` pixels is wrapped.
    """
    for side in (0, 1):
        labels = [each for form in forms for each in form.margins[side]]
        width = max(each.sizeHint().width() for each in labels)
        if widest and width > widest:
            width = widest
            for each in labels:
                each.setWordWrap(each.sizeHint().width() > widest)
                each.setMaximumWidth(widest)
        for form in forms:
            form.grid.setColumnMinimumWidth(side * (form.grid.columnCount() - 1), width)
