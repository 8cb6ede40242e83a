"""What Requirements hands to the brief: its appraisal, and what to ask for in a tender."""

from ...model.project import Project
from ..appraisal.case import BusinessCase, ExactTrials
from ..brief.assumptions import about_a_component, component_in_words
from ..monitor_courses import AppraisedResult, is_an_estimate
from .assessment import Assessment
from .tender import tender_table
from .verdict import chooses_a_tool, ranking_of


def business_case(project: Project, basis: AppraisedResult) -> BusinessCase:
    """`basis` is the workspace's main result."""
    assessed = Assessment(project)
    return BusinessCase(
        basis=basis,
        figures=basis.figures,
        appraisal=basis.appraisal,
        equipment=component_in_words(project, "requirements"),
        assumptions=about_a_component(project, "requirements"),
        details=tuple(filter(None, [tender_table(assessed)])),
        trials=ExactTrials(_decision, is_an_estimate) if assessed.best else None,
    )


def _decision(project: Project) -> str:
    assessed = Assessment(project)
    ranking = ranking_of(assessed)
    if chooses_a_tool(ranking):
        return f"{ranking.chosen.name} is the one to choose"
    if not (assessed.best and assessed.best.passes):
        return "No candidate meets the targets"
    return f"{ranking.chosen.name} is better" if ranking.chosen.added else "No candidate pays"
