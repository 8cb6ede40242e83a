"""The Review page, and the Approve button that leads to it."""

from PySide6.QtWidgets import QPushButton

from ..panel import ResultPanel
from ..widgets import button
from ..workspace import Workspace


def approve_button(workspace: Workspace, panel: ResultPanel) -> QPushButton:
    """What it needs is loaded when it is pressed."""

    def approve() -> None:
        from .approving import ask_to_approve

        ask_to_approve(workspace, panel)

    return button("Approve…", approve, "Keep this forecast, to check later whether it paid")
