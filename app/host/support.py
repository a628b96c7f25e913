"""What someone who helps from ashore needs to know. It holds no password, hash, key or sample."""

import platform
import sys
import zipfile
from collections.abc import Mapping
from importlib.metadata import version
from pathlib import Path

from app.host.logs import LOG_NAME
from app.login import saved_secrets
from storage.files import replacing


def write_bundle(path: Path, folder: Path, files: Mapping[str, Path], facts: Mapping[str, object]) -> None:
    about = {
        "rrms": version("rrms"),
        "python": sys.version,
        "system": platform.platform(),
        "keyring": saved_secrets.backend(),
        **facts,
    }
    with replacing(path) as scratch, zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED) as bundle:
        bundle.writestr("about.txt", "".join(f"{key}: {value}\n" for key, value in about.items()))
        for name, file in {**files, **{log.name: log for log in folder.glob(f"{LOG_NAME}*")}}.items():
            bundle.write(file, name)
