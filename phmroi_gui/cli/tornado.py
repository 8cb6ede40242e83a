"""phmroi tornado"""

from typing import Annotated

from . import common, study
from .common import Text, option


@common.any_workspace
def command(
    request: common.Request,
    percent: Annotated[Text, option("NUMBER", "How far each input moves; 20 unless told.")] = None,
    only: Annotated[Text, option("WORDS", "Only the inputs whose name holds these words.")] = None,
    output: study.Output = None,
) -> None:
    """Which inputs move the result most."""
    project, section = request.open()
    given = {"percent": percent, "only": only, "output": output}
    setup = study.changed(study.saved(project, section, "tornado"), given)
    study.finish(request, project, section, "tornado", setup)
