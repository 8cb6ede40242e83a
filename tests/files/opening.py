"""Files read as the window and the commands read them."""

from dataclasses import replace

from phmroi_gui.files import trees
from phmroi_gui.files.sheets.items import read_sheet
from phmroi_gui.files.sheets.merging import merge


def tree_in(path):
    """As its text alone describes it, with no project to take its economics from."""
    tree = trees.open_file(str(path)).project.fault_tree
    return replace(tree, use_project_rate=False, use_project_escalation=False)


def items_in(path, cls, reading=None):
    return merge(read_sheet(path, cls, reading)).items
