"""phmroi optimize"""

from typing import Annotated

from . import common, study
from .common import Text, option


@common.main_workspace
def command(
    request: common.Request,
    variable: Annotated[
        Text,
        option(
            "NAME",
            "prognostic-distance, safety-margin, maintenance-interval, inspection-interval "
            "or coincident-time; "
            "by default the setting of the LRU's own approach.",
        ),
    ] = None,
    whose: Annotated[
        Text, option("NAME", "Of several LRUs, the one whose setting it is.", flag="--for")
    ] = None,
    low: study.Low = None,
    high: study.High = None,
) -> None:
    """The prognostic distance, safety margin, interval or coincident time that costs least."""
    project, section = request.open("main")
    saved = study.saved(project, section, "optimize")
    other_lru = request.lru and saved.lru and saved.lru not in request.lru
    clear: tuple[str, ...] = ("lru", "variable") if other_lru else ()
    if other_lru or variable is not None or whose is not None:
        clear += ("low", "high")
    given = {"variable": variable, "lru": whose, "low": low, "high": high}
    study.finish(request, project, section, "optimize", study.changed(saved, given, clear))
