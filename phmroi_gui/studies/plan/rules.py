"""Which rows the user's rules leave open to each asset."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...model.modes import class_key
from ...model.plan import PlanRule
from ...model.project import Project
from ...model.sockets import Lru

ANY = ""


class Demands(NamedTuple):
    """Of one asset, with techniques by name."""

    required: frozenset[str] = frozenset()
    forbidden: frozenset[str] = frozenset()
    needs_one: bool = False  # some new technique, whichever is best


FREE = Demands()


class RuleBook:
    """For each technique the closest rule holds; of equally close ones, one that names it."""

    def __init__(self, project: Project, rules: Sequence[PlanRule]) -> None:
        self._names = [each.name for each in project.techniques]
        spelled = {class_key(name): name for name in self._names} | {ANY: ANY}
        self._by_target: dict[tuple[str, str], dict[str, str]] = {}
        for rule in rules:
            if (name := spelled.get(class_key(rule.technique))) is not None:
                target = rule.lru, class_key(rule.lru_class)
                self._by_target.setdefault(target, {})[name] = rule.kind

    def demands_on(self, lru: Lru) -> Demands:
        if not self._by_target:
            return FREE
        kinds: dict[str, str] = {}
        for target in ("", ""), ("", lru.class_key), (lru.identity, ""):
            rules = self._by_target.get(target, {})
            if rules.get(ANY) == "forbid":
                kinds = dict.fromkeys(self._names, "forbid")
            elif rules.get(ANY) == "require" and kinds.get(ANY) == "forbid":
                kinds = {name: kind for name, kind in kinds.items() if kind == "require"}
            kinds |= rules
        required, forbidden = (
            frozenset(name for name in self._names if kinds.get(name) == kind)
            for kind in ("require", "forbid")
        )
        return Demands(required - set(lru.techniques), forbidden, kinds.get(ANY) == "require")


def rule_in_words(project: Project, rule: PlanRule) -> str:
    what = rule.technique or ("a new technique" if rule.kind == "require" else "any new technique")
    where = "every asset"
    if rule.lru or rule.lru_class:
        where = project.lru_name(rule.lru) if rule.lru else f"the class {rule.lru_class}"
    return f"{rule.kind.capitalize()} {what} on {where}"


def idle_rules(project: Project) -> Iterator[tuple[PlanRule, str]]:
    """Those that name something which the project does not have, and what that is."""
    techniques = {class_key(each.name) for each in project.techniques}
    for rule in project.plan.rules:
        if rule.technique and class_key(rule.technique) not in techniques:
            yield rule, "technique"
        elif rule.lru and rule.lru not in project.lru_places:
            yield rule, "asset"
        elif rule.lru_class and class_key(rule.lru_class) not in project.class_places:
            yield rule, "class"
