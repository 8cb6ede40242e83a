"""Commands with no console, a full disk or a reader that has gone."""

import dataclasses
import errno
import io
import os
import subprocess
import sys
from pathlib import Path

import pytest

import phmroi_gui as phmroi
from phmroi_gui.cli.main import gui, main
from phmroi_gui.user_folder import log_file

QUICK = ["requirements", "example:requirements"]


class Failing(io.TextIOBase):
    def __init__(self, number):
        self.number = number

    def write(self, text):
        raise OSError(self.number, os.strerror(self.number))


@pytest.fixture
def windowed(tmp_path, monkeypatch):
    """Runs a command as the windowed executable does on Windows."""
    monkeypatch.setenv("PHMROI_HOME", str(tmp_path))

    def run(*words):
        with monkeypatch.context() as patch:
            patch.setattr(sys, "argv", ["phmroi-gui", *map(str, words)])
            patch.setattr(sys, "stdout", None)
            patch.setattr(sys, "stderr", None)
            patch.setattr(os, "_exit", lambda code: None)  # another test may have left a compiler
            code = gui()
            sys.stdout.close()
        return code

    return run


def test_a_command_works_without_a_console(windowed, tmp_path):
    assert windowed(*QUICK, "--export", tmp_path / "out.csv") == 0
    assert (tmp_path / "out.csv").stat().st_size > 100


@pytest.mark.parametrize(
    ("words", "message"), [(["roi", "absent.xml"], "no such file"), (["roi", "--nope"], "--nope")]
)
def test_its_messages_go_to_the_log(windowed, words, message):
    assert windowed(*words) == 2
    assert message in log_file().read_text(encoding="utf-8")


@pytest.mark.parametrize("words", [QUICK, [*QUICK, "--json"], ["roi", "--help"], ["--version"]])
def test_a_full_disk_under_standard_output(capsys, monkeypatch, words):
    monkeypatch.setattr(sys, "stdout", Failing(errno.ENOSPC))
    assert main(words) == 2
    (message,) = capsys.readouterr().err.splitlines()
    assert "is incomplete: No space left on device. Free some space" in message


def test_a_pipe_that_closes_on_windows_ends_quietly(capsys, monkeypatch):
    monkeypatch.setattr(sys, "stdout", Failing(errno.EINVAL))
    assert main(["--version"]) == 1 and not capsys.readouterr().err


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_output_that_fails_only_when_it_is_flushed():
    buffered = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    command = [sys.executable, "-m", "phmroi_gui", "--version"]
    with Path("/dev/full").open("wb") as full:
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, env=buffered)
        assert done.returncode == 2 and done.stderr.count(b"\n") == 1
        assert subprocess.call(command, stdout=full, stderr=full, env=buffered) == 2


def test_a_pipe_keeps_letters_that_the_code_page_lacks(monkeypatch, tmp_path):
    project = dataclasses.replace(phmroi.load("example:requirements"), currency="₹")
    phmroi.save(project, file := tmp_path / "rupees.xml")
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    pipe = io.TextIOWrapper(io.BytesIO(), encoding="cp1252")
    monkeypatch.setattr(sys, "stdout", pipe)
    assert main(["requirements", str(file)]) == 0
    assert "₹" in pipe.buffer.getvalue().decode("utf-8")
