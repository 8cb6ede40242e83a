"""Tree files in the window: import, export, and Galileo text with its errors pointed out."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtGui import QFontDatabase, QTextCursor, QTextFormat
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit, QWidget

from ...files import atomic, galileo, open_psa, xml_text
from ...files.text import decode
from ...model.errors import InputError, LineError, about_file
from ...model.fault_tree import edits
from ...model.fault_tree.inputs import FaultTree
from ...model.wording import capitalised, joined
from .. import theme
from ..file_dialog import choose_file
from ..jobs import JobRunner
from ..widgets import Dialog, ask, banner, button, label, lay_down, refusal_told, row, say, tell
from .state import EditedTree, Place

_FILTER = "Galileo fault trees (*.dft)"
_IMPORTABLE = "Galileo and Open-PSA fault trees (*.dft *.xml *.opsa);;All files (*)"
_READ_AT_ONCE = 20_000  # characters; more is read off the GUI thread
_MOST_EDITED = 2_000_000
_LONGEST_LINE = 20_000


def _read(runner: JobRunner, loads: Callable[[Any], FaultTree], content: str | bytes) -> None:
    start = runner.start if len(content) > _READ_AT_ONCE else runner.run_here
    start(lambda _: loads(content))


def _fits_editor(text: str) -> bool:
    return len(text) <= _MOST_EDITED and max(map(len, text.split("\n"))) <= _LONGEST_LINE


class TextDialog(Dialog):
    """`chosen` gets the tree once the text is sound."""

    def __init__(
        self, parent: QWidget, title: str, text: str, chosen: Callable[[FaultTree], None]
    ) -> None:
        super().__init__(parent, title)
        self._chosen = chosen
        self.text = QPlainTextEdit(tabChangesFocus=True)
        self.text.setAccessibleName("Galileo text")
        self.text.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.text.setPlainText(text)
        self.error = banner("error")
        self.position = label("Line 1", "muted")
        intro = (
            "OK replaces the gates and lives with these; components that keep their name keep "
            "their costs. No file is changed."
        )
        self.add(label(intro, wrap=True), self.text, self.position, self.error)
        self.reader = JobRunner(self)
        self.reader.finished.connect(self._finished)
        self.reader.refused.connect(self.point_out)
        self.reader.running_changed.connect(self.text.setReadOnly)
        self.text.cursorPositionChanged.connect(self._moved)
        self.resize(820, 560)

    def accept(self) -> None:
        _read(self.reader, galileo.loads, self.text.toPlainText())

    def point_out(self, error: InputError) -> None:
        say(self.error, capitalised(error.message))
        if isinstance(error, LineError):
            mark = QTextEdit.ExtraSelection()
            mark.cursor = QTextCursor(self.text.document().findBlockByNumber(error.line - 1))
            self.text.setTextCursor(mark.cursor)
            mark.cursor.movePosition(
                QTextCursor.MoveOperation.NextBlock, QTextCursor.MoveMode.KeepAnchor
            )
            mark.format.setBackground(theme.colour("bad_fill"))
            mark.format.setProperty(QTextFormat.Property.FullWidthSelection, True)
            self.text.setExtraSelections([mark])
            self.text.centerCursor()
            self.text.setFocus()

    def _finished(self, tree: FaultTree) -> None:
        self._chosen(tree)
        super().accept()

    def _moved(self) -> None:
        self.position.setText(f"Line {self.text.textCursor().blockNumber() + 1}")


class GalileoBar(QWidget):
    """The commands that replace or save the whole tree."""

    def __init__(self, state: EditedTree) -> None:
        super().__init__()
        self.state = state
        self._source: tuple[str, str | None] = ("", None)  # the file's name, and any Galileo text
        self._model_files: dict[str, bytes] = {}  # of the Open-PSA model being imported
        self.reader = JobRunner(self)
        self.reader.finished.connect(self._imported)
        self.reader.refused.connect(self._refused)
        self.notice = banner("muted")
        commands = row(
            button(
                "New Tree", self.new_tree, "Start again from one gate; Undo brings this tree back"
            ),
            button(
                "Import…", self.choose_import, "Replace the tree with a Galileo or Open-PSA file's"
            ),
            button(
                "Export…", self.choose_export, "Save the gates and lives as a Galileo .dft file"
            ),
            button("Edit as Text…", self.edit_text, "Type or paste the tree in the Galileo format"),
            None,
        )
        lay_down(self, self.notice, commands)
        state.reshaped.connect(self.notice.hide)

    def new_tree(self) -> None:
        tree = edits.blank(self.state.tree)
        self.state.edit(tree, "New Tree", Place(tree.components[0].name))
        self.state.select(Place(tree.top))

    def choose_import(self) -> None:
        choose_file(self, "Import a Tree", _IMPORTABLE, self.import_from)

    def choose_export(self) -> None:
        choose_file(self, "Export the Tree", _FILTER, self.export_to, f"{self.state.tree.top}.dft")

    def import_from(self, path: str | Path) -> None:
        with refusal_told(self, "The Tree Was Not Imported"):
            name, data = Path(path).name, atomic.read_bytes(path)
            if xml_text.root_name(data) is not None:
                self._model_files = {}
                self._read_model(path, data)
            else:
                with about_file(str(path)):
                    text = decode(data)
                self._source = name, text
                _read(self.reader, galileo.loads, text)

    def _choose_further_file(self) -> None:
        choose_file(self, "Add a File of the Model", _IMPORTABLE, self._add_file)

    def _add_file(self, path: str) -> None:
        with refusal_told(self, "The Tree Was Not Imported"):
            self._read_model(path, atomic.read_bytes(path))

    def _read_model(self, path: str | Path, data: bytes) -> None:
        name = Path(path).name
        if self._model_files.get(name, data) != data:  # its namesake from another folder
            name = str(path)
        files = self._model_files = self._model_files | {name: data}
        self._source = joined(list(files)), None
        _read(self.reader, lambda _: open_psa.loads_several(files), b"".join(files.values()))

    def export_to(self, path: str) -> None:
        with refusal_told(self, "The Tree Was Not Exported"):
            galileo.save_tree(self.state.tree, path)
            say(self.notice, f"Saved {Path(path).name}. Galileo holds no costs or strategies.")

    def edit_text(self) -> None:
        with refusal_told(self, "The Tree Cannot Be Shown as Text"):
            text = galileo.dumps(self.state.tree)
            if not _fits_editor(text):
                raise InputError(
                    "The tree is too large to edit here. Export it, and edit the file."
                )
            TextDialog(self, "The Tree as Galileo Text", text, self._take).open()

    def _take(self, source: FaultTree) -> None:
        tree = edits.with_shape(self.state.tree, source)
        if tree != self.state.tree:
            self.state.edit(tree, "Replace Tree", Place(tree.top))

    def _imported(self, source: FaultTree) -> None:
        kept = sum(part.name in self.state.components for part in source.components)
        self._take(source)
        costs = "Enter their costs under Components."
        if kept:
            costs = f"{kept:,} of the same name kept their costs."
        say(
            self.notice,
            f"Read {len(source.components):,} components from {self._source[0]}. {costs}",
        )

    def _refused(self, error: InputError) -> None:
        name, text = self._source
        if isinstance(error, open_psa.MissingDefinition):
            answers = {"Add a File…": self._choose_further_file, "Cancel": None}
            question = error.message.replace(
                open_psa.OTHER_FILES, "Or add another file of the model."
            )
            ask(self, "The Model Is Not Complete", question, answers)
            return
        if text is None or not _fits_editor(text):
            said = error.message if error.names_its_file else f"{name}, {error.message}"
            tell(self, "The Tree Was Not Imported", said)
            return
        dialog = TextDialog(self, f"Correct {name} to Import It", text, self._imported)
        dialog.open()
        dialog.point_out(error)
