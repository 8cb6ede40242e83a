"""A fit for each part, and for each failure mode, of a table."""

from dataclasses import replace
from typing import Any

from ...model.errors import InputError, quoted
from ...model.progress import Progress
from ...model.results import Cell, Column, Figure, Result, Table
from ...model.wording import counted
from ..pacing import step
from .data import LifeData
from .field import FieldData
from .models import MODELS, RankedFits, fit_models
from .result import METHOD, as_read, fit_result, parameters, unit_warning

MAX_PARTS = 1000
MOST_MODES = 20
_MOST_CHARTS = 12
_MOST_NAMED = 4
Attempt = RankedFits | InputError


def fit_field_data(
    field: FieldData,
    model: str | None = None,
    part: str | None = None,
    mode: str | None = None,
    progress: Progress | None = None,
) -> Result:
    """Fit the part and the mode that are named, and otherwise each of them.

    The modes of a part are also fitted together, since that is the part's life. Parts never are.
    """
    progress = progress or Progress()
    part = None if part is None else field.part_called(part)
    mode = None if mode is None else field.mode_called(mode, part)
    if part is None and len(field.parts) > 1:
        return _each_part(field, model, mode, progress)
    ranking = fit_models(field.data(part, mode), model, progress)
    result = fit_result(ranking, ranking.fits[0])
    return result if mode else _with_modes(result, field, model, part, progress)


def fit_each_part(
    field: FieldData, model: str | None, mode: str | None, progress: Progress
) -> dict[str, Attempt]:
    """Each part's ranking, or why it has none."""
    parts = field.parts
    if len(parts) > MAX_PARTS:
        raise InputError(
            f"There are {len(parts):,} parts in {field.part_column}, and at most {MAX_PARTS:,} "
            "are fitted at once. Choose one of them, or another group column."
        )
    return {
        part: _attempt(field.data(part, mode), model, step(progress, index, len(parts), part))
        for index, part in enumerate(parts)
    }


def _attempt(data: LifeData, model: str | None, progress: Progress) -> Attempt:
    if data.failures < 2:
        return InputError(f"It has {data.counts}, and a fit needs at least two failures.")
    try:
        return fit_models(data, model, progress)
    except InputError as error:
        if model not in (None, *MODELS):
            raise
        return error


def _each_part(field: FieldData, model: str | None, mode: str | None, progress: Progress) -> Result:
    attempts = fit_each_part(field, model, mode, progress)
    rankings = {part: each for part, each in attempts.items() if isinstance(each, RankedFits)}
    if not rankings:
        part, problem = next(iter(attempts.items()))
        raise InputError(
            f"None of the {len(attempts):,} parts in {field.part_column} can be fitted. Of "
            f"{quoted(part)}: {problem} If they are all one kind of part, set the group column "
            "to none."
        )
    results = {part: fit_result(each, each.fits[0]) for part, each in rankings.items()}
    if mode is None:
        results = {k: _with_modes(x, field, model, k, progress) for k, x in results.items()}
    whole = field.data(None, mode)
    shared = (*field.warnings, *unit_warning(field.unit))
    warnings = [
        f"The data hold {len(attempts):,} parts, by {field.part_column}, so each is fitted by "
        "itself. Choose a group for one part's figures. Only if they are all one kind of part, "
        "set the group column to none.",
        *shared,
    ]
    by_mode = {part: each.tables[-1] for part, each in results.items() if "modes" in each.data}
    if by_mode:
        warnings.append(
            f"A part's fit is of its failure modes in {field.mode_column} together, which can hide "
            "a mode that wears out: see each mode's own fit."
        )
    for part, attempt in attempts.items():
        own = results[part].warnings if part in results else [f"Not fitted. {attempt}"]
        said = (*shared, modes_warning(field, part))
        warnings += [f"{quoted(part)}: {each}" for each in own if each not in said]
    named = [
        f"{part}: {each.fits[0].label}, {parameters(each.fits[0], field.unit)}."
        for part, each in list(rankings.items())[:_MOST_NAMED]
    ]
    more = " The table has the others." if len(attempts) > len(named) else ""
    fitted = f"{counted(len(rankings), 'part')} fitted, each by itself."
    return Result(
        "Fit from Field Data",
        f"{as_read(whole)} {fitted} {' '.join(named)}{more}".lstrip(),
        (
            Figure("failures", "Failures", whole.failures, decimals=0, headline=True),
            Figure("suspensions", "Suspensions", whole.suspensions, decimals=0, headline=True),
        ),
        tuple(
            replace(each.charts[0], title=f"{part}: {each.charts[0].title}")
            for part, each in list(results.items())[:_MOST_CHARTS]
        ),
        (
            _table("Parts", "Part", attempts, field.unit),
            *(
                replace(table, title=f"Modes of {part}")
                for part, table in list(by_mode.items())[:_MOST_CHARTS]
            ),
        ),
        tuple(warnings),
        (*whole.notes, METHOD),
        {"unit": field.unit or None, "groups": _listed(attempts, results)},
    )


def _with_modes(
    result: Result, field: FieldData, model: str | None, part: str | None, progress: Progress
) -> Result:
    modes = field.modes(part)
    if len(modes) < 2:
        return result
    attempts = {m: _attempt(field.data(part, m), model, progress) for m in modes[:MOST_MODES]}
    results = {
        k: fit_result(x, x.fits[0]) for k, x in attempts.items() if isinstance(x, RankedFits)
    }
    table = _table("Failure modes", "Mode", attempts, field.unit)
    note = "In each row, failures of the other modes count as suspensions."
    if len(modes) > MOST_MODES:
        note += f" These are the {MOST_MODES} commonest of {len(modes):,} modes."
    return replace(
        result,
        tables=(*result.tables, replace(table, note=note)),
        warnings=(*result.warnings, modes_warning(field, part)),
        data={**result.data, "modes": _listed(attempts, results)},
    )


def modes_warning(field: FieldData, part: str | None) -> str:
    return (
        f"This fit is of the {len(field.modes(part)):,} failure modes in {field.mode_column} "
        "together. That is the life of the whole part, but it can hide a mode that wears out: "
        "see each mode's own fit. One mode alone gives a longer life than the part has."
    )


def _listed(attempts: dict[str, Attempt], results: dict[str, Result]) -> list[dict[str, Any]]:
    return [
        {"name": name, **(results[name].to_dict() if name in results else {"problem": str(each)})}
        for name, each in attempts.items()
    ]


def _table(title: str, kind: str, attempts: dict[str, Attempt], unit: str) -> Table:
    columns = (
        Column(kind),
        Column("Failures", decimals=0),
        Column("Suspensions", decimals=0),
        Column("Model"),
        Column("Parameters"),
        Column("Mean life", unit),
    )
    rows: list[tuple[Cell, ...]] = []
    for name, each in attempts.items():
        if isinstance(each, RankedFits):
            data, best = each.data, each.fits[0]
            counts = data.failures, data.suspensions
            rows.append((name, *counts, best.label, parameters(best), best.mean_life))
        else:
            rows.append((name, None, None, "not fitted", each.message, None))
    return Table(title, columns, tuple(rows))
