"""The guided start's two tables, which stay out of sight until a row is asked for."""

from collections.abc import Callable, Sequence
from typing import Any

from ...files.sheets.columns import plain_columns
from ...model import paths
from ...model.errors import Path
from ...model.measures import Terms
from ..forms.form import Form
from ..forms.table.widget import ItemsTable

PART_COLUMNS = (
    "name",
    "quantity",
    "base_cost",
    "time_to_failure",
    "unscheduled.time_to_replace",
    "scheduled.time_to_replace",
    "unscheduled.visit_cost",
    "scheduled.visit_cost",
    "unscheduled.extra_cost",
    "scheduled.extra_cost",
    "lead_time",
    "initial_age",
    "needed",
    "standby",
)
_HEIGHT = 190


class AnswerTable(ItemsTable):
    """A list among the answers. Typed units mean what they do in its page's fields."""

    def __init__(
        self, page: Form, path: Path, new_item: Callable[[str], Any], names: Sequence[str]
    ) -> None:
        self._page = page
        columns = plain_columns(paths.spec_at(page.store.root, path).of)
        super().__init__(page.store, path, new_item, [columns[name] for name in names])
        for tool in ("Add", "Duplicate", "Export…"):
            self.hide_tool(tool)
        self.setMinimumHeight(_HEIGHT)

    def terms(self) -> Terms:
        return self._page.terms()
