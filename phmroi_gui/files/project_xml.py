"""Project files. Elements and attributes follow from the inputs' declarations."""

import os
from functools import cache
from typing import Any, NamedTuple

from lxml import etree

from ..model.change_text import parsed_options
from ..model.distributions import KINDS, Distribution
from ..model.errors import InputError, about_file, quoted, suggestion
from ..model.fields import BLANK, Inputs, Spec, specs, validated
from ..model.options import Option
from ..model.project import Project
from ..model.studied_inputs import name_to_save, with_set_ups_parsed
from ..model.values import from_text, to_text
from ..model.vocabulary import vocabulary
from ..studies.library.deriving import derived
from . import atomic, references_xml, xml_text
from .option_xml import OptionText, stored_class
from .resources import EXAMPLE_PREFIX, example_path
from .xml_text import Element, at

FORMAT = 1
ROOT = "phmroi"
SIZE_FACTOR = 5  # on the limit of a file's size, to hold the most LRUs that a project may have
_SCHEMA_HINTS = "{http://www.w3.org/2001/XMLSchema-instance}"


def load(source: str | os.PathLike[str]) -> Project:
    """Read a project file, or `example:NAME`."""
    name = os.fspath(source)
    is_example = name.startswith(EXAMPLE_PREFIX)
    path = example_path(name[len(EXAMPLE_PREFIX) :]) if is_example else name
    return loads(atomic.read_bytes(path, SIZE_FACTOR), name)


def loads(data: bytes, name: str = "project") -> Project:
    """Read a project from a file's content. `name` is for messages."""
    with about_file(name):
        root = xml_text.parse(data)
        _check_version(root)
        references = references_xml.complete(root)
        project: Project = _read(Project, root)
        project = project.with_values({"options": parsed_options(project)})
        return with_set_ups_parsed(references_xml.resolved(project, references))


def save(project: Project, path: str | os.PathLike[str]) -> bytes:
    """Write a project and return its bytes. If that fails, the previous file is as it was."""
    data = dumps(project)
    if len(data) > SIZE_FACTOR * atomic.MAX_FILE_BYTES:
        raise InputError(f"{path} would pass the limit of 100 MB. Split the project in two.")
    atomic.write_bytes(path, data)
    return data


def dumps(project: Project) -> bytes:
    root = etree.Element(ROOT, version=str(FORMAT))
    project = derived(project)
    _write(project, root, project)
    references_xml.prune(root, project)
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)


def _where(element: Element) -> str:
    """The element's dotted name, as `--set` would take it."""
    chain = [*reversed(list(element.iterancestors())), element]
    names = (f"{e.tag!s}.{e.get('name')}" if e.get("name") else str(e.tag) for e in chain[1:])
    return ".".join(names) or ROOT


def _check_version(root: Element) -> None:
    if str(root.tag).endswith("opsa-mef"):
        raise at(
            root,
            "this is an Open-PSA fault tree, not a PHM ROI project. Solve it with `phmroi "
            "fault-tree unreliability`, or open it in the window and save it as a project.",
        )
    if root.tag != ROOT:
        raise at(
            root,
            f"this is not a PHM ROI project: it starts with <{root.tag!s}>, not <{ROOT}>. Files of "
            "the CALCE tool cannot be imported; enter their values in the window.",
        )
    version = root.attrib.pop("version", "").strip()
    if version in (str(FORMAT), f"{FORMAT}.0"):
        return
    if version[:1].isdigit() and not version.startswith("0"):
        raise at(
            root,
            f"the file is format version {quoted(version)}, newer than the version {FORMAT} that "
            "this release reads. Update PHM ROI.",
        )
    raise at(root, f'the version is missing or unknown. Write <{ROOT} version="{FORMAT}">.')


class _ElementLayout(NamedTuple):
    """Where a class's fields are in its element, by their XML names."""

    attributes: dict[str, Spec]
    elements: dict[str, Spec]
    content: Spec | None
    required: list[Spec]


@cache
def _layout(cls: type) -> _ElementLayout:
    with vocabulary(is_plain=False):
        declared = specs(cls).values()
    return _ElementLayout(
        {spec.tag: spec for spec in declared if spec.attribute},
        {spec.tag: spec for spec in declared if not (spec.attribute or spec.content)},
        next((spec for spec in declared if spec.content), None),
        [spec for spec in declared if spec.required],
    )


def _read(cls: Any, element: Element) -> Any:
    attributes, elements, content, required = _layout(cls)
    values: dict[str, Any] = {}
    sources: dict[str, list[Element]] = {}
    _check_attributes(element, attributes, elements)
    if content:
        values[content.name] = _own_text(content, element)
    else:
        xml_text.refuse_loose_text(element, str(element.tag))
    for tag, spec in attributes.items():
        if (given := element.get(tag)) is not None:
            values[spec.name] = _value(spec, given, element, f".{tag}")
    for child in element:
        tag = str(child.tag)
        if tag not in elements:
            hint = f'Write it as an attribute: {tag}="...".' if tag in attributes else ""
            hint = hint or suggestion(tag, elements)
            raise at(child, f"<{tag}> is not known in <{element.tag!s}>. {hint}")
        spec = elements[tag]
        sources.setdefault(spec.name, []).append(child)
        if spec.commas:
            values.setdefault(spec.name, []).extend(_content(spec, child))
        elif spec.kind in ("items", "names"):
            values.setdefault(spec.name, []).append(_content(spec, child))
        elif spec.name in values:
            first = sources[spec.name][0].sourceline
            raise at(child, f"<{tag}> is given twice, first on line {first}. Remove one.")
        else:
            values[spec.name] = _content(spec, child)
    values = cls.implied_by(values) | values
    for spec in required:
        if spec.name not in values:
            what = f"the attribute {spec.tag}" if spec.attribute else f"<{spec.tag}>"
            raise at(element, f"{_where(element)} needs {what} ({spec.label}). Add it.")
    try:
        return cls(**values)
    except InputError as error:
        given_in = sources.get(str(error.path[0]), []) if error.path else []
        index = error.path[1] if len(error.path) > 1 and isinstance(error.path[1], int) else 0
        culprit = given_in[index] if index < len(given_in) else element
        raise at(culprit, f"{_where(culprit)}: {error.message}") from None


def _own_text(spec: Spec, element: Element) -> Any:
    text = " ".join((element.text or "").split())
    return _value(spec, text, element) if spec.kind == "numbers" else text


def _check_attributes(element: Element, known: dict[str, Spec], elements: dict[str, Spec]) -> None:
    for name in map(str, element.attrib):
        if name not in known and not name.startswith(_SCHEMA_HINTS):
            hint = f"Write it as an element: <{name}>." if name in elements else ""
            hint = hint or suggestion(name, known)
            raise at(element, f"<{element.tag!s}> has no attribute {quoted(name)}. {hint}")


def _content(spec: Spec, element: Element) -> Any:
    if spec.kind in ("group", "items"):
        inputs = _read(stored_class(spec), element)
        return inputs.unparsed() if isinstance(inputs, OptionText) else inputs
    _check_attributes(element, {}, {})
    if len(element) == 0:
        text = element.text or ""
        if spec.may_be_blank and not text.strip():
            return BLANK
        return text if spec.kind == "names" and not spec.commas else _value(spec, text, element)
    if spec.kind != "uncertain":
        raise at(element[0], f"{_where(element)} takes a plain value. Remove <{element[0].tag!s}>.")
    if len(element) > 1 or (element.text or "").strip() or (element[0].tail or "").strip():
        raise at(element, f"{_where(element)} takes a number or one distribution. Keep one.")
    kind = str(element[0].tag)
    kinds = KINDS | {each.kind: each for each in spec.also}
    if kind not in kinds:
        raise at(element[0], f"<{kind}> is not a distribution. {suggestion(kind, kinds)}")
    distribution = _read(kinds[kind], element[0])
    try:
        return validated(spec, distribution)
    except InputError as error:
        raise at(element, f"{_where(element)}: {error.message}") from None


def _value(spec: Spec, text: str, element: Element, attribute: str = "") -> Any:
    try:
        return from_text(spec, text)
    except InputError as error:
        raise at(element, f"{_where(element)}{attribute}: {error.message}") from None


def _by_name(spec: Spec, value: Any, project: Project) -> Any:
    """A file refers to an LRU by what it is called now."""
    if spec.names_lru:
        return project.lru_name(value)
    if spec.parsed_as:
        return name_to_save(project, value)
    return value


def _write(inputs: Inputs, element: Element, project: Project) -> None:
    for name, spec in specs(type(inputs)).items():
        value = getattr(inputs, name)
        if value is None or (spec.aside and value == spec.default):
            continue
        if spec.newer and value in ("", ()):
            continue
        value = _by_name(spec, value, project)
        if spec.content:
            element.text = to_text(spec, value)
            continue
        if spec.attribute:
            element.set(spec.tag, to_text(spec, value))
            continue
        if spec.commas:
            etree.SubElement(element, spec.tag).text = to_text(spec, value)
            continue
        for each in value if spec.kind in ("items", "names") else (value,):
            child = etree.SubElement(element, spec.tag)
            if isinstance(each, Distribution):
                _write(each, etree.SubElement(child, each.kind), project)
            elif isinstance(each, Option):
                _write(OptionText.of(project, each), child, project)
            elif isinstance(each, Inputs):
                _write(each, child, project)
            else:
                child.text = each if spec.kind == "names" else to_text(spec, each)
