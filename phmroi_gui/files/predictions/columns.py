"""Which columns hold the unit, its age, the truth and the predictions."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np

from ...model.distributions import Floats
from ...model.errors import InputError
from ...model.predictions import MAX_MODELS
from ...model.wording import capitalised
from ..life_data.headers import identifier
from ..tables.grid import Ambiguous, Way
from ..tables.layout import Layout, SourceColumn
from ..tables.reader import NotThisTable
from ..tables.roles import ColumnRoles, Role, column_named, columns_named, listed
from ..tables.words import tokens
from . import headers
from .evidence import ColumnEvidence

PREDICTION, DATA_SET = "prediction", "data_set"
ROLES = (
    Role("unit", "Unit", "Names the unit that ran to failure, such as its serial number."),
    Role(DATA_SET, "Data set", "Also names the unit, where the units' numbers start again."),
    Role("time", "Age", "The unit's age at this row, in cycles, hours or the like.", "age"),
    Role("rul", "True RUL", "How long the unit really lived after this row.", "true RUL"),
    Role("life", "Failure age", "The age at which the unit failed.", "failure age"),
    Role(PREDICTION, "Prediction", "A model's remaining life, score or alarm. Several may be."),
    Role("model", "Model name", "Says whose prediction a row holds.", "model's name"),
)
SINGLE_ROLES = ("time", "rul", "life", "model")
_MOST_LABELS = 50  # different names of data sets or models, in a column's sample
_MOST_TRIED = 6


@dataclass(frozen=True)
class PredictionChoices:
    """Columns are by name or by number from 1, and "none" does without one. None finds it."""

    unit_column: str | None = None  # or several, with commas between
    time_column: str | None = None
    rul_column: str | None = None
    life_column: str | None = None
    prediction_columns: tuple[str, ...] | None = None
    ignored: frozenset[int] = frozenset()  # columns, by position, that are to have no role
    time_unit: str | None = None
    model_column: str | None = None


class Columns:
    """The roles of one table. If `find` raises, what it had found until then still stands."""

    def __init__(self, layout: Layout, choices: PredictionChoices) -> None:
        self.layout, self._choices, self._evidence = layout, choices, ColumnEvidence(layout)
        chosen = {key: getattr(choices, f"{key}_column") for key in ("unit", *SINGLE_ROLES)}
        units = columns_named(layout.columns, choices.unit_column) if choices.unit_column else []
        if units:
            chosen["unit"] = units[-1].number
        self.data_sets = units[:-1]
        named = [column_named(layout.columns, name) for name in choices.prediction_columns or ()]
        self.predictions = list(dict.fromkeys(filter(None, named)))
        self.copies: list[SourceColumn] = []  # of the truth, which look like predictions
        self.alarms = False  # the predictions are True or False
        taken = [*self.predictions, *self.data_sets]
        ignored = choices.ignored | {column.index for column in taken}
        self.column_roles = ColumnRoles(layout.columns, ROLES, chosen, ignored)
        if any(map(self.column_roles.role_of, taken)) or len(set(taken)) < len(taken):
            raise InputError("One column is chosen twice. Choose a different one for each use.")

    def role_of(self, column: SourceColumn) -> str:
        if column in self.data_sets:
            return DATA_SET
        return PREDICTION if column in self.predictions else self.column_roles.role_of(column)

    @property
    def units(self) -> list[SourceColumn]:
        """The columns that name a unit between them."""
        return [*self.data_sets, self.column_roles.by_role["unit"]]

    @property
    def unused(self) -> list[SourceColumn]:
        return [column for column in self.column_roles.free if not self.role_of(column)]

    def find(self, score: bool) -> None:
        column_roles = self.column_roles
        if column_roles.wants("rul") and not column_roles.has("life"):
            self._find_truth()
        if column_roles.wants("life") and not column_roles.has("rul"):
            column_roles.settle("life", self._named(headers.failure_age))
        if column_roles.wants("time"):
            ages = self._named(headers.age)
            sure = [column for column in ages if "timestamp" not in tokens(column.header)]
            column_roles.settle("time", sure or ages, may_lack=True)
        if column_roles.wants("unit"):
            self._find_unit()
        self._check_found()
        self._find_data_sets()
        if self._choices.prediction_columns is None:
            self.predictions = self._find_predictions(score)
        self._check_predictions(score)
        if column_roles.wants("model"):
            self._find_model_names()

    @property
    def _listing(self) -> str:
        return f"The table has {listed(self.layout.columns)}."

    def _named(self, test: Callable[[str], bool]) -> list[SourceColumn]:
        return [x for x in self.unused if x.numbers_or_gaps and test(x.header)]

    # The truth

    def _find_truth(self) -> None:
        """A label is no truth, and of a truth and its capped copy the whole one is taken."""
        numbers = self._evidence.numbers
        said_true, plain = (
            [column for column in self._named(test) if not column.binary]
            for test in (headers.true_rul, headers.plain_rul)
        )
        for other in said_true + plain:
            said_true = [
                x for x in said_true if x is other or not self._evidence.is_label(x, numbers(other))
            ]
        candidates = said_true or plain
        if len(candidates) > 1:
            whole = max(candidates, key=lambda column: float(np.fmax.reduce(numbers(column))))
            if all(self._evidence.is_copy(column, numbers(whole)) for column in candidates):
                candidates = [whole]
        self.column_roles.settle("rul", candidates)

    @cached_property
    def _truth(self) -> Floats:
        numbers, column_roles = self._evidence.numbers, self.column_roles
        if rul := column_roles["rul"]:
            return numbers(rul)
        return numbers(column_roles.by_role["life"]) - numbers(column_roles.by_role["time"])

    def _repeats_the_truth(self, column: SourceColumn) -> bool:
        evidence, truth = self._evidence, self._truth
        if evidence.is_copy(column, truth):
            return True
        if headers.alarm(column.header):  # a model may well be in proportion, or never be wrong
            return False
        unit = self.column_roles.by_role["unit"]
        return evidence.is_label(column, truth) or evidence.is_rescaled(column, truth, unit)

    # Units and models

    def _find_unit(self) -> None:
        free = [column for column in self.unused if not column.dated]
        named = [column for column in free if headers.unit(column.header)]
        candidates = named or [x for x in free if not (x.numbers_or_gaps or x.binary)]
        if len(named) != 1:  # a row number differs in every row, and a file's name in none
            layout = self.layout
            candidates = [
                x for x in candidates if layout.repeats(x) and len(layout.distinct(x)) > 1
            ]
        try:
            self.column_roles.settle("unit", candidates, reading=self.layout.partition)
        except Ambiguous as question:
            together = ",".join(column.number for column in candidates)
            question.ways.append(Way("These together", {"unit_column": together}))
            raise

    def _labels(self) -> list[SourceColumn]:
        """The unused columns that could name data sets or models, the likeliest first."""
        few = [
            column
            for column in self.unused
            if 1 < len(set(column.sample)) <= _MOST_LABELS
            and (column.whole or not (column.numeric or column.dated))
            and headers.may_be_prediction(column.header)
            and not (column.numeric and headers.predicted_life(column.header))
        ]
        return sorted(few, key=lambda column: column.numeric)[:_MOST_TRIED]

    def _find_data_sets(self) -> None:
        """Where one unit has two lives, the further columns that tell them apart."""
        column_roles, evidence, labels = self.column_roles, self._evidence, self._labels()
        if not (labels and (age := column_roles["time"])):
            return
        keys, truth = [*self.units, age], [column_roles["rul"] or column_roles.by_role["life"]]
        if evidence.determine(keys, truth):
            return
        labels = [x for x in labels if not (x.numeric and self._repeats_the_truth(x))]
        for size in (1, 2):
            telling = [
                x for x in combinations(labels, size) if evidence.determine([*keys, *x], truth)
            ]
            if len({tuple(map(self.layout.partition, each)) for each in telling}) > 1:
                raise Ambiguous.between(
                    f"A name in {column_roles.by_role['unit'].name} stands for several lives, "
                    "and more than one column could tell them apart.",
                    *map(self._named_by, telling),
                )
            if telling:
                self.data_sets += telling[0]
                return

    def _named_by(self, further: Sequence[SourceColumn]) -> Way:
        numbers = ",".join(column.number for column in (*further, *self.units))
        return Way(f"Units are told apart by {listed(further)}", {"unit_column": numbers})

    def _find_model_names(self) -> None:
        """Where one moment of a unit has several predictions, the column that says whose."""
        column_roles, evidence = self.column_roles, self._evidence
        if not (labels := self._labels()):
            return
        keys = [*self.units, column_roles["time"] or column_roles.by_role["rul"]]
        named = [x for x in labels if "model" in tokens(x.header)]
        if evidence.determine(keys, self.predictions):
            return
        if column_roles.has("time"):
            telling = [x for x in labels if evidence.determine([*keys, x], self.predictions)]
            column_roles.settle("model", telling, may_lack=True, reading=self.layout.partition)
            return
        # Without ages, rows at a cap repeat too, and two lives look like two models of one.
        if named:
            column_roles.settle("model", named, may_lack=True)
        elif self._choices.unit_column is None and (worded := [x for x in labels if not x.numeric]):
            question = column_roles.question(
                "model",
                worded,
                may_lack=True,
                message=f"Rows repeat a unit's true RUL, and {listed(worded)} could name models, "
                "or data sets in which the units' names start again.",
            )
            question.ways += [self._named_by([column]) for column in worded]
            raise question

    # Predictions

    def _check_found(self) -> None:
        column_roles = self.column_roles
        if not column_roles.has("unit"):
            raise NotThisTable(
                "No column names the unit, so the rows cannot be told apart into lives, and an "
                f"alarm cannot be matched to its failure. {self._listing} Add a unit column, or "
                "say which it is."
            )
        if not column_roles.has("rul", "life"):
            raise NotThisTable(
                f"No column holds the true RUL or the age at failure. {self._listing} Add one of "
                "them, or say which it is."
            )
        if column_roles.has("rul") and column_roles.has("life"):
            raise InputError("Both a true RUL and a failure age are chosen. Choose one of them.")
        if column_roles.has("life") and not column_roles.has("time"):
            raise InputError("A failure age needs each row's age too. Say which column holds it.")

    def _find_predictions(self, score: bool) -> list[SourceColumn]:
        possible = [
            column
            for column in self.unused
            if (column.numbers_or_gaps or column.binary)
            and headers.may_be_prediction(column.header)
        ]
        self.copies = list(filter(self._repeats_the_truth, possible))
        possible = [column for column in possible if column not in self.copies]
        says_so = headers.score if score else headers.predicted_life
        named = [x for x in possible if says_so(x.header) and (score or not x.binary)]
        named = named or [x for x in possible if x.binary and headers.alarm(x.header)]
        if named:
            return named
        if copies := [column for column in self.copies if headers.predicted(column.header)]:
            raise Ambiguous.between(
                f"{capitalised(copies[0].name)} equals the true RUL, which no real model does. "
                "Check the file, or choose the column to see what perfect predictions would save.",
                *map(_as_prediction, copies),
            )
        others = [x for x in possible if x.header and not identifier(x.header)]
        others = others or [x for x in possible if not x.consecutive]
        if len(others) > 1:
            raise Ambiguous.between(
                f"The predictions could be in any of {listed(others)}. Several may be chosen.",
                *map(_as_prediction, others),
            )
        return others

    def _check_predictions(self, score: bool) -> None:
        if not self.predictions:
            copies = f" The truth is repeated in {listed(self.copies)}." if self.copies else ""
            raise NotThisTable(
                f"No column holds predictions. {self._listing}{copies} Add one, or say which it is."
            )
        check_model_count(len(self.predictions))
        alarms = [
            column
            for column in self.predictions
            if column.binary
            and not (score and column.numeric)
            and self._evidence.rises_to_failure(column, self._truth)
        ]
        if alarms and len(alarms) < len(self.predictions):
            raise InputError(
                f"The alarms in {listed(alarms)} need no threshold, and the other predictions "
                "do. Price each kind by itself."
            )
        self.alarms = bool(alarms)


def check_model_count(count: int) -> None:
    if count > MAX_MODELS:
        raise InputError(
            f"The table holds {count} models' predictions, past the limit of {MAX_MODELS}. Choose "
            "some of them."
        )


def _as_prediction(column: SourceColumn) -> Way:
    return Way(capitalised(column.name), {"prediction_column": column.number})
