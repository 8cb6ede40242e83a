"""A report on numbered pages. Charts are lines and text, so they print sharply."""

from collections.abc import Iterable, Iterator

from PySide6.QtCore import QBuffer, QLocale, QMarginsF, QRectF
from PySide6.QtGui import QFontMetricsF, QPageSize, QPainter, QPdfWriter

from ...files.report.blocks import Block, Report
from ...version import VERSION
from ..charts.lettering import LEFT, RIGHT, shortened, write
from .pieces import MUTED, RULE, Piece, font, pieces

_DOTS_PER_INCH = 96
_SIDE, _TOP, _FOOT = 60, 56, 72
# The pages that a brief should fill, and the scale that it may be set at for that, in order.
_BRIEF_FITS = ((1, 1.0), (1, 0.94), (1, 0.88), (1, 0.84), (2, 1.0), (2, 0.9), (3, 1.0), (3, 0.9))
Page = list[tuple[float, Piece]]


def report_pdf(report: Report) -> bytes:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    letter = QLocale().territory() in (QLocale.Country.UnitedStates, QLocale.Country.Canada)
    writer.setPageSize(
        QPageSize(QPageSize.PageSizeId.Letter if letter else QPageSize.PageSizeId.A4)
    )
    writer.setPageMargins(QMarginsF())
    writer.setResolution(_DOTS_PER_INCH)
    writer.setTitle(report.title)
    writer.setCreator(f"PHM ROI {VERSION}")
    body = QRectF(_SIDE, _TOP, writer.width() - 2 * _SIDE, writer.height() - _TOP - _FOOT)
    pages = _brief_pages(report, body)
    if report.rest:
        pages += [(page, 1.0) for page in _pages(report.rest, body, 1.0, low=False)]
    with QPainter(writer) as painter:
        for number, (page, scale) in enumerate(pages, 1):
            if number > 1:
                writer.newPage()
            for top, piece in page:
                painter.save()
                painter.translate(body.left(), body.top() + top * scale)
                painter.scale(scale, scale)
                piece.paint(painter)
                painter.restore()
            _paint_footer(painter, body, report, f"Page {number} of {len(pages)}")
    return bytes(buffer.data().data())


def _brief_pages(report: Report, body: QRectF) -> list[tuple[Page, float]]:
    """Each with its scale. Nothing is left out: a brief that fits in no way takes more pages."""
    for most, scale in _BRIEF_FITS:
        if len(pages := _pages(report.brief, body, scale, low=True)) <= most:
            return [(page, scale) for page in pages]
    return [(page, 1.0) for page in _pages(report.brief, body, 1.0, low=True)]


def _pages(blocks: Iterable[Block], body: QRectF, scale: float, low: bool) -> list[Page]:
    width, height = body.width() / scale, body.height() / scale
    return paginate([x for block in blocks for x in pieces(block, width, height, low)], height)


def paginate(strips: Iterable[Piece], height: float) -> list[Page]:
    """Each page's pieces, with how far down it they start."""
    pages: list[Page] = [[]]
    used = 0.0
    for run in _kept_together(strips):
        needed = sum(piece.before + piece.height for piece in run)
        for index, piece in enumerate(run):
            # A run that no page can hold is broken between its pieces.
            whole = needed if index == 0 and needed <= height else piece.before + piece.height
            if pages[-1] and used + whole > height:
                pages.append([(0.0, piece.header)] if piece.header else [])
                used = piece.header.height if piece.header else 0.0
            used += piece.before if pages[-1] else 0
            pages[-1].append((used, piece))
            used += piece.height
    return pages


def _kept_together(strips: Iterable[Piece]) -> Iterator[list[Piece]]:
    run: list[Piece] = []
    for piece in strips:
        run.append(piece)
        if not piece.keep:
            yield run
            run = []
    yield run


def _paint_footer(painter: QPainter, body: QRectF, report: Report, number: str) -> None:
    top = body.bottom() + 22
    painter.fillRect(QRectF(body.left(), top - 5, body.width(), 0.6), RULE)
    painter.setFont(font(9))
    title = shortened(report.title, QFontMetricsF(painter.font()), body.width() * 0.55)
    write(painter, f"{title} · {report.footer}", body.left(), top, LEFT, ink=MUTED)
    write(painter, number, body.right(), top, RIGHT)
