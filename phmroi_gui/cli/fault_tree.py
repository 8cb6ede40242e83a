"""`phmroi fault-tree`: unreliability, lifetime, rank, search and export."""

import math
from functools import partial
from typing import Annotated

import typer

from ..files import galileo, trees
from ..files.opening import prepare
from ..model import paths
from ..model.errors import InputError, Path, about_file, quoted
from ..model.fault_tree.inputs import FaultTree
from ..model.fields import BLANK
from ..model.numbers import parse_number
from ..model.project import Project
from ..model.wording import listed
from ..studies import fault_tree as studies
from ..studies.analysis import Study
from ..studies.catalog import SECTIONS
from .common import (
    AsJson,
    Export,
    Request,
    Seed,
    Settings,
    UntilSure,
    option,
    other_workspace,
    split_settings,
)

command = typer.Typer(
    help="Which components of a fault tree deserve a condition monitor?", no_args_is_help=True
)
TreeFiles = Annotated[
    list[str],
    typer.Argument(
        metavar="FILE...",
        help="A Galileo tree, an Open-PSA model's files, a project, or example:NAME.",
    ),
]
Budget = Annotated[
    float | None, typer.Option("--budget", help="The most to invest; by default the project's.")
]
Parameters = Annotated[
    list[str] | None, option("NAME=VALUE", "A tree file's parameter; repeatable.", flag="--param")
]


def _values(parameters: list[str] | None) -> dict[str, float]:
    values = {}
    for each in parameters or ():
        name, _, text = each.partition("=")
        try:
            values[name.strip()] = parse_number(text)
        except InputError:
            raise InputError(f"--param {quoted(each)} has no number. Write NAME=0.001.") from None
    return values


def _load(files: list[str], parameters: list[str] | None = None) -> tuple[Project, str | None]:
    """The project, and the file's format if it holds only a tree."""
    project, kind, _ = trees.open_files(files, _values(parameters))
    if parameters and not kind:
        raise InputError(f"{files[0]}: a project has no parameters. Change its inputs with --set.")
    return project, kind


def _prepared(
    file: str, project: Project, settings: list[str] | None, **own: float | None
) -> Project:
    with about_file(file):
        project = prepare(project, SECTIONS["fault-tree"], settings=split_settings(settings))
        given: dict[Path, object] = {("fault_tree", k): v for k, v in own.items() if v is not None}
        return paths.replace(project, given)


def _tree(project: Project) -> FaultTree:
    assert project.fault_tree is not None  # as `_prepared` has checked
    return project.fault_tree


def _answer(request: Request, study: Study, until_sure: bool, budget: float | None = None) -> None:
    project, kind = _load([request.file])
    if kind:
        raise InputError(
            f"{request.file}: this {kind} file has no missions or costs. Open it in the window, "
            "enter them and save it as a project; or use `phmroi fault-tree unreliability`."
        )
    own = {"samples": request.samples, "seed": request.seed, "budget": budget}
    project = _prepared(request.file, project, request.settings, **own)
    request.answer(partial(studies.run_until_sure, study) if until_sure else study, project)


@command.command()
def unreliability(
    files: TreeFiles,
    time: Annotated[
        float | None,
        typer.Option("--time", help="In the lives' unit. A project's default is one mission."),
    ] = None,
    samples: Annotated[
        int | None, typer.Option("--samples", help="Use plain simulation, with this many samples.")
    ] = None,
    seed: Seed = None,
    settings: Settings = None,
    parameters: Parameters = None,
    as_json: AsJson = False,
    export: Export = None,
) -> None:
    """The chance that a new system fails within a time, with no maintenance; and why."""
    file = files[0]
    project, kind = _load(files, parameters)
    project = _prepared(file, project, settings, seed=seed, unreliability_time=time)
    valueless = [part.name for part in _tree(project).components if part.life is BLANK]
    if kind and valueless:
        name = valueless[0]
        raise InputError(
            f"{file}: the model gives no value for {listed(valueless)}. Give each a probability, "
            f"as in --param {name}=0.001, or a life, as in --set '{name}.life=exponential(1000)'."
        )
    ages = any(part.life != math.inf for part in _tree(project).components)
    if time is None and kind and ages:
        raise InputError(f"{file}: this {kind} file has no mission time. Give one with --time.")
    request = Request(file, as_json=as_json, export=export)
    request.answer(partial(studies.unreliability, samples=samples), project)


@command.command()
@other_workspace
def lifetime(request: Request, budget: Budget = None, until_sure: UntilSure = False) -> None:
    """Each strategy's cost avoidance and ROI against no monitors."""
    _answer(request, studies.lifetime, until_sure, budget)


@command.command()
@other_workspace
def rank(request: Request, until_sure: UntilSure = False) -> None:
    """What each monitor is worth on its own."""
    _answer(request, studies.ranking, until_sure)


@command.command()
@other_workspace
def search(request: Request, budget: Budget = None, until_sure: UntilSure = False) -> None:
    """The set of monitors with the greatest net benefit, confirmed on fresh samples."""
    _answer(request, studies.best_set, until_sure, budget)


@command.command("export")
def export_galileo(
    files: TreeFiles,
    target: Annotated[str, typer.Argument(metavar="TARGET", help="The .dft file to write.")],
    settings: Settings = None,
    parameters: Parameters = None,
) -> None:
    """Write the gates and lives as a Galileo file."""
    file = files[0]
    project = _prepared(file, _load(files, parameters)[0], settings)
    if target.lower().endswith(".xml"):
        raise InputError(f"{target} is named like a project. Give a name that ends in .dft.")
    with about_file(file):
        galileo.save_tree(_tree(project), target)
