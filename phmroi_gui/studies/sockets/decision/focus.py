"""One option as the inputs, so that the general studies can vary what it changes."""

import dataclasses

from ....model.errors import InputError
from ....model.option_edits import applied, option_between
from ....model.options import Option
from ....model.progress import Progress
from ....model.project import Project
from ....model.results import Figure
from ....model.units import MONEY
from ....model.wording import money_decimals
from ...analysis import Output
from ...pacing import step
from ..figures import named_roi_figures, per
from ..sampling import with_solution
from .contenders import resolved
from .option_runs import OptionRun


def npv_key(option: Option) -> str:
    return f"npv:{option.name}"


def npv_outputs(project: Project, unit: str) -> list[Output]:
    """Options with PHM come first, so that one of them is what a study takes by default."""

    def lacks_phm(option: Option) -> bool:
        try:
            return not any(lru.is_monitored for lru in applied(project, option).lrus)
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
