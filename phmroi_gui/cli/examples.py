"""phmroi examples"""

import json
from pathlib import Path
from typing import Annotated

from ..files import atomic, project_xml
from ..files.opening import section_of
from ..files.resources import EXAMPLE_PREFIX, example_names, sample_files
from ..model.errors import InputError, quoted
from . import common

Folder = Annotated[
    common.Text, common.option("FOLDER", "Copy the manual's sample files into this folder.")
]


def _copy_samples(folder: Path) -> dict[str, list[str]]:
    """The names of the files that were copied, and of those kept because they were there."""
    if not folder.is_dir():
        raise InputError(f"--copy: there is no folder {quoted(str(folder))}. Make it first.")
    names: dict[str, list[str]] = {"copied": [], "kept": []}
    for sample in sample_files():
        if (folder / sample.name).exists():
            names["kept"].append(sample.name)
        else:
            atomic.write_bytes(folder / sample.name, sample.read_bytes())
            names["copied"].append(sample.name)
    return names


def command(as_json: common.AsJson = False, copy: Folder = None) -> None:
    """List the examples. Any FILE may be example:NAME."""
    if copy is not None:
        names = _copy_samples(Path(copy))
        lines = [f"Copied {name}" for name in names["copied"]]
        lines += [f"Kept the {name} that was there" for name in names["kept"]]
        print(json.dumps(names, indent=2) if as_json else "\n".join(lines))
        return
    listed = []
    for name in example_names():
        project = project_xml.load(EXAMPLE_PREFIX + name)
        listed.append({"name": name, "title": project.title, "workspace": section_of(project).key})
    if as_json:
        print(json.dumps({"examples": listed}, indent=2))
        return
    for each in listed:
        print(f"{EXAMPLE_PREFIX + each['name']:26}{each['title']}")
