"""From a file's bytes to XML elements: any encoding, and no DTD, entity or network access."""

import re

from lxml import etree

from ..model.errors import InputError, LineError, quoted
from .text import BYTE_ORDER_MARKS

Element = etree._Element
_SIGNATURES = (
    *BYTE_ORDER_MARKS,
    (b"<\0\0\0", "utf-32-le"),
    (b"\0\0\0<", "utf-32-be"),
    (b"<\0", "utf-16-le"),
    (b"\0<", "utf-16-be"),
)
_EBCDIC = b"\x4c\x6f\xa7\x94"
_DECLARED = re.compile(r"\s*<\?xml[^>]*?encoding\s*=\s*['\"]([^'\"]+)['\"]")
_DECLARATION = re.compile(r"\s*<\?xml\s[^>]*\?>")
_DOCTYPE = re.compile(r"(?:\s|<!--.*?-->|<\?.*?\?>)*+<!DOCTYPE", re.DOTALL)
_ROOT = re.compile(
    r"(?:\s|<!--.*?-->|<\?.*?\?>)*+<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?([\w.-]+)", re.DOTALL
)
_DEEPEST = 256  # what the readers can follow
_ALIASES = {"iso-10646-ucs-2": "utf-16", "iso-10646-ucs-4": "utf-32", "windows-31j": "cp932"}


def at(element: Element, message: str) -> LineError:
    return LineError(element.sourceline or 1, message)


def refuse_loose_text(element: Element, tag: str) -> None:
    for holder, text in ((element, element.text), *((child, child.tail) for child in element)):
        if text and text.strip():
            message = f"the text {quoted(text.strip())} does not belong in <{tag}>."
            raise at(holder, f"{message} Remove it, or put it in its own element.")


def root_name(data: bytes) -> str | None:
    """The first element's name, without parsing; None if this does not look like XML."""
    try:
        text = _decode(data)
    except InputError:
        text = data.decode("latin-1")
    if not text.lstrip().startswith("<"):
        return None
    match = _ROOT.match(text)
    return match[1] if match else ""


def parse(data: bytes) -> Element:
    """The root element. An error's message starts with its line, where there is one."""
    text = _decode(data).replace("\r\n", "\n").replace("\r", "\n")
    if not text.strip():
        raise InputError("the file is empty. Choose a project file, or restore it from a copy.")
    if not text.lstrip().startswith("<"):
        if text.lstrip().startswith("{"):
            raise InputError(
                "this is JSON, such as Storm's format for fault trees, which cannot be read. "
                "Choose a project (.xml), or a tree as Galileo (.dft) or Open-PSA (.xml)."
            )
        raise InputError("this is not an XML file. Choose a PHM ROI project file (.xml).")
    if declaration := _DECLARATION.match(text):  # what it says of the encoding is used up
        text = "\n" * declaration[0].count("\n") + text[declaration.end() :]
    if _DOCTYPE.match(text):
        raise InputError("the file may not have a DTD or entities. Remove the DOCTYPE.")
    parser = etree.XMLParser(
        resolve_entities=False,
        no_network=True,
        load_dtd=False,
        remove_comments=True,
        remove_pis=True,
        encoding="utf-8",
        huge_tree=True,  # or 10 MB of text or spaces is an error; the file's size is the limit
    )
    try:
        root = etree.fromstring(text.encode("utf-8", "replace"), parser)
    except etree.XMLSyntaxError as error:
        reason = re.sub(r",? line \d+, column \d+$", "", error.msg or "").strip()
        if text.rstrip().endswith(("</phmroi>", "</opsa-mef>")):
            remedy = "the XML is not well formed ({}). Correct that line; write & as &amp;."
        else:
            remedy = "the file is cut off or is not well-formed XML ({}). Restore it from a copy."
        raise LineError(error.lineno or 1, remedy.format(reason)) from None
    if too_deep := root.getroottree().xpath(f"({'/*' * (_DEEPEST + 1)})[1]"):
        raise LineError(
            too_deep[0].sourceline,
            f"elements are nested more than {_DEEPEST} deep. Give inner parts names of their own.",
        )
    return root


def _decode(data: bytes) -> str:
    encoding = next((name for start, name in _SIGNATURES if data.startswith(start)), None)
    if encoding is None:
        head = data[:300].decode("cp037" if data.startswith(_EBCDIC) else "latin-1")
        encoding = declared[1].lower() if (declared := _DECLARED.match(head)) else "utf-8"
        encoding = _ALIASES.get(encoding, encoding)
        if encoding.startswith(("utf-16", "utf-32")):  # re-saved by an editor as single bytes
            encoding = "utf-8"
    try:
        return data.decode(encoding).removeprefix("\ufeff")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise LineError(
            line,
            f"the text is not valid {encoding.upper()}. Save the file as UTF-8, or "
            'name its encoding in the first line: <?xml version="1.0" encoding="windows-1252"?>.',
        ) from None
    except (LookupError, ValueError):
        raise LineError(
            1, f"the encoding {quoted(encoding)} is unknown. Save the file as UTF-8."
        ) from None
