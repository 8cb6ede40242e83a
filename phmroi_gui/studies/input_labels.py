"""Labels and units of inputs in the user's words for a system and its work."""

import re

from ..model.fields import Spec, specs
from ..model.fleet import Fleet
from ..model.fleet.operation import FleetCosts, Sortie
from ..model.project import Project
from ..model.units import Money
from ..model.vocabulary import socket
from ..model.wording import plural


def own_label(spec: Spec, project: Project) -> str:
    if project.fleet and any(specs(x).get(spec.name) is spec for x in (Fleet, Sortie, FleetCosts)):
        return (
            project.fleet.within(project.economics, project.noun).words.label(spec.name)
            or spec.label
        )
    return spec.label


def own_unit(unit: str, project: Project) -> str:
    """A socket is the system only where the system has no other."""
    said: dict[str, str] = {}
    if noun := project.noun.strip():
        said |= {"system": noun, "systems": plural(noun)}
    if noun and sum(lru.quantity for lru in project.lrus) == 1:
        said[socket()] = noun
    if project.fleet:
        words = project.fleet.within(project.economics, project.noun).words
        said |= {"vehicle": words.noun, "vehicles": words.nouns}
    worded = re.sub(r"[a-zA-Z]+", lambda word: said.get(word[0], word[0]), unit)
    return unit if worded == unit else Money(worded) if isinstance(unit, Money) else worded
