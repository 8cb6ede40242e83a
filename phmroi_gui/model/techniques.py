"""The techniques that watch equipment: what each costs, and what it sees of each failure mode."""

from dataclasses import dataclass
from functools import cached_property

from .distributions import Uncertain
from .errors import InputError, quoted
from .fields import NO_VALUE, Inputs, fraction, group, items, number, text, uncertain
from .modes import class_key
from .register import StarterMark
from .units import MONEY, OPERATING_HOURS

MAX_TECHNIQUES = 12
MAX_SIGHTS = 1000
MAX_ROUNDS_PER_YEAR = 8784
_ANY_MODE = "any"
EVIDENCE_IN_WORDS = {
    "guess": "a guess",
    "claim": "the maker's claim",
    "records": "from our own records",
    "certain": "certain",
}
FAULTS_BEHIND = {"guess": 3.0, "claim": 5.0, "certain": None}
"""The evidence that each of those counts for. Records give their own count."""


@dataclass(frozen=True, kw_only=True)
class Sight(Inputs):
    """What a technique sees of one mode, or of all, in one class of equipment, or in all."""

    mode: str = text(
        "Mode", "The failure mode that it sees. Omitted, any.", "", attribute=True, aside=True
    )
    lru_class: str = text(
        "Class",
        "The class of equipment in which it sees that. Omitted, any.",
        "",
        attribute=True,
        aside=True,
        tag="class",
    )
    coverage: float = fraction(
        "Coverage", "The share of such failures that ever show to this technique.", 1.0
    )
    warning_time: Uncertain = uncertain(
        "Warning Time",
        OPERATING_HOURS,
        "The P-F interval: how long before such a failure its defect shows to this technique.",
        0.0,
    )

    @property
    def key(self) -> tuple[str, str]:
        return class_key(self.mode), class_key(self.lru_class)

    @property
    def name(self) -> str:
        """In a dotted name: the mode or "any", and then the class if it has one."""
        return ".".join(filter(None, (self.mode.strip() or _ANY_MODE, self.lru_class.strip())))


@dataclass(frozen=True, kw_only=True)
class Technique(Inputs):
    """A way of watching for defects, declared once for all the LRUs that use it."""

    name: str = text("Technique", "What it is called, such as Oil analysis.", attribute=True)
    rounds_per_year: float = number(
        "Rounds a Year",
        "",
        "How often each LRU is looked at. 0 is continuous monitoring.",
        0.0,
        high=MAX_ROUNDS_PER_YEAR,
    )
    round_cost: float = number(
        "Cost of a Round", MONEY.per("point"), "What one look at one measuring point costs.", 0.0
    )
    round_detection: float = fraction(
        "Round Detection", "The chance that one round finds a defect that shows.", 1.0
    )
    install_cost: float = number(
        "Install Cost", MONEY.per("point"), "Paid for each measuring point, at the start.", 0.0
    )
    yearly_cost: float = number(
        "Yearly Cost",
        MONEY.per("point/year"),
        "Paid for each measuring point, at the start of each year.",
        0.0,
    )
    setup_cost: float = number(
        "Set-up Cost",
        MONEY,
        "Paid once for the whole fleet, if any LRU uses it. One system bears its share.",
        0.0,
    )
    setup_yearly_cost: float = number(
        "Yearly Set-up Cost",
        MONEY.per("year"),
        "Paid for the whole fleet at the start of each year, if any LRU uses it.",
        0.0,
    )
    false_alarms_per_year: float = number(
        "False Alarms a Year",
        "per socket",
        "Alarms with nothing wrong. They cost, and change no life.",
        0.0,
        newer=2,
    )
    false_alarm_cost: float = number(
        "False Alarm Cost", MONEY, "Paid for each false alarm.", 0.0, newer=2
    )
    evidence: float | None = number(
        "Evidence",
        "faults",
        "How many faults its coverage rests on. Omitted, the coverage is taken as certain.",
        None,
        above=True,
    )
    sights: tuple[Sight, ...] = items(Sight, "What it sees", tag="sees", high=MAX_SIGHTS, newer=2)
    starter: StarterMark | None = group(StarterMark, "Assumed, to Start From", None, aside=True)

    def check(self) -> None:
        name = self.name
        if "," in name or ";" in name or name != name.strip() or name.lower() == NO_VALUE:
            raise InputError(
                f"A technique cannot be called {quoted(name)}, which a list of techniques would "
                "misread. Give it a name without commas, semicolons or spaces at its ends, other "
                f"than {NO_VALUE}.",
                ("name",),
            )
        keys = set()
        for place, sight in enumerate(self.sights):
            if sight.key in keys:
                mode = quoted(sight.mode) if sight.mode else "any mode"
                within = f" in the class {quoted(sight.lru_class)}" if sight.lru_class else ""
                raise InputError(
                    f"What {quoted(name)} sees of {mode}{within} is given twice. Remove one.",
                    ("sights", place, "mode"),
                )
            keys.add(sight.key)

    @property
    def needs_purchase(self) -> bool:
        """Rounds and false alarms alone commit nobody to anything."""
        return any((self.install_cost, self.yearly_cost, self.setup_cost, self.setup_yearly_cost))

    @cached_property
    def _sights_by_key(self) -> dict[tuple[str, str], Sight]:
        return {sight.key: sight for sight in self.sights}

    def sight_of(self, mode: str, lru_class: str) -> Sight | None:
        """The closest: by mode and class, by mode, by class, or by neither."""
        mode, lru_class = class_key(mode), class_key(lru_class)
        for key in (mode, lru_class), (mode, ""), ("", lru_class), ("", ""):
            if key in self._sights_by_key:
                return self._sights_by_key[key]
        return None
