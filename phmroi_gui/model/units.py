"""Units. Each is the text that users see, with a type that says what it measures."""

from contextvars import ContextVar

DOLLAR = "$"
CURRENCY = ContextVar("currency", default=DOLLAR)
"""The symbol or code in which money is being written; see `currency.py`."""


class InCurrency(str):
    """A unit that names the currency, such as that of a cost's variance.

    It is declared with a dollar sign, and `str` or an f-string writes the currency in force.
    """

    def __str__(self) -> str:
        return self.replace(DOLLAR, CURRENCY.get(), 1)

    def __format__(self, spec: str) -> str:
        return format(str(self), spec)

    def fixed(self) -> str:
        """In the currency that is now in force, whichever is in force later."""
        return str(self)


class Money(InCurrency):
    """The unit of an amount, or of an amount for each socket, hour or the like."""

    def per(self, basis: str) -> "Money":
        return type(self)(self + "/" + basis)

    def fixed(self) -> "Money":
        return FixedMoney(str(self))

    @property
    def symbol(self) -> str:
        return str(self).partition("/")[0]

    @property
    def basis(self) -> str:
        """What an amount is for, such as "socket/year"; empty for a plain amount."""
        return self.partition("/")[2]


class FixedMoney(Money):
    """A unit of money in a finished result, which holds its own currency."""

    def __str__(self) -> str:
        return str.__str__(self)


class Fraction(str):
    """A share of 1, for which 7% may be typed as well as 0.07."""


class Percent(str):
    """A share of 100."""


class Duration(str):
    """A length of time."""


MONEY = Money(DOLLAR)
FRACTION = Fraction("fraction")
PERCENT = Percent("%")
HOURS_PER_YEAR = 8760  # by the calendar
HOURS = Duration("hours")
OPERATING_HOURS = Duration("op. hours")
FLYING_HOURS = Duration("flying hours")
DAYS = Duration("days")
YEARS = Duration("years")
