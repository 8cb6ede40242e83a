"""`phmroi fleet`."""

from functools import partial
from typing import Annotated, Any

import typer

from ..model import paths
from ..model.errors import InputError, Path
from ..model.values import from_text
from ..studies.fleet import cheapest_stock, compare, timeline
from .common import AsJson, Export, File, Samples, Seed, Settings, about, open_project, run, show

Target = Annotated[
    str | None,
    typer.Option(
        "--cheapest-stock", metavar="AVAILABILITY",
        help="Find the cheapest stock that gives this operational availability, such as 0.9.",
    ),
]  # fmt: skip
Days = Annotated[
    tuple[str, str] | None,
    typer.Option(
        "--timeline", metavar="FROM-DAY DAYS",
        help="List what each aircraft does in these days of the first replication.",
    ),
]  # fmt: skip


def command(
    file: File,
    target: Target = None,
    days: Days = None,
    settings: Settings = None,
    samples: Samples = None,
    seed: Seed = None,
    as_json: AsJson = False,
    export: Export = None,
) -> None:
    """A fleet with time-based maintenance and with monitoring. --samples counts replications."""
    if target is not None and days:
        raise InputError("Give --cheapest-stock or --timeline, not both.")
    project, _ = open_project(file, "fleet", settings, samples, seed)
    study = compare
    texts: dict[Path, Any] = {}
    if target is not None:
        study, texts = cheapest_stock, {("fleet", "stock_search", "target"): target}
    elif days:
        study = timeline
        texts = {
            ("fleet", "timeline", "first_day"): days[0],
            ("fleet", "timeline", "days"): days[1],
        }
    with about(file):
        values = {
            path: from_text(paths.spec_at(project, path), each) for path, each in texts.items()
        }
    show(run(file, partial(study, paths.replace(project, values))), as_json, export)
