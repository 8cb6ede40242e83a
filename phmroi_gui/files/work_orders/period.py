"""The period over which each asset was watched."""

import math
from bisect import bisect_left
from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise

from ...model.errors import InputError, quoted
from ...model.wording import counted, first_few
from ...studies.work_orders.history import WatchedDays
from ..tables import dates
from ..tables.grid import Ambiguous
from .choices import QUIET_ASSETS, OrderChoices

_BY_LUCK = 1e-4  # the chance, in a whole table, that an asset in service is taken for a quiet one
_FEWEST_GAPS = 5


class Watch:
    """The period of the whole table and of each asset, from the sorted dates of all their rows."""

    def __init__(
        self,
        days_seen: Mapping[str, Sequence[float]],
        kept: Collection[str],
        choices: OrderChoices,
        date_order: str,
    ) -> None:
        self._from = dates.given_day(choices.from_date, date_order, "first date")
        self._to = dates.given_day(choices.to_date, date_order, "last date")
        if self._from is not None and self._to is not None and self._to < self._from:
            raise InputError("The period ends before it starts. Swap its dates.")
        self._after = math.inf if self._to is None else int(self._to) + 1  # it counts whole
        inside = {
            asset: days[bisect_left(days, self._from or 0) : bisect_left(days, self._after)]
            for asset, days in days_seen.items()
        }
        if not any(inside.values()):
            raise InputError("No work order falls in the period. Widen it.")
        first = min(days[0] for days in inside.values() if days)
        last = max(days[-1] for days in inside.values() if days)
        self.whole = WatchedDays(self._from or first, max(self._to or last, last))
        inside = {asset: days for asset, days in inside.items() if asset in kept}
        quiet = {
            asset: days[-1]
            for asset, days in inside.items()
            if _went_quiet(days, self.whole.end, _BY_LUCK / len(inside))
            and days[-1] == days_seen[asset][-1]
        }
        self.warnings = self._about_quiet(quiet, choices)
        ends = quiet if choices.quiet_assets == "retired" else {}
        self.periods = {
            asset: WatchedDays(self.whole.start, ends.get(asset, self.whole.end))
            for asset in inside
        }

    def covers(self, day: float) -> bool:
        return (self._from or 0) <= day < self._after

    def _about_quiet(self, quiet: Mapping[str, float], choices: OrderChoices) -> list[str]:
        if not quiet:
            return []
        named = (f"{quoted(asset)} on {dates.spelt(day)}" for asset, day in sorted(quiet.items()))
        said = (
            f"The orders of {counted(len(quiet), 'asset')} stop long before "
            f"{dates.spelt(self.whole.end)}: {first_few(named, 4)}."
        )
        if choices.quiet_assets == "retired":
            return [f"{said} Each is counted only up to its last order."]
        # A log of replacements was never asked about, and its commands must keep working.
        if choices.quiet_assets is None and self._to is None and not choices.others_replace:
            raise Ambiguous(f"{said} Did they leave service?", "quiet_assets", QUIET_ASSETS)
        return [
            f"{said} They are counted as running on without a failure. If they left service, the "
            "life comes out too long: set quiet assets to retired."
        ]


def _went_quiet(days: Sequence[float], end: float, chance: float) -> bool:
    """Whether the time since its last order is far beyond what its earlier orders would allow.

    After n gaps that sum to T, orders at a steady rate leave a silence over s with the chance
    (1 + s / T) ** -n. Orders come in bursts, so s must also pass the longest gap.
    """
    gaps = [after - before for before, after in pairwise(days) if after > before]
    if len(gaps) < _FEWEST_GAPS or (silence := end - days[-1]) <= max(gaps):
        return False
    return len(gaps) * math.log1p(silence / math.fsum(gaps)) > -math.log(chance)
