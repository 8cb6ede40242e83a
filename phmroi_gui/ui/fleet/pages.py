"""The Timeline and Cheapest Stock tabs."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QPushButton

from ...model.errors import Path
from ...studies.analysis import Study
from ...studies.fleet import cheapest_stock, timeline
from ...studies.fleet.stock import StockResult
from ..studies.page import SetupPage
from ..widgets import button, say
from ..workspace import Workspace

APPLIED = (
    "These stocks are now in Parts, under Spares. Press Simulate for the fleet's figures with them."
)


class _FleetSetupPage(SetupPage):
    """`setup` is the attribute of Fleet that the bar edits."""

    def __init__(self, workspace: Workspace, setup: str, study: Study, hint: str) -> None:
        super().__init__(
            workspace, ("fleet", setup), lambda project, _, progress: study(project, progress), hint
        )


class TimelinePage(_FleetSetupPage):
    """Some days of one replication, vehicle by vehicle."""

    def __init__(self, workspace: Workspace) -> None:
        hint = "Press Draw to see what the fleet and its stock do in one replication."
        super().__init__(workspace, "timeline", timeline, hint)
        self.bar.add_field("first_day", "From day")
        self.bar.add_field("days", "Days")
        self.bar.add_list("part", "Stock of", self._parts)
        tip = "Simulate the first replication, and draw these days"
        self.bar.add(button("Draw", self.run, tip, "primary"))

    def _parts(self) -> dict[str, str]:
        parts = self.workspace.store.get(("fleet", "parts"))
        return {"": "All parts", **{part.name: part.name for part in parts}}


class StockPage(_FleetSetupPage):
    """The search for the cheapest stock, whose advice can be applied."""

    def __init__(self, workspace: Workspace) -> None:
        hint = "Press Find for the cheapest stock of each part that gives this availability."
        super().__init__(workspace, "stock_search", cheapest_stock, hint)
        self.bar.add_field("target", "Availability target")
        self.bar.add(None)
        tip = "Try stock levels until the cheapest is found"
        self.bar.add(button("Find", self.run, tip, "primary"))
        self._offers: dict[QPushButton, Callable[[], dict[Path, int]]] = {}
        self._offer("Apply", "Give each part the stock found", economic=False)
        tip = "Give each part the stock with the lowest life cycle cost, whatever its availability"
        self._offer("Apply Lowest Cost", tip, economic=True)

    def _offer(self, text: str, tip: str, economic: bool) -> None:
        edits = partial(self._edits, economic)
        made = button(text, partial(self.apply, edits, "Apply Cheapest Stock"), tip)
        made.setEnabled(False)
        self._offers[made] = edits
        self.bar.add(made)

    def _edits(self, economic: bool) -> dict[Path, int]:
        """What the result advises, if that is current and differs from the inputs."""
        if not isinstance(self.result, StockResult) or self.stale:
            return {}
        edits = self.result.economic_edits if economic else self.result.edits
        return edits if any(self.workspace.store.get(p) != x for p, x in edits.items()) else {}

    def set_stale(self, stale: bool) -> None:
        super().set_stale(stale)
        for each, edits in self._offers.items():
            each.setEnabled(bool(edits()))
        if self.stale and self.applied and self.applied.fleet == self.workspace.store.root.fleet:
            say(self.notice, APPLIED)
