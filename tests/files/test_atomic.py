"""Saving, with other programs, other users and Windows played by stand-ins."""

import ctypes
import errno
import os
import stat
import struct
import sys
import tempfile
from pathlib import Path
from types import SimpleNamespace

import openpyxl
import pytest

from phmroi_gui.files import atomic
from phmroi_gui.model.errors import FileError

unix = pytest.mark.skipif(os.name == "nt", reason="needs Unix permissions")
root = pytest.mark.skipif(os.name == "nt" or os.geteuid() != 0, reason="only root gives files away")


@pytest.fixture
def file(tmp_path, monkeypatch):
    monkeypatch.setattr(atomic, "_PAUSES", (0, 0, 0))
    (path := tmp_path / "case.xml").write_bytes(b"old")
    return path


def refuse(monkeypatch, owner, name, times, when=lambda *_: True):
    """Make a call fail as Windows does for a file that is open elsewhere, or forbidden."""
    real, refusals = getattr(owner, name), iter(range(times))

    def call(*arguments, **more):
        if when(*arguments) and next(refusals, None) is not None:
            raise PermissionError(errno.EACCES, "Access is denied")
        return real(*arguments, **more)

    monkeypatch.setattr(owner, name, call)


def mode_of(path):
    return stat.S_IMODE(path.stat().st_mode)


def test_a_virus_scanner_is_waited_for(file, monkeypatch):
    refuse(monkeypatch, Path, "replace", times=3)
    atomic.write_bytes(file, b"new")
    assert file.read_bytes() == b"new"


def test_a_file_that_stays_open_in_excel_is_named_as_such(file, monkeypatch):
    refuse(monkeypatch, Path, "replace", times=99)
    with pytest.raises(FileError, match=r"such as Excel .* has it open.*Close it in that program"):
        atomic.write_bytes(file, b"new")
    assert file.read_bytes() == b"old" and list(file.parent.iterdir()) == [file]


@pytest.mark.parametrize(
    ("system", "message"), [("win32", "you do not have permission"), ("linux", "read-only for you")]
)
def test_a_denial_that_os_access_cannot_see(file, monkeypatch, system, message):
    monkeypatch.setattr(atomic, "sys", SimpleNamespace(platform=system))
    refuse(monkeypatch, os, "open", times=99, when=lambda path, *_: Path(path) == file)
    assert os.access(file, os.W_OK)
    with pytest.raises(FileError, match=message):
        atomic.write_bytes(file, b"new")
    assert file.read_bytes() == b"old"


@unix
def test_the_temporary_file_is_never_more_readable_than_the_original(file, monkeypatch):
    file.chmod(0o600)
    seen, copy = [], atomic.copy_permissions
    monkeypatch.setattr(
        atomic, "copy_permissions", lambda old, new: (seen.append(mode_of(new)), copy(old, new))
    )
    monkeypatch.setattr(os, "fsync", lambda fd: seen.append(stat.S_IMODE(os.fstat(fd).st_mode)))
    atomic.write_bytes(file, b"new")
    assert [*seen, mode_of(file)] == [0o600] * 3


@unix
def test_a_new_file_has_the_usual_permissions(file):
    atomic.write_bytes(new := file.with_name("new.xml"), b"new")
    assert mode_of(new) == mode_of(file)


@root
def test_owner_group_and_mode_are_kept(file):
    os.chown(file, 4321, 8765)
    file.chmod(0o660)
    atomic.write_bytes(file, b"new")
    assert (file.stat().st_uid, file.stat().st_gid, mode_of(file)) == (4321, 8765, 0o660)


@root
def test_a_colleague_keeps_the_group_and_an_outsider_does_not_open_it_up(file, monkeypatch):
    os.chown(file, 4321, 8765)
    file.chmod(0o660)
    refuse(monkeypatch, os, "chown", times=99, when=lambda path, owner, group: owner != -1)
    atomic.write_bytes(file, b"new")
    assert (file.stat().st_gid, mode_of(file)) == (8765, 0o660)
    refuse(monkeypatch, os, "chown", times=99)
    atomic.write_bytes(file, b"newer")
    assert (file.stat().st_gid, mode_of(file)) == (os.getegid(), 0o600)


@pytest.mark.skipif(sys.platform != "linux", reason="Linux's access lists")
def test_an_access_list_is_kept(file):
    name, nobody = "system.posix_acl_access", 0xFFFFFFFF
    entries = (1, 6, nobody), (2, 6, 4321), (4, 0, nobody), (16, 6, nobody), (32, 0, nobody)
    rights = struct.pack("<I", 2) + b"".join(struct.pack("<HHI", *each) for each in entries)
    try:
        os.setxattr(file, name, rights)
    except OSError:
        pytest.skip("this file system has no access lists")
    atomic.write_bytes(file, b"new")
    assert os.getxattr(file, name) == rights


def test_on_windows_the_access_list_is_copied_before_anything_is_written(file, monkeypatch):
    given = []

    def get(name, what, buffer, room, needed):
        needed.contents.value = 6
        if buffer is None:
            return 0
        buffer.raw = b"rights"
        return name == str(file)

    def put(name, what, buffer):
        given.append((buffer.raw, Path(name).read_bytes()))

    system = SimpleNamespace(advapi32=SimpleNamespace(GetFileSecurityW=get, SetFileSecurityW=put))
    monkeypatch.setattr(ctypes, "windll", system, raising=False)
    monkeypatch.setattr("phmroi_gui.files.permissions.sys", SimpleNamespace(platform="win32"))
    atomic.write_bytes(file, b"new" * 10_000)
    assert given == [(b"rights", b"")]


def test_what_a_killed_save_left_goes_with_a_later_one(file):
    names = ".phmroi-0123456789ab.tmp", ".phmroi-ba9876543210.tmp", ".phmroi-notes.tmp"
    killed, under_way, other = (file.with_name(each) for each in names)
    for each in (killed, under_way, other):
        each.touch()
    for each in (killed, other):
        os.utime(each, (0, file.stat().st_mtime - 120))
    atomic.write_bytes(file, b"new")
    assert set(file.parent.iterdir()) == {file, under_way, other}


@pytest.mark.parametrize("command", [["roi", "--export"], ["report", "--brief", "--output"]])
def test_a_workbook_needs_no_room_in_the_temporary_folder(cli, tmp_path, monkeypatch, command):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "absent"))
    file = tmp_path / "case.xlsx"
    code, _, error = cli(command[0], "example:wind-gearbox", "--samples", 200, *command[1:], file)
    assert code == 0, error
    assert openpyxl.load_workbook(file).sheetnames


def test_a_drive_that_cannot_resolve_links_is_still_saved_to(file, monkeypatch):
    def unsupported(path, **_):
        raise OSError(errno.EINVAL, "Incorrect function")

    with monkeypatch.context() as patch:
        patch.setattr(os.path, "realpath", unsupported)
        atomic.write_bytes(file, b"new")
        assert atomic.is_same_file(file, file.parent / ".." / file.parent.name / file.name)
        assert not atomic.is_same_file(file, file.with_name("other.xml"))
    assert file.read_bytes() == b"new"
