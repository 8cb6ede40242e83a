"""The settings of --set and of the Python API, which may be for a class, all LRUs or an option."""

import dataclasses
from collections.abc import Iterable
from typing import Any

from . import paths
from .change_text import ChangeParser, parsed
from .changing import changed_as_far_as_possible
from .errors import InputError, UnknownInput, quoted, suggestion
from .option_edits import AS_TODAY, about_option, applied, optimised_paths
from .options import Change, Option
from .project import Project

Setting = tuple[str, Any]
"""A dotted name, and a value or its text."""
_OPTION = "option."


def with_settings(
    project: Project, settings: Iterable[Setting], scope: paths.Scope = None
) -> Project:
    """Set inputs by name. The closest target wins: one LRU, then its class, then all LRUs."""
    if scope is not None and "lrus" not in scope:
        return paths.apply_settings(project, settings, scope)
    parser = ChangeParser(project, scope)
    classes: list[Setting] = []
    inputs: list[Setting] = []
    of_options: list[Setting] = []
    for name, given in settings:
        if name.startswith(_OPTION) and not parser.fits(name):
            of_options.append((name.removeprefix(_OPTION), given))
        elif name.strip().lower().rpartition(".")[2] == "class":
            classes.append((name, given))
        else:
            inputs.append((name, given))
    for group in filter(None, (classes, inputs)):  # so that a class can be given, and then used
        parser = ChangeParser(project, scope)
        changes = tuple(parser.change(name, given) for name, given in group)
        project, fault = changed_as_far_as_possible(project, Option(name="Set", changes=changes))
        if fault:
            raise fault
    return _with_options_set(project, of_options)


def _with_options_set(project: Project, settings: list[Setting]) -> Project:
    """Each name is an option's, alone to add the option, and otherwise before one of its inputs."""
    options = {option.name: option for option in project.options}
    own: dict[str, list[Setting]] = {}
    for name, given in settings:
        if given == "new":
            if not options and name != AS_TODAY:
                options[AS_TODAY] = Option(name=AS_TODAY)
            if name in options:
                raise InputError(f"An option is already called {quoted(name)}. Give another name.")
            options[name] = Option(name=name)
        else:
            owner = _owner(name, options)
            own.setdefault(owner, []).append((name.removeprefix(f"{owner}."), given))
    for name, its_settings in own.items():
        options[name] = _with_changes(project, options[name], its_settings)
    return project.with_values({"options": options.values()})


def _owner(name: str, options: Iterable[str]) -> str:
    known = list(options)
    if owners := [each for each in known if name.startswith(f"{each}.")]:
        return max(owners, key=len)
    wanted = name.partition(".")[0]
    if wanted in known:
        raise InputError(f"Name the input to change, as in {quoted(f'option.{name}.base-cost')}.")
    hint = f"{suggestion(wanted, known)} " if known else ""
    raise UnknownInput(
        f"No option is called {quoted(wanted)}. {hint}To add it, first set "
        f"{quoted(_OPTION + wanted)} to new."
    )


def _with_changes(project: Project, option: Option, settings: list[Setting]) -> Option:
    option, parser = parsed(project, option), ChangeParser(project)
    for change in option.changes:
        if isinstance(change, Change):
            parser.note(change)
    changes, optimize = [], option.optimize
    with about_option(project, option):
        for name, given in settings:
            if name == "optimize":
                optimize = parser.setting(str(given or ""))
            else:
                changes.append(parser.change(name, given))
    option = dataclasses.replace(option.with_changes(changes), optimize=optimize)
    under = applied(project, option)
    with about_option(project, option):
        optimised_paths(under, option)
    return option
