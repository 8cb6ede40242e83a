"""Options applied to a project, made from a changed project, and following its LRUs."""

import dataclasses
from collections.abc import Iterator
from contextlib import contextmanager

from . import paths
from .approaches import APPROACHES
from .distributions import Custom, Distribution
from .errors import InputError, Path, UnknownInput, quoted
from .fields import BLANK, specs
from .naming import following_lru
from .options import Change, Option
from .project import MAIN, Project
from .sockets import Lru
from .values import to_text


@contextmanager
def about_option(project: Project, option: Option) -> Iterator[None]:
    """Name the option in any message about bad input, and point at it if the project has it."""
    try:
        yield
    except InputError as error:
        names = [each.name for each in project.options]
        path = ("options", names.index(option.name)) if option.name in names else error.path
        message = f"Option {quoted(option.name)}: {error.message}"
        if isinstance(error, UnknownInput):
            message += " If its input is gone, remove that change from the option."
        raise InputError(message, path) from None


def is_shared(path: Path) -> bool:
    """Whether an input must be the same in all options, or their costs could not be compared."""
    return path[0] == "solution" or path == ("system", "support_life_years")


def applied(project: Project, option: Option) -> Project:
    """The project's inputs under an option. The result has no options of its own."""
    changed = dataclasses.replace(project, options=())
    with about_option(project, option):
        settings = [(each.input, each.value) for each in option.changes]
        changed = paths.apply_settings(changed, settings, MAIN)
        for name, _ in settings:
            try:
                leaf = paths.find(project, name, MAIN)
            except InputError:
                continue  # a parameter of a distribution that this option brings
            if is_shared(leaf.path):
                raise InputError(
                    f"{leaf.spec.label} must be the same in every option, or their costs cannot "
                    "be compared. Remove it from the option, and set it for the project."
                )
    return changed


def optimised_paths(under: Project, option: Option) -> list[Path]:
    """The settings whose cheapest values an option asks for, in the project under it."""
    if not option.optimize:
        return []
    leaf = paths.find(under, option.optimize, MAIN)
    if leaf.path == ("system", "coincident_time"):
        return [leaf.path]
    lru = under.lrus[int(leaf.path[1])] if leaf.path[0] == "lrus" else None
    if lru is None or leaf.path[2:] != (APPROACHES[lru.approach].setting,):
        raise InputError(
            f"{leaf.spec.label} cannot be optimised. Choose the interval, distance or margin that "
            "this option's approach uses, or the Coincident Time."
        )
    return [leaf.path]


def as_read(project: Project) -> Project:
    """Without the inputs that its approaches do not read, so that what acts alike is equal."""
    unread = {
        key: {name: spec.default for name, spec in specs(Lru).items() if not approach.reads(name)}
        for key, approach in APPROACHES.items()
    }
    resets: dict[Path, object] = {("options",): ()}
    for place, lru in enumerate(project.lrus):
        for name, default in unread[lru.approach].items():
            if getattr(lru, name) != default:
                resets["lrus", place, name] = default
    if not any(lru.has_phm for lru in project.lrus):
        resets["system", "socket_cost"] = resets["system", "annual_infrastructure_cost"] = 0.0
    return paths.replace(project, resets)


def option_between(name: str, base: Project, changed: Project) -> Option:
    """The option that turns `base` into `changed`, which has the same LRUs."""
    before = {leaf.path: leaf.value for leaf in paths.leaves(base, MAIN)}
    changes: list[Change] = []
    replaced: Path = ()
    for leaf in paths.leaves(changed, MAIN):
        old, new = before.get(leaf.path), leaf.value
        if leaf.path[:-1] == replaced or new == old or new is BLANK:
            continue
        if isinstance(new, Distribution) and type(new) is type(old) and type(new) is not Custom:
            continue  # its parameters follow, and only those that differ are changes
        replaced = leaf.path
        changes.append(Change(input=leaf.name, value=to_text(leaf.spec, new)))
    return Option(name=name, changes=tuple(changes))


def with_full_names(project: Project) -> tuple[Option, ...]:
    """The options with their inputs named in full, so that another LRU makes none ambiguous."""

    def in_full(option: Option) -> Option:
        try:
            under = applied(project, option)
        except InputError:
            under = project

        def full(name: str) -> str:
            try:
                return paths.find(under, name, MAIN).name
            except InputError:
                return name

        return option.renaming(full)

    return tuple(map(in_full, project.options))


def with_lru_renamed(project: Project, old: str, new: str) -> tuple[Option, ...]:
    """The options of a project in which an LRU is still called `old`, following it to `new`."""
    own = {leaf.name for leaf in paths.leaves(project.choose([old]), ("lrus",))}
    lrus = [lru.name for lru in project.lrus]

    def follow(name: str) -> str:
        return following_lru(name, old, new, () if name in own else lrus)

    return tuple(each.renaming(follow) for each in with_full_names(project))
