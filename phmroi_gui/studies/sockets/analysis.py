"""The main workspace as the general studies see it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from ...model import paths
from ...model.approaches import APPROACHES
from ...model.coverage import modes_seen
from ...model.errors import InputError
from ...model.findings import worded
from ...model.modes import class_key
from ...model.option_edits import applied
from ...model.own_service import spare_units
from ...model.paths import Leaf
from ...model.progress import Progress
from ...model.project import MAIN, Project
from ...model.results import Figure
from ...model.sockets import Lru
from ...model.units import MONEY, PERCENT
from ..analysis import Analysis, Output
from ..appraisal.ranking import Judgement, Ranking
from .decision.business_case import business_case
from .decision.focus import focused, npv_figures, npv_key, npv_outputs
from .decision.option_runs import run_options
from .figures import fleet_size, lrus_per_socket_label, named_roi_figures, per, whole_fleet
from .findings import AnotherOptionPays
from .rivals import lost_to_rival
from .roi_appraisal import foresight_warnings
from .runs import roi
from .sampling import case_so_far


def applies(lru: Lru, name: str, baseline: str = "unscheduled") -> bool:
    """Whether an LRU's own approach, or its baseline's, reads one of its fields."""
    approach = APPROACHES[lru.approach]
    has_baseline = approach.is_phm or (bool(lru.techniques) and lru.approach == "unscheduled")
    return approach.reads(name) or (has_baseline and APPROACHES[baseline].reads(name))


def _matters(project: Project, leaf: Leaf) -> bool:
    return any(_takes_part(each, leaf) for each in _variants(project))


def _variants(project: Project) -> Iterator[Project]:
    """The inputs as entered, and then under each option that can be applied."""
    yield project
    if project.options:
        yield from _under_options(project)


@lru_cache(maxsize=2)
def _under_options(project: Project) -> list[Project]:
    projects = []
    for option in project.options:
        with suppress(InputError):
            projects.append(applied(project, option))
    return projects


def _takes_part(project: Project, leaf: Leaf) -> bool:
    case, top, name = case_so_far(project), leaf.path[0], str(leaf.path[1])
    if top == "solution":
        return name in ("discount_rate", "base_year", "escalation_rate")
    if top in ("classes", "techniques"):
        return _is_in_use(project, leaf)
    if top == "system":
        if name == "notice":
            return any(each.watches for each in case.approaches)
        if name.startswith("coincident"):
            return case.sockets > 1
        if name in ("socket_cost", "annual_infrastructure_cost"):
            return any(lru.has_phm for lru in case.lrus)
        return leaf.spec.name != "hours_per_mission"
    lru, name = project.lrus[int(leaf.path[1])], str(leaf.path[2])
    if name == "points":
        return bool(lru.techniques)
    if name == "takeover_failure":
        return spare_units(lru) > 0
    if name == "scheduled":
        return lru.approach != "unscheduled" or bool(lru.techniques) or case.grouped
    return applies(lru, name, project.solution.baseline)


def _is_in_use(project: Project, leaf: Leaf) -> bool:
    """Whether some LRU takes this input of a class, or of a technique."""
    item = paths.get(project, leaf.path[:2])
    if leaf.path[0] == "classes":
        return any(lru.class_key == class_key(item.name) and not lru.modes for lru in project.lrus)
    users = [lru for lru in project.lrus if item.name in lru.techniques]
    if leaf.path[2] == "sights":
        sight = paths.get(project, leaf.path[:4])
        return any(
            item.sight_of(each.mode.name, lru.lru_class) is sight
            for lru in users
            for each in modes_seen(lru, project.classes, ())
        )
    if leaf.path[2] in ("round_cost", "round_detection", "rounds_per_year"):
        return bool(users and item.rounds_per_year)
    return bool(users) and leaf.path[2] != "evidence"


def _outputs(project: Project) -> tuple[Output, ...]:
    case = case_so_far(project)
    unit = MONEY.per(per(case))
    invests = (
        Output("roi", "ROI", "", "high"),
        Output("extended_roi", "Extended ROI", "", "high"),
        Output("mean_investment", "Mean PHM Investment", unit),
    )
    fleet = (Output("fleet_saving", "Fleet Saving", MONEY, "high"),)
    return (
        *npv_outputs(project, unit),
        *(invests[:1] if case.has_phm else ()),
        Output("mean_life_cycle_cost", "Mean Life Cycle Cost", unit, "low"),
        Output("mean_saving", "Mean Saving", unit, "high"),
        Output("mean_availability_percent", "Mean Operational Availability", PERCENT, "high"),
        Output("failures_avoided_percent", "Failures Avoided", PERCENT, "high"),
        Output("lrus_per_socket", lrus_per_socket_label()),
        *(invests[1:] if case.has_phm else ()),
        *(fleet if fleet_size(case) else ()),
    )


def _evaluate(project: Project, progress: Progress) -> dict[str, Figure]:
    if len(project.options) > 1:
        return npv_figures(project, progress)
    return named_roi_figures(project, progress)


def _rivals(project: Project, output: str, progress: Progress) -> Iterator[str]:
    if not any(npv_key(each) == output for each in project.options):
        project = replace(project, options=())
        yield from worded(lost_to_rival(project, progress.part(0, 0.9)))
        yield from worded(foresight_warnings(project, progress.part(0.9, 1)))
        return
    runs = run_options(project, progress)
    ranking = Ranking(list(runs))
    own = next(each for each in ranking.cheapest_first if f"npv:{each.name}" == output)
    best = next(each for each in ranking.cheapest_first if each is not own)
    if ranking.judge(best, ranking.today) is Judgement.PAYS:
        scale, whole = whole_fleet(runs[own].case)
        gap = scale * (ranking.today.cost - best.cost)
        yield AnotherOptionPays(own.name, best.name, ranking.today.name, gap, whole).in_words()


ANALYSIS = Analysis(
    scope=MAIN,
    studies=("studies",),
    headline=roi,
    business_case=business_case,
    outputs=_outputs,
    evaluate=_evaluate,
    matters=_matters,
    focus=focused,
    rivals=_rivals,
)
