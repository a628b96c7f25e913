"""The server's certificate, made on this computer.

Its key is encrypted, with the passphrase in the keyring.
"""

import hashlib
import ipaddress
import secrets
import socket
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from asyncua.crypto import cert_gen
from cryptography import x509
from cryptography.hazmat.primitives import serialization
from cryptography.x509.oid import ExtendedKeyUsageOID

from acquisition.links.udp import host_addresses
from app.login import saved_secrets
from storage.files import replacing

APPLICATION_URI = "urn:rrms:server"
_DAYS = 20 * 365
_EVERY_ADDRESS = "0.0.0.0"


@dataclass(frozen=True)
class Identity:
    certificate_der: bytes
    key_pem: bytes
    passphrase: bytes
    kept: bool  # False with no keyring: it then lasts for this run only


def identity(folder: Path, host: str = "localhost") -> Identity:
    """`host` is the one in the server's URL. A kept certificate is replaced only if it does not name it."""
    passphrase = saved_secrets.passphrase(folder)
    if passphrase is None:
        return _made(secrets.token_bytes(32), host, kept=False)
    # Each Windows user has a keyring of their own, so each has files of their own.
    stem = folder / "opcua" / f"server-{hashlib.sha256(passphrase.encode()).hexdigest()[:8]}"
    certificate_path = stem.with_suffix(".der")
    key_path = stem.with_suffix(".pem")
    with suppress(OSError, ValueError):
        old = Identity(certificate_path.read_bytes(), key_path.read_bytes(), passphrase.encode(), kept=True)
        if _names(old.certificate_der, host):
            return old
    made = _made(passphrase.encode(), host, kept=True)
    stem.parent.mkdir(exist_ok=True)
    # First out and last in, so that it never stands beside another's key.
    certificate_path.unlink(missing_ok=True)
    for path, data in ((key_path, made.key_pem), (certificate_path, made.certificate_der)):
        with replacing(path) as scratch:
            scratch.write_bytes(data)
    return made


def _name_of(host: str) -> x509.GeneralName:
    try:
        return x509.IPAddress(ipaddress.ip_address(host))
    except ValueError:
        return x509.DNSName(host.encode("idna").decode())


def _names(certificate_der: bytes, host: str) -> bool:
    extensions = x509.load_der_x509_certificate(certificate_der).extensions
    names = extensions.get_extension_for_class(x509.SubjectAlternativeName).value
    if host == _EVERY_ADDRESS:  # clients must not have to trust it again at each new DHCP lease
        return bool(names.get_values_for_type(x509.IPAddress))
    return _name_of(host) in names


def _made(passphrase: bytes, host: str, *, kept: bool) -> Identity:
    hosts = dict.fromkeys([socket.gethostname(), "localhost", host, "127.0.0.1", *host_addresses()])
    hosts.pop(_EVERY_ADDRESS, None)
    key = cert_gen.generate_private_key()
    names = [x509.UniformResourceIdentifier(APPLICATION_URI), *map(_name_of, hosts)]
    certificate = cert_gen.generate_self_signed_app_certificate(
        key, "RRMS", {}, names, [ExtendedKeyUsageOID.SERVER_AUTH], _DAYS
    )
    pem = key.private_bytes(
        serialization.Encoding.PEM,
        serialization.PrivateFormat.PKCS8,
        serialization.BestAvailableEncryption(passphrase),
    )
    return Identity(certificate.public_bytes(serialization.Encoding.DER), pem, passphrase, kept)
