"""Putting the parts of a log of work orders into the project."""

from collections.abc import Mapping

from PySide6.QtWidgets import QWidget

from ....model.errors import Path, quoted
from ....model.fields import BLANK
from ....model.wording import counted, listed
from ....studies.work_orders.use import PartRecord, with_part_records
from ...defaults import new_lru
from ...store import Store
from ...widgets import tell, tooltip
from .dialog import WorkOrdersDialog

_HOURS = "system", "operational_hours_per_year"


def open_work_orders(parent: QWidget, store: Store) -> None:
    """The parts become LRUs in one undo step, and the user is told what the orders left open."""
    said: list[str] = []

    def add(parts: Mapping[str, PartRecord], hours_a_year: float) -> None:
        systems = store.get(("system", "fleet_units", "systems")) or 1
        # The untouched LRU of an empty project would only stop the analysis.
        before = [lru for lru in store.get(("lrus",)) if lru != new_lru(lru.name)]
        lrus = with_part_records(before, parts, hours_a_year, systems)
        edits: dict[Path, object] = {("lrus",): lrus}
        if hours is BLANK:
            edits[_HOURS] = hours_a_year
        store.edit(edits, "Add Equipment from Work Orders")
        said.append(_account(parts))

    hours = store.get(_HOURS)
    dialog = WorkOrdersDialog(parent, add, None if hours is BLANK else hours)
    dialog.ok.setText("Add to Equipment")
    dialog.ok.setToolTip(
        tooltip(
            "Each part becomes an LRU, with its life, modes, costs and downtime. An LRU that has "
            "the part's name already gets them in place of its own."
        )
    )
    dialog.accepted.connect(lambda: tell(parent, "From Work Orders", said[0], problem=False))
    dialog.open()
    dialog.choose()


def _account(parts: Mapping[str, PartRecord]) -> str:
    name, first = next(iter(parts.items()))
    lead = f"{counted(len(parts), 'part')} are now equipment: {listed(parts)}."
    if len(parts) == 1:
        modes = f", in {counted(len(first.modes), 'mode')}" if first.modes else ""
        lead = (
            f"{quoted(name)} is now equipment, from {counted(first.tally.failures, 'failure')} of "
            f"{counted(first.assets, 'asset')}{modes}."
        )
    own = [x.name for record in parts.values() for x in record.modes if x.share is None]
    if own:
        lead += f" Modes with a life of their own: {listed(own)}. Life is that of any other mode."
    if any(mode.extra_cost for record in parts.values() for mode in record.modes):
        lead += " The cost shown for a failure is its cheapest mode's, and the others add to it."
    about: dict[str, list[str]] = {}
    for name, record in parts.items():
        for remark in record.remarks:
            about.setdefault(remark, []).append(name)
    remarks = [
        remark if len(names) == len(parts) else f"{listed(names, 3)}: {remark}"
        for remark, names in list(about.items())[:6]
    ]
    if len(about) > len(remarks):
        remarks.append("Check the costs of the other parts too.")
    return "\n\n".join([lead, *remarks])
