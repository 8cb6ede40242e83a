"""Which columns hold the unit, its age, the truth and the predictions."""

from collections.abc import Callable
from dataclasses import dataclass

from ...model.errors import InputError
from ...model.predictions import MAX_MODELS
from ...model.wording import capitalised
from ..life_data import headers
from ..tables import words
from ..tables.grid import Ambiguous, Way
from ..tables.layout import Layout, SourceColumn
from ..tables.reader import NotThisTable
from ..tables.roles import Casting, Role, column_named, listed
from ..tables.words import tokens, vocabulary

PREDICTION = "prediction"
ROLES = (
    Role("unit", "Unit", "Names the unit that ran to failure, such as its serial number."),
    Role("time", "Age", "The unit's age at this row, in cycles, hours or the like.", "age"),
    Role("rul", "True RUL", "How long the unit really lived after this row.", "true RUL"),
    Role("life", "Failure age", "The age at which the unit failed.", "failure age"),
    Role(PREDICTION, "Prediction", "A model's remaining life or score. Several columns may be."),
)
_REMAINING = vocabulary("rul ttf remaining rest restlebensdauer left residual")
_TRUE = vocabulary("true truth actual real target label labels observed gt ytrue ytest wahr ist")
_PREDICTED = ("pred", "ypred", "yhat", "hat", "estim", "forecast", "prognos", "vorhersage")
_MODEL = vocabulary("model est output")
_SCORE = vocabulary("score anomaly risk probability prob proba hi health indicator")
_ABOUT_A_PREDICTION = vocabulary(
    "error err abs diff std sd sigma var variance lower upper lo low high ci bound rmse mae "
    "uncertainty confidence"
)
_UNIT = vocabulary("bearing battery cell run trajectory sequence component part item einheit")
_AGE = vocabulary("age t step steps timestep timestamp alter zyklus")
_END = vocabulary("failure fail failed eol max total final end")
_LIFE = vocabulary("life lifetime lifespan eol lebensdauer")


@dataclass(frozen=True)
class PredictionChoices:
    """Columns are by name or by number from 1, and "none" does without one. None finds it."""

    unit_column: str | None = None
    time_column: str | None = None
    rul_column: str | None = None
    life_column: str | None = None
    prediction_columns: tuple[str, ...] | None = None
    ignored: frozenset[int] = frozenset()  # columns, by position, that are to have no role
    time_unit: str | None = None


class Columns:
    """The roles of one table. If `find` raises, what it had found until then still stands."""

    def __init__(self, layout: Layout, choices: PredictionChoices) -> None:
        self.layout, self._choices = layout, choices
        chosen = {key: getattr(choices, f"{key}_column") for key in ("unit", "time", "rul", "life")}
        named = [column_named(layout.columns, name) for name in choices.prediction_columns or ()]
        self.predictions = list(dict.fromkeys(filter(None, named)))
        taken = {column.index for column in self.predictions}
        self.casting = Casting(layout.columns, ROLES, chosen, choices.ignored | taken)
        if any(map(self.casting.role_of, self.predictions)):
            raise InputError("One column is chosen twice. Choose a different one for each use.")

    def role_of(self, column: SourceColumn) -> str:
        return PREDICTION if column in self.predictions else self.casting.role_of(column)

    @property
    def unused_numbers(self) -> list[SourceColumn]:
        return [x for x in self.casting.free if x.numbers_or_gaps and x not in self.predictions]

    def find(self, score: bool) -> None:
        casting = self.casting
        if casting.wants("rul") and not casting.has("life"):
            casting.settle("rul", self._named(_is_true_rul) or self._named(_is_plain_rul))
        if casting.wants("life") and not casting.has("rul"):
            casting.settle("life", self._named(_is_failure_age))
        if casting.wants("time"):
            ages = self._named(_is_age)
            sure = [column for column in ages if not tokens(column.header) & {"timestamp"}]
            casting.settle("time", sure or ages, may_lack=True)
        if casting.wants("unit"):
            casting.settle("unit", self._unit_candidates())
        self._check_found()
        if self._choices.prediction_columns is None:
            self.predictions = self._found_predictions(score)
        if not self.predictions:
            raise NotThisTable(
                f"No column holds predictions. {self._listing} Add one, or say which it is."
            )
        if len(self.predictions) > MAX_MODELS:
            raise InputError(
                f"{len(self.predictions)} columns hold predictions, past the limit of "
                f"{MAX_MODELS}. Choose some of them."
            )

    @property
    def _listing(self) -> str:
        return f"The table has {listed(self.layout.columns)}."

    def _named(self, test: Callable[[str], bool]) -> list[SourceColumn]:
        return [column for column in self.unused_numbers if test(column.header)]

    def _unit_candidates(self) -> list[SourceColumn]:
        free = [column for column in self.casting.free if not column.dated]
        named = [column for column in free if _is_unit(column.header)]
        found = named or [x for x in free if not x.numbers_or_gaps and not x.binary]
        if named and len(found) == 1:
            return found
        # A row number differs in every row, and a data set's name in none.
        return [x for x in found if self.layout.repeats(x) and len(self.layout.distinct(x)) > 1]

    def _check_found(self) -> None:
        casting = self.casting
        if not casting.has("unit"):
            raise NotThisTable(
                "No column names the unit, so the rows cannot be told apart into lives, and an "
                f"alarm cannot be matched to its failure. {self._listing} Add a unit column, or "
                "say which it is."
            )
        if not casting.has("rul", "life"):
            raise NotThisTable(
                f"No column holds the true RUL or the age at failure. {self._listing} Add one of "
                "them, or say which it is."
            )
        if casting.has("rul") and casting.has("life"):
            raise InputError("Both a true RUL and a failure age are chosen. Choose one of them.")
        if casting.has("life") and not casting.has("time"):
            raise InputError("A failure age needs each row's age too. Say which column holds it.")

    def _found_predictions(self, score: bool) -> list[SourceColumn]:
        plain = self._named(lambda header: not tokens(header) & (_ABOUT_A_PREDICTION | _TRUE))
        scores = [x for x in plain if tokens(x.header) & _SCORE]
        lives = [
            x
            for x in plain
            if x not in scores and (_is_predicted(x.header) or tokens(x.header) & _REMAINING)
        ]
        if named := scores if score else [column for column in lives if not column.binary]:
            return named
        others = [x for x in plain if x.header and not headers.identifier(x.header)]
        others = others or [x for x in plain if not x.consecutive]
        if len(others) > 1:
            ways = [Way(capitalised(x.name), {"prediction_column": x.number}) for x in others]
            raise Ambiguous.between(
                f"The predictions could be in any of {listed(others)}. Several may be chosen.",
                *ways,
            )
        return others


def _is_predicted(header: str) -> bool:
    return any(word.startswith(_PREDICTED) or word in _MODEL for word in tokens(header))


def _is_true_rul(header: str) -> bool:
    found = tokens(header)
    if _is_predicted(header) or not found & _TRUE:
        return False
    return bool(found & _REMAINING) or found <= _TRUE | {"y", "ground", "value", "values"}


def _is_plain_rul(header: str) -> bool:
    """Such as "RUL (cycles)", and not "RUL LSTM", whose further word may name a model."""
    found = tokens(header)
    others = found - _REMAINING - {"useful", "life", "to", "in", "capped", "clipped", "failure"}
    named = bool(found & _REMAINING) or found >= {"to", "failure"} or found == {"y", "test"}
    return named and all(words.names_time(word) or word in ("y", "test") for word in others)


def _is_failure_age(header: str) -> bool:
    found = tokens(header)
    if _is_predicted(header) or found & (_REMAINING | {"to"}):
        return False
    timed = words.names_time(header) or bool(found & _AGE)
    return bool(found & _LIFE) or (timed and bool(found & _END))


def _is_age(header: str) -> bool:
    found = tokens(header)
    if _is_predicted(header) or found & (_REMAINING | _TRUE | _END | _LIFE | {"lead"}):
        return False
    return words.names_time(header) or bool(found & _AGE)


def _is_unit(header: str) -> bool:
    found = tokens(header)
    if _is_predicted(header) or found & (_SCORE | _REMAINING):
        return False
    return headers.unit(header) or (bool(found & _UNIT) and not headers.unrelated(header))
