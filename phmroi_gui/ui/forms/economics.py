"""The project's economics in a workspace's form, and the workspace's overrides of them."""

from ...model.economics import OWN_ESCALATION, Overrides
from ..store import Store
from .form import Form

ESCALATION_ROWS = ("use_project_escalation", *OWN_ESCALATION)


class ProjectEconomics(Form):
    """Those of the project's figures that a workspace follows. They can be edited there too."""

    def __init__(self, store: Store) -> None:
        super().__init__(store, ("solution",))
        self.add("discount_rate", title="Project's Discount Rate")
        self.add("escalation_rate", title="Project's Escalation Rate")
        self.add("base_year", title="Project's Base Year for Money")

    def follow(self, own: Overrides) -> None:
        self.show_row("discount_rate", own.own_rate is None)
        for name in OWN_ESCALATION:
            self.show_row(name, own.use_project_escalation)


def show_own_escalation(form: Form, own: Overrides, prefix: str = "") -> None:
    """A figure that is not used stays in view until it is 0, so that it can be cleared."""
    for name in OWN_ESCALATION:
        form.show_row(prefix + name, not own.use_project_escalation or bool(getattr(own, name)))
