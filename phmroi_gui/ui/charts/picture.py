"""A picture that can be painted anywhere, and copying and saving it."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import QBuffer, QRectF, QSize, Qt
from PySide6.QtGui import QGuiApplication, QImage, QPainter
from PySide6.QtSvg import QSvgGenerator

from ...files import atomic
from ...files.export import FileName, checked_ending

_LONGEST_SIDE = 30_000  # Qt paints no further
_MOST_PIXELS = 60e6


@dataclass(frozen=True)
class Picture:
    """`paint` fills width by height pixels from the origin."""

    width: float
    height: float
    paint: Callable[[QPainter], object]

    def image(self, scale: float = 2.0) -> QImage:
        width, height = max(self.width, 1), max(self.height, 1)
        scale = min(
            scale, _LONGEST_SIDE / max(width, height), (_MOST_PIXELS / width / height) ** 0.5
        )
        size = QSize(math.ceil(width * scale), math.ceil(height * scale))
        image = QImage(size, QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        with QPainter(image) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.scale(scale, scale)
            self.paint(painter)
        return image

    def png(self) -> bytes:
        buffer = QBuffer()
        self.image().save(buffer, "PNG")  # type: ignore[call-overload]
        return bytes(buffer.data().data())

    def svg(self) -> bytes:
        buffer = QBuffer()
        drawing = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # the version that can clip
        drawing.setOutputDevice(buffer)
        drawing.setResolution(96)
        drawing.setSize(QSize(math.ceil(self.width), math.ceil(self.height)))
        drawing.setViewBox(QRectF(0, 0, self.width, self.height))
        drawing.setTitle("PHM ROI")
        drawing.setDescription("")
        with QPainter(drawing) as painter:
            self.paint(painter)
        return bytes(buffer.data().data())

    def copy(self) -> None:
        QGuiApplication.clipboard().setImage(self.image())

    def save(self, path: FileName) -> None:
        vector = checked_ending(path, (".png", ".svg")) == ".svg"
        atomic.write_bytes(path, self.svg() if vector else self.png())
