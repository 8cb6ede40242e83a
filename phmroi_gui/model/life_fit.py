"""What a fit to field data leaves in the project besides its distribution."""

import math
from dataclasses import dataclass

from .distributions import Exponential, Lognormal, Normal, Uncertain, Weibull
from .errors import InputError
from .fields import LARGEST, Inputs, choice, integer, items, names, number, text, uncertain
from .units import OPERATING_HOURS

FITTED_KINDS = (Weibull, Lognormal, Normal, Exponential)
FAMILIES = {"weibull": "Weibull", "lognormal": "Lognormal", "normal": "Normal"}


@dataclass(frozen=True, kw_only=True)
class FitLine(Inputs):
    """A straight line on probability paper, and how sure the data are of it.

    With y the logarithm of the life past the location (for a normal life, the life itself),
    (y - centre) / spread has a standard distribution.
    """

    centre: float = number(
        "Centre", "", "A Weibull's log scale, or a lognormal's mu.", low=-LARGEST, attribute=True
    )
    spread: float = number(
        "Spread", "", "A Weibull's 1 / shape, or a lognormal's sigma.", above=True, attribute=True
    )
    centre_error: float = number(
        "Centre Error", "", "The standard error of the centre.", 0.0, attribute=True
    )
    spread_error: float = number(
        "Spread Error", "", "The standard error of the spread's logarithm.", 0.0, attribute=True
    )
    correlation: float = number(
        "Correlation", "", "Between those two errors.", 0.0, low=-1, high=1, attribute=True
    )
    location: float = number(
        "Location", OPERATING_HOURS, "The failure-free period.", 0.0, attribute=True
    )
    weight: float = number(
        "Weight", "", "How likely this line is beside the others.", 1.0, above=True, attribute=True
    )

    @property
    def pivot(self) -> float:
        """The height on the paper where the line's place is independent of its slope."""
        if not self.spread_error:
            return 0.0
        return -self.correlation * self.centre_error / (self.spread * self.spread_error)

    @property
    def pivot_error(self) -> float:
        """The standard error of y at the pivot."""
        shared = self.correlation**2 if self.spread_error else 0.0
        return self.centre_error * math.sqrt(1 - shared)


@dataclass(frozen=True, kw_only=True)
class PlausibleLine(FitLine):
    """Lives of one family and about one shape, weighted by the data and the priors."""

    family: str = choice("Family", "On whose paper the line is.", FAMILIES, attribute=True)


@dataclass(frozen=True, kw_only=True)
class LifeFit(Inputs):
    """A fit has one line. One that estimated a location has a line for each plausible location.

    `plausible` is the doubt about the life. Without it, the doubt is worked out from `lines`.
    """

    failures: int = integer("Failures", "", "How many the fit rests on.", 0, attribute=True)
    suspensions: int = integer("Suspensions", "", "Units that had not failed.", 0, attribute=True)
    source: str = text("Source", "Which data were fitted.", "", attribute=True)
    life: Uncertain | None = uncertain(
        "Fitted Life",
        OPERATING_HOURS,
        "The fit counts only while Time to Failure is this.",
        None,
        low=-LARGEST,
    )
    lines: tuple[FitLine, ...] = items(FitLine, "Lines", tag="line")
    plausible: tuple[PlausibleLine, ...] = items(PlausibleLine, "Plausible Lives", tag="plausible")
    warnings: tuple[str, ...] = names("Warnings", "About the data and the fit.", tag="warning")

    def check(self) -> None:
        if self.lines and not isinstance(self.life, FITTED_KINDS):
            raise InputError(
                "Fitted Life must be a Weibull, lognormal, normal or exponential distribution. "
                "Fit the data again, or remove the fit.",
                ("life",),
            )

    def describes(self, life: Uncertain) -> bool:
        """False once another life has been entered in place of the fitted one."""
        return bool(self.lines) and life == self.life
