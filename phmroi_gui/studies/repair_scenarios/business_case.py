"""What Repair Scenarios hands to the brief: its appraisal, and the leading pairs' running costs."""

from ...engines.repair_scenarios.choice import Choice
from ...model.progress import Progress
from ...model.project import Project
from ...model.results import Column, Table
from ..appraisal.case import BusinessCase, ExactTrials
from ..brief.assumptions import about_a_component, component_in_words
from ..monitor_courses import AppraisedResult, is_an_estimate
from .comparison import COST, DOWNTIME, VIEW_NOTES, choice_of
from .findings import MILLION
from .verdict import ranking_of

_MOST_ROWS = 6


def business_case(project: Project, basis: AppraisedResult) -> BusinessCase:
    """`basis` is the workspace's main result."""
    choice = choice_of(project, Progress())
    return BusinessCase(
        basis=basis,
        figures=basis.figures,
        appraisal=basis.appraisal,
        equipment=component_in_words(project, "repair_scenarios"),
        assumptions=about_a_component(project, "repair_scenarios"),
        details=(_running_table(choice),),
        charts=basis.charts[:1],
        notes=(VIEW_NOTES[choice.inputs.view],),
        trials=ExactTrials(_decision, is_an_estimate),
    )


def _decision(project: Project) -> str:
    ranking = ranking_of(project, choice_of(project, Progress()), every_pair=False)
    return f"{ranking.chosen.name} is best"


def _running_table(choice: Choice) -> Table:
    """Without NPVs, more of the pairs are shown here."""
    leading = [choice.best, choice.quickest, choice.baseline]
    if not choice.priced:
        leading += sorted(choice.pairs, key=lambda each: each.cost)[:_MOST_ROWS]
    shown = sorted({id(each): each for each in leading}.values(), key=lambda each: each.cost)
    rows = tuple((each.name, MILLION * each.cost, MILLION * each.downtime) for each in shown)
    columns = Column("Option"), Column("Cost", COST), Column("Downtime", DOWNTIME)
    note = f"Before the price of any monitor. {choice.quickest.name} has the least downtime of all."
    return Table("Running cost and downtime", columns, rows, note=note)
