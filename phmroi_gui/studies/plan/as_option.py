"""A plan, kept among the project's options."""

from collections.abc import Collection

from ...model.errors import InputError, Path
from ...model.option_edits import changes_at
from ...model.options import MAX_OPTIONS, Option
from ...model.project import Project
from ..fit.pooling import with_counts_pooled
from .result import Plan
from .verdict import PLAN


def with_plan_as_option(
    project: Project, result: Plan, name: str = PLAN, only: Collection[str] | None = None
) -> Project:
    """In place of any option of that name, and for `only` some LRUs if their identities are given.

    An option has no start years: all of it starts at once.
    """
    project = with_counts_pooled(project)
    values: dict[Path, object] = {}
    for asset in result.bought:
        place = project.lru_places.get(asset.identity)
        if place is None or (only is not None and asset.identity not in only):
            continue
        if asset.added:
            values["lrus", place, "techniques"] = asset.care.techniques
        if asset.changes_task:
            values["lrus", place, "approach"] = asset.care.approach
        if asset.changes_task and asset.care.setting:
            values["lrus", place, "maintenance_interval"] = asset.care.setting
    option = Option(name=name, changes=changes_at(project, values))
    options = list(project.options or [Option(name="Today")])
    names = [each.name for each in options]
    if name in names[1:]:
        options[names.index(name)] = option
    elif len(options) < MAX_OPTIONS:
        options.append(option)
    else:
        message = f"The project has {MAX_OPTIONS} options already. Remove one to keep the plan."
        raise InputError(message, ("options",))
    return project.with_values({"options": tuple(options)})
