"""Every input of a workspace as tables, found from the fields' declarations."""

from collections.abc import Iterator, Sequence
from typing import Any

from ...model.currency import currency_of, with_units_fixed
from ...model.fields import Inputs, Spec, specs
from ...model.life_fit import LifeFit
from ...model.project import MAIN, Project
from ...model.results import Column, Table
from ...model.sources import SystemSource
from ...model.studies import Studies
from ...model.wording import capitalised
from ...studies.catalog import Section
from ...studies.input_labels import own_label, own_unit
from ..result_tables import without_empty_columns
from .named_inputs import option_tables, study_tables
from .values import value_text

_MOST_ABREAST = 3  # so few items get a column each, and a row for each of their fields
_Field = tuple[str, str]  # label, unit


def input_tables(project: Project, section: Section) -> list[Table]:
    """Set-ups that are no input of the model (calculators, studies) appear where they are set."""
    declared = specs(Project)
    tables: list[Table] = []
    with currency_of(project):
        for name in section.scope:
            tables += _tables(project, declared[name], getattr(project, name))
        if section.scope == MAIN:
            tables += option_tables(project)
        tables += study_tables(project, section)
        return [with_units_fixed(without_empty_columns(each, keep=2)) for each in tables]


def _is_set(spec: Spec, value: Any) -> bool:
    return value is not None and not (spec.aside and value == spec.default)


def _tables(project: Project, spec: Spec, value: Any, within: str = "") -> Iterator[Table]:
    title = spec.label.removeprefix("The list of ")
    title = within + capitalised(title)
    if spec.kind == "items":
        yield from _list_tables(project, title, value)
    elif _is_set(spec, value) and not isinstance(value, Studies | LifeFit):
        rows = [(label, text, unit) for (label, unit), text in _fields(project, value).items()]
        if rows:
            yield Table(title, (Column("Input"), Column("Value"), Column("Unit")), tuple(rows))
        yield from _inner_tables(project, value, f"{title}: " if spec.aside else within)


def _inner_tables(project: Project, inputs: Inputs, within: str) -> Iterator[Table]:
    """The lists and the set-ups under `inputs`, which get tables of their own."""
    for name, spec in specs(type(inputs)).items():
        value = getattr(inputs, name)
        if spec.kind == "items" or (spec.kind == "group" and spec.aside):
            yield from _tables(project, spec, value, within)
        elif spec.kind == "group" and value is not None:
            yield from _inner_tables(project, value, f"{within}{spec.label}: ")


def _fields(project: Project, inputs: Inputs, within: str = "") -> dict[_Field, str]:
    texts: dict[_Field, str] = {}
    for name, spec in specs(type(inputs)).items():
        value = getattr(inputs, name)
        if spec.names_lru:
            value = project.lru_name(value)
        elif isinstance(inputs, SystemSource) and name == "overrides":
            value = tuple(each.replace("_", "-") for each in value)
        if spec.kind == "group":
            if value is not None and not spec.aside:
                texts |= _fields(project, value, f"{within}{spec.label}: ")
        elif spec.kind != "items" and not (spec.aside and value in (None, "", ())):
            label, unit = within + own_label(spec, project), own_unit(spec.unit, project)
            while (label, unit) in texts:  # two fields of one label must both show
                label += " "
            texts[label, unit] = value_text(spec, value)
    return texts


def _list_tables(project: Project, title: str, items: Sequence[Inputs]) -> Iterator[Table]:
    if not items:
        return
    names = [str(getattr(item, "name", number)) for number, item in enumerate(items, 1)]
    each = [_fields(project, item) for item in items]
    name_spec = specs(type(items[0])).get("name")
    naming = (name_spec.label, "") if name_spec else ("Number", "")
    fields = [field for field in dict.fromkeys(f for item in each for f in item) if field != naming]
    if len(items) <= _MOST_ABREAST and len(fields) > 5:
        rows = [(f[0], *(item.get(f, "") for item in each), f[1]) for f in fields]
        yield Table(title, (Column("Input"), *map(Column, names), Column("Unit")), tuple(rows))
    else:
        shared = [f for f in fields if len({item.get(f, "") for item in each}) == 1]
        shared = shared if len(fields) > 5 else []
        varied = [field for field in fields if field not in shared]
        columns = tuple(Column(*field) for field in (naming, *varied))
        rows = [
            (n, *(item.get(f, "") for f in varied)) for n, item in zip(names, each, strict=True)
        ]
        yield Table(title, columns, tuple(rows))
        if shared:
            rows = [(label, each[0][label, unit], unit) for label, unit in shared]
            columns = Column("Input"), Column("Value"), Column("Unit")
            yield Table(f"{title}: the same for all {len(items):,}", columns, tuple(rows))
    for name, item in zip(names, items, strict=True):
        yield from _inner_tables(project, item, f"{name}: ")
