"""Set everything up, then run the demo or the tests: `python run.py demo` or `python run.py test`.

Further arguments go to `rrms demo` or to pytest. RRMS_VENV names the virtual environment (default: .venv).
"""

import ctypes.util
import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent

# What Qt's wheel expects of a Linux system, with the Debian and Ubuntu package for each.
QT_LIBRARIES = {
    "EGL": "libegl1",
    "GL": "libgl1",
    "dbus-1": "libdbus-1-3",
    "fontconfig": "libfontconfig1",
    "glib-2.0": "libglib2.0-0",
    "xkbcommon-x11": "libxkbcommon-x11-0",
    "xcb-cursor": "libxcb-cursor0",
    "xcb-icccm": "libxcb-icccm4",
    "xcb-keysyms": "libxcb-keysyms1",
    "xcb-shape": "libxcb-shape0",
}


def has_postgresql() -> bool:
    """Its programs, with which the tests and the office's demo start a server of their own."""
    folders = ("lib/postgresql/*/bin/initdb", "pgsql-*/bin/initdb")
    installed = any(any(Path("/usr").glob(pattern)) for pattern in folders)
    return bool(os.environ.get("RRMS_POSTGRES_BIN") or shutil.which("initdb") or installed)


def install_system_packages(with_server: bool) -> None:
    packages = [package for name, package in QT_LIBRARIES.items() if not ctypes.util.find_library(name)]
    packages += [] if any(Path("/usr/share/fonts").rglob("*.[ot]t[fc]")) else ["fonts-liberation"]
    packages += ["postgresql"] if with_server and not has_postgresql() else []
    if not packages:
        return
    sudo = [] if os.geteuid() == 0 else ["sudo"]
    print(f"RRMS needs these system packages: {' '.join(packages)}", flush=True)
    if shutil.which("apt-get") and all(map(shutil.which, sudo)):
        apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
        subprocess.run([*apt, "update"], check=False)
        if not subprocess.run([*apt, "install", "-y", *packages], stdout=subprocess.DEVNULL).returncode:
            return
    print("They could not be installed. Install them, or their like, with this system's package manager.")


def environment(extra: str) -> Path:
    """Return the Python of a virtual environment that has RRMS installed."""
    folder = Path(os.environ.get("RRMS_VENV") or ROOT / ".venv")
    python = folder / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = folder / f"installed{extra}.txt"
    if not python.exists():
        venv.create(folder, with_pip=True)
    if not stamp.exists() or stamp.read_text() != wanted:
        print(f"Installing RRMS into {folder}. This takes a few minutes, once.", flush=True)
        pip = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        if subprocess.run([*pip, "--editable", f".{extra}"], cwd=ROOT).returncode:
            sys.exit("The installation failed; pip says why above.")
        stamp.write_text(wanted)
    return python


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("RRMS needs Python 3.11 or later.")
    if arguments[:1] not in (["demo"], ["test"]):
        sys.exit(__doc__)
    if sys.platform == "linux":
        install_system_packages(with_server=arguments[0] == "test" or "--office" in arguments)
    if arguments[0] == "demo":
        return subprocess.run([environment(""), "-m", "ui.cli", *arguments]).returncode
    pytest = [str(environment("[dev]")), "-m", "pytest", "--numprocesses=logical", "--maxprocesses=4"]
    # Many tests start RRMS afresh, and would compile it each time.
    variables = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    return subprocess.run([*pytest, "--dist=worksteal", *arguments[1:]], cwd=ROOT, env=variables).returncode


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
