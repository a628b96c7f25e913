"""The server's certificate, made on this computer.

Its key is encrypted, with the passphrase in the keyring.
"""

import hashlib
import secrets
import socket
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from asyncua.crypto import cert_gen
from cryptography import x509
from cryptography.hazmat.primitives import serialization
from cryptography.x509.oid import ExtendedKeyUsageOID

from app import saved_secrets
from storage.files import replacing

APPLICATION_URI = "urn:rrms:server"
_DAYS = 20 * 365


@dataclass(frozen=True)
class Identity:
    certificate_der: bytes
    key_pem: bytes
    passphrase: bytes
    kept: bool  # False with no keyring: it then lasts for this run only


def identity(folder: Path) -> Identity:
    if (passphrase := saved_secrets.passphrase(folder)) is None:
        return _made(secrets.token_bytes(32), kept=False)
    # Each Windows user has a keyring of their own, so each has files of their own.
    stem = folder / "opcua" / f"server-{hashlib.sha256(passphrase.encode()).hexdigest()[:8]}"
    paths = stem.with_suffix(".der"), stem.with_suffix(".pem")
    with suppress(OSError):
        return Identity(paths[0].read_bytes(), paths[1].read_bytes(), passphrase.encode(), kept=True)
    made = _made(passphrase.encode(), kept=True)
    stem.parent.mkdir(exist_ok=True)
    for path, data in zip(paths, (made.certificate_der, made.key_pem), strict=True):
        with replacing(path) as scratch:
            scratch.write_bytes(data)
    return made


def _made(passphrase: bytes, kept: bool) -> Identity:
    key, host = cert_gen.generate_private_key(), socket.gethostname().encode("idna").decode()
    names = [x509.UniformResourceIdentifier(APPLICATION_URI), x509.DNSName(host), x509.DNSName("localhost")]
    certificate = cert_gen.generate_self_signed_app_certificate(
        key, "RRMS", {}, names, [ExtendedKeyUsageOID.SERVER_AUTH], _DAYS
    )
    pem = key.private_bytes(
        serialization.Encoding.PEM,
        serialization.PrivateFormat.PKCS8,
        serialization.BestAvailableEncryption(passphrase),
    )
    return Identity(certificate.public_bytes(serialization.Encoding.DER), pem, passphrase, kept)
