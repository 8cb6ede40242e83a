"""A project's sources of doubt, and the possible projects that are drawn from them.

The user marks ranges. Every other doubt comes with its evidence, and is listed in `SOURCES`.
"""

import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ...model import paths
from ...model.addresses import address_at
from ...model.distributions import Distribution, Floats, Triangular, Uniform
from ...model.errors import InputError, Path
from ...model.fields import validated
from ...model.life_fit import LifeFit
from ...model.option_edits import applied
from ...model.options import Change
from ...model.priced_model import PricedModel
from ...model.project import Project
from ...model.sources import Source, referring, takes_its_life
from ...model.studies import MAX_RANGES, Range
from ..analysis import Analysis
from ..coverage_doubt import coverage_draws, coverage_label, moved_with
from ..fit.doubt import LEVELS_PER_LIFE, fitted_lives, latin_levels, lives_at
from ..fit.pooling import drawn_rates
from ..measured_monitors import detections_at, measured_monitors
from .evaluation import Evaluator
from .variables import Variable, clash, turned

Levels = Callable[[str], Floats]
"""A uniform number for each draw. A name gives the same ones in every option."""


@dataclass(frozen=True, eq=False)
class DrawnDoubt:
    """One thing that the evidence leaves open, and what it is in each draw."""

    name: str  # of the equipment
    label: str  # of `values`
    values: Floats  # one number a draw that sums it up
    inputs: Mapping[Path, Sequence[object]]  # what each input is in each draw
    fit: LifeFit | None = None
    priced: PricedModel | None = None
    option: str = ""  # if its inputs are those under this option


def drawn_lives(project: Project, levels: Levels) -> Iterator[DrawnDoubt]:
    for each in fitted_lives(project):
        columns = [levels(f"fit {part} of {each.name}") for part in range(LEVELS_PER_LIFE)]
        lives = lives_at(each.fit, np.column_stack(columns))
        means = np.array([life.expectation for life in lives])
        label = f"Fitted mean life of {each.name}"
        yield DrawnDoubt(each.name, label, means, {each.path: lives}, each.fit)


def drawn_counted_lives(project: Project, levels: Levels) -> Iterator[DrawnDoubt]:
    for index, ratios in drawn_rates(project.lrus, levels).items():
        name, life = project.lrus[index].name, project.lrus[index].time_to_failure
        assert isinstance(life, Distribution)
        path: Path = ("lrus", index, "time_to_failure")
        lives = {path: _ScaledLives(life, 1 / ratios)}
        yield DrawnDoubt(
            name, f"Mean life of {name}, from its count", life.drawn_mean / ratios, lives
        )


class _ScaledLives(Sequence[Any]):
    """Each is made when it is asked for, since a plant has thousands of lives in each draw."""

    def __init__(self, life: Distribution, factors: Floats) -> None:
        self._life, self._factors = life, factors

    def __len__(self) -> int:
        return len(self._factors)

    def __getitem__(self, draw: Any) -> Any:
        return self._life.scaled(float(self._factors[draw]))


def drawn_detections(project: Project, levels: Levels) -> Iterator[DrawnDoubt]:
    for index, priced in measured_monitors(project):
        name = project.lrus[index].name
        label = f"Detection of {priced.model} on {name}"
        shares = detections_at(priced, levels(f"detection of {priced.model}"))
        path = ("lrus", index, "detection_probability")
        yield DrawnDoubt(name, label, shares, {path: shares.tolist()}, priced=priced)


def drawn_coverages(project: Project, levels: Levels) -> Iterator[DrawnDoubt]:
    for name, drawn in coverage_draws(project, levels).items():
        technique, index = drawn.technique, project.techniques.index(drawn.technique)
        inputs: dict[Path, Sequence[object]] = {}
        for place, sight in enumerate(technique.sights):
            if sight.coverage:
                path = ("techniques", index, "sights", place, "coverage")
                inputs[path] = moved_with(sight.coverage, drawn.stated, drawn.true).tolist()
        yield DrawnDoubt(name, coverage_label(name), drawn.true, inputs)


SOURCES: tuple[Callable[[Project, Levels], Iterator[DrawnDoubt]], ...] = (
    drawn_lives,
    drawn_counted_lives,
    drawn_detections,
    drawn_coverages,
)


@dataclass(frozen=True, eq=False)
class DoubtDraws:
    """Of the marked ranges and of the other doubts together."""

    project: Project
    ranges: dict[Variable, Range]
    values: Floats  # a row a draw, and a column a range
    doubts: tuple[DrawnDoubt, ...]
    overruled: tuple[DrawnDoubt, ...]  # they give way to a range marked on their input

    def world(self, index: int) -> Project:
        """Raises InputError if the drawn inputs contradict each other."""
        return self.within_ranges(in_draw(self.project, self.doubts, index), index)

    def within_ranges(self, project: Project, index: int) -> Project:
        return turned(project, dict(zip(self.ranges, self.values[index].tolist(), strict=True)))

    def is_overruled(self, doubt: DrawnDoubt) -> bool:
        return _is_marked(doubt, self.ranges)


def in_draw(project: Project, doubts: Iterable[DrawnDoubt], index: int) -> Project:
    changes: dict[Path, object] = {}
    for each in doubts:
        drawn_inputs = {path: values[index] for path, values in each.inputs.items()}
        if each.option:
            place = [option.name for option in project.options].index(each.option)
            its_changes = ("options", place, "changes")
            so_far = changes.get(its_changes, project.options[place].changes)
            assert isinstance(so_far, tuple)
            more = (Change(address_at(project, path), x) for path, x in drawn_inputs.items())
            changes[its_changes] = (*so_far, *more)
        else:
            changes |= drawn_inputs
    return paths.replace(project, changes)


def evidence_doubts(project: Project, count: int) -> list[DrawnDoubt]:
    """`count` seeded draws of all that is in doubt about the LRUs, but for the marked ranges."""
    levels = levels_of(project, count)
    return [each for source in SOURCES for each in source(project, levels)]


def doubts_of(analysis: Analysis, project: Project, count: int) -> list[DrawnDoubt]:
    """Those of `evidence_doubts` that reach a workspace, itself or through its references."""
    if "lrus" in analysis.scope:
        return evidence_doubts(project, count)
    records = [
        record
        for name in analysis.scope
        for _, record in referring(getattr(project, name))
        if isinstance(record.source, Source) and record.source.lru in project.lru_places
    ]
    if not records:
        return []
    levels = levels_of(project, count)
    own_lives = (x.source for x in records if takes_its_life(x))
    places = {project.lru_places[source.lru] for source in own_lives}
    lives = (*drawn_lives(project, levels), *drawn_counted_lives(project, levels))
    doubts = [each for each in lives if _is_of(each, places)]
    sources = [record.source for record in records]
    for option in dict.fromkeys(source.option for source in sources):
        places = {project.lru_places[x.lru] for x in sources if x.option == option}
        doubts += _of_the_monitors(project, option, places, levels)
    return list({each.label: each for each in doubts}.values())


def _of_the_monitors(
    project: Project, option: str, places: set[int], levels: Levels
) -> Iterator[DrawnDoubt]:
    """On these LRUs, as this option describes them, or else their own inputs."""
    if not (project.priced_models or any(each.evidence for each in project.techniques)):
        return
    watched = project
    if option:
        watched = applied(project, next(x for x in project.options if x.name == option))
    for each in drawn_detections(watched, levels):
        if _is_of(each, places):
            yield replace(each, option=option)
    used = {name for place in places for name in watched.lrus[place].techniques}
    yield from (each for each in drawn_coverages(watched, levels) if each.name in used)


def _is_of(doubt: DrawnDoubt, places: set[int]) -> bool:
    return any(path[1] in places for path in doubt.inputs)


def levels_of(project: Project, count: int) -> Levels:
    return partial(_levels, count=count, seed=project.solution.seed)


def has_evidence_doubts(analysis: Analysis, project: Project) -> bool:
    return bool(doubts_of(analysis, project, 1))


def has_doubts(analysis: Analysis, project: Project) -> bool:
    """Whether ranges are marked in the saved Doubt set-up, or evidence leaves an input open."""
    if _saved_ranges(analysis, project) or has_evidence_doubts(analysis, project):
        return True
    return "lrus" in analysis.scope and bool(project.priced_models)  # an option may have one


def saved_draws(analysis: Analysis, project: Project, count: int) -> DoubtDraws:
    """With the ranges of the saved Doubt set-up. Raises InputError for one that cannot be used."""
    evaluator = Evaluator(analysis, project, "doubt", "")
    return drawn(evaluator, _saved_ranges(analysis, project), count)


def unmarked_draws(analysis: Analysis, project: Project, count: int) -> DoubtDraws:
    """From the evidence alone."""
    return drawn(Evaluator(analysis, project, "doubt", ""), (), count)


def drawn(evaluator: Evaluator, ranges: tuple[Range, ...], count: int) -> DoubtDraws:
    project, seed = evaluator.project, evaluator.run_data().get("seed", 1)
    beliefs = dict(zip(checked_variables(evaluator, ranges), ranges, strict=True))
    values = np.empty((count, len(beliefs)))
    for column, (variable, belief) in enumerate(beliefs.items()):
        values[:, column] = _within(variable, belief, _levels(variable.name, count, seed))
    doubts = doubts_of(evaluator.analysis, project, count)
    overruled = tuple(each for each in doubts if _is_marked(each, beliefs))
    kept = tuple(each for each in doubts if each not in overruled)
    return DoubtDraws(project, beliefs, values, kept, overruled)


def _is_marked(doubt: DrawnDoubt, ranges: Iterable[Variable]) -> bool:
    return any(x.leaf.path[: len(path)] == path for x in ranges for path in doubt.inputs)


def checked_variables(evaluator: Evaluator, ranges: tuple[Range, ...]) -> list[Variable]:
    """The variable of each range. Raises InputError for a range that cannot be used."""
    if len(ranges) > MAX_RANGES:
        raise evaluator.refusal(f"There are over {MAX_RANGES} ranges. Remove some.", "ranges")
    variables: list[Variable] = []
    for index, each in enumerate(ranges):
        variable = evaluator.variable(each.input, "ranges", index, "input")
        problem, where = "", "input"
        if twin := next((other for other in variables if clash(variable, other)), None):
            problem = f"it would undo the range of {evaluator.label(twin)}. Remove one of the two."
        elif each.low > each.high:
            problem, where = "Low is above High. Swap them.", "low"
        elif each.likely is not None and not each.low <= each.likely <= each.high:
            problem, where = "Likely must lie between Low and High. Change it.", "likely"
        for end in ("low", "high"):
            try:
                validated(variable.spec, getattr(each, end))
            except InputError as error:
                problem, where = (problem, where) if problem else (error.message, end)
        if problem:
            message = f"The range of {evaluator.label(variable)}: {problem}"
            raise evaluator.refusal(message, "ranges", index, where)
        variables.append(variable)
    return variables


def _saved_ranges(analysis: Analysis, project: Project) -> tuple[Range, ...]:
    ranges: tuple[Range, ...] = paths.get(project, (*analysis.studies, "doubt", "ranges"))
    return ranges


def _levels(name: str, count: int, seed: int) -> Floats:
    """Keyed by name, so that other doubts do not change them."""
    return latin_levels(np.random.default_rng([seed, zlib.crc32(name.encode())]), count)


def _within(variable: Variable, belief: Range, levels: Floats) -> Floats:
    half = 0.5 if variable.whole else 0.0  # so that the end values get a full share
    low, high = belief.low - half, belief.high + half
    shape = Uniform(low, high) if belief.likely is None else Triangular(low, belief.likely, high)
    values = shape.ppf(levels)
    return np.clip(np.round(values) if variable.whole else values, belief.low, belief.high)
