"""A project's fleet, its runs, and what the general studies need of it."""

import dataclasses
import math
from collections.abc import Mapping, Sequence

from ...engines.fleet.run import Totals, simulate, work_of
from ...model import paths
from ...model.economics import OWN_ESCALATION
from ...model.errors import Path
from ...model.fleet import BASELINE, CASE_LABELS, MONITORED, Fleet, FleetCase, Part, stock_fields
from ...model.paths import Leaf
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Figure
from ...model.units import MONEY
from ..analysis import Output
from ..catalog import SECTIONS, located
from ..escalation import is_worth_varying
from .figures import MEASURES, case_figures, completed
from .paired import paired_figures

_AFTER_THE_PAPERS = 8  # the first measures are those that the paper plots
_LEAST_SAMPLES = 5


def fleet_of(project: Project) -> Fleet:
    """The fleet, ready to run: complete, and with what it takes from the project."""
    SECTIONS["fleet"].require(project)
    return fleet_so_far(project)


def fleet_so_far(project: Project) -> Fleet:
    """Likewise, though required numbers may still be blank."""
    SECTIONS["fleet"].require_present(project)
    assert project.fleet is not None
    return project.fleet.within(project.economics, project.noun)


def run(
    fleet: Fleet,
    cases: Sequence[FleetCase],
    progress: Progress,
    dated: bool = False,
    first: int = 0,
) -> dict[FleetCase, Totals]:
    """With `dated`, `engines.fleet.costs.fleet_costs` can turn each case's totals into Costs."""
    with located("fleet"):
        runs = simulate(fleet, cases, progress, dated, first)
    return {case: completed(fleet, case, totals) for case, totals in runs.items()}


def quick_samples(fleet: Fleet, work: float) -> int:
    """How many replications a first look takes."""
    return min(fleet.samples, max(_LEAST_SAMPLES, int(work / work_of(fleet))))


def evaluate(project: Project, progress: Progress) -> Mapping[str, Figure]:
    """The leading case's figures; with both, the ROI and the baseline's as `baseline_...` too."""
    fleet = fleet_of(project)
    runs = run(fleet, fleet.cases, progress)
    figures = case_figures(runs[fleet.cases[-1]], fleet.words)
    if len(runs) > 1:
        figures |= paired_figures(fleet, runs).by_key()
        for each in case_figures(runs[BASELINE], fleet.words).values():
            key = f"baseline_{each.key}"
            figures[key] = dataclasses.replace(each, key=key, label=f"Baseline {each.label}")
    return figures


def outputs(project: Project) -> tuple[Output, ...]:
    fleet = fleet_so_far(project)
    measures = [each.worded(fleet.words) for each in MEASURES]
    offered = [Output(each.key, each.label, each.unit, each.best) for each in measures]
    if len(fleet.cases) > 1:
        offered += [
            Output(f"baseline_{each.key}", f"Baseline {each.label}", each.unit, each.best)
            for each in measures[:2]
        ]
        returns = [Output("roi", "ROI", "", "high"), Output("mean_saving", "Saving", MONEY, "high")]
        offered[_AFTER_THE_PAPERS:_AFTER_THE_PAPERS] = returns
    return tuple(offered)


def focus(project: Project, output: str) -> Project:
    """With the project's economics in the fleet, so that a study can vary its discount rate."""
    return paths.replace(project, {("fleet",): fleet_so_far(project)})


def matters(project: Project, leaf: Leaf) -> bool:
    assert project.fleet is not None
    return _is_read(project.fleet, leaf.path[1:])


def inputs_read(fleet: Fleet) -> tuple[object, ...]:
    """Fleets in which these are the same, and the seed and replications too, cost the same."""
    return tuple(each.value for each in paths.leaves(fleet) if _is_read(fleet, each.path))


def _is_read(fleet: Fleet, path: Path) -> bool:
    if path[0] == "parts":
        return path[2] not in _unused_of_part(fleet, fleet.parts[int(path[1])])
    if path[-1] in OWN_ESCALATION:
        return is_worth_varying(fleet.costs, str(path[-1]))
    return not set(path) & unused_inputs(fleet)


def unused_inputs(fleet: Fleet) -> set[str]:
    """The fleet's groups and fields that cannot affect the result, by attribute name."""
    unused = {"samples", "seed", *_stocks_not_run(fleet)}
    if MONITORED not in fleet.cases:
        unused |= {"phm_development", "phm_installation", "phm_support"}
    if MONITORED not in fleet.cases or not any(part.is_forecast for part in fleet.parts):
        unused.add("monitoring")
    watched = [part.monitored for part in fleet.parts]
    if BASELINE not in fleet.cases and any(watched):
        unused |= {"routine_inspection", "no_fault_found"}
    if BASELINE not in fleet.cases and all(watched):
        unused |= {"preventive_cycle", "cycle_inspection"}
    if math.isinf(fleet.baseline.preventive_cycle):
        unused.add("cycle_inspection")
    return unused


def _stocks_not_run(fleet: Fleet) -> set[str]:
    return {name for case in CASE_LABELS if case not in fleet.cases for name in stock_fields(case)}


def _unused_of_part(fleet: Fleet, part: Part) -> set[str]:
    unused = _stocks_not_run(fleet)
    watched = [part.is_watched(case) for case in fleet.cases]
    if all(watched):
        unused.add("replacement_age")
    if not any(watched):
        unused |= {"phm_price", "warning_time", "detection_probability"}
        unused |= {"false_alarms_per_year", "false_alarm_cost"}
    if not part.repair_share:
        unused |= {"repair_turnaround", "repair_cost"}
    return unused
