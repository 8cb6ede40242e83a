"""Asking for a file to open or to save."""

import os
import re
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QWidget

from .settings import remembered, settings
from .widgets import ask

# Whoever types one of these means a kind of file, and is told if that kind cannot be written.
_FILE_KINDS = "*.csv *.docx *.gif *.htm *.html *.jpeg *.jpg *.ods *.pdf *.png *.svg *.xls *.xlsx"


def choose_file(
    parent: QWidget, title: str, filters: str, then: Callable[[str], object], save_as: str = ""
) -> QFileDialog:
    """Ask for a file to open or, given a name to suggest, to save.

    `filters` is Qt's, such as "PDF (*.pdf);;HTML (*.html)". A name to save under gets the chosen
    filter's ending, unless it has an ending already.
    """
    dialog = QFileDialog(parent.window(), title, remembered("folder", ""), filters)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)

    def use_ending(chosen: str) -> None:
        dialog.setDefaultSuffix(next(iter(_endings(chosen)), ""))

    def accepted() -> None:
        settings().setValue("folder", dialog.directory().absolutePath())
        typed = dialog.selectedFiles()[0]
        path = with_ending(typed, filters, dialog.selectedNameFilter()) if save_as else typed
        if path != typed and os.path.lexists(path):  # the dialog asked about another name
            question = f"{path} already exists. Do you want to replace it?"
            ask(parent, title, question, {"Cancel": None, "Replace": partial(then, path)})
        else:
            then(path)

    if save_as:
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        use_ending(filters)
        dialog.filterSelected.connect(use_ending)
        dialog.selectFile("".join("-" if c in '\\/:*?"<>|' else c for c in save_as))
    else:
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.accepted.connect(accepted)
    dialog.open()
    return dialog


def with_ending(name: str, filters: str, chosen: str) -> str:
    """Qt adds no ending to a name with a dot in it, such as "Pump v1.2"."""
    known = tuple(f".{each}" for each in _endings(f"{filters} {_FILE_KINDS}"))
    if name.lower().endswith(known) or not (wanted := _endings(chosen)):
        return name
    return f"{name.removesuffix('.')}.{wanted[0]}"


def _endings(filters: str) -> list[str]:
    return re.findall(r"\*\.(\w+)", filters)
