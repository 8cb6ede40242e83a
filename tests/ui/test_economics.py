"""Escalation in the forms of the workspaces that may override the project's."""

import importlib

import pytest

from phmroi_gui.model import paths
from phmroi_gui.model.project import Project

from .driver import click, field, fill, tab


@pytest.mark.parametrize(
    ("key", "example", "title", "path"),
    [
        ("fault-tree", "vessel", "Missions and Costs", ("fault_tree",)),
        ("fleet", "squadron", "Costs", ("fleet", "costs")),
    ],
)
def test_escalation_is_the_workspaces_own_until_the_box_is_ticked(
    open_window, key, example, title, path
):
    space = open_window(f"example:{example}").show_workspace(key)
    tab(space, title)
    prefix = "costs." if key == "fleet" else ""
    fill(space, **{f"{prefix}escalation_rate": "3%"})
    assert paths.get(space.store.root, path).escalation_rate == 0.03
    fill(space, **{f"{prefix}escalation_rate": "0%"})
    click(field(space, f"{prefix}use_project_escalation"))
    fill(space, escalation_rate="2%")
    assert space.store.root.economics.escalation == 0.02
    assert paths.get(space.store.root, path).escalation_rate == 0


@pytest.mark.parametrize("name", ["fault_tree", "fleet", "requirements", "repair_scenarios"])
def test_a_new_workspace_follows_the_project(name):
    (inputs,) = importlib.import_module(f"phmroi_gui.ui.{name}.workspace").empty(Project()).values()
    assert (inputs.costs if name == "fleet" else inputs).use_project_escalation
