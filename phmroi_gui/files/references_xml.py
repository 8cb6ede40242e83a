"""References to LRUs in a project file, which holds a record's overrides and no derived input.

The reader and the writer know nothing of that: the tree of elements is completed before the one,
and pruned after the other. Files that hold copies, marked <copied-from>, open as references too.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from lxml import etree

from ..model import paths
from ..model.errors import InputError, Path, quoted, suggestion
from ..model.fields import Spec, specs
from ..model.project import Project
from ..model.sources import Source, overrides_of, problem_in, referring, referring_lists
from ..model.values import from_text
from ..studies.library.deriving import HOSTS, derived, keeping_values
from ..studies.library.rules import RULES
from .xml_text import Element, at

COPY_MARKS = {"from-lru": "copied-from", "from-system": "follows-system"}
"""For the element of each kind of source, the one that marks a copy."""


class Reference(NamedTuple):
    """Where a file refers to the library."""

    path: Path  # of the record, in the project
    element: Element
    is_copy: bool


def complete(root: Element) -> list[Reference]:
    """List the inputs that each reference gives as its overrides, and make room for the others."""
    references = []
    for path, kind, element in _records(root):
        tag = specs(kind)["source"].tag
        if (source := element.find(tag)) is not None:
            _list_overrides(kind, element, source)
            references.append(Reference(path, source, False))
        elif (source := _source_of_a_copy(element, tag)) is not None:
            references.append(Reference(path, source, True))
    return references


def resolved(project: Project, references: list[Reference]) -> Project:
    """The project that was read from a completed tree, with its references derived."""
    for each in references:
        if not each.is_copy:
            _require_source(project, each)
    for name in HOSTS:
        if copies := [x.path[1:] for x in references if x.is_copy and x.path[0] == name]:
            project = _copies_as_references(project, name, copies)
    return derived(project)


def prune(root: Element, project: Project) -> None:
    """Take the derived inputs out of the tree that was written from a derived project."""
    for path, kind, element in _records(root):
        record = paths.get(project, path)
        if record.source is None:
            continue
        overrides = overrides_of(record)
        listed = element.find(specs(kind)["source"].tag)
        assert listed is not None
        del listed[:]
        for name in record.source.derivation.values:
            written = element.find("/".join(spec.tag for spec in _specs_along(kind, name)))
            if name not in overrides and written is not None:
                holder = written.getparent()
                assert holder is not None
                holder.remove(written)
            elif name in overrides and written is None:
                etree.SubElement(listed, "override").text = name.replace("_", "-")


def derived_fields() -> Iterator[tuple[type, str]]:
    """The class and the attribute of each input that can be derived."""
    for kind, rules in RULES.items():
        for name in rules:
            *groups, last = _specs_along(kind, name)
            yield groups[-1].of if groups else kind, last.name


def _records(root: Element) -> Iterator[tuple[Path, type, Element]]:
    """Each element that could refer to the library, with its path and its class."""
    for name in HOSTS:
        declared = specs(Project)[name]
        if (section := root.find(declared.tag)) is None:
            continue
        yield (name,), declared.of, section
        for items in referring_lists(declared.of):
            spec = specs(declared.of)[items]
            for index, item in enumerate(section.findall(spec.tag)):
                yield (name, items, index), spec.of, item


def _specs_along(kind: type, name: str) -> Iterator[Spec]:
    for step in name.split("."):
        yield (spec := specs(kind)[step])
        kind = spec.of


def _list_overrides(kind: type, element: Element, source: Element) -> None:
    for listed in source.findall("override"):
        spelled = (listed.text or "").strip()
        listed.text = spelled.replace("-", "_")
        if listed.text not in RULES[kind]:
            hint = suggestion(spelled, (name.replace("_", "-") for name in RULES[kind]))
            raise at(listed, f"{quoted(spelled)} is no input that the library gives. {hint}")
    for name in RULES[kind]:
        along = list(_specs_along(kind, name))
        if element.find("/".join(spec.tag for spec in along)) is not None:
            etree.SubElement(source, "override").text = name
        elif along[-1].required:
            holder = element
            for spec in along:  # an empty element is read as a blank
                child = holder.find(spec.tag)
                holder = etree.SubElement(holder, spec.tag) if child is None else child


def _source_of_a_copy(element: Element, tag: str) -> Element | None:
    if (mark := element.find(COPY_MARKS[tag])) is None:
        return None
    if tag == "from-system":
        try:
            follows = from_text(Spec("flag", "Follows the System"), mark.text or "")
        except InputError as error:
            raise at(mark, error.message) from None
        if not follows:
            element.remove(mark)
            return None
        mark.text = None
    mark.tag = tag
    return mark


def _require_source(project: Project, reference: Reference) -> None:
    source = paths.get(project, reference.path).source
    if not isinstance(source, Source):
        if not any(path for path, _ in referring(paths.get(project, reference.path))):
            raise at(
                reference.element, "<from-system> needs a <from-lru> in this section. Add one."
            )
        return
    lrus, options = ([each.name for each in listed] for listed in (project.lrus, project.options))
    if source.lru not in project.lru_places:
        hint = suggestion(source.lru, lrus)
        raise at(reference.element, f"no LRU is called {quoted(source.lru)}. {hint}")
    if source.option and source.option not in options:
        hint = suggestion(source.option, options)
        raise at(reference.element, f"no option is called {quoted(source.option)}. {hint}")


def _copies_as_references(project: Project, name: str, copies: list[Path]) -> Project:
    """Every value stays. A copy ran without its LRU, so it stands alone if that is incomplete."""
    following = keeping_values(project, name, copies)
    if not problem_in(getattr(following, name)):
        return following
    alone = paths.replace(getattr(project, name), {(*path, "source"): None for path in copies})
    return replace(project, **{name: alone})
