"""phmroi examples"""

import json

from ..files import project_xml
from ..files.opening import section_of
from ..files.resources import EXAMPLE_PREFIX, example_names
from . import common


def command(as_json: common.AsJson = False) -> None:
    """List the examples. Any FILE may be example:NAME."""
    listed = []
    for name in example_names():
        project = project_xml.load(EXAMPLE_PREFIX + name)
        listed.append({"name": name, "title": project.title, "workspace": section_of(project).key})
    if as_json:
        print(json.dumps({"examples": listed}, indent=2))
        return
    for each in listed:
        print(f"{EXAMPLE_PREFIX + each['name']:26}{each['title']}")
