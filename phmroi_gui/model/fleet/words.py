"""What the user calls a fleet's vehicles and their work."""

from dataclasses import dataclass

from ..fields import Inputs, text
from ..wording import capitalised, counted, plural

_FLIERS = ("aircraft", "aeroplane", "airplane", "plane", "jet", "helicopter", "drone")
_FLIGHTS = ("sortie", "flight")
_LABELS = {  # of the inputs that are worded
    "aircraft": "Number of {Nouns}",
    "standby": "{Standby}",
    "taxi": "{Taxi}",
    "flight": "Length of One {Trip}",
    "landing": "{Landing}",
    "aborted_sortie": "Aborted {Trip}",
    "phm_installation": "PHM Installation per {Noun}",
}


@dataclass(frozen=True, kw_only=True)
class Naming(Inputs):
    """The user's own words for a vehicle and a trip, as entered."""

    noun: str = text(
        "One Is Called",
        "What one of the fleet is called, such as bus or machine. Left empty, it is the project's "
        "word.",
        "",
        attribute=True,
        aside=True,
    )
    trip: str = text(
        "Its Work Is Called",
        "What one spell of work is called, such as shift, trip or sortie.",
        "",
        attribute=True,
        aside=True,
    )


@dataclass(frozen=True)
class Words:
    """The words for sentences about a fleet, with their plurals."""

    noun: str
    trip: str

    @classmethod
    def of(cls, noun: str, trip: str) -> "Words":
        """With the usual word for whichever is blank."""
        noun = noun.strip() or "vehicle"
        return cls(noun, trip.strip() or ("sortie" if noun.lower() in _FLIERS else "shift"))

    @property
    def flies(self) -> bool:
        return self.noun.lower() in _FLIERS or self.trip.lower() in _FLIGHTS

    @property
    def nouns(self) -> str:
        return plural(self.noun)

    @property
    def operating(self) -> str:
        return "flying" if self.flies else "operating"

    def counted(self, count: int) -> str:
        return counted(count, self.noun)

    def label(self, name: str) -> str:
        """That of a fleet's input in these words, or nothing if it needs none of them."""
        words = self.fill(_LABELS.get(name, "")).split(" ")
        return " ".join(x if x in ("of", "per") else capitalised(x) for x in words)

    def fill(self, template: str) -> str:
        """A text with {noun}, {trips}, {Operating} and the like in these words."""
        said = {
            "noun": self.noun,
            "nouns": self.nouns,
            "trip": self.trip,
            "trips": plural(self.trip),
            "operating": self.operating,
            "operates": "flies" if self.flies else "operates",
            "running": "engine" if self.flies else "operating",
            "standby": "standby" if self.flies else "idle time",
            "taxi": "taxi" if self.flies else "warm-up",
            "flight": "flight" if self.flies else "in use",
            "landing": "landing" if self.flies else "run-down",
        }
        said |= {capitalised(key): capitalised(word) for key, word in said.items()}
        return template.format_map(said)
