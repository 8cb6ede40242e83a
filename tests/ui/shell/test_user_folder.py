"""Nothing in the user's folder stops the window from starting."""

import pytest

from phmroi_gui.ui.settings import settings
from phmroi_gui.ui.shell import recovery
from phmroi_gui.ui.shell.project_file import recent_files

KEYS = ("geometry", "recent", "appearance", "folder", "splitter\\main")
DAMAGED = [
    rb"@ByteArray(\x1\xd9\xd0\xcb\0\x3",
    rb"@ByteArray(\x1\xd9)",
    rb"@Variant(\0\0\0\x7f\0\0\0\x18PySide::PyObjectWrapper\0\0\0\0\x2)",
    b"@Rect(1 2 3 4)",
    b"@Invalid()",
    b'1, "two',
    b"\xff\xfe\0\0",
]


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("PHMROI_HOME", str(tmp_path))
    return tmp_path


@pytest.mark.parametrize("value", DAMAGED)
def test_a_damaged_setting_is_forgotten(home, open_window, value):
    lines = (b"%s=%s" % (key.encode(), value) for key in KEYS)
    (home / "settings.ini").write_bytes(b"\n".join((b"[General]", *lines)))
    window = open_window()
    assert window.show_workspace("main").isVisible()
    assert all(isinstance(each, str) for each in recent_files())


def test_a_folder_in_place_of_the_settings(home, open_window):
    (home / "settings.ini").mkdir()
    assert open_window().isVisible()


def test_one_recent_file_is_remembered(home):
    (home / "settings.ini").write_text("[General]\nrecent=one.xml\n", encoding="utf-8")
    assert settings().contains("recent") and recent_files() == ["one.xml"]


@pytest.mark.parametrize(
    "record", [b'{"path": "a.x', b"[]", b'{"path": 5}', b"[" * 100_000], ids=len
)
def test_a_recovery_copy_with_a_damaged_record_is_still_offered(home, record):
    recovery.folder().mkdir()
    (recovery.folder() / "a.xml").write_bytes(b"<phmroi")
    (recovery.folder() / "a.json").write_bytes(record)
    orphan = recovery.find_orphan()
    assert orphan.origin == recovery.Origin()
    orphan.release()
