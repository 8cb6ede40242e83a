"""The kernel cache is optional, and a kernel can be compiled before it is asked for."""

import errno
import sys
import threading
from pathlib import Path

import pytest

from phmroi_gui.engines import compiling
from phmroi_gui.model.errors import Cancelled
from phmroi_gui.model.progress import Progress


def square(x):
    return x * x


def new_run():
    """Declare and call the kernel as a new process would. Says whether it came from the cache."""
    kernel = compiling.kernel(square)
    assert kernel(7) == 49
    return bool(kernel.stats.cache_hits)


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("PHMROI_HOME", str(tmp_path))
    return tmp_path


DAMAGE = {
    "empty": lambda content: b"",
    "cut off": lambda content: content[: len(content) // 2],
    "a hole": lambda content: content[:600] + bytes(512) + content[1112:],
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_file_is_made_again(home, damage):
    assert not new_run()
    (file,) = home.rglob("*.kernel")
    file.write_bytes(DAMAGE[damage](file.read_bytes()))
    assert [new_run(), new_run()] == [False, True]


def test_a_full_disk_means_going_without(home, monkeypatch):
    def full(file, content):
        file.touch()
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", full)
        assert [new_run(), new_run()] == [False, False]
    assert [new_run(), new_run()] == [False, True]


def test_so_does_having_no_folder(home):
    (home / "kernels").touch()
    assert [new_run(), new_run()] == [False, False]


def test_the_two_frozen_programs_share_their_kernels(home, monkeypatch):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    cached = []
    for name in ("phmroi.exe", "phmroi-gui.exe", "phmroi.exe"):
        (home / name).write_text(name, encoding="ascii")
        monkeypatch.setattr(sys, "executable", str(home / name))
        cached.append(new_run())
    assert cached == [False, True, True]


def test_each_signature_has_its_own_code(home):
    new_run()
    assert compiling.kernel(square)(1.5) == 2.25


@pytest.fixture
def application(monkeypatch):
    """Warming is allowed, as in the application, for this test alone."""
    monkeypatch.setattr(compiling, "_warming_allowed", threading.Event())
    monkeypatch.setattr(compiling, "_started", {})
    compiling.allow_warming()


def test_outside_the_application_nothing_is_warmed():
    compiling.warm_kernel("unwanted", lambda: None)
    assert "unwanted" not in compiling._started


def test_warming_returns_at_once_and_a_run_takes_it_over(application):
    began, go_on, calls = threading.Event(), threading.Event(), []

    def first_call():
        calls.append(threading.current_thread())
        began.set()
        go_on.wait(60)

    compiling.warm_kernel("slow", first_call)
    compiling.warm_kernel("slow", first_call)
    assert began.wait(60)
    impatient = Progress(
        lambda done, message: message == compiling.COMPILING and impatient.cancel()
    )
    with pytest.raises(Cancelled):
        compiling.wait_for_kernel("slow", first_call, impatient)
    go_on.set()
    compiling.wait_for_kernel("slow", first_call, Progress())
    assert len(calls) == 1 and calls[0] is not threading.current_thread()


def test_a_failure_in_the_background_is_raised_by_the_run(application):
    compiling.warm_kernel("broken", lambda: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        compiling.wait_for_kernel("broken", lambda: 1 / 0, Progress())
