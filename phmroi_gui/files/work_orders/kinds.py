"""What each kind of work means: a failure, a planned job, a replacement or an inspection."""

from collections.abc import Collection, Mapping

from ...model.errors import InputError, quoted, suggestion
from ...model.wording import listed
from ...studies.work_orders.history import Work
from ..life_data.statuses import UnknownStatus
from ..tables import words
from ..tables.grid import Value, as_text
from ..tables.layout import SourceColumn
from ..tables.words import same_code
from .choices import OrderChoices

# SAP's PM01, PM02 and so on are not here: each site gives them its own meanings.
_PLAIN = {
    Work.FAILURE: words.vocabulary("cm em corrective breakdown emergency unplanned unscheduled"),
    Work.PLANNED: words.vocabulary("pm preventive preventative planned scheduled"),
    Work.INSPECTION: words.vocabulary("inspection inspections inspect insp cal calibration"),
}
_FILLER = words.vocabulary("maintenance work order job")


class UnknownWork(UnknownStatus):
    """Its choices are the kinds of work, of which any number may be failures."""


def plain_meaning(cell: Value, column: SourceColumn) -> Work | None:
    """What a kind of work means wherever it is used, if anything."""
    text = as_text(cell)
    failed = words.status_word(cell)
    if column.binary and (true := words.truth(cell, column.sample)) is not None:
        failed = true == (words.one_means_failed(column.header) is not False)
    if failed is not None:
        return Work.FAILURE if failed else Work.REPLACEMENT
    said = words.tokens(text) - _FILLER
    if not said or any(map(str.isdigit, text)):
        return None
    return next((work for work, plain in _PLAIN.items() if said <= plain), None)


def meanings(
    column: SourceColumn, kinds: Collection[Value], every: Collection[Value], choices: OrderChoices
) -> dict[Value, Work]:
    """For the `kinds` in the rows that are kept, of `every` one in the column."""
    given = _given(column, every, choices)
    meant = {kind: given.get(same_code(kind)) for kind in kinds}
    if choices.failed is not None:
        return {kind: work or _no_failure(kind, column, choices) for kind, work in meant.items()}
    meant = {kind: work or plain_meaning(kind, column) for kind, work in meant.items()}
    unknown = [kind for kind, work in meant.items() if work is None]
    if unknown and len(set(map(same_code, kinds))) > 1:
        names = [as_text(kind) for kind in kinds]
        raise UnknownWork(
            f"There are several kinds of work in {column.name}: {listed(names, 8)}. Which of "
            "them are failures?",
            "failed",
            {name: name for name in names},
        )
    return {kind: work or Work.FAILURE for kind, work in meant.items()}


def _no_failure(kind: Value, column: SourceColumn, choices: OrderChoices) -> Work:
    """Of a kind that the user did not list. It ends a life only if it says so, as "S" does."""
    plain = plain_meaning(kind, column)
    if plain is Work.INSPECTION or choices.planned is not None:
        return Work.INSPECTION
    if choices.replaced is None and (plain is Work.REPLACEMENT or choices.others_replace):
        return Work.REPLACEMENT
    return Work.PLANNED


def _given(
    column: SourceColumn, every: Collection[Value], choices: OrderChoices
) -> dict[str, Work]:
    lists: Mapping[Work, tuple[str, ...] | None] = {
        Work.FAILURE: choices.failed,
        Work.PLANNED: choices.planned,
        Work.REPLACEMENT: choices.replaced,
    }
    given: dict[str, Work] = {}
    for work, names in lists.items():
        for code in codes_in(column, names or (), every):
            if given.setdefault(code, work) is not work:
                raise InputError(f"The kind of work {quoted(code)} is listed twice. Keep one.")
    return given


def codes_in(column: SourceColumn, names: Collection[str], every: Collection[Value]) -> set[str]:
    """The names as `same_code` spells them. One that the column lacks is refused as a slip."""
    known = {"", *map(same_code, every)}
    if len(names) > 1 and (whole := same_code(",".join(names))) in known:
        return {whole}  # one value with a comma in it
    for name in names:
        if same_code(name) not in known:
            hint = suggestion(name, [as_text(cell) for cell in every][:1000] or [""])
            raise InputError(f"No row has {quoted(name)} in {column.name}. {hint}")
    return set(map(same_code, names))
