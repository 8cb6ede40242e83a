"""The studies of the Python API.

Given none of its own arguments, a study runs the set-up that the project has saved.
"""

from collections.abc import Mapping, Sequence
from typing import Any, Unpack

from .api import Options, Source, ready
from .model import paths
from .model import studies as setups
from .model.currency import run_study
from .model.errors import InputError, quoted
from .model.fields import specs
from .model.results import Result
from .studies.saved import runners_of
from .studies.sockets import one_life as life


def _run(
    study: str, source: Source, workspace: str | None, options: Options, **given: Any
) -> Result:
    project, section, progress = ready(source, workspace, options)
    setup = paths.get(project, (*section.analysis.studies, study))
    if chosen := {name: value for name, value in given.items() if value is not None}:
        if "lru" in chosen:
            identities = {lru.name: lru.identity for lru in project.lrus}
            chosen["lru"] = identities.get(chosen["lru"], chosen["lru"])
        setup = specs(setups.Studies)[study].of(**chosen)
    runner = runners_of(section)[study]
    return run_study(lambda inputs, handle: runner(inputs, setup, handle), project, progress)


def optimize(
    source: Source,
    variable: str | None = None,
    *,
    lru: str | None = None,
    low: float | None = None,
    high: float | None = None,
    **options: Unpack[Options],
) -> Result:
    """The interval, distance, margin or coincident time that costs least. `lru` says whose."""
    return _run("optimize", source, "main", options, variable=variable, lru=lru, low=low, high=high)


def compare(
    source: Source, *, as_entered: bool | None = None, **options: Unpack[Options]
) -> Result:
    """The approaches, each at its own optimum, ranked for each LRU."""
    return _run("compare", source, "main", options, as_entered=as_entered)


def sweep(
    source: Source,
    input: str | None = None,
    values: Sequence[float] | None = None,
    *,
    low: float | None = None,
    high: float | None = None,
    points: int | None = None,
    second_input: str | None = None,
    second_values: Sequence[float] | None = None,
    output: str | None = None,
    workspace: str | None = None,
    **options: Unpack[Options],
) -> Result:
    """The results over a range of one input, or a grid of two."""
    return _run(
        "sweep",
        source,
        workspace,
        options,
        input=input,
        values=values,
        low=low,
        high=high,
        points=points,
        second_input=second_input,
        second_values=second_values,
        output=output,
    )


def tornado(
    source: Source,
    *,
    percent: float | None = None,
    only: str | None = None,
    output: str | None = None,
    workspace: str | None = None,
    **options: Unpack[Options],
) -> Result:
    """Which inputs move the result most."""
    return _run("tornado", source, workspace, options, percent=percent, only=only, output=output)


def break_even(
    source: Source,
    input: str | None = None,
    *,
    output: str | None = None,
    target: float | None = None,
    low: float | None = None,
    high: float | None = None,
    workspace: str | None = None,
    **options: Unpack[Options],
) -> Result:
    """The value of an input at which an output meets a target."""
    return _run(
        "break_even",
        source,
        workspace,
        options,
        input=input,
        output=output,
        target=target,
        low=low,
        high=high,
    )


def doubt(
    source: Source,
    ranges: Mapping[str, Sequence[float]] | None = None,
    *,
    draws: int | None = None,
    output: str | None = None,
    target: float | None = None,
    workspace: str | None = None,
    **options: Unpack[Options],
) -> Result:
    """How sure the result is, given (low, high) or (low, likely, high) for inputs in doubt."""
    marked = None if ranges is None else [_range(*each) for each in ranges.items()]
    return _run(
        "doubt",
        source,
        workspace,
        options,
        ranges=marked,
        draws=draws,
        output=output,
        target=target,
    )


def one_life(
    source: Source, sample: int = 1, option: str = "", **options: Unpack[Options]
) -> Result:
    """One sample of the main workspace, event by event."""
    project, _, progress = ready(source, "main", options)
    return run_study(
        lambda inputs, handle: life.one_life(inputs, handle, sample, option), project, progress
    )


def _range(name: str, ends: Sequence[float]) -> setups.Range:
    if len(ends) not in (2, 3):
        raise InputError(f"The range of {quoted(name)} must be (low, high) or (low, likely, high).")
    likely = ends[1] if len(ends) == 3 else None
    return setups.Range(input=name, low=ends[0], likely=likely, high=ends[-1])
