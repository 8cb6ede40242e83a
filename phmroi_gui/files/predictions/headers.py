"""What a header says of its column in a table of predictions. The data have the last word."""

from ..life_data import headers
from ..tables import words
from ..tables.words import tokens, vocabulary

_REMAINING = vocabulary("rul ttf remaining rest restlebensdauer left")
_TRUE = vocabulary("true truth actual real target label labels observed gt ytrue ytest wahr ist")
_PREDICTED = ("pred", "ypred", "yhat", "hat", "estim", "forecast", "prognos", "vorhersage")
_MODEL = vocabulary("model est output")
_SCORE = vocabulary("score anomaly risk probability prob proba hi health indicator")
_ALARM = vocabulary("alarm alarms alert alerts warning")
_ABOUT_A_PREDICTION = vocabulary(
    "error err abs diff std sd sigma var variance lower upper lo low high ci bound rmse mae "
    "uncertainty confidence residual residuals"
)
_UNIT = vocabulary("bearing battery cell run trajectory sequence component part item einheit")
_AGE = vocabulary("age t step steps timestep timestamp alter zyklus")
_END = vocabulary("failure fail failed eol max total final end")
_LIFE = vocabulary("life lifetime lifespan eol lebensdauer")


def _words(header: str) -> frozenset[str]:
    """A residual is an error, but a residual life is a remaining one."""
    named = tokens(header)
    return named - {"residual"} | {"remaining"} if "residual" in named and named & _LIFE else named


def predicted(header: str) -> bool:
    return any(word.startswith(_PREDICTED) or word in _MODEL for word in tokens(header))


def may_be_prediction(header: str) -> bool:
    return not _words(header) & (_ABOUT_A_PREDICTION | _TRUE)


def predicted_life(header: str) -> bool:
    return not score(header) and (predicted(header) or bool(_words(header) & _REMAINING))


def score(header: str) -> bool:
    return bool(tokens(header) & _SCORE)


def alarm(header: str) -> bool:
    return bool(tokens(header) & _ALARM) or predicted(header)


def true_rul(header: str) -> bool:
    named = _words(header)
    if predicted(header) or not named & _TRUE:
        return False
    return bool(named & _REMAINING) or named <= _TRUE | {"y", "ground", "value", "values"}


def plain_rul(header: str) -> bool:
    """Such as "RUL (cycles)", and not "RUL LSTM", whose further word may name a model."""
    named = _words(header)
    others = named - _REMAINING - {"useful", "life", "to", "in", "capped", "clipped", "failure"}
    remains = bool(named & _REMAINING) or named >= {"to", "failure"} or named == {"y", "test"}
    return remains and all(words.names_time(word) or word in ("y", "test") for word in others)


def failure_age(header: str) -> bool:
    named = _words(header)
    if predicted(header) or named & (_REMAINING | {"to"}):
        return False
    timed = words.names_time(header) or bool(named & _AGE)
    return bool(named & _LIFE) or (timed and bool(named & _END))


def age(header: str) -> bool:
    named = _words(header)
    if predicted(header) or named & (_REMAINING | _TRUE | _END | _LIFE | {"lead", "to"}):
        return False
    return words.names_time(header) or bool(named & _AGE)


def unit(header: str) -> bool:
    named = _words(header)
    if predicted(header) or named & (_SCORE | _REMAINING):
        return False
    return headers.unit(header) or (bool(named & _UNIT) and not headers.unrelated(header))
