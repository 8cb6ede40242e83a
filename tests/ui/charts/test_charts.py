"""Charts by their pixels, and by the mouse and keys."""

import numpy as np
import pytest
from lxml import etree
from PySide6.QtCore import QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QContextMenuEvent, QGuiApplication, QImage, QPainter, QWheelEvent
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox

from phmroi_gui.model.results import (
    Bars,
    BarSet,
    Branch,
    EventTree,
    HeatMap,
    Marker,
    Plot,
    Series,
    Timeline,
)
from phmroi_gui.ui import theme
from phmroi_gui.ui.charts.canvas import Canvas
from phmroi_gui.ui.charts.palette import colour
from phmroi_gui.ui.charts.view import ChartView
from tests import result_samples as samples
from tests.ui import driver

NAN, INF = float("nan"), float("inf")
CHARTS = {chart.title: chart for chart in samples.charts()}
STYLES = "line", "dashed", "step", "points", "faint", "area", "histogram"
LINE = Plot("Line", "Time (h)", "Cost ($)", (Series(samples.MARKUP, (0, 5, 10), (0, 2500, 1000)),))


@pytest.fixture
def view(qtbot):
    made = ChartView()
    qtbot.addWidget(made)
    made.resize(780, 480)
    with qtbot.waitActive(made):
        made.show()
        made.activateWindow()
    return made


def show(view, chart):
    view.show_chart(chart)
    QApplication.processEvents()


def pixel(view, x, y):
    return view.area.frame.view.point(x, y).toPoint()


def ink_at(view, x, y):
    return view.area.grab().toImage().pixelColor(pixel(view, x, y))


def hover(view, x, y):
    for offset in (QPoint(1, 1), QPoint()):
        QTest.mouseMove(view.area.viewport(), pixel(view, x, y) + offset)
    return view.area.readout.text()


def wheel(widget, notches, keys=Qt.KeyboardModifier.NoModifier):
    """Says whether the widget took the turn of the wheel."""
    middle = QPointF(widget.rect().center())
    event = QWheelEvent(
        middle,
        widget.mapToGlobal(middle),
        QPoint(),
        QPoint(0, 120 * notches),
        Qt.MouseButton.NoButton,
        keys,
        Qt.ScrollPhase.NoScrollPhase,
        False,
    )
    QApplication.sendEvent(widget.viewport(), event)
    return event.isAccepted()


def choose(menu, text):
    action = next(each for each in menu.actions() if each.text().replace("&", "") == text)
    QTest.mouseClick(menu, driver.LEFT, pos=menu.actionGeometry(action).center())
    QTest.qWait(10)  # the window that had the menu becomes active again first


def has_colour(image, wanted):
    return pixels_of(image, wanted) > 20


def pixels_of(image, wanted):
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    pixels = np.frombuffer(image.constBits(), np.uint8).reshape(-1, 4)[:, 2::-1].astype(int)
    return int((np.abs(pixels - wanted.getRgb()[:3]).max(axis=1) < 70).sum())


@pytest.mark.parametrize("title", CHARTS)
def test_every_kind_is_drawn_and_saved(view, tmp_path, title):
    show(view, CHARTS[title])
    view.save_data(str(tmp_path / "chart.csv"))
    for ending in ("png", "svg"):
        view.picture().save(str(tmp_path / f"chart.{ending}"))
    assert has_colour(view.grab().toImage(), colour(0))
    assert has_colour(QImage(str(tmp_path / "chart.png")), colour(0))
    assert title in map(str.strip, etree.parse(tmp_path / "chart.svg").getroot().itertext())
    assert len((tmp_path / "chart.csv").read_bytes().splitlines()) > 3


def test_an_svg_drawing_is_in_pixels_so_that_no_digits_are_lost(view, tmp_path):
    """99.99995 does not fit in the six digits that the file keeps of a coordinate."""
    show(view, CHARTS["Availability"])
    for ending in ("png", "svg"):
        view.picture().save(str(tmp_path / f"chart.{ending}"))
    picture = QImage(str(tmp_path / "chart.png"))
    drawing = QImage(picture.size(), QImage.Format.Format_RGB32)
    with QPainter(drawing) as painter:
        QSvgRenderer(str(tmp_path / "chart.svg")).render(painter)
    assert "non-scaling-stroke" not in (tmp_path / "chart.svg").read_text(encoding="utf-8")
    bars = QColor("#338ec1")  # the first colour, at the histogram's opacity
    assert pixels_of(drawing, bars) == pytest.approx(pixels_of(picture, bars), rel=0.02)
    assert pixels_of(drawing, bars) > 0.2 * picture.width() * picture.height()


def awkward_charts():
    for values in ((), (NAN, NAN), (5.0,), (3.0, 3.0), (0.0, 0.0), (-INF, INF), (1e-300, 1e300)):
        for log in (False, True):
            series = tuple(Series(style, values, values, style, values, values) for style in STYLES)
            yield Plot("", "x", "y", series, (Marker("m", NAN), Marker("n", 0, 0)), log, log)
        names = tuple(map(str, values))
        for layout in ("grouped", "stacked", "overlaid", "waterfall"):
            sets = (BarSet("a", values, values, values),) * 2
            yield Bars("", "c", "v", names, sets, layout, horizontal=len(values) % 2 == 0)
        z = np.tile(values, (len(values), 1))
        yield HeatMap("", "x", "y", "z", values, values, z, (Marker("m", 1, 1),))
    yield Bars("", "", "", ("a",), ())
    yield Plot("", "", "", ())
    yield Timeline("", "t", (), (), ())


def test_empty_constant_and_undefined_data_are_drawn(view):
    for chart in awkward_charts():
        show(view, chart)
        QTest.mouseMove(view.area.viewport(), view.area.rect().center())
        QTest.mouseMove(view.area.viewport(), view.area.rect().center() + QPoint(3, 3))
        view.zoom_by(2)
        assert not view.grab().isNull()
        assert view.area.frame.view.left < view.area.frame.view.right
        assert view.picture().svg()
    show(view, EventTree("", Branch(""), ()))
    assert len(view.tree.tree_layout.leaves) == 1


def test_bars_stand_where_their_values_say(view):
    white = theme.colour("base")
    show(view, CHARTS["Waterfall"])  # 96,000, then -20,000, -9,000, +6,000, to 73,000
    assert [ink_at(view, 2, y) for y in (64e3, 69e3, 74e3, 88e3)] == [
        white,
        colour(2),
        colour(2),
        white,
    ]
    assert [ink_at(view, 3, y) for y in (64e3, 70e3)] == [white, colour(3)]
    assert ink_at(view, 4, 5e3) == colour(0)
    show(view, CHARTS["Stacked"])  # 1 and 2, and then 2 and -1
    places = (0, 0.6), (0, 2.6), (0, 3.3), (1, 1.6), (1, -0.6)
    assert [ink_at(view, *at) for at in places] == [
        colour(0),
        colour(1),
        white,
        colour(0),
        colour(1),
    ]
    show(view, CHARTS["Tornado"])  # from 3.1 down to 1 and up to 5, in the top row
    assert [ink_at(view, x, 0) for x in (1.2, 4.8)] == [colour(0), colour(1)]
    assert pixel(view, 3, 0).y() < pixel(view, 3, 1).y()


def test_the_read_out_gives_real_values_as_plain_text(view):
    show(view, LINE)
    assert hover(view, 5.3, 2400) == f"{samples.MARKUP}\nTime (h): 5\nCost ($): 2,500"
    assert view.area.readout.textFormat() == Qt.TextFormat.PlainText
    show(view, Plot("Log", "x", "y", (Series("s", (10, 1e4), (1e-9, 1e-3)),), (), True, True))
    assert hover(view, 3.9, -3.2) == "s\nx: 10,000\ny: 0.001"
    show(view, CHARTS["Heat map"])
    assert hover(view, 2, 0) == "ROI: 3\nDistance (hours): 400\nRate: 0.01"
    assert ink_at(view, 2.3, 0.3).lightness() > ink_at(view, 0.3, 2.3).lightness()
    show(view, CHARTS["Timeline"])
    assert hover(view, 15, 1) == "Aircraft 2\nIn repair\nTime (hours): 10 to 20"
    show(view, CHARTS["Grouped"])
    assert "Low: 20,000 (18,000 to 22,000)" in hover(view, 1, 5000)


def test_zoom_by_dragging_keys_and_ctrl_wheel_but_not_the_plain_wheel(view):
    show(view, LINE)
    area = view.area
    assert not wheel(area, 1) and area.zoom is None
    assert wheel(area, 1, driver.CTRL) and area.zoom
    driver.click(view, "Reset Zoom")
    assert area.zoom is None
    start, end = pixel(view, 2, 2000), pixel(view, 6, 500)
    QTest.mousePress(area.viewport(), driver.LEFT, pos=start)
    for point in ((start + end) / 2, end):
        QTest.qWait(20)  # pyqtgraph drops moves that come faster
        QTest.mouseMove(area.viewport(), point)
    QTest.mouseRelease(area.viewport(), driver.LEFT, pos=end)
    assert np.ravel(area.zoom) == pytest.approx((2, 6, 500, 2000), rel=0.03)
    zoom = area.zoom
    show(view, Plot("Line", "Time (h)", "Cost ($)", (Series("", (0, 10), (0, 3000)),)))
    assert view.area is area and area.zoom == zoom
    area.setFocus()
    driver.press(view, Qt.Key.Key_Right)
    assert area.zoom[0][0] > zoom[0][0]
    driver.press(view, Qt.Key.Key_0)
    assert area.zoom is None
    driver.press(view, Qt.Key.Key_Plus)
    assert area.zoom
    show(view, CHARTS["Region"])
    assert area.zoom is None


def test_700_categories_scroll_and_are_all_saved(view):
    show(view, samples.many_bars(700))
    area = view.area
    assert view.bar.isVisible()
    assert area.frame.view.rect.height() / area.rows_shown >= view.fontMetrics().height()
    assert not wheel(area, 1)
    assert wheel(area, -1) and view.bar.value() == 3
    QTest.keyClick(view.bar, Qt.Key.Key_End)
    assert area.frame.y_ticks[-1][1].endswith("pump 699")
    drawing = view.picture().svg().decode()
    assert "pump 0<" in drawing and "pump 699<" in drawing


def test_an_event_tree_of_28_leaves_is_legible(view):
    show(view, samples.event_tree())
    assert view.tree.zoom * view.tree.tree_layout.look.font.pixelSize() >= 9.5
    assert not view.tree.horizontalScrollBar().isVisible()
    view.tree.setFocus()
    driver.press(view, Qt.Key.Key_Plus)
    assert not view.tree.fitted
    driver.click(view, "Reset Zoom")
    assert view.tree.fitted


@pytest.mark.parametrize("title", ["Waterfall", "Event tree"])
def test_it_follows_the_theme_but_copies_light(view, title):
    show(view, CHARTS[title])
    theme.apply("dark")
    QApplication.processEvents()
    shown = (view.area or view.tree).grab().toImage()
    assert shown.pixelColor(2, 2) == theme.colour("base", dark=True)
    assert has_colour(shown, colour(0, dark=True))
    (view.area or view.tree).setFocus()
    driver.press(view, Qt.Key.Key_C, driver.CTRL)
    assert QGuiApplication.clipboard().image().pixelColor(2, 2).name() == "#ffffff"
    QGuiApplication.clipboard().clear()


def test_saving_from_the_button_and_the_context_menu(view, qtbot, tmp_path):
    show(view, LINE)
    driver.click(view, "Export ▾")
    choose(view.commands, "Save Data as CSV…")
    driver.give_file(qtbot, tmp_path / "line")
    assert ",5,2500" in (tmp_path / "line.csv").read_text(encoding="utf-8-sig")
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, QPoint(50, 50), QPoint(50, 50))
    QApplication.sendEvent(view.area.viewport(), event)
    assert view.commands.isVisible()
    choose(view.commands, "Save as PNG…")
    driver.give_file(qtbot, tmp_path / "line.gif")
    message = driver.dialog(qtbot, QMessageBox)
    assert ".png or .svg" in message.text()
    driver.click(message, "OK")


def test_a_canvas_fits_zooms_and_saves(qtbot, tmp_path):
    class Strip(Canvas):
        def paint(self, painter, area):
            painter.fillRect(0, 0, 4000, 300, colour(1))

    canvas = Strip()
    qtbot.addWidget(canvas)
    canvas.show_area(QRectF(-8, -8, 4016, 316))
    canvas.resize(400, 300)
    canvas.show()
    assert canvas.zoom == canvas.legible
    canvas.fit()
    assert 0.09 < canvas.zoom < 0.1
    assert wheel(canvas, 2, driver.CTRL) and canvas.zoom > 0.14
    canvas.picture().save(str(tmp_path / "d.png"))
    image = QImage(str(tmp_path / "d.png"))
    assert image.width() > 8000 and image.pixelColor(7900, 300) == colour(1)
