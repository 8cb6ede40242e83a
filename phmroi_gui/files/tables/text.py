"""Tables in text: finding the separator, and cutting lines into cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator

from ...model.distributions import KINDS
from ...model.errors import InputError, quoted
from ...model.progress import Progress
from . import lined_up, words
from .dates import is_date
from .grid import MAX_CELLS, Ambiguous, Grid, Reading, Row, too_large, trimmed, watched
from .numbers import is_number

SEPARATORS = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|", "space": " ", "none": ""}
_SAMPLE_LINES = 400
_LONGEST_LINE = 100_000
_MOST_LINES = 2_200_000  # with the empty ones: a whole sheet of Excel, double-spaced
_EMPTY = ",;|\t "
_NUMBER_AND_TEXT = re.compile(r"(?:^ ?|(?<=  ))([-+]?\d[\d.,]*) ([^\W\d]\S*(?: \S+)*)")
_DECLARED = re.compile(r'\n*"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)
_OPENS = re.compile(rf"\s*(?:{'|'.join(KINDS)})\s*\([^()]*", re.IGNORECASE)
_PARAMETER = re.compile(r"(?:[A-Za-z]+ ?= ?)?[-+.,0-9eE]+ ?\)? *")
_ENCLOSED = re.compile(rf'"[^"]*"|(?:{"|".join(KINDS)})\s*\([^()]*\)', re.IGNORECASE)
_NOT_IN_A_NUMBER = re.compile(r"(?<!\d),|,(?!\d)")
_THOUSANDS = re.compile(r"[1-9]\d{0,2},\d{3}(?:\.\d+)?")
_RULE = re.compile(r"[-=_+|:\s]*")
_WORD = re.compile(r'"([^"]*)"|(\S+)')


def parse_text(text: str, reading: Reading, progress: Progress) -> Grid:
    """The rows of CSV, aligned text or pasted cells. Line ends must be line feeds."""
    if text.count("\n") > _MOST_LINES:
        raise too_large(f"{reading.max_rows:,} rows")
    separator = _named(reading.separator)
    if declared := _DECLARED.match(text):  # Excel's own way to name the separator
        text = "\n" * declared[0].count("\n") + text[declared.end() :]
        separator = declared[1] if separator is None and declared[1] != '"' else separator
    # A spreadsheet saves every row that was ever formatted, as a line of bare separators.
    lines = [x if x.strip(_EMPTY) or '"' in x else "" for x in watched(text.split("\n"), progress)]
    text = "\n".join(lines)
    progress.check()
    if max(map(len, lines)) > _LONGEST_LINE:
        raise too_large(f"{_LONGEST_LINE:,} characters a line")
    if separator is None:
        separator = _separator(lines, reading.decimal)
    reading.check_rows(len(lines) - lines.count(""))
    if separator.strip(" ") and text.count(separator) > reading.max_cells:
        raise too_large(f"{reading.max_cells:,} cells")
    progress.check()
    rows: list[Row] = []
    cells_read, most_cells = 0, reading.max_cells
    has_rules = "---" in text or "===" in text
    cut = _aligned(lines) if separator == " " else _delimited(lines, separator, "(" in text)
    by_hand = (
        lined_up.tabbed_by_hand(lines, _sample(lines))
        if separator == "\t" and '"' not in text
        else None
    )
    for number, cells in enumerate(by_hand, 1) if by_hand else cut:
        progress.check()
        if (cells_read := cells_read + len(cells)) > most_cells:
            raise too_large(f"{most_cells:,} cells")
        row = trimmed(number, tuple(map(str.strip, cells)))
        if row and not (has_rules and _is_rule(lines[number - 1])):
            rows.append(row)
    return Grid(tuple(rows), separator, notes=(lined_up.NOTE,) if by_hand else ())


def _sample(lines: list[str]) -> list[str]:
    """Lines from both ends, without blanks and comments."""
    lines = [line for line in lines if line.strip()]
    if len(lines) > _SAMPLE_LINES:
        lines = lines[: _SAMPLE_LINES // 2] + lines[-_SAMPLE_LINES // 2 :]
    return [line for line in lines if not line.startswith(("#", "//"))] or lines


def _is_rule(line: str) -> bool:
    """A line drawn under a header."""
    return ("---" in line or "===" in line) and bool(_RULE.fullmatch(line))


def _named(separator: str | None) -> str | None:
    if separator is None or separator in SEPARATORS.values():
        return separator
    if separator.lower() not in SEPARATORS:
        raise InputError(f"{quoted(separator)} is no separator. Use {', '.join(SEPARATORS)}.")
    return SEPARATORS[separator.lower()]


def _separator(lines: list[str], decimal: str | None) -> str:
    bare = [_ENCLOSED.sub("x", line[:2000]).strip() for line in _sample(lines)]
    holding = {mark: [line for line in bare if mark in line] for mark in "\t;|,"}
    most = max(map(len, holding.values()))
    common = [
        mark
        for mark, lines_with_it in holding.items()
        if 2 * len(lines_with_it) >= most
        and lines_with_it
        and (len(lines_with_it) > 1 or mark in bare[-1])
    ]
    # Commas also stand in numbers and in prose, so they need better evidence than the others.
    widths = Counter(line.count(",") for line in holding[","])
    apart = sum(1 for line in holding[","] if _NOT_IN_A_NUMBER.search(line))
    for mark in common:
        if mark == "\t" and apart and all(",\t" in line for line in holding[mark]):
            continue
        if mark != "," and len(holding[mark]) >= min(apart, max(widths.values(), default=0)):
            return mark
    numeric = [line for line in bare if is_number(line.split()[0] if line else "")]
    if "," in common and (apart > len(bare) - len(numeric) or not _in_numbers(bare, decimal)):
        return ","
    spaced = [line for line in bare if " " in line and any(map(_is_figure, line.split()))]
    alone = sum(map(_is_figure, bare))
    return " " if len(spaced) > alone and not all(map(is_number, spaced)) else ""


def _is_figure(text: str) -> bool:
    return is_number(text) or is_date(text)


def _in_numbers(lines: list[str], decimal: str | None) -> bool:
    """Whether the commas are decimal marks or thousands separators, and so part no columns."""
    start = next((i for i, line in enumerate(lines) if any(map(is_number, line.split()))), None)
    if start is None:
        return False
    header, body = lines[start - 1] if start else "", lines[start:]
    words = [word for line in body for word in line.split() if "," in word]
    if not all(map(is_number, words)) or ("," in header and 2 * len(words) >= len(body)):
        return False
    if all(" " in line for line in body) or all(map(_THOUSANDS.fullmatch, words)):
        return True
    if decimal is not None:
        return decimal == "," or 2 * len(words) < len(body)
    pairs = [word.split(",") for word in words]
    if any("." in word for word in words):
        return False
    if any({pair[side] for pair in pairs} == {"0", "1"} for side in (0, 1)) and 2 * len(
        words
    ) >= len(body):
        return False  # a time and a status
    if header or any("," not in line and is_number(line) for line in body):
        return True
    raise Ambiguous(
        f"{quoted(words[0])} could be one number with a decimal comma, or two columns.",
        "decimal",
        {",": "One number", ".": "Two columns"},
    )


def _delimited(
    lines: list[str], separator: str, has_brackets: bool
) -> Iterator[tuple[int, list[str]]]:
    # The unit separator never passes decoding, so it stands for "no separator".
    reader = csv.reader(
        (f"{line}\n" for line in lines), delimiter=separator or "\x1f", skipinitialspace=True
    )
    start = 1
    try:
        for cells in reader:
            if reader.line_num > start:
                _check_quotes(cells, separator, start)
            bracketed = has_brackets and "(" in "".join(cells)
            yield start, _rejoined(cells, separator) if bracketed else cells
            start = reader.line_num + 1
    except csv.Error:
        raise _open_quote(start) from None


def _check_quotes(cells: list[str], separator: str, line: int) -> None:
    """A cell may hold line breaks, but a stray quote would swallow the rows after it."""
    for cell in cells:
        inner = [each for each in cell.split("\n")[1:] if each.strip()]
        like_rows = [
            each
            for each in inner
            if any(map(is_number, each.split(separator or None)))
            and (not separator or each.count(separator) >= max(len(cells) - 1, 1))
        ]
        if like_rows:
            raise _open_quote(line)


def _open_quote(line: int) -> InputError:
    return InputError(f'Line {line}: A quote (") is not closed. Close it or remove it.')


def _rejoined(cells: list[str], separator: str) -> list[str]:
    """Put back together a distribution that was typed without quotes round it."""
    joined: list[str] = []
    opened = None
    for cell in cells:
        joined.append(cell)
        if opened is None or not _PARAMETER.fullmatch(cell):
            opened = len(joined) - 1 if _OPENS.fullmatch(cell) else None
        elif cell.rstrip().endswith(")"):
            joined[opened:], opened = [f"{separator} ".join(joined[opened:])], None
    return joined


def _aligned(lines: list[str]) -> Iterator[tuple[int, list[str]]]:
    """Columns set apart by spaces. A header's names may hold single spaces."""

    def each_word(line: str) -> list[str]:
        return [inside or word for inside, word in _WORD.findall(line)]

    def gaps(line: str) -> list[str]:
        return [each.strip('"') for each in re.split(r"\s{2,}", line.strip())]

    sample = [line for line in lines if line.strip()][:_SAMPLE_LINES]
    if 2 * sum("  " in line.strip() and line != _set_apart(line) for line in sample) > len(sample):
        lines, sample = list(map(_set_apart, lines)), list(map(_set_apart, sample))
    width = min(
        (Counter(len(cut(line)) for line in sample).most_common(1) or [(1, 0)])[0][0]
        if cut is each_word or all(len(cut(line)) > 1 for line in sample[len(sample) // 2 :])
        else MAX_CELLS
        for cut in (each_word, gaps)
    )
    # Rows with an empty cell must not make the table seem narrower than its full rows are.
    wide = Counter(len(gaps(line)) for line in sample if not line.startswith("#"))
    width = max([width, *(size for size, rows in wide.items() if rows > 2)])
    extents = lined_up.column_extents(
        [lined_up.pieces(x, lined_up.BETWEEN_GAPS) for x in sample], width
    )
    for number, line in enumerate(lines, 1):
        cells = each_word(line)
        if (
            extents
            and len(spaced := lined_up.pieces(line, lined_up.BETWEEN_GAPS)) < width
            and (len(cells) < width or len(spaced) > 1)
        ):
            under = lined_up.placed(spaced, extents)
            cells = under if len(under) == width else cells
        if len(cells) > width:
            with_units = re.findall(r"\S+(?: [(\[][^\s)\]]+[)\]])?", line.removeprefix("# "))
            cells = next((cut for cut in (gaps(line), with_units) if len(cut) == width), cells)
        elif len(cells) < width and len(named := re.split("[,;]", line)) == width:
            cells = cells if any(map(words.is_figure, named + cells)) else named  # a header
        yield number, cells


def _set_apart(line: str) -> str:
    """A number set to the right may have just one space before the next column's text."""

    def widened(match: re.Match[str]) -> str:
        if words.is_figure(match[0].strip()):  # such as 120 h, or 7 Mar 2024
            return match[0]
        return f"{match[0].removesuffix(match[2])} {match[2]}"

    return _NUMBER_AND_TEXT.sub(widened, line)
