"""A report as a spreadsheet: the brief's workbook, or all the data of a full report."""

from dataclasses import replace

from ...studies.dossier import Dossier
from .. import atomic
from ..export import FileName, checked_ending, export_results
from .inputs import input_tables


def write_sheets(path: FileName, dossier: Dossier) -> None:
    brief, ending = dossier.brief, checked_ending(path)
    inputs = list(input_tables(dossier.project, dossier.section))
    if dossier.parts is not None or brief is None:
        export_results(path, dossier.results, inputs, dossier.missing)
    elif ending == ".csv":
        tables = (*brief.tables, *brief.details, *filter(None, [brief.turning]))
        notes = (*brief.sureness, *brief.notes)
        export_results(path, [replace(brief, tables=tables, notes=notes)], inputs)
    else:
        from ..workbook.brief import brief_workbook

        atomic.write_bytes(path, brief_workbook(brief, dossier.project, inputs))
