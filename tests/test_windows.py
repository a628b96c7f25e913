"""What Windows does differently, as far as it can be shown anywhere."""

import sqlite3
import sys
from contextlib import closing
from pathlib import Path, PureWindowsPath

import keyring
import pytest
import serial

from app.equipment import devices
from app.login import saved_secrets
from app.opcua import certificate
from riser.errors import Refusal
from riser.sources import parse_source
from storage.uri import sqlite_uri
from tests.harness import MemoryKeyring


@pytest.mark.parametrize(
    ("path", "uri"),
    [
        (r"\\nas\rrms\cópia #1.sqlite", "file:////nas/rrms/c%C3%B3pia%20%231.sqlite"),
        (r"\\?\UNC\nas\rrms\a.sqlite", "file:////nas/rrms/a.sqlite"),
        (r"\\?\C:\data\a.sqlite", "file:///C:/data/a.sqlite"),
        (r"C:\100%\a.sqlite", "file:///C:/100%25/a.sqlite"),
    ],
)
def test_sqlite_is_given_no_authority(path, uri):
    assert sqlite_uri(PureWindowsPath(path)) == uri


@pytest.mark.skipif(sys.platform == "win32", reason="there, it would name a server")
def test_sqlite_opens_what_looks_like_a_share(tmp_path):
    share = PureWindowsPath(f"/{tmp_path}/cópia #1?.sqlite")
    with pytest.raises(sqlite3.OperationalError, match="authority"):
        sqlite3.connect(share.as_uri(), uri=True)
    with closing(sqlite3.connect(sqlite_uri(share) + "?mode=rwc", uri=True)) as connection:
        connection.execute("CREATE TABLE t (a)")
    assert Path(tmp_path, share.name).stat().st_size


class ThrowingKeyring(MemoryKeyring):
    def get_password(self, *_):
        raise RuntimeError(1312, "CredRead", "A specified logon session does not exist.")

    set_password = delete_password = get_password


def test_a_keyring_that_throws_is_no_keyring(tmp_path):
    keyring.set_keyring(ThrowingKeyring())
    assert saved_secrets.load(tmp_path) is None and not certificate.identity(tmp_path).kept
    saved_secrets.forget_passphrase(tmp_path)
    for refused in (lambda: saved_secrets.save(tmp_path, "a", "b"), lambda: saved_secrets.forget(tmp_path)):
        with pytest.raises(Refusal, match="no usable keyring"):
            refused()


@pytest.mark.parametrize(
    ("cause", "words"),
    [
        (
            "PermissionError(13, 'Acesso negado.', None, 5)",
            "COM3: the port is in use. Close the other program",
        ),
        ("FileNotFoundError(2, 'The system cannot find the file specified.', None, 2)", "COM3: no such port"),
    ],
)
def test_a_com_port_fails_in_plain_words(monkeypatch, cause, words):
    def as_on_windows(*_, **__):
        raise serial.SerialException(f"could not open port 'COM3': {cause}")

    monkeypatch.setattr(serial, "Serial", as_on_windows)
    with pytest.raises(Refusal, match=words), devices.talking(parse_source("COM3")):
        pass
