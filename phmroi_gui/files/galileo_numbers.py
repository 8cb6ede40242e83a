"""Values in Galileo files: numbers, parameters, and arithmetic on them, such as 1/2 or 3*x."""

import math
import re

from ..model.errors import InputError, quoted

Parameters = dict[str, float | None]
"""None for one that is declared but has no value."""
_PIECE = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?|[^\W\d]\w*|\S")
_LONGEST = 200
_NO_NUMBER = "which is not a number. Write it like 0.002, 2e-3 or 1/500, with a decimal point."


def value_of(text: str, parameters: Parameters) -> float:
    """Raises InputError with the end of a sentence that quotes the text."""
    if len(text) > _LONGEST:
        raise InputError(_NO_NUMBER)
    reader = _ArithmeticReader(_PIECE.findall(text), parameters)
    try:
        value = reader.sum()
    except (ArithmeticError, ValueError) as error:
        raise error if isinstance(error, InputError) else InputError(_NO_NUMBER) from None
    if reader.left or not math.isfinite(value):
        raise InputError(_NO_NUMBER)
    return value


class _ArithmeticReader:
    """Works out one expression by recursive descent."""

    def __init__(self, pieces: list[str], parameters: Parameters) -> None:
        self.left, self._parameters = pieces, parameters

    def _take(self, *wanted: str) -> str:
        return self.left.pop(0) if self.left and self.left[0] in wanted else ""

    def sum(self) -> float:
        value = self._product()
        while sign := self._take("+", "-"):
            value += self._product() * (1 if sign == "+" else -1)
        return value

    def _product(self) -> float:
        value = self._power()
        while sign := self._take("*", "/"):
            value = value * self._power() if sign == "*" else value / self._power()
        return value

    def _power(self) -> float:
        if sign := self._take("+", "-"):
            return self._power() * (1 if sign == "+" else -1)
        value = self._single()
        return math.pow(value, self._power()) if self._take("^") else value

    def _single(self) -> float:
        if self._take("("):
            value = self.sum()
            if not self._take(")"):
                raise InputError(_NO_NUMBER)
            return value
        piece = self.left.pop(0) if self.left else ""
        if piece not in self._parameters:
            if piece.isidentifier() and self._parameters:
                raise InputError(
                    f"but no parameter {quoted(piece)} is declared. Add: param {piece} = 0.001;"
                )
            return float(piece if piece.isascii() else "")
        if (given := self._parameters[piece]) is None:
            raise InputError(
                f"but the parameter {quoted(piece)} has no value. Write 'param {piece} = 0.001;' "
                f"in the file, or give --param {piece}=0.001."
            )
        return given
