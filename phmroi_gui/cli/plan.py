"""phmroi plan"""

import re
from functools import partial
from typing import Annotated

from .. import reporting
from ..files import project_xml
from ..files.export import checked_ending
from ..files.registering import told
from ..model.currency import run_study
from ..model.errors import InputError, quoted
from ..model.fields import specs
from ..model.plan import PlanSetup
from ..model.values import from_text
from ..studies.plan import dossier_of, plan, with_plan_as_option
from . import common
from .common import Text, option
from .register import Assets

Budget = Annotated[
    Text,
    option(
        "AMOUNT[,AMOUNT...]",
        "The most to spend in the first year, the second, and so on; none for no limit. "
        "By default the project's.",
    ),
]
Save = Annotated[
    Text, option("FILE", "Save the project with its budgets, and the plan as an option.")
]
Report = Annotated[Text, option("FILE", "Also write the brief: .pdf, .html or .xlsx.")]
_THOUSANDS = re.compile(r"(^|,)[1-9]\d{0,2},\d{3}(,|$)|,0\d\d(,|$)")


@common.with_options(without=("workspace", "every_lru"), also=Assets)
def command(
    request: common.Request,
    assets: Assets,
    budget: Budget = None,
    save: Save = None,
    report: Report = None,
) -> None:
    """Choose the care of every asset within a budget, and give the buying list."""
    export, briefs = request.export, [report] if report else []
    common.refuse_to_replace(request.file, (export, report), "is the project itself")
    if save and request.lru:
        raise InputError("--save would keep only the LRUs of --lru. Give one or the other.")
    if export:
        checked_ending(export)
    if save:
        checked_ending(save, (".xml",))
    write = reporting.writer_for(briefs)
    for table in filter(None, (assets.register, assets.work_orders)):
        common.refuse_to_replace(table, (request.export, report), "is being read")
    importing = partial(assets.added_to, project_xml.load(request.file))
    imported = common.run(request.file, importing, request.as_json)
    project, _ = request.applied_to(imported.project, "plan")
    if budget is not None:
        project = project.with_values({"plan": with_budgets(project.plan, budget)})
    result = common.run(request.file, partial(run_study, plan, project), request.as_json)
    result = told(result, imported)
    if save:
        project_xml.save(with_plan_as_option(project, result), save)
    for path in briefs:
        write(path, dossier_of(project, result))
    common.show_with_workbook(request, result, lambda _: dossier_of(project, result))


def with_budgets(setup: PlanSetup, text: str) -> PlanSetup:
    text = text.strip()
    if not all(each.strip() for each in text.split(",")):
        raise InputError("--budget has no amount for a year. Give one for each, or write none.")
    if _THOUSANDS.search(text):
        raise InputError(
            f"--budget {quoted(text)} could be one amount or several, since a comma parts the "
            f"years. For one, write {text.replace(',', '')}; for several, put a space after each "
            "comma."
        )
    try:
        amounts = "" if text.lower() == "none" else text.replace(",", " ")
        return setup.with_values({"budgets": from_text(specs(PlanSetup)["budgets"], amounts)})
    except InputError as error:
        raise InputError(f"--budget: {error.message}") from None
