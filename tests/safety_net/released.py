"""Reading today's product in the form in which tests/data/released records the release."""

import inspect
import json
import re
from pathlib import Path

from phmroi_gui.model import option_edits, paths
from phmroi_gui.model.values import to_text

DATA = Path(__file__).parents[1] / "data" / "released"
FILES = sorted(file.stem for file in DATA.glob("*.xml"))
WORDING = "..."
"""Stands in a recorded result for text whose key must stay, and whose words may change."""
_IDENTITIES = ("name", "input", "lru", "approach", "monitoring", "repair", "route", "year")


def recorded(name):
    return json.loads((DATA / f"{name}.json").read_text(encoding="utf-8"))


# These two alone look inside a project. When the inside changes they change, and the records
# do not.


def values_by_name(project):
    """Each input's value in force, as text, under its full --set name."""
    return {leaf.name: to_text(leaf.spec, leaf.value) for leaf in paths.leaves(project)}


def values_by_option(project):
    """The same under each option, in the options' order."""
    return {x.name: values_by_name(option_edits.applied(project, x)) for x in project.options}


def flattened(value, path="", key=""):
    """Yield (path, key, value) for all that a JSON result holds, at any depth.

    A path names a list's records, as in options/Run to failure/npv, so that a new record or
    another order shifts nothing. Its key leaves out the names, as in options/*/npv.
    """
    if isinstance(value, dict):
        inside = [(x, x if re.fullmatch(r"[a-z0-9_]+", x) else "*", value[x]) for x in value]
    elif isinstance(value, list):
        inside = [(name, "*", each) for name, each in zip(_names(value), value, strict=True)]
    else:
        inside = []
    if path:
        yield path[1:], key[1:], value
    for name, field, each in inside:
        yield from flattened(each, f"{path}/{name}", f"{key}/{field}")


def _names(items):
    if all(isinstance(each, dict) for each in items):
        names = [_name_of(each) for each in items]
        if all(names) and len(set(names)) == len(names):
            return names
    return range(len(items))


def _name_of(record):
    if "name" in record:
        return str(record["name"])
    return ", ".join(str(record[x]) for x in _IDENTITIES if isinstance(record.get(x), str | int))


def parameters_of(function):
    """Each parameter's kind and default. Of a default that is an object, only that there is one."""
    parameters = {}
    for name, each in inspect.signature(function).parameters.items():
        default = "optional"
        if each.default is each.empty and each.kind not in (each.VAR_KEYWORD, each.VAR_POSITIONAL):
            default = "required"
        elif isinstance(each.default, str | int | float | None):
            default = repr(each.default)
        parameters[name] = [each.kind.name, default]
    return parameters


def flags_in(help_text):
    """The flags that a command's --help lists."""
    listed = re.findall(r"^  (-\S.*?)(?:  |$)", help_text, re.MULTILINE)
    return sorted({flag for each in listed for flag in re.findall(r"(?<!\S)--?[\w-]+", each)})
