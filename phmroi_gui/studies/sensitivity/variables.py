"""The numbers that a study can turn: inputs, and a distribution's parameters, width and mean."""

import dataclasses
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import Any, Literal

from ...model import distributions as dist
from ...model import paths
from ...model.addresses import declared
from ...model.errors import InputError, Path, UnknownInput, quoted
from ...model.fields import LARGEST, Inputs, Spec, specs
from ...model.numbers import significant
from ...model.options import SHARED
from ...model.paths import Leaf
from ...model.project import Project
from ...model.studied_inputs import input_name
from ...model.studies import StudiedInput
from ..analysis import Analysis
from ..library.by_name import find_input, held, library_inputs

_WIDTH = "width"
_ADDED_LABEL = {"plain": (), "width": ("Width",), "mean": ("Scaled Mean",)}
_OPENERS = ("annual-infrastructure-cost", "uncertainty-factor")
"""What a study varies when it is not told, where the workspace has such an input."""


@dataclass(frozen=True, eq=False)
class Variable:
    """A "width" stretches a distribution about its nominal value; a "mean" scales all of it."""

    leaf: Leaf
    kind: Literal["plain", "width", "mean"]
    value: float
    spec: Spec  # its bounds and unit

    @property
    def name(self) -> str:
        return f"{self.leaf.name}.{_WIDTH}" if self.kind == "width" else self.leaf.name

    @property
    def labels(self) -> tuple[str, ...]:
        return (*self.leaf.labels, *_ADDED_LABEL[self.kind])

    @property
    def whole(self) -> bool:
        return self.spec.kind == "integer"

    def either_side(self, share: float) -> tuple[float, float]:
        """A suggested range in round numbers, this share of the value below and above it."""
        reach = max(abs(self.value) * share, 1.0 if self.whole else 0.0)
        low, high = (significant(self.value + side * reach, 4) for side in (-1, 1))
        return self.within_bounds(low), self.within_bounds(high)

    def within_bounds(self, wanted: float) -> float:
        """The nearest allowed value. A bound that is itself refused is approached half way."""
        spec = self.spec
        now = self.value if math.isfinite(self.value) else spec.high
        if wanted <= spec.low:
            wanted = (now + spec.low) / 2 if spec.above else spec.low
        elif wanted >= spec.high:
            wanted = (now + spec.high) / 2 if spec.below else spec.high
        return float(round(wanted)) if self.whole else tidy(wanted)


def tidy(value: float) -> float:
    """Without the last digits' rounding error, so that 3 x 0.1 shows as 0.3."""
    return significant(value, 12)


def variables(analysis: Analysis, project: Project) -> Iterator[Variable]:
    """Everything that can be varied and takes part in the model, in declared order."""
    for leaf in paths.leaves(project, analysis.scope):
        if leaf.spec.numeric and analysis.matters(project, leaf):
            yield from _variables_of(leaf)


def library_variables(analysis: Analysis, project: Project) -> Iterator[Variable]:
    """Those of the LRUs that a workspace refers to. A study varies them only when it is told to."""
    for leaf in library_inputs(project, analysis.scope):
        if leaf.spec.numeric:
            yield from _variables_of(leaf)


def _variables_of(leaf: Leaf) -> Iterator[Variable]:
    value = leaf.value
    if leaf.is_number:
        yield Variable(leaf, "plain", float(value), leaf.spec)
    elif isinstance(value, dist.Distribution):
        size = Spec("number", leaf.spec.label, leaf.spec.unit)
        if leaf.spec.low >= 0 and value.drawn_mean > 0:  # not a mere scatter about 0
            mean = dataclasses.replace(size, above=True, high=leaf.spec.high)
            yield Variable(leaf, "mean", tidy(value.drawn_mean), mean)
        if corners := _corners(value):
            yield Variable(leaf, "width", tidy(corners[-1] - corners[0]), size)


def find_variable(analysis: Analysis, project: Project, given: StudiedInput | str) -> Variable:
    """The variable that a set-up holds, or that has this name or any unambiguous ending of it."""
    if isinstance(given, StudiedInput):
        target = given.address.target
        if target != SHARED and not project.places_of(target):
            label = declared(given.address).label
            raise UnknownInput(f"{label} is that of an LRU which is not being analysed.")
    name = input_name(project, given)
    holder, _, last = name.strip().rpartition(".")
    try:
        leaf, wants_width = find_input(project, name, analysis.scope), False
    except InputError:
        if last.lower() != _WIDTH:
            raise
        leaf, wants_width = _holder_of_width(analysis, project, holder), True
    for variable in _variables_of(leaf):
        if (variable.kind == "width") == wants_width:
            return variable
    if not isinstance(leaf.value, dist.Distribution):
        what = "has no width: it is not a distribution" if wants_width else "holds no number"
        raise InputError(f"{leaf.label} {what}. Choose another input.")
    offered = [*specs(type(leaf.value)), *([_WIDTH] if _corners(leaf.value) else [])]
    listed = ", ".join(f"{leaf.spec.tag}.{each}" for each in offered if each != "quantiles")
    raise InputError(f"{leaf.label} is a {leaf.value.kind} distribution. Vary one of: {listed}.")


def _holder_of_width(analysis: Analysis, project: Project, name: str) -> Leaf:
    if name:
        kind = name.rpartition(".")[2]
        bare = name.removesuffix(f".{kind}") if kind in dist.KINDS else name
        return find_input(project, bare, analysis.scope)
    widths = [each for each in variables(analysis, project) if each.kind == "width"]
    if len(widths) == 1:
        return widths[0].leaf
    if not widths:
        raise InputError("No input in use is uniform or triangular, so none has a width.")
    listed = ", ".join(each.name for each in widths[:8])
    raise InputError(f"{quoted(_WIDTH)} could be any of: {listed}. Give more of the name.")


def same_variable_in(variable: Variable, before: Project, project: Project) -> Variable | None:
    """A variable of `before` with its value in `project`, if it is still in the same place.

    This takes no search, which in a large project would be felt at every edit.
    """
    old: Any = before
    new: Any = project
    for step in variable.leaf.path:
        try:
            old, new = paths.get(old, (step,)), paths.get(new, (step,))
        except (IndexError, AttributeError):
            return None
        if type(old) is not type(new) or getattr(old, "name", "") != getattr(new, "name", ""):
            return None
    again = _variables_of(dataclasses.replace(variable.leaf, value=new))
    return next((each for each in again if each.kind == variable.kind), None)


def first_variables(analysis: Analysis, project: Project) -> list[Variable]:
    """The first few hundred whose value suggests a range, from which to choose defaults."""
    return list(islice((x for x in variables(analysis, project) if 0 < x.value < math.inf), 300))


def default_variable(analysis: Analysis, project: Project) -> Variable:
    usable = first_variables(analysis, project)
    if not usable:
        raise InputError("No input has a value to start from. Choose the input to vary.")
    return next((each for each in usable if each.leaf.spec.tag in _OPENERS), usable[0])


def label_of(variable: Variable, project: Project) -> str:
    return " › ".join((*variable.leaf.labels_in(project), *_ADDED_LABEL[variable.kind]))


def turned(project: Project, settings: Mapping[Variable, float]) -> Project:
    """The project with the variables at these values. Raises InputError if it is not valid then."""
    changes: dict[Path, Any] = {k.leaf.path: x for k, x in settings.items() if k.kind == "plain"}
    for variable in settings:
        if partners := shares_with(project, variable):
            changes |= _rebalanced(project, (variable.leaf.path, *partners), settings)
    changes = _over_the_same_years(project, changes) | changes
    project = paths.replace(project, changes)
    for variable, value in settings.items():
        if variable.kind != "plain":
            reshape = _widened if variable.kind == "width" else _with_mean
            reshaped = reshape(paths.get(project, variable.leaf.path), value)
            project = paths.replace(project, {variable.leaf.path: reshaped})
    return held(project, [variable.leaf.path for variable in settings])


def _over_the_same_years(project: Project, changes: Mapping[Path, Any]) -> dict[Path, Any]:
    """A tree's longer missions are fewer, or its length of service would be varied too."""
    tree, length = project.fault_tree, changes.get(("fault_tree", "mission_length"), 0.0)
    if tree is None or not 0 < length < math.inf:
        return {}
    return {("fault_tree", "missions"): max(round(tree.missions * tree.mission_length / length), 1)}


def clash(one: Variable, other: Variable) -> bool:
    """Whether turning one would undo the other."""
    if one.leaf.path == other.leaf.path:
        return True
    return any(
        whole.leaf.path == part.leaf.path[:-1] and part.spec.name not in ("shape", "sigma")
        for whole, part in ((one, other), (other, one))
    )


def shares_with(project: Project, variable: Variable) -> tuple[Path, ...]:
    """The inputs with which this one must sum to 100% (or to 1), if there are any."""
    total = variable.spec.high
    if variable.kind != "plain" or total not in (1, 100):
        return ()
    for group in _families(project, variable.leaf):
        values = [paths.get(project, each) for each in group]
        if len(group) < 2 or not all(isinstance(each, float) for each in values):
            continue
        if abs(sum(values) - total) <= 1e-6:
            nudged = variable.value + total * (1e-3 if variable.value < total / 2 else -1e-3)
            try:
                paths.replace(project, {variable.leaf.path: nudged})
            except InputError:
                return tuple(each for each in group if each != variable.leaf.path)
    return ()


def _families(project: Project, leaf: Leaf) -> Iterator[list[Path]]:
    """The same field of the holder's siblings, and then the holder's fields of the same unit."""
    holder = paths.get(project, leaf.path[:-1])
    above = paths.get(project, leaf.path[:-2])
    steps = specs(type(above)) if isinstance(above, Inputs) else range(len(above))
    alike = [step for step in steps if type(paths.get(above, (step,))) is type(holder)]
    yield [(*leaf.path[:-2], step, leaf.path[-1]) for step in alike]
    fields = specs(type(holder)).values()
    yield [(*leaf.path[:-1], each.name) for each in fields if each.unit == leaf.spec.unit]


def _rebalanced(
    project: Project, group: tuple[Path, ...], settings: Mapping[Variable, float]
) -> dict[Path, float]:
    pinned = {
        variable.leaf.path: x for variable, x in settings.items() if variable.leaf.path in group
    }
    free = {path: paths.get(project, path) for path in group if path not in pinned}
    total = paths.spec_at(project, group[0]).high
    left, held = max(total - sum(pinned.values()), 0.0), sum(free.values())
    return {path: left * (x / held if held else 1 / len(free)) for path, x in free.items()}


def _corners(value: dist.Distribution) -> tuple[float, ...]:
    if isinstance(value, dist.Custom):
        return value.quantiles
    if isinstance(value, dist.Uniform | dist.Triangular):
        return tuple(getattr(value, name) for name in specs(type(value)))
    return ()


def _with_corners(value: dist.Distribution, corners: list[float]) -> dist.Distribution:
    return dist.Custom(tuple(corners)) if isinstance(value, dist.Custom) else type(value)(*corners)


def _widened(value: dist.Distribution, width: float) -> dist.Distribution:
    if not 0 <= width <= LARGEST:
        raise InputError(f"Width is {width:g}. It must be at least 0.")
    corners, centre = _corners(value), value.nominal
    if now := corners[-1] - corners[0]:
        places = [(each - centre) / now for each in corners]
    else:
        places = [index / (len(corners) - 1) - 0.5 for index in range(len(corners))]
    return _with_corners(value, [centre + place * width for place in places])


def _with_mean(value: dist.Distribution, mean: float) -> dist.Distribution | float:
    if mean <= 0 or value.drawn_mean <= 0:
        return mean  # scaled to nothing; the field says whether it takes that
    return value.scaled(mean / value.drawn_mean)
