"""Values as fields show and read them, in the user's locale."""

import dataclasses
import math
from typing import Any, Protocol, runtime_checkable

from ...model.ages import ListedAges, MixedAges
from ...model.distributions import Custom, Distribution
from ...model.errors import Path
from ...model.fields import BLANK, Spec, specs
from ...model.measures import ParsedUnit, Terms
from ...model.numbers import exact, significant
from ...model.project import Project
from ...model.quantities import Typed, read_typed
from ...model.values import to_text
from ...model.wording import with_unit
from .. import notation
from ..notation import JOINER, decimal_mark, local_number

_OWN_YEAR = {  # the sections that have their own hours a year, and its attribute
    "fault_tree": "hours_per_year",
    "fleet": "yearly_running_hours",
    "requirements": "hours_per_year",
    "repair_scenarios": "hours_per_year",
}
_TYPED_DIGITS = 10  # a number with more was calculated
_CALCULATED_DIGITS = 5


@runtime_checkable
class HasTerms(Protocol):
    """A form, a table or a workspace."""

    def terms(self) -> Terms: ...


def terms_for(year_hours: float | None) -> Terms:
    """The window's currency and decimal mark, with these operational hours a year."""
    return Terms(year_hours, notation.project().currency, decimal_mark())


def terms_at(root: object, path: Path) -> Terms:
    """The terms of the inputs at `path`. A root that is no project has the open project's."""
    project = root if isinstance(root, Project) else notation.project()
    if path and (section := str(path[0])) in _OWN_YEAR:
        hours = getattr(getattr(project, section), _OWN_YEAR[section], None)
        return dataclasses.replace(terms_for(hours), mission_hours=section == "fault_tree")
    return terms_for(project.system.operational_hours_per_year if project.system else None)


def understood(spec: Spec, text: str, terms: Terms, before: Any = None) -> tuple[Any, str]:
    """The validated value of what the user typed, units and sums included. Raises InputError.

    With it comes "6 weeks = 1008 hours" or the like; that is empty for a plain number.
    A distribution's parameters that are typed as `before` shows them keep their hidden digits.
    """
    typed = read_typed(spec, text, terms)
    value = typed.value
    if isinstance(value, Distribution) and type(value) is type(before) not in (Custom, ListedAges):
        old = {name: getattr(before, name) for name in specs(type(value))}
        kept = {name: x for name, x in old.items() if getattr(value, name) == _sensible(x)}
        value = dataclasses.replace(value, **kept)
    return value, _reading(spec, text, typed) if typed.worked_out else ""


def _reading(spec: Spec, text: str, typed: Typed) -> str:
    result = shown(spec, typed.value)
    if isinstance(typed.value, Distribution):
        result = f"{result}, in {spec.unit}" if spec.unit else result
    else:
        result = with_unit(result, spec.unit)
    remarks = f" ({'; '.join(typed.remarks)})" if typed.remarks else ""
    return f'"{text.strip()}" is {result}{remarks}'


def shown(spec: Spec, value: Any) -> str:
    """A value for a label or a table cell."""
    if isinstance(value, Custom):
        return f"Custom, mean {number_text(significant(value.nominal))}"
    if isinstance(value, MixedAges):
        return str(value)
    if isinstance(value, ListedAges):
        return f"{value.kind}({'; '.join(local_number(exact(age)) for age in value.ages)})"
    if isinstance(value, Distribution):
        parts = (_plain(getattr(value, name)) for name in specs(type(value)))
        return f"{value.kind.title()}({('; ' if decimal_mark() == ',' else ', ').join(parts)})"
    if spec.numeric and value == math.inf:
        return spec.infinity
    if spec.numeric and value is not None and value is not BLANK:
        return str(value) if spec.name == "seed" else number_text(value)
    if spec.kind == "numbers":
        return "; ".join(map(_plain, value))
    return spec.choices[value] if spec.kind == "choice" else to_text(spec, value)


def editable(spec: Spec, value: Any) -> str:
    """A value for a field, where no unseen character may stand in the cursor's way."""
    return value if spec.kind == "text" and value else shown(spec, value).replace(JOINER, "")


def number_text(value: float) -> str:
    """All the digits that matter, with thousands set apart."""
    if not 1e4 <= abs(value) < 1e12:
        return _plain(value)
    return local_number(f"{_sensible(value):,.12g}")


def _plain(value: float) -> str:
    return local_number(exact(_sensible(value)))


def _sensible(value: float) -> float:
    """What was typed keeps its digits. What was fitted or worked out gets a few."""
    full = significant(value, 12)
    if not math.isfinite(full) or full == significant(value, _TYPED_DIGITS):
        return full
    if abs(full) >= 10 ** (_CALCULATED_DIGITS - 1):
        return float(round(full))
    short = significant(value, _CALCULATED_DIGITS)
    return full if short == 1 else short  # nearly certain is not certain


def explanation(spec: Spec, opens: str = "Enter") -> str:
    """What a field's tooltip says. `opens` is the key for the distribution dialog."""
    lines = [spec.title, spec.help]
    if spec.numeric and spec.bounds:
        or_infinite = f'; or "{spec.infinity}"' if spec.infinite else ""
        lines.append(f"{spec.bounds.capitalize()}{or_infinite}.")
    measure = ParsedUnit(spec.unit, Terms())
    if spec.numeric and measure.money:
        lines.append("Takes sums, such as 230k + 120k.")
    elif spec.numeric and measure.power == 1:
        lines.append("Takes sums and other units of time.")
    if spec.kind == "uncertain":
        lines.append(f"Press {opens} to give it a distribution.")
    return "\n".join(filter(None, lines))
