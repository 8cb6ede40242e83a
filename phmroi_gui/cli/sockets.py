"""The command that `compute` and `roi` both are."""

from collections.abc import Callable
from functools import partial

from ..model.progress import Progress
from ..model.project import Project
from ..model.results import Result
from . import common


def socket_command(study: Callable[[Project, Progress], Result], help: str) -> Callable[..., None]:
    def command(
        file: common.File,
        lru: common.Lrus = None,
        every_lru: common.AllLrus = False,
        samples: common.Samples = None,
        seed: common.Seed = None,
        settings: common.Settings = None,
        as_json: common.AsJson = False,
        export: common.Export = None,
    ) -> None:
        project, _ = common.open_project(file, "main", settings, samples, seed, lru, every_lru)
        common.show(common.run(file, partial(study, project), as_json), as_json, export)

    command.__doc__ = help
    return command
