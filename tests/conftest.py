"""Settings that every test shares."""

import contextlib
import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from phmroi_gui.system_libraries import load_system_icu

load_system_icu()  # pytest-qt imports Qt before any test imports the window
os.environ["QT_QPA_PLATFORM"] = "offscreen"
if "WINDIR" in os.environ:  # where that platform finds no fonts by itself
    os.environ.setdefault("QT_QPA_FONTDIR", os.environ["WINDIR"] + "\\Fonts")

settings.register_profile(
    "quick",
    max_examples=40,
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("quick")


@pytest.fixture(autouse=True, scope="session")
def _own_user_folder(tmp_path_factory):
    """Settings, recovery files and compiled kernels stay out of the user's own folder.

    The workers of one run share their kernels. PHMROI_TEST_HOME names a folder that keeps them
    between runs.
    """
    home, run = tmp_path_factory.mktemp("home"), tmp_path_factory.getbasetemp()
    shared = run.parent if "PYTEST_XDIST_WORKER" in os.environ else run
    kernels = Path(os.environ.get("PHMROI_TEST_HOME") or shared).resolve() / "kernels"
    kernels.mkdir(parents=True, exist_ok=True)
    with contextlib.suppress(OSError):  # Windows lets few users make links
        (home / "kernels").symlink_to(kernels, target_is_directory=True)
    os.environ["PHMROI_HOME"] = str(home)


@pytest.fixture
def cli(capsys):
    """Run `phmroi` with these arguments; gives (exit code, standard output, standard error)."""
    from phmroi_gui.cli.main import main

    def run(*arguments):
        code = main([str(each) for each in arguments])
        captured = capsys.readouterr()
        return code, captured.out, captured.err

    return run
