"""The pages of Optimise and Compare, whose advice can be applied to the project."""

import dataclasses
from contextlib import suppress
from functools import partial
from typing import Any

from ...model import paths
from ...model.errors import InputError, Path
from ...model.option_edits import applied, option_between
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Result
from ...model.studies import TIMINGS, Optimize
from ...studies.saved import Runner
from ...studies.sockets.optimize import approach_for, chosen_lru, optimize
from ...studies.sockets.search.plans import Advice, CarePlan
from ...studies.sockets.search.ranges import SETTING_OF
from ..forms.name_chooser import option_chooser
from ..widgets import button, label, row, say
from ..workspace import Workspace
from .page import StudyPage

APPLIED = "Applied to the inputs; Undo takes it back. What follows is from before that."


class _AdvicePage(StudyPage):
    """A study whose advice a button puts into the project."""

    def __init__(self, workspace: Workspace, study: str, hint: str) -> None:
        super().__init__(workspace, study, hint)
        apply = partial(self.apply, self._edits, "Apply Advice")
        self.apply_button = button(
            "Apply", apply, "Put the advised approach and value into the inputs."
        )
        self.apply_button.setEnabled(False)

    def advised(self, plan: CarePlan) -> dict[Path, Any]:
        """The edits that follow the advice."""
        return plan.changes(self.workspace.store.root)

    def _edits(self) -> dict[Path, Any]:
        """The store holds every LRU, and the analysis only the chosen ones."""
        advice = self.current
        return self.advised(advice.plan) if isinstance(advice, Advice) else {}

    @property
    def was_applied(self) -> bool:
        now, after = self.workspace.store.root, self.applied
        return after is not None and dataclasses.replace(after, report=now.report) == now

    def set_stale(self, stale: bool) -> None:
        super().set_stale(stale)
        root = self.workspace.store.root
        self.apply_button.setEnabled(paths.replace(root, self._edits()) != root)
        if self.stale and self.was_applied:
            say(self.notice, APPLIED)


def _under(project: Project, name: str) -> Project:
    """The inputs under the option with this name, or as entered."""
    option = next((each for each in project.options if each.name == name), None)
    return applied(project, option) if option else project


class OptimizePage(_AdvicePage):
    """With options, it searches under the one that is chosen, and Apply changes that option."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(
            workspace,
            "optimize",
            "Press Run to find the prognostic distance, safety margin, fixed interval, inspection "
            "interval or coincident time that costs least.",
        )
        bar = self.bar
        variable = bar.add_list("variable", "Best", self._settings, ("low", "high"))
        variable.setMinimumContentsLength(20)
        variable.activated.connect(self._go_to_its_option)
        self.lru = bar.add_list("lru", "of", self._lrus, ("low", "high"))
        self.options = option_chooser(workspace.store)
        self.options.activated.connect(self._option_chosen)
        bar.add_field("low", "from", 68)
        bar.add_field("high", "to", 68)
        bar.add(self.run_button)
        bar.add(self.apply_button)
        self._under = row(label("Under the option"), self.options, None)
        self.body.insertWidget(0, self._under)
        for name in ("low", "high"):
            bar.suggest(name, "auto")
        bar.followers.append(lambda: self.lru.setEnabled(bar.setup.variable != "coincident-time"))
        bar.followers.append(lambda: self._under.setVisible(bool(workspace.store.root.options)))
        self.depends = lambda project: (project.studies.optimize, project.options, self._option)

    @property
    def _option(self) -> str:
        return self.options.name or ""

    def runner(self) -> Runner:
        name = self._option

        def under_the_option(project: Project, setup: Optimize, progress: Progress) -> Result:
            result = optimize(_under(project, name), setup, progress)
            return dataclasses.replace(result, title=f"{result.title} ({name})") if name else result

        return under_the_option

    def advised(self, plan: CarePlan) -> dict[Path, Any]:
        root: Project = self.workspace.store.root
        if not self._option:
            return super().advised(plan)
        place = [each.name for each in root.options].index(self._option)
        option, under = root.options[place], _under(root, self._option)
        new = option_between(option.name, under, plan.applied(under))
        if not new.changes:
            return {}
        return {("options", place): option.with_changes(new.changes)}

    def _project(self, option: str) -> Project:
        with suppress(InputError):  # Run says why
            return _under(self.workspace.project(), option)
        return self.workspace.project()

    def _option_chosen(self) -> None:
        self.bar.put({"variable": "auto", "low": None, "high": None})
        self.bar.refresh()
        self.workspace.inputs_changed()

    def _go_to_its_option(self) -> None:
        """An inspection's interval is no use without its cost, which its option holds."""
        wanted = self.bar.setup.variable.replace("-", "_")
        for name in (self._option, *(each.name for each in self.workspace.project().options)):
            if any(SETTING_OF.get(lru.approach) == wanted for lru in self._project(name).lrus):
                self.options.select(name)
                self.bar.refresh()
                self.workspace.inputs_changed()
                return

    def _chosen(self, setup: Optimize) -> tuple[str, str]:
        """The LRU and the setting that this set-up comes to; blank if it names no LRU here."""
        try:
            lru = chosen_lru(self._project(self._option), setup)
        except InputError:
            return "", ""
        return lru.identity, SETTING_OF[approach_for(lru, Optimize())].replace("_", "-")

    def _settings(self) -> dict[str, str]:
        """Its approach's own setting comes first, under its own name."""
        own = self._chosen(Optimize(lru=self.bar.setup.lru))[1]
        others = {key: text for key, text in TIMINGS.items() if key != "auto"}
        if own and self.bar.setup.variable != own:
            return {"auto": others.pop(own)} | others
        return others if own else dict(TIMINGS)

    def _lrus(self) -> dict[str, str]:
        """The one taken by default comes first."""
        setup = self.bar.setup
        names = {lru.identity: lru.name for lru in self.workspace.project().lrus}
        usual = self._chosen(Optimize(variable=setup.variable))[0]
        if usual and setup.lru != usual:
            return {"": names.pop(usual)} | names
        return names


class ComparePage(_AdvicePage):
    """Sets up and runs the comparison of approaches."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(
            workspace, "compare", "Press Run to rank the approaches, each at its own optimum."
        )
        bar = self.bar
        bar.add_field("as_entered", "")
        bar.add_field("report", "")
        bar.add(None)
        bar.add(self.run_button)
        bar.add(self.apply_button)
