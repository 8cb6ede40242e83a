"""phmroi decide"""

from functools import partial

from ..model.currency import run_study
from ..studies.sockets.decision.business_case import dossier_of
from ..studies.sockets.decision.decide import Decision, decide, decide_until_sure
from . import common


@common.main_workspace
def command(request: common.Request, until_sure: common.UntilSure = False) -> None:
    """Rank the project's options against what is done today, and say which to take."""
    project, study = request.open("main")[0], decide_until_sure if until_sure else decide
    result = common.run(request.file, partial(run_study, study, project), request.as_json)
    assert isinstance(result, Decision)
    common.show_with_workbook(request, result, partial(dossier_of, project, result))
