"""The inputs that options change and that studies vary, by their labels."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from ...model import paths
from ...model.addresses import declared, labels_of
from ...model.errors import InputError
from ...model.fields import Inputs, specs
from ...model.option_edits import UnderOption, optimised_paths
from ...model.options import Address, Change, Option
from ...model.project import Project
from ...model.results import Cell, Column, Table
from ...model.studied_inputs import input_name
from ...model.studies import StudiedInput, Studies
from ...model.units import OPERATING_HOURS
from ...studies.analysis import Analysis
from ...studies.catalog import Section
from ...studies.input_labels import own_unit
from ...studies.sensitivity.variables import find_variable, label_of
from .values import value_text


def option_tables(project: Project) -> list[Table]:
    if not project.options:
        return []
    rows = tuple((x.name, *row) for x in project.options for row in _changes(project, x))
    columns = Column("Option"), Column("Input"), Column("Value"), Column("Unit")
    note = "Each option has the inputs above, but for these. The first is what is done today."
    return [Table("What each option changes", columns, rows, note=note)]


def _changes(project: Project, option: Option) -> Iterator[tuple[Cell, ...]]:
    under = UnderOption.of(project, option)
    try:
        if under.fault:
            raise under.fault
        optimised_paths(under.project, under.option)
    except InputError as error:
        yield error.message, "", ""
        return
    changes, optimised = under.option.changes, under.option.optimize
    last = {each.address: each for each in changes if isinstance(each, Change)}
    for address, change in last.items():
        spec = declared(address, change.distribution).spec
        label = " › ".join(labels_of(project, address))
        yield label, value_text(spec, change.value), own_unit(spec.unit, project)
    if isinstance(optimised, Address):
        label = " › ".join(labels_of(project, optimised))
        yield label, "its cheapest value", own_unit(OPERATING_HOURS, project)
    elif not changes:
        yield "Nothing", "", ""


def study_tables(project: Project, section: Section) -> Iterator[Table]:
    """Only what was set: each study says what it chose for itself."""
    analysis = section.analysis
    saved = paths.get(project, analysis.studies)
    rows: list[tuple[Cell, ...]] = []
    for name, spec in specs(Studies).items():
        setup, focused = getattr(saved, name), project
        if hasattr(setup, "output"):
            with suppress(InputError, StopIteration):
                outputs = (x.key for x in analysis.outputs(project) if setup.output in (x.key, ""))
                focused = analysis.focus(project, next(outputs))
        rows += [(spec.label, *row) for row in _settings(analysis, focused, setup)]
    if rows:
        columns = Column("Study"), Column("Setting"), Column("Value"), Column("Unit")
        yield Table("How the studies were set up", columns, tuple(rows))


def _settings(analysis: Analysis, project: Project, setup: Inputs) -> Iterator[tuple[Cell, ...]]:
    for name, spec in specs(type(setup)).items():
        value: Any = getattr(setup, name)
        if value == spec.default or name == "report":
            continue
        if spec.kind == "items":
            for each in value:
                yield from _settings(analysis, project, each)
        elif spec.names_lru:
            yield spec.label, project.lru_name(value), ""
        elif spec.parsed_as:
            yield spec.label, _input_label(analysis, project, value), ""
        elif name == "output":
            yield spec.label, _output_label(analysis, project, value), ""
        else:
            yield spec.label, value_text(spec, value), spec.unit


def _input_label(analysis: Analysis, project: Project, given: StudiedInput | str) -> str:
    try:
        return label_of(find_variable(analysis, project, given), project)
    except InputError:
        return f"{input_name(project, given)} (no longer in the project)"


def _output_label(analysis: Analysis, project: Project, key: str) -> str:
    with suppress(InputError):
        return next((x.label for x in analysis.outputs(project) if x.key == key), key)
    return key
