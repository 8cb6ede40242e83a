"""Editors that follow a store and write to it. Bad text stays in its editor, and is marked."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from ...model import paths
from ...model.errors import InputError, Path
from ...model.fields import BLANK
from ...model.measures import Terms
from ...model.project import Project
from ..store import Store
from .editors import Editor, TextEditor, editor_for

_UNSET: Any = object()


@dataclass(eq=False)
class Field:
    """An editor, the input that it is bound to, and the state of what is being typed."""

    path: Path  # from the base
    editor: Editor
    known: Any = _UNSET  # the store's value when last seen
    before: Any = _UNSET  # the value when this entry began
    entry: object = None  # ties the keystrokes of one entry into one undo step
    waiting: Any = _UNSET  # good in itself, but at odds with other fields so far
    problem: str = ""
    advice: str = ""  # what a run found wrong with the stored value


def path_of(name: str | Path) -> Path:
    return tuple(name.split(".")) if isinstance(name, str) else name


class BoundEditors(QWidget):
    """Fields are named from `base` by attribute: "base_cost", "scheduled.time_to_repair".

    A subclass places the editors that `bind` gives it.
    """

    validity_changed = Signal()

    def __init__(self, store: Store, base: Path) -> None:
        super().__init__()
        self.store, self.base = store, base
        self._fields: dict[Path, Field] = {}
        self._writing: Field | None = None
        store.changed.connect(self.refresh)

    def terms(self) -> Terms:
        """What typed units mean here."""
        raise NotImplementedError

    def _show_notes(self, field: Field) -> None:
        """Say what is wrong with a field, or what was made of its text."""
        raise NotImplementedError

    def bind(self, path: Path) -> Editor:
        editor = editor_for(paths.spec_at(self.store.root, self.base + path), self.store.undoable)
        field = self._fields[path] = Field(path, editor, self.store.get(self.base + path))
        editor.set_value(field.known)
        editor.terms = self.terms
        editor.takes_blank = isinstance(self.store.root, Project) or field.known is BLANK
        editor.edited.connect(self._edited)
        editor.finished.connect(self._finished)
        return editor

    def enable(self, name: str | Path, enabled: bool) -> None:
        """Grey out a field that does not apply. Its value is kept."""
        field = self._fields[path_of(name)]
        if not enabled and field.problem:
            self._reset(field)
        field.editor.setEnabled(enabled)

    @property
    def paths(self) -> list[Path]:
        return list(self._fields)

    def editor(self, name: str | Path) -> Editor:
        return self._fields[path_of(name)].editor

    def set_placeholder(self, name: str | Path, words: str) -> None:
        """What a typed field shows while it is empty."""
        editor = self.editor(name)
        assert isinstance(editor, TextEditor)
        editor.line.setPlaceholderText(words)

    def set_base(self, base: Path) -> None:
        """Show another object of the same class. Call `commit` first to keep what is typed."""
        if base != self.base:
            self.base = base
            self.discard()

    def refresh(self) -> None:
        try:
            values = [self.store.get(self.base + path) for path in self._fields]
        except (IndexError, AttributeError):
            return  # what was shown is gone; the owner is about to set another base
        for field, value in zip(self._fields.values(), values, strict=True):
            if field is self._writing:
                field.known = value
            elif value != field.known:
                self._reset(field)
            if field.advice:
                field.advice = ""
                self._mark(field)

    def discard(self, *names: str | Path) -> None:
        """Put the stored values back in these fields, or in all."""
        for path in map(path_of, names) if names else self._fields:
            self._reset(self._fields[path])

    def commit(self) -> InputError | None:
        """Take in what is being typed. Returns the first bad value that is on screen."""
        for field in self._fields.values():
            field.editor.flush()
        self._read_again()
        return self.problem

    @property
    def problem(self) -> InputError | None:
        bad = next((field for field in self._fields.values() if field.problem), None)
        return InputError(bad.problem, self.base + bad.path) if bad else None

    def point_at(self, error: InputError) -> QWidget | None:
        """Mark the field that an error is about, if it is here, and return it."""
        if field := self._holding(error.path):
            field.advice = error.message
            self._mark(field)
        return self.field_at(error.path)

    def field_at(self, path: Path) -> QWidget | None:
        """The input that shows what is at `path` in the store, if it is here."""
        field = self._holding(path)
        return field.editor.input if field else None

    def _holding(self, path: Path) -> Field | None:
        if path[: len(self.base)] != self.base:
            return None
        inside = path[len(self.base) :]
        return next((x for key, x in self._fields.items() if inside[: len(key)] == key), None)

    def _sender(self) -> Field:
        return next(field for field in self._fields.values() if field.editor is self.sender())

    def _reset(self, field: Field) -> None:
        field.known = self.store.get(self.base + field.path)
        field.before = field.waiting = _UNSET
        field.entry = None
        field.editor.set_value(field.known)
        if field.problem or field.advice:
            field.problem = field.advice = ""
            self._mark(field)
        self._show_notes(field)

    def _mark(self, field: Field) -> None:
        field.editor.set_bad(bool(field.problem or field.advice))
        self._show_notes(field)
        self.validity_changed.emit()

    def _edited(self) -> None:
        field = self._sender()
        if field.entry is None:
            field.entry, field.before = object(), field.known
        field.advice = ""
        try:
            field.waiting = _UNSET
            field.waiting = field.editor.value()
            waiting = [each for each in self._fields.values() if each.waiting is not _UNSET]
            self._write(field, {each.path: each.waiting for each in waiting})
        except InputError as error:
            field.problem = error.message
            self._take_back(field)
        else:
            for each in waiting:
                each.waiting, each.problem = _UNSET, ""
                self._mark(each)
        self._mark(field)

    def _take_back(self, field: Field) -> None:
        """Typing 1.5 passes through 1: do not keep that in place of the earlier value."""
        try:
            self._write(field, {field.path: field.before})
        except InputError:
            field.before = field.known  # other fields changed with it, and depend on it now

    def _write(self, field: Field, values: dict[Path, Any]) -> None:
        self._writing = field
        try:
            changes = {self.base + path: value for path, value in values.items()}
            self.store.edit(changes, f"Change {field.editor.spec.label}", field.entry)
        finally:
            self._writing = None

    def _finished(self) -> None:
        field = self._sender()
        typing = isinstance(field.editor, TextEditor) and field.editor.typing
        if field.entry is not None and not field.problem and not typing:
            self._reset(field)
        self._read_again()

    def _read_again(self) -> None:
        """`3 months` is refused while the hours a year are blank, and good once they are not."""
        for field in self._fields.values():
            if field.problem and field.waiting is _UNSET:
                with suppress(InputError):
                    field.editor.value()
                    field.editor.edited.emit()
