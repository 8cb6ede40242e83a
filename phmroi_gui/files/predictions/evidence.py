"""What the rows themselves show of a column's role, whatever its header says."""

from collections.abc import Sequence
from itertools import pairwise
from operator import itemgetter

import numpy as np

from ...model.distributions import Floats
from ..tables import words
from ..tables.grid import Row, Value
from ..tables.layout import Layout, SourceColumn

_SAMPLE_ROWS = 2000
_SHARE_ROUNDING = 2e-3  # a share of a life is often saved with three decimals


def cells_of(rows: Sequence[Row], column: SourceColumn) -> list[Value]:
    index = column.index
    return [cells[index] if index < len(cells) else "" for _, cells in rows]


class ColumnEvidence:
    """Numbers are judged on rows from all through the table, and repeats on every row."""

    def __init__(self, layout: Layout) -> None:
        self._body = layout.body
        self._sample = layout.body[:: 1 + len(layout.body) // _SAMPLE_ROWS]
        self._numbers: dict[int, Floats] = {}

    def numbers(self, column: SourceColumn) -> Floats:
        """Roughly, with NaN for what is no number, and 1 for True."""
        if column.index not in self._numbers:
            cells = cells_of(self._sample, column)
            if column.binary:
                distinct = set(cells)
                values: list[float | None] = [words.truth(cell, distinct) for cell in cells]
            else:
                values = [words.rough_number(cell) for cell in cells]
            self._numbers[column.index] = np.array(values, dtype=float)
        return self._numbers[column.index]

    def is_copy(self, column: SourceColumn, truth: Floats) -> bool:
        """Whether it is the truth but for a cap on either."""
        values = self.numbers(column)
        known = np.isfinite(values) & np.isfinite(truth)
        values, truth = values[known], truth[known]
        cap = min(values.max(initial=0), truth.max(initial=0))
        same = np.allclose(np.minimum(values, cap), np.minimum(truth, cap), rtol=0, atol=1e-9 * cap)
        return same and len(np.unique(truth[truth < cap])) > 1

    def is_rescaled(self, column: SourceColumn, truth: Floats, unit: SourceColumn) -> bool:
        """Whether it is the truth in another unit of time, or as a share of a life or a cap."""
        values = self.numbers(column)
        below_cap = np.isfinite(truth) & (values < np.fmax.reduce(values))
        below_cap &= truth < np.fmax.reduce(truth)
        names = np.array([str(cell) for cell in cells_of(self._sample, unit)])
        units, place = np.unique(names[below_cap], return_inverse=True)
        values, truth = values[below_cap], truth[below_cap]
        if len(values) < 2 * len(units) or not values.any():
            return False
        factors = np.bincount(place, values * truth) / np.maximum(
            np.bincount(place, truth**2), 1e-99
        )
        slack = values.max() * (_SHARE_ROUNDING if values.max() <= 1 else 1e-5)
        return bool(np.abs(values - factors[place] * truth).max() <= slack)

    def is_label(self, column: SourceColumn, truth: Floats) -> bool:
        """Whether its few values only say in which band the truth lies."""
        values = self.numbers(column)
        known = np.isfinite(values) & np.isfinite(truth)
        classes = np.unique(values[known])
        if not 1 < len(classes) <= 4:
            return False
        members = (truth[known & (values == each)] for each in classes)
        bands = sorted((each.min(), each.max()) for each in members)
        return all(lower[1] < upper[0] for lower, upper in pairwise(bands))

    def rises_to_failure(self, column: SourceColumn, truth: Floats) -> bool:
        """Whether a column of 0 and 1 holds its ones nearer the failure than its zeros."""
        values = self.numbers(column)
        on, off = (truth[np.isfinite(truth) & (values == state)] for state in (1, 0))
        return not (len(on) and len(off)) or bool(on.mean() < off.mean())

    def determine(self, keys: Sequence[SourceColumn], values: Sequence[SourceColumn]) -> bool:
        """Whether rows that agree in all of `keys` also agree in `values`."""
        seen: dict[tuple[Value, ...], tuple[Value, ...]] = {}
        at, of = [x.index for x in keys], [x.index for x in values]
        width = max(at + of) + 1
        key_of, value_of = itemgetter(*at, at[0]), itemgetter(*of, of[0])
        for _, cells in self._body:
            if len(cells) >= width:
                value = value_of(cells)
                if seen.setdefault(key_of(cells), value) != value:
                    return False
        return True
