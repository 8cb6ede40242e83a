"""Whatever a report draws, as pictures."""

from ...files.report.blocks import Drawn
from ...studies.business_case.case import MonitoredTree
from ..charts.picture import Picture
from ..charts.printing import chart_pictures
from .tree import tree_picture


def pictures_of(
    drawn: Drawn, width: float, height: float, tallest: float, text_pixels: int
) -> list[Picture]:
    if isinstance(drawn, MonitoredTree):
        return [tree_picture(drawn, width, min(2.1 * height, tallest))]
    return chart_pictures(drawn, width, height, tallest, text_pixels)
