"""Edits of LRUs, modes, classes and techniques, carried through to all that names them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from . import paths
from .addresses import address_at, paths_of
from .change_text import parsed_options
from .errors import InputError, Path, quoted
from .modes import EquipmentClass, FailureMode, class_key
from .options import Address, Change, ChangeText, Option, Target
from .project import Project
from .sockets import Lru
from .studied_inputs import input_name, studied_inputs
from .studies import StudiedInput
from .techniques import Technique
from .wording import counted, first_few

_UNDO = "Undo brings it back."
_NAMED_PARTS = ("modes", "classes", "techniques")
_MOST_NAMED = 3


class Followed(NamedTuple):
    """The project after an edit, and what the user should know of the edit's reach."""

    project: Project
    remark: str = ""


def with_lrus(project: Project, lrus: Sequence[Lru]) -> Followed:
    """The options lose their changes to what is gone, and the studies keep only its last name."""
    after = paths.replace(project, {("lrus",): tuple(lrus)})
    gone = {Target("lru", each) for each in project.lru_places.keys() - after.lru_places.keys()}
    if not gone:
        return Followed(after)
    options = parsed_options(project)
    kept = tuple(
        each.keeping(lambda address: isinstance(address, str) or address.target not in gone)
        for each in options
    )
    changes: dict[Path, Any] = {("options",): kept}
    for place, given in studied_inputs(project):
        if isinstance(given, StudiedInput) and given.address.target in gone:
            changes[place] = input_name(project, given)
    if Target("lru", optimised := project.studies.optimize.lru) in gone:
        changes["studies", "optimize", "lru"] = project.lru_name(optimised)
    remark = _of_options([a.name for a, b in zip(options, kept, strict=True) if a is not b])
    return Followed(paths.replace(after, changes), remark)


def with_techniques(project: Project, techniques: Sequence[Technique]) -> Followed:
    """All that names a technique follows its new name. LRUs and options drop one that is gone."""
    renamed = _renames(project.techniques, techniques)
    remaining = {each.name for each in techniques}
    gone = {each.name for each in project.techniques} - remaining - renamed.keys()
    changes: dict[Path, Any] = {("techniques",): tuple(techniques)}
    if not (renamed or gone):
        return Followed(paths.replace(project, changes))

    def followed(names: Sequence[str]) -> tuple[str, ...]:
        return tuple(renamed.get(name, name) for name in names if name not in gone)

    def in_option(change: Change) -> Change:
        if change.address.input == ("techniques",) and isinstance(change.value, tuple):
            return change._replace(value=followed(change.value))
        return change

    for place, lru in enumerate(project.lrus):
        if followed(lru.techniques) != lru.techniques:
            changes["lrus", place, "techniques"] = followed(lru.techniques)
    if (review := project.review.following(renamed)) != project.review:
        changes["review",] = review
    for place, rule in enumerate(project.plan.rules):
        if rule.technique in renamed:
            changes["plan", "rules", place, "technique"] = renamed[rule.technique]
    after, remark = _carried(project, paths.replace(project, changes), bool(renamed), in_option)
    users = [lru.name for lru in project.lrus if not gone.isdisjoint(lru.techniques)]
    users += [
        f"the option {quoted(option.name)}"
        for option in parsed_options(project)
        if not gone.isdisjoint(_techniques_in(option))
    ]
    if users:
        lost = f"What was removed no longer watches for {first_few(users, _MOST_NAMED)}."
        remark = f"{lost} {remark or _UNDO}"
    return Followed(after, remark)


def with_modes(project: Project, owner: int | str, modes: Sequence[FailureMode]) -> Followed:
    """`owner` is an LRU's position or a class's name. Techniques go on seeing a renamed mode."""
    if isinstance(owner, int):
        before, lru_class = project.lrus[owner].modes, project.lrus[owner].lru_class
        after = paths.replace(project, {("lrus", owner, "modes"): tuple(modes)})
    else:
        before, lru_class = class_modes(project, owner), owner
        after = paths.replace(project, {("classes",): _with_class(project, owner, tuple(modes))})
    renamed = _renames(before, modes)
    if {each.name for each in before} <= {each.name for each in modes}:
        return Followed(after)
    remarks: list[str] = []
    copies: dict[Path, Path] = {}
    for old, new in renamed.items():
        if class_key(old) != class_key(new):
            after, copied, remark = _seeing_renamed(after, old, new, lru_class)
            copies |= copied
            remarks.append(remark)
    after, remark = _carried(project, after, bool(renamed), copies=copies)
    return Followed(after, " ".join(filter(None, (*remarks, remark))))


def with_class_renamed(project: Project, old: str, new: str) -> Followed:
    """In its LRUs, its modes, what techniques see of it, the options and the studies' set-ups."""
    key, new = class_key(old), new.strip()
    if not new:
        raise InputError("The class has no name. Enter one.")
    if class_key(new) != key and class_key(new) in map(class_key, all_classes(project)):
        raise InputError(f"There is a class called {quoted(new)} already. Choose another name.")
    changes: dict[Path, Any] = {
        ("lrus", place, "lru_class"): new for place in project.class_places.get(key, ())
    }
    for place, each in enumerate(project.classes):
        if class_key(each.name) == key:
            changes["classes", place, "name"] = new
    for place, technique in enumerate(project.techniques):
        for at, sight in enumerate(technique.sights):
            if class_key(sight.lru_class) == key:
                changes["techniques", place, "sights", at, "lru_class"] = new
    after, remark = _carried(project, paths.replace(project, changes), by_position=True)

    def retargeted(address: Address) -> Address:
        is_of_class = address.target.folded == Target("class", key)
        return address._replace(target=Target("class", new)) if is_of_class else address

    def in_option(option: Option) -> Option:
        own = tuple(
            x._replace(address=retargeted(x.address)) if isinstance(x, Change) else x
            for x in option.changes
        )
        optimised = option.optimize
        optimised = optimised if isinstance(optimised, str) else retargeted(optimised)
        return replace(option, changes=own, optimize=optimised)

    options = tuple(map(in_option, after.options))
    return Followed(paths.replace(after, {("options",): options}), remark)


def all_classes(project: Project) -> list[str]:
    """Those that LRUs have, and those that hold modes for no LRU yet."""
    unused = (x.name for x in project.classes if class_key(x.name) not in project.class_places)
    return sorted((*project.class_names, *unused), key=class_key)


def class_modes(project: Project, name: str) -> tuple[FailureMode, ...]:
    return next((x.modes for x in project.classes if class_key(x.name) == class_key(name)), ())


def _with_class(
    project: Project, name: str, modes: tuple[FailureMode, ...]
) -> tuple[EquipmentClass, ...]:
    """A class is declared for as long as it has modes."""
    classes = {class_key(each.name): each for each in project.classes}
    known = classes.get(class_key(name))
    classes[class_key(name)] = EquipmentClass(name=known.name if known else name, modes=modes)
    if not modes:
        del classes[class_key(name)]
    return tuple(classes.values())


def _renames(before: Sequence[Any], after: Sequence[Any]) -> dict[str, str]:
    """An item has been renamed if its place holds a new name, and its old name is gone."""
    if len(after) < len(before):
        return {}
    old, new = [each.name for each in before], [each.name for each in after]
    return {a: b for a, b in zip(old, new, strict=False) if a not in new and b not in old}


def _techniques_in(option: Option) -> Iterator[str]:
    for change in option.changes:
        if isinstance(change, Change) and change.address.input == ("techniques",):
            yield from change.value if isinstance(change.value, tuple) else ()


def _seeing_renamed(
    project: Project, old: str, new: str, lru_class: str
) -> tuple[Project, dict[Path, Path], str]:
    """What techniques saw of `old` they see of `new`, as a copy if other equipment has `old`.

    Also gives where each sight was copied to, and a remark if `new` was in use already.
    """
    names = [class_key(x.name) for lru in project.lrus for x in lru.modes]
    names += [class_key(x.name) for each in project.classes for x in each.modes]
    is_shared, was_known = class_key(old) in names, names.count(class_key(new)) > 1
    changes: dict[Path, Any] = {}
    copies: dict[Path, Path] = {}
    for place, technique in enumerate(project.techniques):
        sights, taken = list(technique.sights), {each.key for each in technique.sights}
        for at, sight in enumerate(technique.sights):
            mode, within = sight.key
            if mode != class_key(old) or within not in ("", class_key(lru_class)):
                continue
            if (class_key(new), within) in taken:
                was_known = True
            elif is_shared:
                copies["techniques", place, "sights", at] = (
                    "techniques",
                    place,
                    "sights",
                    len(sights),
                )
                sights.append(replace(sight, mode=new))
            else:
                sights[at] = replace(sight, mode=new)
        changes["techniques", place, "sights"] = tuple(sights)
    remark = ""
    if was_known and project.techniques:
        remark = (
            f"There was a mode called {quoted(new)} already, and techniques see modes by name. "
            "Check its row on the Techniques page."
        )
    return paths.replace(project, changes), copies, remark


def _carried(
    before: Project,
    after: Project,
    by_position: bool,
    in_option: Callable[[Change], Change] = lambda change: change,
    copies: Mapping[Path, Path] | None = None,
) -> Followed:
    """With the options and studies of `before`. After a rename, everything keeps its position."""

    def followed(change: Change | ChangeText) -> list[Change | ChangeText]:
        if not isinstance(change, Change):
            return [change]
        change = in_option(change)
        address = change.address
        if len(address.input) < 2 or address.input[0] not in _NAMED_PARTS:
            return [change]
        if not (places := list(paths_of(before, address))):
            return [change]  # it fitted nothing, which its option reports
        if not by_position:
            return [change] if any(paths_of(after, address)) else []
        places += [(*copies[x[:4]], *x[4:]) for x in places if copies and x[:4] in copies]
        steps = dict.fromkeys(address_at(after, place).input for place in places)
        return [change._replace(address=Address(address.target, each)) for each in steps]

    options, shortened = [], []
    for option in parsed_options(before):
        changes = [followed(each) for each in option.changes]
        options.append(replace(option, changes=tuple(x for each in changes for x in each)))
        if not all(changes):
            shortened.append(option.name)
    edits: dict[Path, Any] = {("options",): tuple(options)}
    if by_position:
        for place, given in studied_inputs(before):
            if isinstance(given, StudiedInput):
                for path in paths_of(before, given.address):
                    edits[place] = replace(given, address=address_at(after, path))
    return Followed(paths.replace(after, edits), _of_options(shortened))


def _of_options(names: Sequence[str]) -> str:
    if not names:
        return ""
    which = first_few(map(quoted, names), _MOST_NAMED)
    options = counted(len(names), "option")
    return f"Changes to what was removed are gone from {options}: {which}. {_UNDO}"
