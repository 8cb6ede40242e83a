"""A report as a spreadsheet: the brief's workbook, or all the data of a full report."""

from dataclasses import replace

from ...model.vocabulary import vocabulary
from ...studies.dossier import Dossier
from .. import atomic
from ..export import FileName, checked_ending, export_results
from .inputs import input_tables


def write_sheets(path: FileName, dossier: Dossier) -> None:
    brief, ending = dossier.brief, checked_ending(path)
    if dossier.parts is not None or brief is None:
        inputs = list(input_tables(dossier.project, dossier.section))
        export_results(path, [*dossier.telling, *dossier.studies], inputs, dossier.missing)
        return
    with vocabulary(is_plain=True):
        inputs = list(input_tables(dossier.project, dossier.section))
    if ending == ".csv":
        more = filter(None, [brief.assumptions, brief.turning])
        tables = (*brief.tables, *brief.details, *brief.appendix, *more)
        notes = (*brief.sureness, *brief.precision, *brief.notes)
        export_results(path, [replace(brief, tables=tables, notes=notes)], inputs)
    else:
        from ..workbook.brief import brief_workbook

        atomic.write_bytes(path, brief_workbook(brief, dossier, inputs))
