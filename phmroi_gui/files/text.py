"""From the bytes of a user's text file to text, whichever program saved it."""

import codecs
import locale
import re

from ..model.errors import InputError, quoted

ENCODINGS = {
    "utf-8": "Unicode (UTF-8)",
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp1257": "Baltic",
    "cp874": "Thai",
    "cp932": "Japanese (Shift JIS)",
    "gb18030": "Chinese (simplified)",
    "cp950": "Chinese (traditional)",
    "cp949": "Korean",
    "cp850": "DOS",
    "mac-roman": "Macintosh",
}
"""Those that a window offers. The command takes any that Python knows."""
BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE_END = re.compile("\r+\n|\r")
_BINARY = re.compile("[\x00-\x08\x0e-\x1f]")


def decode(data: bytes, encoding: str | None = None) -> str:
    """The text, with line feeds for line ends. Raises InputError if it is not text."""
    return decode_noting(data, encoding)[0]


def decode_noting(data: bytes, encoding: str | None = None) -> tuple[str, str]:
    """The text, and a sentence for the user if its code page had to be assumed."""
    note = ""
    if named := _marked(data) or encoding:
        text = _decoded(data, named)
    else:
        try:
            text = data.decode("utf-8")
        except UnicodeDecodeError:
            text, how = _in_code_page(data)
            note = (
                f"The text {how}. If letters look wrong, choose its encoding, or save it as UTF-8."
            )
    # Joined files keep their byte-order marks, and DOS programs end with Ctrl+Z.
    text = text.replace("\ufeff", "").rstrip("\x1a\x00")
    if odd := _BINARY.search(text):
        line = max(text.count(end, 0, odd.start()) for end in "\r\n") + 1
        raise InputError(
            f"Line {line} holds a control character, so this is not a text file, or it is "
            "damaged. Save it again as plain text."
        )
    if "\r\r\r" in text or "\r\r" not in text:  # the pattern is slow, above all on a long run
        return text.replace("\r\n", "\n").replace("\r", "\n"), note
    return _LINE_END.sub("\n", text), note


def _marked(data: bytes) -> str | None:
    """The encoding that a byte-order mark, or the places of the zero bytes, give away."""
    for mark, name in BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return name
    head = data[:4096].rstrip(b"\0")
    if len(head) >= 5 and not any(head[2::4] + head[3::4]):
        return "utf-32-le"
    if len(head) >= 4 and not any(head[0::4] + head[1::4]):
        return "utf-32-be"
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _decoded(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        raise InputError(
            f"The text is not valid {encoding.upper()}: the file may be cut off or damaged. "
            "Save it again as UTF-8."
        ) from None
    except (LookupError, ValueError):
        raise InputError(
            f"The encoding {quoted(encoding)} is unknown. Use one such as utf-8 or cp1250."
        ) from None


def _in_code_page(data: bytes) -> tuple[str, str]:
    """Excel saves CSV in the computer's own code page, so that is tried first."""
    mixed = data.decode("utf-8", "replace")
    broken = mixed.count("\ufffd")
    if len(mixed) - len(mixed.encode("ascii", "ignore")) > 3 * broken:
        return mixed, "is UTF-8, but some bytes of it are damaged"
    own = locale.getencoding().lower()
    for page in ([own] if own.startswith("cp") else []) + ["cp1252"]:
        try:
            return data.decode(page), f"is not Unicode, and was read in the code page {page}"
        except (UnicodeDecodeError, LookupError):
            continue
    return data.decode("latin-1"), "is not Unicode, and was read as Latin-1"
