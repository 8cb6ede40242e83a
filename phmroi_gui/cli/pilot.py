"""phmroi pilot"""

from dataclasses import replace
from functools import partial
from typing import Annotated

import typer

from .. import reporting
from ..files import project_xml
from ..model.currency import run_study
from ..studies.pilot import USUAL_FAULTS, dossier_of, is_for_a_plan, pilot_of_options, pilot_of_plan
from . import common
from .plan import Budget, Report, with_budgets

Faults = Annotated[
    int, typer.Option("--faults", metavar="N", help="Say what watching so many faults is worth.")
]
OfThePlan = Annotated[
    bool,
    typer.Option(
        "--plan",
        help="Weigh the plan, not the options. So does --budget, and a project that has "
        "techniques to buy and no options.",
    ),
]


@common.main_workspace
def command(
    request: common.Request,
    faults: Faults = USUAL_FAULTS,
    plan: OfThePlan = False,
    budget: Budget = None,
    report: Report = None,
) -> None:
    """Say whether to buy now, not at all, or only after a pilot, and which pilot."""
    common.refuse_to_replace(request.file, (request.export, report), "is the project itself")
    write = reporting.writer_for([report] if report else [])
    project = project_xml.load(request.file)
    plan = plan or budget is not None or is_for_a_plan(project)
    project, _ = request.applied_to(project, "plan" if plan else "main")
    if budget is not None:
        project = replace(project, plan=with_budgets(project.plan, budget))
    study = partial(pilot_of_plan if plan else pilot_of_options, faults=faults)
    result = common.run(request.file, partial(run_study, study, project), request.as_json)
    if report:
        write(report, dossier_of(project, result))
    common.show_with_workbook(request, result, lambda _: dossier_of(project, result))
