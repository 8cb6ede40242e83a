"""Taking LRUs and techniques from one project to another, with all that they rely on."""

from collections.abc import Sequence
from dataclasses import replace

from .errors import quoted
from .modes import EquipmentClass, class_key
from .project import Project
from .renaming import Followed
from .sockets import Lru
from .techniques import Technique
from .wording import counted, first_few

_MOST_NAMED = 3


def excerpt_of(project: Project, lrus: Sequence[Lru]) -> Project:
    """These LRUs, with the techniques that watch them and the classes that hold their modes."""
    watching = {name for lru in lrus for name in lru.techniques}
    by_class = {lru.class_key for lru in lrus if not lru.modes}
    return Project(
        classes=tuple(each for each in project.classes if class_key(each.name) in by_class),
        techniques=tuple(each for each in project.techniques if each.name in watching),
        lrus=tuple(lrus),
    )


def ready_for(project: Project, excerpt: Project) -> Followed:
    """With the techniques and classes of an excerpt that it lacks. Its own stay as they are."""
    changes, brought, differing = {}, [], []
    for field, noun in ("techniques", "the technique"), ("classes", "the modes of the class"):
        own: Sequence[Technique | EquipmentClass] = getattr(project, field)
        known = {class_key(each.name): each for each in own}
        for each in getattr(excerpt, field):
            if class_key(each.name) not in known:
                known[class_key(each.name)] = each
                brought.append(f"{noun} {quoted(each.name)}")
            elif known[class_key(each.name)] != each:
                differing.append(f"{noun} {quoted(each.name)}")
        changes[field] = tuple(known.values())
    remarks = []
    if brought:
        remarks.append(f"With them came {first_few(brought, _MOST_NAMED)}.")
    if differing:
        which = first_few(differing, _MOST_NAMED)
        remarks.append(f"This project keeps its own, different figures for {which}.")
    return Followed(project.with_values(changes), " ".join(remarks))


def with_rows_of(project: Project, excerpt: Project) -> Followed:
    """With an excerpt's LRUs, or its techniques if it has no LRU. A known name is updated."""
    field, after, remark = "techniques", project, ""
    if excerpt.lrus:
        field, (after, remark) = "lrus", ready_for(project, excerpt)
    rows = {each.name: each for each in getattr(project, field)}
    copied, before = getattr(excerpt, field), len(rows)
    if all(rows.get(each.name) == each for each in copied):
        return Followed(project, "These rows are here already. Press Duplicate for a copy.")
    for each in copied:
        if isinstance(each, Lru):  # what referred to the LRU of this name still does
            each = replace(each, identity=rows[each.name].identity if each.name in rows else "")
        rows[each.name] = each
    added = len(rows) - before
    did = f"Added {counted(added, 'row')} and updated {len(copied) - added:,}."
    return Followed(after.with_values({field: rows.values()}), f"{did} {remark}".strip())
