"""What the commands share: their options, opening a project, and running a job."""

import json
import signal
import sys
import threading
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial, wraps
from inspect import Signature, signature
from typing import TYPE_CHECKING, Annotated, Any, TypeVar

import typer

from ..files import project_xml
from ..files.atomic import is_same_file
from ..files.opening import prepare, section_of
from ..model.currency import run_study
from ..model.errors import InputError, about_file, quoted
from ..model.progress import Progress
from ..model.project import MAIN, Project
from ..model.results import Result
from ..studies.analysis import Study
from ..studies.catalog import SECTIONS, Section
from .streams import complain

if TYPE_CHECKING:
    from ..studies.dossier import Dossier

T = TypeVar("T")
Command = Callable[..., None]
INTERRUPTED = 130
Text = str | None


def option(metavar: str, help: str, panel: str | None = None, flag: str = "") -> Any:
    """An option that takes a value. Without a `flag`, it is called after its parameter."""
    flags = [flag] if flag else []
    return typer.Option(*flags, metavar=metavar, help=help, rich_help_panel=panel)


File = Annotated[str, typer.Argument(metavar="FILE", help="A project file, or example:NAME.")]
Samples = Annotated[int | None, typer.Option("--samples", help="Monte Carlo samples.")]
Seed = Annotated[int | None, typer.Option("--seed", help="The random seed.")]
Settings = Annotated[
    list[str] | None,
    option(
        "PATH=VALUE",
        "Change an input; repeatable. PATH is any unambiguous ending of its dotted name. "
        "It may start with all, class.NAME or option.NAME.",
        flag="--set",
    ),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print one JSON object and nothing else.")]
Export = Annotated[Text, option("FILE", "Also write an .xlsx or .csv file.")]
Lrus = Annotated[list[str] | None, option("NAME", "An LRU to analyse; repeatable.")]
UntilSure = Annotated[
    bool, typer.Option("--until-sure", help="Take more samples until the verdict is sure.")
]
AllLrus = Annotated[bool, typer.Option("--all", help="Analyse all the LRUs as one system.")]
WorkspaceKey = Annotated[
    str | None,
    typer.Option("--workspace", help=f"{', '.join(SECTIONS)}; by default the file's first."),
]


def split_settings(settings: list[str] | None) -> list[tuple[str, str]]:
    pairs = []
    for each in settings or ():
        # A name may hold "=", and so may a distribution's brackets; the value's own comes between.
        head = each[: each.rfind("(")] if each.rstrip().endswith(")") else each
        if (cut := head.rfind("=")) < 1:
            raise InputError(f"--set {quoted(each)} has no value. Write --set PATH=VALUE.")
        pairs.append((each[:cut], each[cut + 1 :]))
    return pairs


@dataclass(frozen=True)
class Request:
    """The options that the analysing commands share, declared once. See `with_options`."""

    file: File
    workspace: WorkspaceKey = None
    lru: Lrus = None
    every_lru: AllLrus = False
    samples: Samples = None
    seed: Seed = None
    settings: Settings = None
    as_json: AsJson = False
    export: Export = None

    def open(self, workspace: str | None = None) -> tuple[Project, Section]:
        """The project with the options applied, and the workspace to run."""
        return self.applied_to(project_xml.load(self.file), workspace)

    def applied_to(self, project: Project, workspace: str | None) -> tuple[Project, Section]:
        with about_file(self.file):
            section = section_of(project, workspace or self.workspace)
            ready = prepare(
                project,
                section,
                lrus=self.lru or (),
                every_lru=self.every_lru,
                settings=split_settings(self.settings),
                samples=self.samples,
                seed=self.seed,
            )
        if section.scope == MAIN:
            _mention_slip(ready)
        return ready, section

    def mention_unused(self) -> None:
        """For a command whose answer is a closed form."""
        if self.samples is not None or self.seed is not None:
            print("phmroi: --samples and --seed have no effect on a closed form.", file=sys.stderr)

    def answer(self, study: Study, project: Project) -> None:
        """Run a study, and print its result."""
        result = run(self.file, partial(run_study, study, project), self.as_json)
        show(result, self.as_json, self.export)


def _mention_slip(project: Project) -> None:
    """At once, for whoever would rather stop the run than wait for its warnings."""
    from ..studies.checks.sockets import slip_before_a_long_run

    if slip := slip_before_a_long_run(project):
        complain(f"Is the life in hours? {slip} The run will be long: Ctrl+C stops it.")


def with_options(
    *, without: Collection[str] = (), also: type | None = None
) -> Callable[[Command], Command]:
    """Show Typer the fields of Request in place of a command's first parameter, which gets them.

    Those of the dataclass `also` stand for its second.
    """

    def decorate(command: Command) -> Command:
        shared = [x for x in signature(Request).parameters.values() if x.name not in without]
        more = list(signature(also).parameters.values()) if also else []
        own = list(signature(command).parameters.values())[2 if also else 1 :]

        @wraps(command)
        def wrapper(**given: Any) -> None:
            groups = [Request(**{each.name: given.pop(each.name) for each in shared})]
            if also:
                groups.append(also(**{each.name: given.pop(each.name) for each in more}))
            command(*groups, **given)

        parameters = [shared[0], *own, *shared[1:], *more]
        wrapper.__signature__ = Signature(parameters)  # type: ignore[attr-defined]
        wrapper.__annotations__ = {each.name: each.annotation for each in parameters}
        return wrapper

    return decorate


any_workspace = with_options()
main_workspace = with_options(without=("workspace",))
other_workspace = with_options(without=("workspace", "lru", "every_lru"))


def refuse_to_replace(file: str, outputs: Iterable[str | None], reason: str) -> None:
    """Raise InputError if an output is the file that is read. `reason` follows the file's name."""
    if any(path and is_same_file(path, file) for path in outputs):
        raise InputError(f"{file} {reason}. Give the report another name.")


def run(file: str, job: Callable[[Progress], T], quiet: bool = False) -> T:
    """Run a job, with a progress bar on a terminal. Ctrl+C asks it to stop."""
    with _bar(not quiet and sys.stderr.isatty()) as progress, about_file(file):
        if threading.current_thread() is not threading.main_thread():
            return job(progress)
        previous = signal.signal(signal.SIGINT, lambda *_: progress.cancel())
        try:
            return job(progress)
        finally:
            signal.signal(signal.SIGINT, previous)


@contextmanager
def _bar(shown: bool) -> Iterator[Progress]:
    if not shown:
        yield Progress()
        return
    from rich import progress as bars
    from rich.console import Console

    text = bars.TextColumn("{task.description}", markup=False)
    columns = text, bars.BarColumn(), bars.TaskProgressColumn(), bars.TimeRemainingColumn()
    with bars.Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Running", total=1.0)
        yield Progress(
            lambda done, what: bar.update(task, completed=done, description=what or None)
        )


def show_with_workbook(
    request: Request, result: Result, dossier: Callable[[Progress], "Dossier"]
) -> None:
    """As `show`, for a result that has a brief."""
    export = request.export
    if export and export.lower().endswith(".xlsx") and not result.partial:
        from ..files.report.sheets import write_sheets

        write_sheets(export, run(request.file, dossier, request.as_json))
        export = None
    show(result, request.as_json, export)


def show(result: Result, as_json: bool, export: str | None = None) -> None:
    """Print a result, and export it if asked. A partial result ends with exit code 130."""
    if export:
        from ..files.export import export_results

        export_results(export, [result])
    if as_json:
        print(json.dumps(result.to_dict(), indent=2, allow_nan=False))
    else:
        from .terminal import print_result

        print_result(result)
    if result.partial:
        raise typer.Exit(INTERRUPTED)
