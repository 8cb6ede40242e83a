"""The pages of the sweep, the tornado and the break-even search."""

from ...studies.sensitivity.sweep import default_range
from ...studies.sensitivity.tornado import DEFAULT_PERCENT
from ..workspace import Workspace
from .page import StudyPage


class SweepPage(StudyPage):
    """Sets up and runs a sweep, and suggests its range."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(
            workspace,
            "sweep",
            "Press Run to see the results over a range of one input. A second input gives a "
            "family of curves and a heat map.",
        )
        bar = self.bar
        self.input = bar.add_input("input", "Vary", ("low", "high", "values"))
        bar.add_field("low", "from")
        bar.add_field("high", "to")
        bar.add_field("points", "points", 40)
        bar.add_field("values", "or at", stretch=2)
        bar.new_row()
        bar.add_input("second_input", "and", ("second_values",), optional=True)
        bar.add_field("second_values", "at", stretch=2)
        bar.add_output("Output")
        bar.add(self.run_button)
        bar.followers.append(self._suggest)

    def _suggest(self) -> None:
        bar, variable = self.bar, self.input.variable
        usual = default_range(variable) if variable and not bar.setup.values else None
        bar.suggest("low", usual[0] if usual else None)
        bar.suggest("high", usual[1] if usual else None)
        bar.suggest("values", "a list")
        bar.suggest("second_values", "automatic" if bar.setup.second_input else None)
        for name in ("low", "high", "points"):
            bar.enable(name, not bar.setup.values)
        bar.enable("second_values", bool(bar.setup.second_input or bar.setup.second_values))


class TornadoPage(StudyPage):
    """Sets up and runs a tornado."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(
            workspace,
            "tornado",
            "Press Run to move each input down and up, and see which move the result most.",
        )
        bar = self.bar
        bar.add_field("percent", "Move each input by (%)", 48)
        bar.add_field("only", "Search", stretch=2)
        bar.add_output("Output")
        bar.add(self.run_button)
        bar.suggest("percent", DEFAULT_PERCENT)
        bar.suggest("only", "all inputs")


class BreakEvenPage(StudyPage):
    """Sets up and runs a break-even search."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(
            workspace,
            "break_even",
            "Press Run to find the value of an input at which the result meets a target.",
        )
        bar = self.bar
        bar.add_input("input", "Find", ("low", "high"))
        bar.add_field("low", "from", 84)
        bar.add_field("high", "to", 84)
        bar.new_row()
        bar.add_output("at which", ("target",))
        bar.add_target("is")
        bar.add(None)
        bar.add(self.run_button)
        for name in ("low", "high"):
            bar.suggest(name, "automatic")
