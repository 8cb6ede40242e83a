"""Approving a decision or a plan."""

import datetime
from functools import partial

from ...model.errors import InputError
from ...model.forecast import ApprovedForecast
from ...studies.pilot import Pilot
from ...studies.plan import Plan
from ...studies.proposal import Proposal
from ...studies.review import forecast_from, with_approved
from ...studies.review.approving import forecast_in_words
from ...studies.review.forecasting import require_alarms
from ...studies.sockets.decision.decide import Decision
from ..panel import ResultPanel
from ..widgets import ComboBox, Dialog, label, refusal_told, tell
from ..workspace import Workspace

_TITLE = "Approve"
_ABOUT = (
    "The project keeps the forecast of what you buy, with today's date and inputs. Later, the "
    "Review page sets your log against it."
)


def ask_to_approve(workspace: Workspace, panel: ResultPanel) -> None:
    workspace.commit()
    with refusal_told(workspace, _TITLE):
        result = panel.current
        if isinstance(result, Pilot):
            result = result.basis
        if not isinstance(result, Decision | Plan):
            raise InputError("There is no result for the inputs as they are. Run it again first.")
        dialog, courses = Dialog(workspace, _TITLE), ComboBox(_courses(result), "Course", "", 30)
        dialog.add(label(_ABOUT, wrap=True), courses)
        courses.setVisible(isinstance(result, Decision))
        dialog.ok.setText(_TITLE)
        if earlier := workspace.project().review.forecast:
            said = f"It replaces this forecast: {forecast_in_words(earlier)}"
            dialog.add(label(said, "warning", wrap=True))
            dialog.ok.setText("Replace the Forecast")
        dialog.setMinimumWidth(480)
        dialog.accepted.connect(lambda: _make(workspace, result, courses.currentData()))
        dialog.open()


def _courses(result: Decision | Plan) -> dict[str, str]:
    """Those that a log could be set against, with the recommended one first."""
    if isinstance(result, Plan):
        require_alarms(proposal := Proposal.of_plan(result))
        return {proposal.name: proposal.name}
    chosen, courses, refusals = result.appraisal.chosen, {}, []
    for each in (chosen, *(x for x in result.appraisal.ranked if x is not chosen)):
        try:
            require_alarms(proposal := Proposal.of_decision(result, each.name))
        except InputError as error:
            refusals.append((not proposal.watched, error))
        else:
            courses[each.name] = f"{each.name} ({'' if each is chosen else 'not '}recommended)"
    if not courses:
        raise min(refusals, key=lambda each: each[0])[1]
    return courses


def _make(workspace: Workspace, result: Decision | Plan, name: str) -> None:
    from ..report.exporter import RunningDialog

    running = RunningDialog(workspace, _TITLE, partial(forecast_from, result, name))
    running.runner.finished.connect(partial(_keep, workspace))
    running.runner.refused.connect(lambda error: tell(workspace, _TITLE, error.message))
    running.open()


def _keep(workspace: Workspace, forecast: ApprovedForecast) -> None:
    setup = with_approved(workspace.store.root, forecast, datetime.date.today()).review
    workspace.store.edit({("review",): setup}, _TITLE)
    workspace.turned_to.emit("review", None)
    workspace.said.emit("Approved. Save the project to keep it, or Undo to take it back.")
