"""`phmroi requirements`."""

from typing import Annotated

import typer

from ..studies.requirements import requirements
from .closed_form import Samples, Seed, mention_unused
from .common import AsJson, Export, File, Settings, open_project, run, show


def command(
    file: File,
    tool: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="The candidate to show in detail; by default the first."),
    ] = None,
    settings: Settings = None,
    samples: Samples = None,
    seed: Seed = None,
    as_json: AsJson = False,
    export: Export = None,
) -> None:
    """How good a monitoring tool must be to meet cost and time targets."""
    project, _ = open_project(file, "requirements", settings)
    result = run(file, lambda progress: requirements(project, progress, tool), quiet=True)
    show(result, as_json, export)
    mention_unused(samples, seed)
