"""Qt gets the ICU of Windows, whichever other one the Python would find first."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "win32", reason="only Windows has its own ICU")

CONVERT_TEXT = r"""
import os, sys
os.add_dll_directory(sys.argv[1])  # as a conda Python does with its Library/bin
import phmroi_gui.ui
from PySide6.QtCore import QStringDecoder
assert QStringDecoder("windows-1250").isValid()
"""


def test_qt_converts_text_beside_an_icu_that_lacks_the_names_it_asks_for(tmp_path):
    shutil.copy(Path(sys.base_prefix, "python3.dll"), tmp_path / "icuuc.dll")
    command = [sys.executable, "-c", CONVERT_TEXT, tmp_path]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120)
    assert done.returncode == 0, done.stderr
