"""A part's failure modes, each with the life that its own failures give it."""

from collections.abc import Sequence
from dataclasses import replace

from ...model.errors import InputError, quoted
from ...model.modes import MAX_MODES, OTHER, FailureMode, class_key
from ...model.progress import Progress
from ..pacing import step
from .data import LifeData
from .field import FieldData
from .models import Fit, fit_models
from .use import fitted

_FEWEST_FOR_A_SHAPE = 3


def best_fit(data: LifeData, model: str | None, progress: Progress) -> Fit:
    """The best that can be used, or with too few failures for a shape, a constant rate."""
    if data.failures < _FEWEST_FOR_A_SHAPE:
        model = "exponential"
    fits = fit_models(data, model, progress, fewest=1).fits
    return next((each for each in fits if not each.unusable), fits[0])


def fitted_modes(
    field: FieldData, part: str | None, factor: float, source: str, progress: Progress
) -> tuple[FailureMode, ...]:
    """Every failure counts in one mode: those that name none are "Other"."""
    lives = [
        life._replace(mode=OTHER) if life.failed and not life.mode else life
        for life in field.lives_of(part)
    ]
    field = replace(field, lives=lives)
    names = field.modes()
    if len(names) > MAX_MODES:
        raise InputError(
            f"The data name {len(names):,} failure modes, and an LRU can have {MAX_MODES}. Give "
            "the rare ones one name."
        )
    modes = []
    for index, name in enumerate(names):
        data = field.data(None, name)
        try:
            best = best_fit(data, None, step(progress, index, len(names), name))
            life, record = fitted(best, data, factor, f"{source}, {name}")
        except InputError as error:
            raise InputError(
                f"No mode was taken, because {quoted(name)} cannot be fitted. {error.message} "
                "Or give its failures the name of another mode."
            ) from None
        modes.append(FailureMode(name=name, time_to_failure=life, life_fit=record))
    return tuple(modes)


def with_fitted_modes(
    modes: Sequence[FailureMode], fits: Sequence[FailureMode]
) -> tuple[FailureMode, ...]:
    """A mode of the same name takes the fit's life, and keeps what its failures cost."""
    merged = {class_key(each.name): each for each in modes}
    for fit in fits:
        known = merged.get(class_key(fit.name), fit)
        merged[class_key(fit.name)] = replace(
            known, time_to_failure=fit.time_to_failure, share=None, life_fit=fit.life_fit
        )
    return tuple(merged.values())
