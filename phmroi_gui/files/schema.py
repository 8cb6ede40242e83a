"""The XML schema of project files, made from the inputs' declarations."""

from lxml import etree

from ..model.distributions import KINDS
from ..model.fields import Spec, specs
from ..model.project import Project
from .option_xml import stored_class
from .project_xml import FORMAT, ROOT
from .references_xml import COPY_MARKS, derived_fields
from .xml_text import Element

_XS = "http://www.w3.org/2001/XMLSchema"
_SIMPLE = {"flag": "xs:boolean", "text": "xs:string", "names": "xs:string", "numbers": "Numbers"}
_DERIVED = set(derived_fields())
"""Inputs that a file leaves out where they come from an LRU."""


def _add(parent: Element, tag: str, **attributes: str) -> Element:
    return etree.SubElement(parent, f"{{{_XS}}}{tag}", attributes)


def schema() -> bytes:
    """Names and types. Bounds, and rules between fields, are the reader's to check."""
    root = etree.Element(f"{{{_XS}}}schema", nsmap={"xs": _XS})
    _add(root, "element", name=ROOT, type=Project.__name__)
    _add(_add(root, "simpleType", name="Numbers"), "list", itemType="xs:double")
    blank = _add(_add(root, "simpleType", name="NumberOrBlank"), "union", memberTypes="xs:double")
    _add(_add(_add(blank, "simpleType"), "restriction", base="xs:token"), "length", value="0")
    either = _add(
        _add(root, "complexType", name="Uncertain", mixed="true"), "choice", minOccurs="0"
    )
    names: dict[type, str] = {}
    for kind, cls in KINDS.items():
        _add(either, "element", name=kind, type=_complex_type(root, cls, names))
    _complex_type(root, Project, names)
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)


def _complex_type(root: Element, cls: type, names: dict[type, str]) -> str:
    if cls in names:
        return names[cls]
    names[cls] = cls.__name__
    node = _add(root, "complexType", name=names[cls])
    elements = [spec for spec in specs(cls).values() if not (spec.attribute or spec.content)]
    if any(spec.content for spec in specs(cls).values()):
        node.set("mixed", "true")
    repeats = any(spec.kind in ("items", "names") for spec in elements)
    if elements:  # XSD 1.0 has no "any order" that allows repeats, so that case is looser
        many = {"minOccurs": "0", "maxOccurs": "unbounded"}
        holder = _add(node, "choice", **many) if repeats else _add(node, "all")
        for spec in elements:
            is_needed = spec.required and (cls, spec.name) not in _DERIVED
            optional = {} if repeats or is_needed else {"minOccurs": "0"}
            _describe(_add(holder, "element", name=spec.tag, **optional), spec, root, names)
            if mark := COPY_MARKS.get(spec.tag):
                _add(holder, "element", name=mark, **optional)
    for spec in specs(cls).values():
        if spec.attribute:
            use = {"use": "required"} if spec.required else {}
            _describe(_add(node, "attribute", name=spec.tag, **use), spec, root, names)
    if cls is Project:
        _add(node, "attribute", name="version", use="required", fixed=str(FORMAT))
    return names[cls]


def _describe(node: Element, spec: Spec, root: Element, names: dict[type, str]) -> None:
    _add(_add(node, "annotation"), "documentation").text = f"{spec.title}. {spec.help}".strip()
    if spec.kind == "choice":
        allowed = _add(_add(node, "simpleType"), "restriction", base="xs:token")
        for value in spec.choices:
            _add(allowed, "enumeration", value=value)
    elif spec.kind in ("group", "items"):
        node.set("type", _complex_type(root, stored_class(spec), names))
    elif spec.also:
        either = _add(_add(node, "complexType", mixed="true"), "choice", minOccurs="0")
        for cls in (*KINDS.values(), *spec.also):
            _add(either, "element", name=cls.kind, type=_complex_type(root, cls, names))
    elif spec.kind == "uncertain":
        node.set("type", "Uncertain")
    elif spec.may_be_blank:
        node.set("type", "NumberOrBlank")
    else:
        whole = spec.kind == "integer" and not spec.infinite
        node.set("type", _SIMPLE.get(spec.kind, "xs:integer" if whole else "xs:double"))
