"""Making typed changes to a project, in a time that grows in step with its LRUs and the changes."""

from collections.abc import Sequence
from typing import Any, NamedTuple, TypeVar

from . import paths
from .addresses import declared, name_of, path_in, unknown_class
from .distributions import Distribution
from .errors import InputError, Path, UnknownInput, quoted
from .fields import specs
from .options import SHARED, Change, Option, Steps, UnreadableValue
from .project import Project
from .sockets import Lru

Changed = TypeVar("Changed", Project, Lru)


class ChangedLru(NamedTuple):
    """An LRU, its changes and what they made of it, kept so as not to make them again."""

    before: Lru
    option: Option
    changes: list[Change]
    after: Lru


def changed_as_far_as_possible(
    project: Project, option: Option, known: dict[str, ChangedLru] | None = None
) -> tuple[Project, InputError | None]:
    """The project with an option's parsed changes, and the first fault if any could not be made.

    `known` is read and kept up to date, by the LRUs' identities.
    """
    fault = _missing_target(project, option)
    known = {} if known is None else known
    lrus = list(project.lrus)
    for place, lru in enumerate(lrus):
        last = known.get(lru.identity)
        if last and last.after.techniques and project.unknown_technique(last.after):
            last = None
        if last is None or last.before is not lru or last.option is not option:
            changes = option.reaching(lru.identity, lru.class_key)
            try:
                if last and last.before is lru and last.changes == changes:
                    after = last.after
                else:
                    after = _changed(project, lru, changes) if changes else lru
            except InputError as error:
                fault = fault or error.under("lrus", place)
                continue
            last = known[lru.identity] = ChangedLru(lru, option, changes, after)
        lrus[place] = last.after
    try:
        project = _changed(project, project, option.by_target.get(SHARED, ()))
    except InputError as error:
        fault = fault or error
    return project.with_values({"lrus": lrus}), fault


def _missing_target(project: Project, option: Option) -> InputError | None:
    for (kind, key), changes in option.by_target.items():
        if kind == "class" and key not in project.class_places:
            return unknown_class(project, changes[0].address.target.key)
        if kind == "lru" and key not in project.lru_places:
            return UnknownInput(f"No input is called {quoted(_name(project, changes[0]))}.")
    return None


def _changed(project: Project, node: Changed, changes: Sequence[Change]) -> Changed:
    """An LRU, or what the project's LRUs share, with changes of which the last wins."""
    winners: dict[Steps, Change] = {}
    for change in reversed(changes):
        if isinstance(change.value, UnreadableValue):
            raise InputError(change.value.problem)
        steps = change.address.input
        if steps[:-1] not in winners:  # a later distribution takes the place of its parameters
            winners.setdefault(steps, change)
    made: dict[Path, Change] = {}
    for steps, change in reversed(winners.items()):
        path = path_in(node, steps)
        if path is None or not _has_parameter(node, path, change, winners):
            raise _lacking(project, node, change)
        made[path] = change
    try:
        changed = paths.replace(node, {path: change.value for path, change in made.items()})
        if isinstance(changed, Lru) and (fault := project.unknown_technique(changed)):
            raise fault
    except InputError as error:
        culprit = made[paths.nearest(made, error.path)]
        name = _name(project, culprit)
        if isinstance(node, Lru) and culprit.address.target.kind != "lru":
            name += f", in {quoted(node.name)}"
        raise InputError(f"{name}: {error.message}", error.path) from None
    return changed


def _has_parameter(node: Any, path: Path, change: Change, others: dict[Steps, Change]) -> bool:
    """False if a change is to a parameter that its input's distribution does not have."""
    if len(path) == 1 or not declared(change.address).distribution:
        return True
    whole = others.get(change.address.input[:-1])
    holder = whole.value if whole else paths.get(node, path[:-1])
    if not isinstance(holder, Distribution) or change.distribution not in ("", holder.kind):
        return False
    return path[-1] in specs(type(holder))


def _lacking(project: Project, node: Project | Lru, change: Change) -> UnknownInput:
    name = quoted(_name(project, change))
    if isinstance(node, Lru) and change.address.target.kind != "lru":
        return UnknownInput(
            f"{name} is no input of the LRU {quoted(node.name)}. Change only the LRUs that have it."
        )
    return UnknownInput(f"No input is called {name}.")


def _name(project: Project, change: Change) -> str:
    return name_of(project, change.address, change.distribution)
