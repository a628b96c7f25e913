"""Build dist/RRMS-Setup-<version>.exe and its SHA-256, on Windows with Python 3.11 and NSIS 3.

With `--frozen WORK` it only packages what freeze.py left in WORK, which needs no Windows.
"""

import argparse
import hashlib
import os
import shutil
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent


def freeze(work: Path) -> None:
    if sys.platform != "win32" or sys.version_info[:2] != (3, 11):
        sys.exit("The pins are for Python 3.11 on Windows. On Linux, use installer/wine-check.")
    venv.create(work / "venv", clear=True, with_pip=True)
    python = work / "venv" / "Scripts" / "python.exe"
    subprocess.run(
        [python, "-m", "pip", "install", "--no-deps", "-r", HERE / "requirements.txt", ROOT], check=True
    )
    subprocess.run([python, HERE / "freeze.py", work], check=True)


def package(work: Path) -> Path:
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")
    if not (makensis := shutil.which("makensis") or shutil.which("makensis", path=usual)):
        sys.exit("NSIS 3 is needed, and makensis was not found.")
    version = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["version"]
    setup = ROOT / "dist" / f"RRMS-Setup-{version}.exe"
    setup.parent.mkdir(exist_ok=True)
    defines = {"VERSION": version, "FROZEN": work / "frozen", "SETUP": setup}
    # NSIS for Windows comes with 32-bit stubs only, and Wine's 64-bit build runs no 32-bit program.
    defines["TARGET"] = "x86-unicode" if sys.platform == "win32" else "amd64-unicode"
    subprocess.run(
        [
            makensis,
            "-V2",
            "-INPUTCHARSET",
            "UTF8",
            *(f"-D{key}={value}" for key, value in defines.items()),
            HERE / "rrms.nsi",
        ],
        check=True,
    )
    digest = hashlib.sha256(setup.read_bytes()).hexdigest()
    setup.with_name(setup.name + ".sha256").write_text(f"{digest}  {setup.name}\n")
    return setup


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--frozen", type=Path, metavar="WORK")
    if (folder := parser.parse_args().frozen) is None:
        freeze(folder := ROOT / "build")
    built = package(folder.resolve())
    print(f"{built}: {built.stat().st_size / 1e6:.0f} MB")
