"""The chance that a new system fails within a time, with no maintenance."""

from dataclasses import replace

import numpy as np

from ...engines.fault_tree.cut_sets import minimal_cut_sets
from ...engines.fault_tree.diagram import TooHard
from ...model.distributions import Floats
from ...model.errors import InputError
from ...model.fault_tree.structure import Structure
from ...model.numbers import readable, significant
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Column, Figure, Plot, Result, Series, Table
from ...model.units import PERCENT
from ...model.wording import counted, joined, listed
from ..checks.fault_tree import shape_and_life_warnings
from ..pacing import step
from .importance import (
    as_number,
    cut_set_tables,
    importance_bars,
    importance_data,
    importance_tables,
)
from .notes import fdep_notes
from .outcomes import plan_for, structure_of
from .prices import tree_for_one_mission
from .sampling import SIMULATION, FailureCurve, sampled
from .solution import PRECISE, SolvedTree, solve

MAX_SAMPLES = 100_000_000
DIAGRAM = "decision diagram"
_POINTS = 100
_LISTED = 100  # cut sets
_ROUNDING = 1e-9  # the interval of an exact figure
_USEFUL = 0.1  # a result is conclusive if its interval reaches no further than this share


def unreliability(project: Project, progress: Progress, samples: int | None = None) -> Result:
    """At the tree's `unreliability_time`. With `samples`, by plain simulation."""
    tree = tree_for_one_mission(project)
    if samples is not None and not 1 <= samples <= MAX_SAMPLES:
        raise InputError(f"Samples is {samples:,}. It must be from 1 to {MAX_SAMPLES:,}.")
    time = tree.mission_length if tree.unreliability_time is None else tree.unreliability_time
    times = np.linspace(0, time, _POINTS + 1)
    structure = structure_of(tree)
    warnings = [*shape_and_life_warnings(tree), *structure.warnings]
    if samples is not None:
        result = _simulated(structure, times, samples, samples, progress)
    else:
        try:
            result = _solved(solve(structure, times, progress.part(0, 0.9)), times, progress)
        except TooHard:
            warnings.append(
                "The tree is too large for a decision diagram, so it was simulated, with no cut "
                "sets or importance. Make Top (--set top=NAME) solves one branch at a time."
            )
            size = len(tree.components) + sum(len(gate.inputs) for gate in tree.gates)
            fewest = min(max(20_000_000 // size, 2000), 1_000_000)
            most = min(400_000_000 // size, 10_000_000)
            result = _simulated(structure, times, fewest, most, progress)
    low, high = result.data["interval"]
    conclusive = high - low <= 2 * _USEFUL * (result.figure("unreliability").value or 0.0)
    return replace(
        result,
        warnings=(*warnings, *result.warnings),
        notes=(*result.notes, *fdep_notes(tree)),
        data={**result.data, "conclusive": conclusive, "time": time, "seed": tree.seed},
    )


def _plot(times: Floats, failing: FailureCurve | SolvedTree, exact: bool) -> Plot:
    curve = Series("Unreliability", times, failing.mean)
    if not exact:
        name = "Unreliability, with its 95% interval"
        curve = Series(name, times, failing.mean, "line", failing.low, failing.high)
    return Plot(
        "Unreliability over time", "Time (hours)", "Probability of system failure", (curve,)
    )


def _opening(times: Floats, figure: Figure, timeless: bool = False) -> str:
    odds = ""
    if figure.value and figure.value < 0.01:
        odds = f" (1 in {readable(significant(1 / figure.value, 3))})"
    unit = "hour" if times[-1] == 1 else "hours"
    when = "" if timeless else f" within {times[-1]:,g} {unit}"
    return f"The system fails{when} with probability {figure.text}{odds}"


def _simulated(
    structure: Structure, times: Floats, fewest: int, most: int, progress: Progress
) -> Result:
    plan = plan_for(structure, progress, max(float(times[-1]), 1e-300))
    curve = sampled(plan, times, fewest, most, PRECISE, progress)
    interval = float(curve.low[-1]), float(curve.high[-1])
    figure = Figure(
        "unreliability", "Unreliability", float(curve.mean[-1]), interval=interval, headline=True
    )
    verdict = f"{_opening(times, figure)}, 95% interval {figure.interval_text}, by simulation."
    warnings = []
    if curve.failures == 0:
        verdict = (
            f"No failure within {times[-1]:,g} hours was seen in {curve.samples:,} simulated "
            f"samples: the probability is below {readable(interval[1])}, with 95% confidence."
        )
    elif curve.failures < 100:
        warnings.append(
            f"Only {counted(curve.failures, 'sample')} failed. More (--samples) will narrow the "
            "interval."
        )
    shares = sorted(zip(structure.modules, curve.causes, strict=True), key=lambda x: -x[1])
    by_module = Table(
        "Where the failures start",
        (Column("Module"), Column("Components", "", 0), Column("Share of failures", PERCENT, 1)),
        tuple((m.name, len(m.components), 100 * n / curve.failures) for m, n in shares if n),
    )
    note = (
        f"{curve.samples:,} samples of a new system with no maintenance, seed "
        f"{structure.tree.seed}. The interval is the exact binomial (Clopper-Pearson) one."
    )
    return Result(
        "Unreliability",
        verdict,
        (
            figure,
            Figure("failures", "Samples that failed", curve.failures, decimals=0, headline=True),
            Figure("samples", "Samples", curve.samples, decimals=0, headline=True),
        ),
        (_plot(times, curve, exact=False),),
        (by_module,) if curve.failures else (),
        tuple(warnings),
        (note,),
        {
            "interval": interval,
            "method": SIMULATION,
            "exact": False,
            "minimal_cut_set_count": None,
            "minimal_cut_sets": [],
            "importance": [],
        },
        curve.partial,
    )


def _solved(solved: SolvedTree, times: Floats, progress: Progress) -> Result:
    samples = sum(each.samples for each in solved.modules.values())
    exact, value = samples == 0, float(solved.mean[-1])
    interval = (
        float(solved.low[-1]) * (1 - _ROUNDING),
        min(float(solved.high[-1]) * (1 + _ROUNDING), 1),
    )
    figure = Figure(
        "unreliability", "Unreliability", value, interval=None if exact else interval, headline=True
    )
    methods = list(dict.fromkeys(each.method for each in solved.modules.values()))
    if len(solved.diagram.events) != 1 or not methods:
        methods.insert(0, DIAGRAM)
    method = joined(methods)
    opening = _opening(times, figure, timeless=0 < solved.mean[0] == value and times[-1] > 0)
    verdict = f"{opening}. That is exact, by {method}."
    warnings = []
    if not exact:
        known = f"95% interval {figure.interval_text}"
        if readable(interval[0]) == readable(interval[1]):
            known = "good to the digits shown"
        verdict = f"{opening}, {known}, by {method}."
        if interval[1] - interval[0] > 2 * _USEFUL * value:
            warnings.append(
                "Few samples failed in the order that the gates need, so the figure is rough. Go "
                "by the top of the interval."
            )
    cut_sets = None
    try:
        counting = step(progress.part(0.9, 1), 0, 1, "Finding the cut sets")
        cut_sets = minimal_cut_sets(solved.diagram, solved.chances, _LISTED, counting)
    except TooHard:
        warnings.append("The minimal cut sets were too many to count. The probability stands.")
    count = cut_sets.count if cut_sets else None
    ranked = sorted(solved.importance.items(), key=lambda item: (-item[1].gain, item[0]))
    return Result(
        "Unreliability",
        verdict,
        (
            figure,
            Figure(
                "minimal_cut_set_count",
                "Minimal cut sets",
                as_number(count),
                decimals=0,
                headline=True,
            ),
        ),
        (*importance_bars(ranked), _plot(times, solved, exact)),
        (*cut_set_tables(cut_sets, value), *importance_tables(ranked), *_module_tables(solved)),
        tuple(warnings),
        _notes(solved),
        {
            "interval": interval,
            "unreliability_interval": interval,
            "method": method,
            "exact": exact,
            "samples": samples,
            "failures": sum(each.failures for each in solved.modules.values()),
            "minimal_cut_set_count": count,
            "minimal_cut_sets": [
                {"events": sorted(events), "probability": chance}
                for chance, events in (cut_sets.likeliest if cut_sets else ())
            ],
            "importance": [{"name": name, **importance_data(each)} for name, each in ranked],
        },
    )


def _notes(solved: SolvedTree) -> tuple[str, ...]:
    notes = [
        "The system is new, and nothing is maintained. Parts that wear matter more in later "
        "missions: the Lifetime shows that. Components fail independently, but for the gates' "
        "own rules."
    ]
    if solved.modules:
        notes.append(
            f"The order of failures matters under {listed(solved.modules)}. Each such dynamic "
            "module is solved on its own, and is one event in the cut sets. The importance of a "
            "component in a sampled module is an estimate."
        )
    return tuple(notes)


def _module_tables(solved: SolvedTree) -> tuple[Table, ...]:
    table = Table(
        "Dynamic modules",
        (Column("Module"), Column("Method"), *map(Column, ("Probability", "95% low", "95% high"))),
        tuple(
            (name, each.method, *(float(x[-1]) for x in (each.mean, each.low, each.high)))
            for name, each in solved.modules.items()
        ),
    )
    return (table,) if solved.modules else ()
