"""How good must a monitoring tool be?"""

import dataclasses
from typing import Literal

from ...model.paths import Leaf, get
from ...model.progress import Progress
from ...model.project import Project
from ...model.requirements import OUTCOMES
from ...model.results import Figure, Result
from ...model.units import MONEY
from ..analysis import Analysis, Output
from ..monitor_courses import AppraisedResult
from ..monitor_value import is_used
from ..named_items import in_a_sentence, item_key, with_detail
from ..rivals import headline_rivals
from .assessment import KINDS, Assessment
from .business_case import business_case
from .candidate import candidate, figures
from .overview import limit_figure, overview

__all__ = ["ANALYSIS", "Result", "candidate", "overview", "requirements"]


def requirements(project: Project, progress: Progress, tool: str | None = None) -> AppraisedResult:
    """The limits and every candidate's verdict, with one candidate (or the first) in detail."""
    return with_detail(overview(project, progress), candidate(project, progress, tool))


def _evaluate(project: Project, progress: Progress) -> dict[str, Figure]:
    progress.check()
    assessed = Assessment(project)
    made = [
        limit_figure(assessed, kind, basis)
        for basis in (assessed.basis, assessed.other_basis, "exact_data")
        for kind in KINDS
    ]
    if (worth := assessed.worth_on_target) is not None:
        made.append(
            Figure("max_tool_cost", "Most that a tool at the cost target may cost", worth, MONEY)
        )
    made += [
        dataclasses.replace(
            each, key=item_key(each.key, one.name), label=f"{one.name}: {in_a_sentence(each.label)}"
        )
        for one in assessed.candidates
        for each in figures(assessed, one)
        if each.key not in ("investment", "max_price_against_best")
    ]
    return {each.key: each for each in made}


def _outputs(project: Project) -> tuple[Output, ...]:
    def best(key: str) -> Literal["high", "low"] | None:
        figure, about_a_candidate, _ = key.partition(":")
        if not about_a_candidate:
            return None  # a limit is a requirement, and a looser one is no better
        return "low" if figure.endswith("_per_hour") else "high"

    return tuple(
        Output(key, each.label, each.unit, best(key))
        for key, each in _evaluate(project, Progress()).items()
    )


def _matters(project: Project, leaf: Leaf) -> bool:
    inputs, name = project.requirements, leaf.spec.name
    assert inputs is not None
    owner = get(project, leaf.path[:-1])
    mean = name.removesuffix("_variance").removesuffix("_doubt")
    if name.endswith("_variance") and getattr(owner, f"{mean}_doubt") is not None:
        return False
    if leaf.path[1] == "parts":
        outcomes = [getattr(inputs, each) for each in OUTCOMES]
        builds_doubt = any(x.cost_variance is None and x.cost_doubt is None for x in outcomes)
        return builds_doubt or (name == mean and any(x.cost is None for x in outcomes))
    if leaf.path[1] == "tools" and getattr(owner, mean) is None:
        return False
    has_years = bool(inputs.years and inputs.hours_per_year)
    if name == "remaining_flying_hours":
        return not has_years
    return is_used(owner, leaf, has_years or inputs.remaining_flying_hours is not None)


ANALYSIS = Analysis(
    scope=("requirements",),
    studies=("requirements", "studies"),
    headline=requirements,
    business_case=lambda project, progress: business_case(project, requirements(project, progress)),
    outputs=_outputs,
    evaluate=_evaluate,
    matters=_matters,
    rivals=headline_rivals(requirements),
)
