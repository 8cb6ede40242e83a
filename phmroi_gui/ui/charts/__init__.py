"""Charts of results. pyqtgraph is imported with the first chart, so that the window starts fast."""


def warm_up() -> None:
    """Draw a small chart out of sight, so that the first real one appears at once."""
    from ...model.results import Plot, Series
    from .palette import Look
    from .plot_area import PlotArea, draw

    series = (Series("a", (0, 1), (0, 1), low=(0, 0), high=(1, 1)),)
    area = PlotArea()
    area.resize(200, 120)
    area.show_drawing(draw(Plot("", "x", "y", series), Look.on_screen(), 200))
    area.grab()
    area.deleteLater()
