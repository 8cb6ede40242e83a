"""What the studies share: reading a set-up, evaluating one point, and wording numbers."""

import dataclasses
import math
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field

import numpy as np

from ...model import paths
from ...model.distributions import Floats
from ...model.errors import Cancelled, InputError, TooSlow, UnknownInput, quoted, suggestion
from ...model.numbers import readable
from ...model.progress import Budget, Progress, TooMuchWork
from ...model.project import Project
from ...model.results import Column, Figure, Result
from ...model.studied_inputs import input_name
from ...model.studies import StudiedInput
from ...model.units import MONEY
from ...model.wording import shared_decimals, titled, with_unit
from ..analysis import Analysis, Output
from ..catalog import SECTIONS
from ..checks import input_warnings
from ..library.by_name import is_carried
from ..library.deriving import derived
from .variables import Variable, default_variable, find_variable, label_of, turned

MORE_WORK = 30  # what a value of a study's own choice may take, in runs of the inputs as entered
LEAST_WORK = 5e7  # which any value may take: a few seconds
_ZERO_IS_EVEN = ("roi", "saving", "benefit", "avoidance", "npv")


@dataclass(frozen=True)
class Point:
    """The figures at one setting of the variables, or why there are none."""

    figures: Mapping[str, Figure] = field(default_factory=dict)
    refusal: InputError | None = None

    @property
    def problem(self) -> str:
        return self.refusal.message if self.refusal else ""

    @property
    def too_slow(self) -> bool:
        return isinstance(self.refusal, TooSlow)

    def value(self, key: str) -> float:
        """NaN where it is undefined."""
        value = self.figures[key].value if key in self.figures else None
        return float(value or 0.0) if value is not None and math.isfinite(value) else math.nan

    def interval(self, key: str) -> tuple[float, float] | None:
        figure = self.figures.get(key)
        return figure.interval if figure and not math.isnan(self.value(key)) else None

    def stands_for(self, key: str) -> str:
        return self.figures[key].stands_for if key in self.figures else ""

    def remark(self, output: Output) -> str:
        undefined = math.isnan(self.value(output.key))
        return self.problem or (f"{output.label} is undefined." if undefined else "")


class Evaluator:
    """One study's view of a workspace. `study` is its attribute in Studies."""

    def __init__(self, analysis: Analysis, project: Project, study: str, output: str) -> None:
        self.analysis, self._whole, self._study = analysis, project, study
        self.outputs = analysis.outputs(project)
        key = self._output(output).key
        self.project = analysis.focus(project, key)
        self.outputs = analysis.outputs(self.project)
        self._chosen = [each.key for each in self.outputs].index(key)
        self._decimals: dict[str, set[int]] = {}
        self._most_work = math.inf

    @property
    def output(self) -> Output:
        return self.outputs[self._chosen]

    @property
    def decimals(self) -> int | None:
        return self.column(self.output).decimals

    def column(self, output: Output) -> Column:
        return Column(
            output.label, output.unit, shared_decimals(self._decimals.get(output.key, ()))
        )

    def refusal(self, message: str, *field: str | int) -> InputError:
        return InputError(message, (*self.analysis.studies, self._study, *field))

    def variable(self, given: StudiedInput | str, *field: str | int) -> Variable:
        try:
            if not input_name(self.project, given).strip():
                return default_variable(self.analysis, self.project)
            return find_variable(self.analysis, self.project, given)
        except InputError as error:
            message = error.message
            if isinstance(error, UnknownInput):
                message += " If it was renamed, removed or left out of this run, choose it again."
            raise self.refusal(message, *field) from None

    def target(self, given: float | None) -> float | None:
        return natural_target(self.output) if given is None else given

    def as_entered(self, progress: Progress) -> Point:
        """Raises InputError if the project cannot run. Its work sets that of later points."""
        budget = Budget()
        point = self._point(self.project, progress.within(budget))
        self._most_work = max(LEAST_WORK, MORE_WORK * budget.spent)
        return point

    def at(self, settings: Mapping[Variable, float], progress: Progress) -> Point:
        return self.of(lambda: turned(self.project, settings), progress)

    def of(self, changed: Callable[[], Project], progress: Progress) -> Point:
        """The point of a project that may turn out not to be valid."""
        progress.check()
        try:
            return self._point(
                derived(changed(), self.analysis.scope), progress.within(Budget(self._most_work))
            )
        except InputError as error:
            return Point(refusal=error)
        except TooMuchWork:
            return Point(refusal=TooSlow())

    def cautioned(self, result: Result, progress: Progress) -> Result:
        """With the warnings about the inputs and, for a return or a saving, about its rivals."""
        workspace = next((x.key for x in SECTIONS.values() if x.scope == self.analysis.scope), "")
        said: list[str] = []
        if natural_target(self.output) is not None and not result.partial:
            with suppress(Cancelled, InputError):  # neither takes away what the study has found
                said += self.analysis.rivals(self._whole, self.output.key, progress.part(1, 1))
        about_inputs: list[str] = []
        with suppress(InputError):
            about_inputs += input_warnings(workspace, self.project)
        warnings = dict.fromkeys((*about_inputs, *result.warnings, *said))
        return dataclasses.replace(result, warnings=tuple(warnings))

    def without_effect(self, variables: Iterable[Variable]) -> list[str]:
        """A warning for each of these that the model does not read."""
        idle = (x for x in variables if not self._matters(x.leaf))
        return [f"{self.label(each)} has no effect with the inputs as entered." for each in idle]

    def _matters(self, leaf: paths.Leaf) -> bool:
        if leaf.path[0] in self.analysis.scope:
            return self.analysis.matters(self.project, leaf)
        return is_carried(self.project, leaf.path, self.analysis.scope)

    def label(self, variable: Variable) -> str:
        return label_of(variable, self.project)

    def title(self, variable: Variable) -> str:
        return titled(self.label(variable), variable.spec.unit)

    def text(self, value: float) -> str:
        """A value of the output, with its unit."""
        return with_unit(readable(value, self.decimals), self.output.unit)

    def run_data(self) -> dict[str, int]:
        """The workspace's sample count and seed, if it has them."""
        every = paths.leaves(self.project, self.analysis.scope)
        return {e.spec.name: e.value for e in every if e.spec.name in ("samples", "seed")}

    def _point(self, project: Project, progress: Progress) -> Point:
        figures = self.analysis.evaluate(project, progress)
        for key, figure in figures.items():
            if figure.decimals is not None:
                self._decimals.setdefault(key, set()).add(figure.decimals)
        # Once a quantity is varied, a cost is no longer that of one socket.
        self.outputs = tuple(
            dataclasses.replace(each, unit=figures[each.key].unit)
            if each.key in figures and figures[each.key].unit == MONEY.per("system")
            else each
            for each in self.outputs
        )
        return Point(figures)

    def _output(self, key: str) -> Output:
        if not self.outputs:
            raise InputError("This workspace has nothing to study yet. Fill in its inputs first.")
        wanted = key.strip().lower().replace("-", "_")
        if not wanted:
            return self.outputs[0]
        keys = {each.key.lower().replace("-", "_"): each for each in self.outputs}
        matching = [keys[wanted]] if wanted in keys else [keys[k] for k in keys if wanted in k]
        if len(matching) == 1:
            return matching[0]
        if matching:
            listed = ", ".join(each.key for each in matching[:8])
            raise self.refusal(f"The output {quoted(key)} could be any of: {listed}.", "output")
        hint = suggestion(key, (each.key for each in self.outputs))
        raise self.refusal(f"No output is called {quoted(key)}. {hint}", "output")


def natural_target(output: Output) -> float | None:
    """0 for an ROI or a saving. Other outputs have no target that goes without saying."""
    words = output.key.partition(":")[0].lower().replace("-", "_").split("_")
    return 0.0 if any(word in _ZERO_IS_EVEN for word in words) else None


def curve(points: Iterable[Point], key: str) -> tuple[Floats, Floats | None, Floats | None]:
    """An output's values and, if it has intervals, their low and high ends."""
    listed = list(points)
    values = np.array([each.value(key) for each in listed])
    intervals = [each.interval(key) for each in listed]
    if not any(intervals):
        return values, None, None
    ends = np.array([each or (x, x) for each, x in zip(intervals, values, strict=True)])
    return values, ends[:, 0], ends[:, 1]


def is_level(values: Floats) -> bool:
    """Whether these differ by no more than rounding. NaNs are ignored; one must be a number."""
    return math.isclose(np.nanmin(values), np.nanmax(values), rel_tol=1e-12)


def cell(value: float) -> float | None:
    return None if math.isnan(value) else float(value)
