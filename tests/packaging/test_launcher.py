"""The launcher's decisions, with the operating system and pip played by stand-ins."""

import importlib.util
import os
import signal
import subprocess
import sys

import pytest

from phmroi_gui.files.resources import DOCS

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux lacks libraries")
LAUNCH = DOCS.parent / "packaging" / "launch.py"


@pytest.fixture
def launcher(monkeypatch):
    spec = importlib.util.spec_from_file_location("launch", LAUNCH)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.commands = []
    monkeypatch.setattr(module, "install", lambda extra: None)
    monkeypatch.setattr(
        module.subprocess, "call", lambda words, **_: module.commands.append(words) or 0
    )
    monkeypatch.setattr(module.shutil, "which", lambda program: program)
    module.SYSTEM.update(missing_packages=lambda window: ["libegl1"], display_problem=lambda: None)
    module.SYSTEM["install_command"] = lambda packages: f"sudo install {packages[0]}"
    return module


def test_root_installs_what_is_missing_and_opens_the_window(launcher, monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: 0)
    assert launcher.main([]) == 0
    assert launcher.commands[1][:2] == ["apt-get", "install"] and "libegl1" in launcher.commands[1]
    assert launcher.commands[2][-2:] == ["phmroi_gui", "example:avionics"]


def test_anybody_else_gets_the_command_and_the_roi(launcher, monkeypatch, capsys):
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    assert launcher.main([]) == 0
    assert [words[-2:] for words in launcher.commands] == [["roi", "example:avionics"]]
    assert "sudo install libegl1" in capsys.readouterr().err
    assert launcher.main(["test"]) == 1


def test_without_a_display_it_says_why(launcher, capsys):
    launcher.SYSTEM.update(missing_packages=lambda window: [], display_problem=lambda: "it is dark")
    assert launcher.main([]) == 0
    assert launcher.commands[0][-2] == "roi" and "because it is dark" in capsys.readouterr().out


NO_WHEEL = "ERROR: No matching distribution found for numba"
CONFLICT = "The user requested (constraint) scipy==1.17.1\nERROR: ResolutionImpossible: for help"
OFFLINE = f"WARNING: Retrying (Retry(total=0)) after connection broken\n{NO_WHEEL}"


def play_pip(launcher, monkeypatch, *complaints):
    answers = iter(complaints)

    def run(words, **_):
        launcher.commands.append(words)
        complaint = next(answers)
        return subprocess.CompletedProcess(words, 1 if complaint else 0, "", complaint)

    monkeypatch.setattr(launcher.platform, "platform", lambda terse: "macOS-13.6")
    monkeypatch.setattr(launcher.subprocess, "run", run)


@pytest.mark.parametrize("complaint", [NO_WHEEL, CONFLICT])
def test_pins_without_wheels_give_way_to_other_wheels(launcher, monkeypatch, capsys, complaint):
    play_pip(launcher, monkeypatch, complaint, "")
    launcher.install_libraries(".")
    assert ["-c" in words for words in launcher.commands] == [True, False]
    assert all("--only-binary :all:" in " ".join(words) for words in launcher.commands)
    assert "macOS-13.6" in capsys.readouterr().err


def test_a_system_with_no_wheels_is_told_where_to_look(launcher, monkeypatch, capsys):
    play_pip(launcher, monkeypatch, CONFLICT, NO_WHEEL)
    with pytest.raises(
        SystemExit, match=r"not built for Python .* on macOS-13.6.*docs/reference/install.md"
    ):
        launcher.install_libraries(".")
    assert "numba" in capsys.readouterr().err


@pytest.mark.parametrize("complaint", [OFFLINE, "ERROR: No space left on device"])
def test_any_other_failure_keeps_the_pins(launcher, monkeypatch, capsys, complaint):
    play_pip(launcher, monkeypatch, complaint)
    with pytest.raises(SystemExit, match="pip's reason is above"):
        launcher.install_libraries(".")
    assert len(launcher.commands) == 1 and complaint in capsys.readouterr().err


ASKS_BEFORE_LEAVING = """
import signal, sys
signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
print("ready", flush=True)
signal.sigwait([signal.SIGINT])
print("Save the changes?", flush=True)
print(input(), flush=True)
"""


def test_ctrl_c_leaves_the_program_time_to_ask_about_edits():
    launch = (
        "import runpy, sys; call = runpy.run_path(sys.argv[1])['call']; "
        "sys.exit(call(sys.executable, '-c', sys.argv[2]))"
    )
    command = [sys.executable, "-c", launch, str(LAUNCH), ASKS_BEFORE_LEAVING]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, start_new_session=True, **pipes) as terminal:
        assert terminal.stdout.readline() == "ready\n"
        os.killpg(terminal.pid, signal.SIGINT)
        assert terminal.stdout.readline() == "Save the changes?\n"
        with pytest.raises(subprocess.TimeoutExpired):
            terminal.wait(0.8)
        assert terminal.communicate("saved\n", timeout=60)[0] == "saved\n"
    assert terminal.returncode == 0


@pytest.mark.parametrize("folder", ["Michał Müller", "Łukasz"])
def test_the_project_is_found_in_any_code_page(launcher, tmp_path, folder):
    launcher.ROOT = tmp_path / folder
    launcher.VENV = launcher.ROOT / ".venv"
    (packages := launcher.VENV / "Lib" / "site-packages").mkdir(parents=True)
    (file := packages / "_editable_impl_phmroi.pth").write_text(str(launcher.ROOT), "utf-8")
    launcher.name_project_in_ascii()
    line = file.read_bytes().decode("cp1252")
    command = [sys.executable, "-X", "utf8", "-c", f"{line}print(sys.path[-1])"]
    assert subprocess.check_output(command, encoding="utf-8").strip() == str(launcher.ROOT)
