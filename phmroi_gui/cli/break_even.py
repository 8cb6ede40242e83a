"""phmroi break-even"""

from . import common, study


@common.any_workspace
def command(
    request: common.Request,
    input: study.Input = None,
    output: study.Output = None,
    target: study.Target = None,
    low: study.Low = None,
    high: study.High = None,
) -> None:
    """The value of an input at which ROI, or another output, meets a target."""
    project, section = request.open()
    given = {"input": input, "output": output, "target": target, "low": low, "high": high}
    clear = ("low", "high") * (input is not None) + ("target",) * (output is not None)
    setup = study.changed(study.saved(project, section, "break_even"), given, clear)
    study.finish(request, project, section, "break_even", setup)
