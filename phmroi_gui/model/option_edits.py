"""Options applied to a project, and made from a changed project."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from . import paths
from .addresses import address_at, declared, unknown_class
from .approaches import APPROACHES
from .change_text import ChangeParser, parsed
from .changing import ChangedLru, changed_as_far_as_possible
from .distributions import KINDS, Custom, Distribution
from .errors import InputError, Path, UnknownInput, quoted
from .fields import BLANK, specs
from .options import SHARED, Address, Change, ChangeText, Option, Steps
from .project import MAIN, Project
from .sockets import Lru

AS_TODAY = "As today"
"""What the first option is called, where it is added for the user."""
COINCIDENT_TIME = Address(SHARED, ("system", "coincident_time"))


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


def is_fixed(steps: Steps) -> bool:
    """Whether an input must be the same in all options, or their costs could not be compared."""
    return steps[0] in ("solution", "lru_class") or steps == ("system", "support_life_years")


@dataclass(frozen=True)
class UnderOption:
    """A project's inputs under an option, as far as its changes can be made."""

    option: Option  # parsed
    project: Project  # with no options of its own
    fault: InputError | None  # the first reason why the option cannot be run

    @classmethod
    def of(
        cls, project: Project, option: Option, known: dict[str, ChangedLru] | None = None
    ) -> "UnderOption":
        option = parsed(project, option)
        under, fault = changed_as_far_as_possible(
            project.with_values({"options": ()}), option, known
        )
        try:
            with about_option(project, option):
                _refuse_what_cannot_change(under, option)
                if fault:
                    raise fault
        except InputError as error:
            fault = error
        return cls(option, under, fault)


def _refuse_what_cannot_change(under: Project, option: Option) -> None:
    if not option.has_text and not any(map(is_fixed, option.inputs)):
        return
    for change in option.changes:
        if isinstance(change, ChangeText):
            ChangeParser(under).require(change.input, change.target)
            raise UnknownInput(
                f"No input is called {quoted(change.address)} when that change is made. Put it "
                "after the change that brings its distribution."
            )
        if is_fixed(change.address.input):
            raise InputError(
                f"{declared(change.address).spec.label} must be the same in every option, or their "
                "costs cannot be compared. Remove it from the option, and set it for the project."
            )


def applied(project: Project, option: Option) -> Project:
    """The project's inputs under an option. The result has no options of its own."""
    under = UnderOption.of(project, option)
    if under.fault:
        raise under.fault
    return under.project


def optimised_paths(under: Project, option: Option) -> list[Path]:
    """The settings whose cheapest values an option asks for, in the project under it."""
    if not (wanted := option.optimize):
        return []
    parser = ChangeParser(under)
    if isinstance(wanted, str):
        wanted = parser.setting(wanted)
    if isinstance(wanted, str):
        parser.require(wanted)
        raise InputError(
            f"{quoted(wanted)} cannot be optimised. Write all, for each LRU's setting."
        )
    if wanted == COINCIDENT_TIME:
        return [wanted.input]
    places = under.places_of(wanted.target)
    if not places and wanted.target.kind == "class":
        raise unknown_class(under, wanted.target.key)
    own = ((place, APPROACHES[under.lrus[place].approach].setting) for place in places)
    settings: list[Path] = [
        ("lrus", place, name) for place, name in own if name and wanted.input in ((), (name,))
    ]
    if settings:
        return settings
    if not wanted.input:
        raise InputError(
            "None of the LRUs to optimise has an approach with an interval, distance or margin. "
            "Give them one, or optimise nothing."
        )
    raise InputError(
        f"{declared(wanted).spec.label} cannot be optimised. Choose the interval, distance or "
        "margin that this option's approach uses, or the Coincident Time."
    )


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
        if (in_order := tuple(sorted(lru.techniques))) != lru.techniques:
            resets["lrus", place, "techniques"] = in_order
    if not any(lru.has_phm for lru in project.lrus):
        resets["system", "socket_cost"] = resets["system", "annual_infrastructure_cost"] = 0.0
    return paths.replace(project, resets)


def changes_at(project: Project, values: Mapping[Path, Any]) -> tuple[Change, ...]:
    """The changes that put these values at these paths."""
    return tuple(Change(address_at(project, path), value) for path, value in values.items())


def option_between(name: str, base: Project, changed: Project) -> Option:
    """The option that turns `base` into `changed`, which has the same LRUs."""
    changes = (
        Change(address_at(base, path), value, kind)
        for section in MAIN
        for path, value, kind in _differences(
            getattr(base, section), getattr(changed, section), (section,)
        )
    )
    return Option(name=name, changes=tuple(changes))


def _differences(old: Any, new: Any, path: Path) -> Iterator[tuple[Path, Any, str]]:
    """Each input that differs, its new value, and for a parameter the kind of distribution."""
    if new is old or new is None:
        return
    if isinstance(new, tuple):
        for place, pair in enumerate(zip(old, new, strict=True)):
            yield from _differences(*pair, (*path, place))
        return
    kind = new.kind if isinstance(new, Distribution) else ""
    for spec in paths.settable(type(new)):
        before, after = getattr(old, spec.name), getattr(new, spec.name)
        if after is before or after is BLANK or after == before:
            continue
        same_kind = isinstance(after, Distribution) and type(after) is type(before)
        kind_has_parameters = same_kind and after.kind in KINDS and not isinstance(after, Custom)
        if spec.of or kind_has_parameters:
            yield from _differences(before, after, (*path, spec.name))
        else:
            yield (*path, spec.name), after, kind
