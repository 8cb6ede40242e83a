"""Which forecast is meant: that of an option, of the plan, or the one that was approved."""

import datetime

from ...model.errors import InputError
from ...model.forecast import ApprovedForecast
from ...model.progress import Progress
from ...model.project import Project
from ...model.review import day_written
from ...model.wording import in_round_numbers, listed
from ..plan import Plan, plan
from ..plan.verdict import PLAN
from ..proposal import Proposal
from ..sockets.decision.contenders import baseline_and_entered
from ..sockets.decision.decide import Decision
from .forecasting import forecast_of
from .matching import folded
from .remarks import about
from .renamed import as_called_now
from .timeline import faults_between, in_full


def forecast_from(result: Decision | Plan, name: str, progress: Progress) -> ApprovedForecast:
    """Of a plan, or of one of a decision's courses: by default the one that it recommends."""
    if isinstance(result, Plan):
        return forecast_of(Proposal.of_plan(result), progress, result.figure("npv").value)
    proposal = Proposal.of_decision(result, name)
    npv = next(each.npv for each in result.appraisal.ranked if each.name == proposal.name)
    return forecast_of(proposal, progress, npv)


def with_approved(project: Project, forecast: ApprovedForecast, day: datetime.date) -> Project:
    """In place of any that was approved before. The log's rows of its assets count from now on."""
    assets = {("asset", folded(each.name)) for each in forecast.assets}
    values = {
        "forecast": forecast.with_values({"date": day.isoformat()}),
        "meanings": [
            x for x in project.review.meanings if (x.column, folded(x.word)) not in assets
        ],
        "renamed": (),
        "renamed_option": "",
        "option": "",
        "of_plan": False,
    }
    return project.with_values({"review": project.review.with_values(values)})


def forecast_to_review(project: Project, progress: Progress) -> ApprovedForecast:
    """The approved one, unless something else is asked for. That is made from today's inputs."""
    setup = project.review
    name = PLAN if setup.of_plan else setup.option
    if setup.forecast and name in ("", setup.forecast.name):
        return as_called_now(setup.forecast, setup)
    if setup.of_plan:
        return forecast_from(plan(project, progress.part(0, 0.6)), "", progress.part(0.6, 1))
    proposal = _the_only_proposal(project, progress.part(0, 0.2), name)
    return forecast_of(proposal, progress.part(0.2, 1))


def _the_only_proposal(project: Project, progress: Progress, name: str) -> Proposal:
    others = [each.name for each in project.options[1:]]
    if name or len(others) == 1:
        return Proposal.of_option(project, name or others[0], progress)
    if not project.options and any(each.is_monitored for each in project.lrus):
        return Proposal.between(*baseline_and_entered(project))
    options = f"one of {listed(others)} (--option), or " if others else ""
    raise InputError(
        f"No forecast is approved. Say what was bought: {options}the plan (--plan).",
        ("review", "option"),
    )


def forecast_in_words(forecast: ApprovedForecast) -> str:
    said = f"{forecast.name} (for {forecast.whole})"
    if forecast.date:
        said += f", approved on {in_full(day_written(forecast.date))}"
    if forecast.npv is not None:
        said += f" with an NPV of {in_round_numbers(forecast.npv)}"
    modes = [mode for each in forecast.assets for mode in faults_between(forecast, each, 0, 1)]
    caught, missed = sum(each.caught for each in modes), sum(each.missed for each in modes)
    first = f"catch {about(caught)} faults and miss {about(missed)}"
    return f"{said}. In its first year it should {first}."
