"""phmroi sweep"""

from typing import Annotated

from ..model.errors import InputError
from ..model.studies import Sweep
from . import common, study
from .common import Text, option


@common.any_workspace
def command(
    request: common.Request,
    input: study.Input = None,
    low: study.Low = None,
    high: study.High = None,
    points: Annotated[Text, option("N", "How many values; 11 unless told.")] = None,
    values: Annotated[Text, option("A,B,...", "The values, in place of --from and --to.")] = None,
    second_input: Annotated[Text, option("PATH", "A second input, for a family of curves.")] = None,
    second_values: Annotated[Text, option("A,B,...", "Its values, one curve each.")] = None,
    output: study.Output = None,
) -> None:
    """The results over a range of one input, or a grid of two.

    With no options it runs the sweep saved in the file; --input starts a new one.
    """
    project, section = request.open()
    ranged = (low, high, points) != (None, None, None)
    if ranged and values is not None:
        raise InputError("Give --values, or --from, --to and --points, but not both.")
    saved = Sweep() if input is not None else study.saved(project, section, "sweep")
    given = {
        "input": input,
        "low": low,
        "high": high,
        "points": points,
        "output": output,
        "values": study.listed(values, "--values"),
        "second_input": second_input,
        "second_values": study.listed(second_values, "--second-values"),
    }
    clear: tuple[str, ...] = ()
    if ranged:
        clear += ("values",)
    if second_input is not None:
        clear += ("second_values",)
    setup = study.changed(saved, given, clear)
    study.finish(request, project, section, "sweep", setup)
