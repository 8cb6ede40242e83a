"""What the study commands share. An option replaces its part of the set-up saved in the file."""

import dataclasses
from collections.abc import Mapping
from typing import Annotated, Any, TypeVar

from ..model import paths
from ..model.errors import InputError
from ..model.fields import Inputs, specs
from ..model.project import Project
from ..model.values import from_text
from ..studies.catalog import Section
from ..studies.saved import runners_of
from . import common
from .common import Text, option

Setup = TypeVar("Setup", bound=Inputs)


Input = Annotated[Text, option("PATH", "The input to vary, named as for --set.")]
Output = Annotated[Text, option("KEY", "The figure to study, by its JSON key, such as roi.")]
Low = Annotated[Text, option("NUMBER", "The lowest value to try.", flag="--from")]
High = Annotated[Text, option("NUMBER", "The highest value to try.", flag="--to")]
Target = Annotated[Text, option("NUMBER", "The output's target; 0 for an ROI or a saving.")]


def saved(project: Project, section: Section, study: str) -> Any:
    return paths.get(project, (*section.analysis.studies, study))


def changed(setup: Setup, given: Mapping[str, str | None], clear: tuple[str, ...] = ()) -> Setup:
    """The set-up with the fields in `clear` emptied, and then the given texts read into it."""
    declared = specs(type(setup))
    values = {name: declared[name].default for name in clear}
    for name, text in given.items():
        if text is not None:
            values[name] = from_text(declared[name], text)
    return dataclasses.replace(setup, **values)


def listed(text: str | None, option_name: str) -> str | None:
    """Numbers with commas or spaces between, as a field of numbers takes them.

    On a command line a comma separates, unless semicolons do.
    """
    if text is None or ";" in text:
        return text
    parts = text.replace(",", " ").split()
    if "," in text and any(each.startswith("0") and each[1:2].isdigit() for each in parts):
        raise InputError(
            f"{option_name}: commas separate the values here. Write numbers without thousands "
            "separators and with a decimal point, such as 0.05,1000."
        )
    return " ".join(parts)


def finish(
    request: common.Request, project: Project, section: Section, study: str, setup: Inputs
) -> None:
    run = runners_of(section)[study]
    request.answer(lambda ready, progress: run(ready, setup, progress), project)
