"""One option as the inputs, so that the general studies can vary what it changes."""

import dataclasses
from collections import Counter
from collections.abc import Sequence

from ....model.errors import InputError
from ....model.option_edits import applied, option_between
from ....model.options import Option
from ....model.progress import Progress
from ....model.project import Project
from ....model.results import Figure
from ....model.units import MONEY
from ....model.wording import money_decimals
from ...analysis import Analysis, Output
from ...pacing import step
from ...sensitivity.draws import doubted_projects, has_doubts
from ..figures import named_roi_figures, per
from ..sampling import case_of, expected_actions, tally_of, with_solution
from .contenders import Contender, resolved
from .option_runs import OptionRun

_SAMPLES_A_DRAW = 2000
_MOST_DRAWS = 400
_MOST_ACTIONS = 2e7  # in all the draws together: a second or two


def npv_key(option: Option) -> str:
    return f"npv:{option.name}"


def npv_outputs(project: Project, unit: str) -> list[Output]:
    """Options with PHM come first, so that one of them is what a study takes by default."""

    def lacks_phm(option: Option) -> bool:
        try:
            return not any(lru.has_phm for lru in applied(project, option).lrus)
        except InputError:
            return True

    options = sorted(project.options[1:], key=lacks_phm)
    return [
        Output(npv_key(each), f"NPV of {each.name}", unit, "high", extensive=True)
        for each in options
    ]


def focused(project: Project, output: str) -> Project:
    """For an option's NPV: its inputs are the project's, and today is what differs from them.

    So an input that the two share varies in both, and one that the option changes only in it.
    For any other output the options take no part.
    """
    option = next((each for each in project.options[1:] if npv_key(each) == output), None)
    if option is None:
        return dataclasses.replace(project, options=())
    own, first = applied(project, option), project.options[0]
    today = option_between(first.name, own, applied(project, first))
    options = (
        dataclasses.replace(today, optimize=first.optimize),
        Option(name=option.name, optimize=option.optimize),
    )
    return dataclasses.replace(own, options=options)


def npv_figures(project: Project, progress: Progress) -> dict[str, Figure]:
    """Of a focused project: the option's NPV, and the figures of its own ROI run."""
    today, own = (
        OptionRun.of(resolved(project, option, progress.part(0, 0)), step(progress, index, 3))
        for index, option in enumerate((project.options[0], project.options[-1]))
    )
    saving, key = own.course.saving_on(today.course), npv_key(project.options[-1])
    interval = saving.interval if own.tally.samples > 1 else None
    npv = Figure(
        key,
        f"NPV of {own.course.name}",
        saving.mean,
        MONEY.per(per(own.case)),
        interval,
        money_decimals(own.course.cost),
    )
    plain = with_solution(own.contender.project, baseline="unscheduled")
    return {key: npv, **named_roi_figures(plain, step(progress, 2, 3))}


def chances_of_being_best(
    analysis: Analysis, project: Project, found: Sequence[Contender], progress: Progress
) -> tuple[dict[str, float], int] | None:
    """Each contender's share of the draws of the doubts, and their number. None without doubts.

    A range is about the option whose NPV the Doubt study has as its output.
    """
    if not has_doubts(analysis, project):
        return None
    keys = [each.key for each in npv_outputs(project, "")]
    wanted = next((x for x in keys if x == project.studies.doubt.output), next(iter(keys), ""))
    centre = next((x.project for x in found if f"npv:{x.name}" == wanted), project)
    centre = dataclasses.replace(centre, options=())
    options = [option_between(each.name, centre, each.project) for each in found]
    draws = min(project.studies.doubt.draws, _MOST_DRAWS)
    actions = draws * sum(1 + expected_actions(each.project) for each in found)
    samples = min(project.solution.samples, _SAMPLES_A_DRAW, max(int(_MOST_ACTIONS / actions), 200))
    wins: Counter[str] = Counter()
    for index, world in enumerate(doubted_projects(analysis, centre, draws)):
        world = with_solution(world, samples=samples)
        part = step(progress, index, draws, "Drawing from the doubts")
        try:
            cases = [case_of(applied(world, each)) for each in options]
            costs = [tally_of(each, part.part(0, 0), False).sums.cost.mean() for each in cases]
        except InputError:
            continue
        wins[options[costs.index(min(costs))].name] += 1
    total = wins.total()
    return ({each.name: wins[each.name] / total for each in found}, total) if total else None
