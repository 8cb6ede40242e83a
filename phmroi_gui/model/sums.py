"""A sum with units, such as `6 weeks + 3 days` or `€1.2m / 60`, as a number in a field's unit."""

import math
import re
from dataclasses import dataclass, replace

from .errors import InputError, quoted
from .measures import TIMES, ParsedUnit
from .numbers import AmbiguousNumber, parse_number, parse_typed, plain_marks, significant
from .units import Fraction, Percent

LONGEST_SUM = 200
_NUMBER = r"[.,]?[0-9](?:[0-9.,']| (?=[0-9]))*(?:[eE][+-]?[0-9]+)?"
_SIGNS = r"US\$|[$€£¥]|(?<![a-z])(?:USD|EUR|GBP)(?![a-z])"
_MULTIPLES = {"k": 1e3, "thousand": 1e3, "m": 1e6, "mn": 1e6, "million": 1e6}
_MULTIPLES |= {"bn": 1e9, "billion": 1e9}
_TIMES_SIGNS = ("*", "×", "x", "·")
_OVER_SIGNS = ("/", "÷", "per", "a", "an", "every")
_SYNONYMS = {"operational": "op", "operating": "op", "flight": "flying"}


@dataclass(frozen=True)
class _Operand:
    """A number within a sum, and the kind of unit that it has."""

    size: float
    power: int = 0  # of time
    timed: bool = False  # a unit of time was typed
    percent: bool = False


class Sum:
    """`value` is in the unit of `measure`. Raises InputError rather than guess."""

    def __init__(self, text: str, measure: ParsedUnit) -> None:
        self._text, self._measure = quoted(text.strip()), measure
        if len(text) > LONGEST_SUM:
            raise InputError(f"{self._text} is over {LONGEST_SUM} characters long. Shorten it.")
        self.other_currency = False  # a sign other than the project's was typed
        self._tokens = self._split(plain_marks(text))
        self._reciprocal = self._tokens[:2] == ["1", "/"]
        whole = self._sum()
        if self._tokens:
            raise self._unreadable()
        self.value = significant(self._in_unit(whole), 15)
        if not math.isfinite(self.value):
            raise InputError(f"{self._text} is too large. Enter a smaller number.")

    def _split(self, text: str) -> list[str]:
        """Numbers, words and signs, without the currency and the words of the field's own unit."""
        own = self._measure.terms.currency
        signs = rf"(?<![a-z]){re.escape(own)}(?![a-z])" if own.isalpha() else re.escape(own)
        tokens: list[str] = []
        pattern = rf"({signs}|{_SIGNS})|({_NUMBER}|[^\W\d_]+\.?|\S)"
        for sign, token in re.findall(pattern, text, re.IGNORECASE):
            if sign:
                self._take_currency(sign)
                continue
            word = token.lower().rstrip(".") if token[0].isalpha() else token
            if not self._says_nothing(word):
                tokens.append(word)
            elif tokens and tokens[-1] in _OVER_SIGNS and word not in ("flying", "flight", "op"):
                tokens.append("1")  # as in 500/socket
        return tokens

    def _take_currency(self, sign: str) -> None:
        if self._measure.unit and not self._measure.money:
            raise InputError(f"{self._text} is money. Enter {self._measure.unit}.")
        self.other_currency |= sign.lower() != self._measure.terms.currency.lower()

    def _says_nothing(self, word: str) -> bool:
        forms = {_SYNONYMS.get(word, word), f"{word}s"}
        return word not in TIMES and word not in _OVER_SIGNS and bool(forms & self._measure.words)

    def _next(self) -> str:
        return self._tokens[0] if self._tokens else ""

    def _take(self, *wanted: str) -> str:
        return self._tokens.pop(0) if self._next() in wanted else ""

    def _sum(self) -> _Operand:
        total = self._product()
        while True:
            sign = self._take("+", "-")
            if not sign and not (total.power == 1 and self._next()[:1].isdigit()):  # 1 h 30 min
                return total
            total = self._added(total, self._product(), -1 if sign == "-" else 1)

    def _added(self, left: _Operand, right: _Operand, sign: int) -> _Operand:
        alike = left.percent == right.percent or isinstance(self._measure.unit, Fraction)
        markup = left.size == 1 and right.percent and not self._measure.share  # 500 * (1 + 10%)
        if left.power != right.power or not (alike or markup):
            raise InputError(f"{self._text} adds unlike things. Give each part its unit.")
        return replace(left, size=left.size + sign * right.size)

    def _product(self) -> _Operand:
        left = self._factor()
        while sign := self._take(*_TIMES_SIGNS, *_OVER_SIGNS):
            right = self._with_unit(_Operand(1.0)) if self._next() in TIMES else self._factor()
            if sign in _OVER_SIGNS:
                if right.size == 0:
                    raise InputError(f"{self._text} divides by zero. Correct it.")
                right = replace(right, size=1 / right.size, power=-right.power)
            percents = left.percent, right.percent
            left = _Operand(
                left.size * right.size,
                left.power + right.power,
                left.timed or right.timed,
                any(percents) if self._measure.share else all(percents),
            )
        return left

    def _factor(self) -> _Operand:
        sign = -1 if self._take("+", "-") == "-" else 1
        if self._take("("):
            part = self._sum()
            if not self._take(")"):
                raise InputError(f"{self._text} has a bracket that is not closed. Correct it.")
        elif re.fullmatch(_NUMBER, self._next()):
            part = _Operand(self._number(self._tokens.pop(0)))
        else:
            raise self._unreadable()
        return self._with_unit(replace(part, size=sign * part.size))

    def _number(self, digits: str) -> float:
        measure, decimal = self._measure, self._measure.terms.decimal
        if isinstance(measure.unit, Fraction) and re.fullmatch(r"1[.,]000", digits):
            return 1.0 if self._next() in ("", "%") and not self._reciprocal else 1000.0
        value = parse_typed(digits, decimal)
        if measure.money and digits.endswith("0") and self._next() not in _MULTIPLES:
            whole = parse_number(digits, "," if decimal == "." else ".")
            if whole > value:  # nobody writes twelve and a half euros as 12.500
                raise AmbiguousNumber(digits, (whole, value))
        return value

    def _with_unit(self, part: _Operand) -> _Operand:
        measure = self._measure
        if self._next() == "m" and measure.time and not measure.money:
            raise InputError(
                f"The m in {self._text} could be minutes, months or million. Write the word."
            )
        if multiple := self._take(*_MULTIPLES):
            part = replace(part, size=part.size * _MULTIPLES[multiple])
        if self._take("%"):
            return replace(part, size=part.size / 100, percent=True)
        if word := self._take(*TIMES):
            if not measure.time:
                raise InputError(f"{self._text} has a unit of time, and none fits. Leave it out.")
            return _Operand(part.size * measure.length_of(TIMES[word]), part.power + 1, True)
        return part

    def _in_unit(self, whole: _Operand) -> float:
        measure = self._measure
        if whole.percent and not measure.share:
            raise InputError(f"{self._text} is a percentage, and none fits. Enter the amount.")
        if measure.period and whole.timed and whole.power == 0:  # 16 hours a day
            return whole.size * measure.length_of(measure.period)
        if whole.timed and whole.power != measure.power:
            raise self._wrong_kind(whole.power)
        if self._reciprocal and not whole.timed and measure.power == 1 and 0 < whole.size <= 0.01:
            raise self._wrong_kind(-1)
        if not isinstance(measure.unit, Percent):
            return whole.size
        if whole.percent or (self._reciprocal and whole.timed):
            return whole.size * 100
        if whole.timed or self._reciprocal:
            example = "2%/year, or 1/50 years for one in 50 years" if measure.time else "2%"
            raise InputError(
                f"{self._text} could be a percentage or a share of 1. Write it as in {example}."
            )
        return whole.size

    def _wrong_kind(self, power: int) -> InputError:
        if (power, self._measure.power) == (-1, 1):
            return InputError(
                f"{self._text} reads as a rate, and a length of time is needed. For a failure "
                "rate, enter the mean time between failures, as in exponential(12500 hours). "
                "For part of a year, use decimals or months."
            )
        if (power, self._measure.power) == (1, -1):
            return InputError(
                f"{self._text} is a length of time, and a rate is needed. For once in that time, "
                "put 1/ before it."
            )
        return InputError(f"{self._text} does not come to {self._measure.unit}. Check its units.")

    def _unreadable(self) -> InputError:
        example = "6 weeks" if self._measure.power == 1 else "120k"
        return InputError(
            f"{self._text} is not a number. Enter one such as 2500, 0.07, {example} or 200+50."
        )
