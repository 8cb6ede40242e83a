"""Files that hold a fault tree and nothing else, told apart from projects by their content."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..model.errors import FileError, about_file
from ..model.fault_tree.inputs import FaultTree
from ..model.project import Project
from . import atomic, galileo, open_psa, project_xml, xml_text
from .resources import EXAMPLE_PREFIX
from .text import decode

GALILEO, OPEN_PSA = "Galileo", "Open-PSA"


def _format_of(name: str, data: bytes) -> str | None:
    """None for a project, or for a file that was meant as one."""
    root = xml_text.root_name(data)
    if root == open_psa.ROOT:
        return OPEN_PSA
    if root is None and not name.lower().endswith(".xml"):
        return GALILEO
    return None


class Opened(NamedTuple):
    """The project that a file gave, with the file's format and bytes."""

    project: Project
    format: str | None = None  # of a file that holds only a tree
    data: bytes | None = None  # of a project file, which can be saved again


def open_file(source: str, values: Mapping[str, float] | None = None) -> Opened:
    """A project, example:NAME, or a tree, whose parameters `values` set."""
    if source.startswith(EXAMPLE_PREFIX):
        return Opened(project_xml.load(source))
    data = atomic.read_bytes(source, project_xml.SIZE_FACTOR)
    if (kind := _format_of(source, data)) is None:
        return Opened(project_xml.loads(data, source), data=data)
    with about_file(source):
        is_xml = kind == OPEN_PSA
        tree = open_psa.loads(data, values) if is_xml else galileo.loads(decode(data), values)
    return _tree_alone(tree, kind)


def open_files(sources: Sequence[str], values: Mapping[str, float] | None = None) -> Opened:
    """One file of any kind, or the several files of an Open-PSA model, in any order."""
    if len(sources) == 1:
        return open_file(sources[0], values)
    files = {source: atomic.read_bytes(source) for source in sources}
    for source, data in files.items():
        if _format_of(source, data) != OPEN_PSA:
            raise FileError(
                f"{source} is no Open-PSA file, and only those can be combined. Give it alone."
            )
    return _tree_alone(open_psa.loads_several(files, values), OPEN_PSA)


def _tree_alone(tree: FaultTree, kind: str) -> Opened:
    # It has no costs yet, and so no economics of its own.
    tree = replace(tree, use_project_rate=True, use_project_escalation=True)
    return Opened(Project(fault_tree=tree), kind)
