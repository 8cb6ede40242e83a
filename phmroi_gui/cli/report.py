"""phmroi report: the business case of one workspace, as a brief or in full."""

import json
from functools import partial
from pathlib import Path
from typing import Annotated, Any

import typer

from .. import reporting
from ..files.report.names import project_name
from ..files.resources import EXAMPLE_PREFIX
from ..studies.dossier import PARTS, Dossier
from . import common
from .common import option

Outputs = Annotated[
    list[str] | None,
    typer.Option(
        "--output",
        "-o",
        metavar="FILE",
        help="A .pdf, .html, .xlsx or .csv file; repeatable. By default NAME-report.pdf, here.",
    ),
]
OnlyBrief = Annotated[
    bool, typer.Option("--brief", help="Only the brief; as .xlsx, its workbook of formulas.")
]
Sections = Annotated[
    list[str] | None,
    option("NAME", f"What to add to the brief: {', '.join(PARTS)}; repeatable. By default all."),
]
NoStudies = Annotated[bool, typer.Option("--no-studies", help="Leave out the saved studies.")]


@common.with_options(without=("export",))
def command(
    request: common.Request,
    output: Outputs = None,
    brief: OnlyBrief = False,
    section: Sections = None,
    no_studies: NoStudies = False,
) -> None:
    """Write a brief or a full report, or export the results, with the project's saved studies."""
    file, as_json = request.file, request.as_json
    name = project_name(Path(file.removeprefix(EXAMPLE_PREFIX)).name)
    default = "-".join(filter(None, (name, request.workspace, "brief" if brief else "report")))
    outputs = list(dict.fromkeys(output or [f"{default}.pdf"]))
    common.refuse_to_replace(file, outputs, "is the project itself")
    parts = reporting.chosen_parts(brief, section or None)
    if parts and no_studies:
        parts = tuple(each for each in parts if each != "studies")
    write = reporting.writer_for(outputs)
    project, workspace = request.open()
    dossier = common.run(
        file, partial(reporting.run_for, outputs, project, workspace, parts), as_json
    )
    for path in outputs:
        write(path, dossier)
    if as_json:
        print(json.dumps({**_keys(dossier), "outputs": outputs}, indent=2, allow_nan=False))
        return
    shown = [dossier.brief] if brief and dossier.brief else dossier.results
    for each in shown:
        print(
            f"{each.title}: {each.verdict}", *(f"  Warning: {w}" for w in each.warnings), sep="\n"
        )
    print(*dossier.missing, *(f"Wrote {path}" for path in outputs), sep="\n")


def _keys(dossier: Dossier) -> dict[str, Any]:
    studies = [{"title": each.title, **each.to_dict()} for each in dossier.studies]
    keys = {**dossier.analyses[0].to_dict(), "studies": studies}
    return keys | ({"brief": dossier.brief.to_dict()} if dossier.brief else {})
