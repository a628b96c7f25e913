# PyInstaller: one folder, with a windowed program and a console one. build.py runs it.
import os
from importlib.metadata import version

from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata
from PyInstaller.utils.win32 import versioninfo

VERSION = version("rrms")
UNUSED = ("opengl32sw", "Qt6Qml", "Qt6Quick", "Qt6Pdf", "Qt6Network", "Qt6VirtualKeyboard", "_avif")

analysis = Analysis(
    ["start.py"],
    datas=[
        *collect_data_files("resources"),
        *collect_data_files("storage.migrations", include_py_files=True),  # Alembic reads them as files
        *collect_data_files("asyncua"),
        *collect_data_files("tzdata"),
        *copy_metadata("rrms"),
        *copy_metadata("moordyn"),  # its version is part of each kept result's key
        # These look up their own versions as they are imported.
        *(entry for name in ("nptdms", "psycopg", "psycopg_binary") for entry in copy_metadata(name)),
    ],
    hiddenimports=[
        *collect_submodules("_polars_runtime_compat"),
        *collect_submodules("keyring.backends"),
        *collect_submodules("win32ctypes.core.ctypes"),
        "alembic.context",
        "alembic.op",
        "cmoordyn",
        "nptdms",
        "psycopg",
        "psycopg_binary._psycopg",
        "psycopg_binary.pq",
    ],
    module_collection_mode={"psycopg": "py"},  # LGPL: as files, so that it can be replaced
    excludes=["tkinter", "PySide6.QtNetwork"],
)
binaries = [entry for entry in analysis.binaries if not any(name in entry[0] for name in UNUSED)]
datas = [entry for entry in analysis.datas if "PySide6" not in entry[0] or not entry[0].endswith(".qm") or "qtbase_pt" in entry[0]]
code = PYZ(analysis.pure)


def program(name, description, console):
    numbers = (*map(int, VERSION.split(".")), 0)
    texts = {"FileDescription": description, "FileVersion": VERSION, "ProductName": "RRMS", "ProductVersion": VERSION}
    table = versioninfo.StringTable("040904B0", [versioninfo.StringStruct(*each) for each in texts.items()])
    information = versioninfo.VSVersionInfo(
        versioninfo.FixedFileInfo(numbers, numbers),
        [versioninfo.StringFileInfo([table]), versioninfo.VarFileInfo([versioninfo.VarStruct("Translation", [1033, 1200])])],
    )
    icon = os.path.join(DISTPATH, "rrms.ico")
    return EXE(code, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon, version=information, upx=False)


COLLECT(
    program("RRMS-Desktop", "RRMS", console=False),
    program("rrms", "RRMS command line", console=True),
    binaries,
    datas,
    name="RRMS",
    upx=False,
)
