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
    clear: tuple[str, ...] = ()
    if input is not None:
        clear += ("low", "high")
    if output is not None:
        clear += ("target",)
    setup = study.changed(study.saved(project, section, "break_even"), given, clear)
    study.finish(request, project, section, "break_even", setup)
