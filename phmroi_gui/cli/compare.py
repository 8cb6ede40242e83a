"""phmroi compare"""

from typing import Annotated

import typer

from ..model.studies import Compare
from . import common, study


@common.main_workspace
def command(
    request: common.Request,
    as_entered: Annotated[
        bool | None,
        typer.Option(
            "--as-entered/--optimized",
            help="Use the file's interval, distance and margin, or find the best of each.",
        ),
    ] = None,
) -> None:
    """The approaches, each at its own optimum, ranked for each LRU."""
    project, section = request.open("main")
    setup = project.studies.compare if as_entered is None else Compare(as_entered=as_entered)
    study.finish(request, project, section, "compare", setup)
