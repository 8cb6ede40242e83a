"""The rows that the Options table can have: which, in what order, and what they are called."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations
from typing import Any

from ....model import paths
from ....model.addresses import address_at, labels_of
from ....model.approaches import APPROACHES
from ....model.distributions import KINDS
from ....model.fields import NO_VALUE, Spec, specs
from ....model.option_edits import is_fixed
from ....model.options import ALL_LRUS, SHARED, Address, Option, Steps, Target
from ....model.project import Project
from ....model.sockets import Lru
from ....model.values import to_text
from ...forms import text

Row = Address | str
"""An input of a target; or NAME, OPTIMISE, or a name in a file that fits no single input."""
NAME, OPTIMISE = "<name>", "<optimise>"
YES_OR_NO = {"true": "Yes", "false": "No"}
PHM_COSTS = tuple(
    Address(SHARED, ("system", name)) for name in ("socket_cost", "annual_infrastructure_cost")
)
VARIES = object()
"""In place of a value, where the LRUs of a row have several."""
_MOST_OFFERED = 10
_MOST_COMBINED = 4
_PARAMETERS = list(dict.fromkeys(name for kind in KINDS.values() for name in specs(kind)))


def label_of(row: Address, project: Project) -> str:
    return " › ".join(labels_of(project, row))


def value_text(spec: Spec, value: Any) -> str:
    if value is VARIES:
        return "varies"
    if spec.kind == "names" and not value:
        return NO_VALUE
    if spec.kind == "flag":
        return YES_OR_NO[to_text(spec, value)]
    return text.shown(spec, value)


def common_value(values: list[Any]) -> Any:
    return values[0] if values.count(values[0]) == len(values) else VARIES


def groups_of(project: Project) -> list[Target]:
    """All LRUs and each class, unless there is only one LRU."""
    if len(project.lrus) < 2:
        return []
    return [ALL_LRUS, *(Target("class", name) for name in project.class_names)]


def approach_rows(project: Project) -> list[Address]:
    """What a new option starts with: the approach of all, and of classes and LRUs while few."""
    groups = groups_of(project)
    targets = groups if len(groups) <= _MOST_OFFERED + 1 else [ALL_LRUS]
    if len(project.lrus) <= _MOST_OFFERED:
        targets += [Target("lru", lru.identity) for lru in project.lrus]
    inputs = ("approach", "techniques") if project.techniques else ("approach",)
    return [Address(target, (name,)) for target in targets for name in inputs]


def technique_choices(project: Project) -> dict[str, str] | None:
    """Each set of techniques, by the text that stands for it. None if there are too many."""
    names = list(project.technique_called)
    if len(names) > _MOST_COMBINED:
        return None
    sets = (each for size in range(len(names)) for each in combinations(names, size + 1))
    return {NO_VALUE: NO_VALUE} | {", ".join(each): ", ".join(each) for each in sets}


def rows_read_under(row: Row, option: Option) -> list[Address]:
    """Where an option chooses an approach, the rows of the inputs that go with it."""
    change = option.by_address.get(row)
    if change is None or isinstance(row, str) or row.input != ("approach",):
        return []
    approach = APPROACHES[change.value]
    names = filter(None, (approach.setting, *approach.inputs))
    own = [Address(row.target, (name,)) for name in names]
    return [*own, *PHM_COSTS] if approach.is_phm else own


def changeable(project: Project) -> Iterator[tuple[Address, Any]]:
    """The inputs that may differ between options, with their values as entered.

    A class or all LRUs have the inputs that every one of them has.
    """
    own: list[dict[Steps, Any]] = [{} for _ in project.lrus]
    for leaf in paths.leaves(project, ("lrus",)):
        if not is_fixed(steps := address_at(project, leaf.path).input):
            own[int(leaf.path[1])][steps] = leaf.value
    for target in (*groups_of(project), *(Target("lru", lru.identity) for lru in project.lrus)):
        members = [own[place] for place in project.places_of(target)]
        for steps in members[0]:
            if all(steps in each for each in members):
                yield Address(target, steps), common_value([each[steps] for each in members])
    for leaf in paths.leaves(project, ("system",)):
        if not is_fixed((address := address_at(project, leaf.path)).input):
            yield address, leaf.value


@lru_cache(maxsize=1)
def in_order(rows: frozenset[Address], identities: tuple[str, ...]) -> list[Address]:
    """All LRUs, classes, single LRUs and then the system, each with its inputs as declared."""
    ranks = {"all": 0, "class": 1, "lru": 2, "shared": 3}
    places = {identity: place for place, identity in enumerate(identities)}

    def order(row: Address) -> tuple[Any, ...]:
        kind, key = row.target
        place = places.get(key, len(places)) if kind == "lru" else 0
        return ranks[kind], place, key, _declared_order(row.target == SHARED, row.input)

    return sorted(rows, key=order)


@lru_cache(maxsize=4096)
def _declared_order(shared: bool, steps: Steps) -> tuple[tuple[int, str], ...]:
    cls: type | None = Project if shared else Lru
    order, rest = [], iter(steps)
    for step in rest:
        if cls is None:
            order.append((_PARAMETERS.index(step), ""))
            break
        spec = specs(cls)[step]
        order.append((list(specs(cls)).index(step), next(rest) if spec.kind == "items" else ""))
        cls = spec.of
    return tuple(order)
