"""phmroi doubt"""

import dataclasses
from typing import Annotated

from ..model.errors import InputError, quoted
from ..model.fields import specs
from ..model.studies import Range
from ..model.values import from_text
from . import common, study
from .common import Text, option


@common.any_workspace
def command(
    request: common.Request,
    ranges: Annotated[
        list[str] | None,
        option(
            "PATH=LOW:HIGH",
            "An input in doubt; repeatable. PATH=LOW:LIKELY:HIGH gives a most likely value too.",
            flag="--range",
        ),
    ] = None,
    draws: Annotated[Text, option("N", "Sets of inputs to try; 200 unless told.")] = None,
    output: study.Output = None,
    target: study.Target = None,
) -> None:
    """How sure the ROI is, given ranges for the inputs that you do not know.

    Any --range replaces all the ranges saved in the file.
    """
    project, section = request.open()
    given = {"draws": draws, "output": output, "target": target}
    clear = () if output is None else ("target",)
    setup = study.changed(study.saved(project, section, "doubt"), given, clear)
    if ranges:
        setup = dataclasses.replace(setup, ranges=tuple(map(_range, ranges)))
    study.finish(request, project, section, "doubt", setup)


def _range(text: str) -> Range:
    name, _, numbers = text.rpartition("=")
    parts = numbers.split(":")
    fields = {2: ("low", "high"), 3: ("low", "likely", "high")}.get(len(parts))
    if not name.strip() or fields is None:
        raise InputError(f"--range {quoted(text)}: write PATH=LOW:HIGH or PATH=LOW:LIKELY:HIGH.")
    try:
        ends = {f: from_text(specs(Range)[f], x) for f, x in zip(fields, parts, strict=True)}
    except InputError as error:
        raise InputError(f"--range {quoted(text)}: {error.message}") from None
    return Range(input=name, **ends)
