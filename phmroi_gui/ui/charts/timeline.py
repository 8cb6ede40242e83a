"""A Timeline: lanes of coloured spans."""

import numpy as np
from PySide6.QtCore import QPointF

from ...model.results import Timeline
from .axes import Axis, Viewport, extent, positions
from .drawing import Drawing, Key, PointerReading
from .palette import Look


class TimelineDrawing(Drawing):
    """Lays out the spans of a timeline, and says which is under the pointer."""

    def __init__(self, chart: Timeline, look: Look) -> None:
        super().__init__(look)
        self.chart = chart
        spans = positions(np.ravel(chart.spans)).reshape(-1, 4)
        self.lane, self.start, self.end, self.state = spans.T
        self.x = Axis(chart.x_label, *extent([self.start, self.end], 0, 0))
        self.y = Axis.of_names("", chart.lanes)
        self.row_height = look.metrics.height() + 2
        for index, name in enumerate(chart.states):
            ink, chosen = look.series(index), self.state == index
            lanes = self.lane[chosen]
            self.add_boxes(self.start[chosen], self.end[chosen], lanes - 0.4, lanes + 0.4, ink)
            self.keys.append(Key(name, ink, fill=ink))

    def read(self, point: QPointF, view: Viewport) -> PointerReading | None:
        time, lane = view.position(point)
        under_pointer = np.flatnonzero(
            (self.lane == round(lane)) & (self.start <= time) & (time <= self.end)
        )
        if not under_pointer.size:
            return None
        at = under_pointer[-1]
        return PointerReading(
            [
                self.chart.lanes[round(lane)],
                self.chart.states[int(self.state[at])],
                f"{self.x.label}: {self.x.text(self.start[at])} to {self.x.text(self.end[at])}",
            ]
        )
