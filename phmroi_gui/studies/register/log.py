"""What a log of work orders adds to a register: counts, and the costs and downtime it lacks."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...model.errors import InputError, quoted
from ...model.modes import class_key
from ...model.numbers import significant
from ...model.project import Project
from ...model.wording import counted, listed
from ..work_orders.history import History, Job, Work
from ..work_orders.tally import tally
from .assets import Register, RegisteredAsset, tag_key
from .marks import assumed_keys, imported_figures

_DAYS_A_YEAR = 365.25
_OF_JOBS = ("failure_cost", "planned_cost", "failure_downtime", "planned_downtime")


def register_in(project: Project) -> Register:
    """The project's own assets, for a log to update."""
    if not project.lrus:
        raise InputError("The project has no assets for the work orders to name. Give a register.")
    assets = []
    for lru in project.lrus:
        assumed = assumed_keys(lru)
        figures = {key: x for key, x in imported_figures(lru).items() if key not in assumed}
        assets.append(RegisteredAsset(lru.name, "The project", figures))
    return Register(tuple(assets))


def with_log(register: Register, history: History) -> Register:
    """An asset that the log does not name had no failure in its period."""
    jobs: dict[str, list[Job]] = defaultdict(list)
    for name, of_asset in history.by_asset.items():
        jobs[tag_key(name)] += of_asset
    tags = {tag_key(asset.tag) for asset in register.assets}
    if not tags & jobs.keys():
        raise InputError(
            f"No asset of the work orders, such as {quoted(next(iter(history.watched)))}, is a tag "
            f"of the register, such as {quoted(register.assets[0].tag)}. Choose the columns that "
            "name the assets in the same way."
        )
    days = {tag_key(name): period.days for name, period in history.watched.items()}
    if (whole := max(days.values())) < 1:
        raise InputError("The work orders span less than a day. Give the period's two dates.")
    of_class: dict[str, list[Job]] = defaultdict(list)
    for asset in register.assets:
        of_class[class_key(asset.lru_class)] += jobs.get(tag_key(asset.tag), ())
    class_means = {name: _means(history, each) for name, each in of_class.items()}
    assets = []
    for asset in register.assets:
        key = tag_key(asset.tag)
        means = class_means[class_key(asset.lru_class)]
        assets.append(_logged(asset, history, jobs.get(key, []), days.get(key) or whole, means))
    silent = len(tags - jobs.keys())
    note = (
        f"The failures of {whole / _DAYS_A_YEAR:.3g} years were counted from the work orders, in "
        f"place of any count or MTBF in the register. They do not name {counted(silent, 'asset')}, "
        "taken to have had none."
    )
    return replace(
        register,
        assets=tuple(assets),
        notes=(*register.notes, note if silent else note.partition(" They do not")[0]),
        warnings=(*register.warnings, *_about_strangers(history, tags)),
    )


def _means(history: History, jobs: Sequence[Job]) -> dict[str, float]:
    if not any(job.cost or job.downtime for job in jobs):
        return {}
    counts = tally(history, jobs)
    return {key: significant(mean) for key in _OF_JOBS if (mean := getattr(counts, key))}


def _logged(
    asset: RegisteredAsset,
    history: History,
    jobs: Sequence[Job],
    days: float,
    class_means: dict[str, float],
) -> RegisteredAsset:
    """A figure that neither its row nor its own jobs give is the mean of its class's jobs."""
    figures = {**_means(history, jobs), **asset.figures}
    figures["failures"] = sum(job.work is Work.FAILURE for job in jobs)
    figures["years_counted"] = significant(days / _DAYS_A_YEAR)
    borrowed = asset.borrowed | (class_means.keys() - figures.keys())
    return replace(asset, figures=class_means | figures, borrowed=borrowed)


def _about_strangers(history: History, tags: set[str]) -> Iterator[str]:
    strangers = {
        name: failures
        for name, jobs in history.by_asset.items()
        if tag_key(name) not in tags and (failures := sum(x.work is Work.FAILURE for x in jobs))
    }
    if strangers:
        yield (
            f"The work orders have {counted(sum(strangers.values()), 'failure')} of assets that "
            f"are not in the register, which count for nothing: {listed(strangers)}. If a tag is "
            "spelt in two ways, make them the same."
        )
