"""The pages of the sweep, the tornado and the break-even search."""

from functools import partial

from ...studies.sweep import default_range, sweep
from ..workspace import Workspace
from .page import StudyPage


class SweepPage(StudyPage):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(
            workspace, "sweep", partial(sweep, workspace.section.analysis),
            "Press Run to see the results over a range of one input. A second input gives a "
            "family of curves and a heat map.",
        )  # fmt: skip
        bar = self.bar
        self.input = bar.add_input("input", "Vary", ("low", "high", "values"))
        bar.add_field("low", "from")
        bar.add_field("high", "to")
        bar.add_field("points", "points", 40)
        bar.add_field("values", "or at", stretch=1)
        bar.new_row()
        self.second = bar.add_input("second_input", "and", ("second_values",), optional=True)
        bar.add_field("second_values", "at", stretch=2)
        bar.add_output("Show")
        bar.add(self.run_button)
        bar.followers.append(self._suggest)

    def _suggest(self) -> None:
        bar, knob = self.bar, self.input.knob
        usual = default_range(knob) if knob and not bar.setup.values else None
        bar.suggest("low", usual[0] if usual else None)
        bar.suggest("high", usual[1] if usual else None)
        bar.suggest("values", "1 2 5")
        bar.suggest("second_values", "automatic" if bar.setup.second_input else None)
        bar.enable(not bar.setup.values, "low", "high", "points")
        bar.enable(bool(bar.setup.second_input or bar.setup.second_values), "second_values")
