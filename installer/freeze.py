"""Make the folder that the installer carries.

Runs in a Windows Python that has the pins and RRMS installed.
"""

import io
import shutil
import sys
from importlib.metadata import distributions
from pathlib import Path

import PyInstaller.__main__
from markdown_it import MarkdownIt
from PIL import Image
from PySide6.QtCore import QBuffer

import resources
from ui.desktop import theme
from ui.desktop.application import make_application

STYLE = """
body { font: 15px/1.5 sans-serif; max-width: 60em; margin: 2em auto }
img { max-width: 100% }
td, th { padding: .2em .8em; text-align: left }
"""
QT_NOTICE = """RRMS uses Qt and PySide6, unmodified, under the GNU Lesser General Public License version 3,
whose text is below under asyncua. Their libraries are separate files in _internal/PySide6,
and may be replaced. So may psycopg, under the same licence, in _internal/psycopg.
"""


def write_icon(path: Path) -> None:
    make_application()
    png = QBuffer()
    theme.logo(256).save(png, "PNG")
    Image.open(io.BytesIO(png.data().data())).save(path, sizes=[(n, n) for n in (16, 24, 32, 48, 64, 256)])


def write_manual(folder: Path) -> None:
    shutil.copytree(resources.manual_folder() / "images", folder / "images")
    for page in resources.manual_folder().glob("*.md"):
        body = MarkdownIt().enable("table").render(page.read_text(encoding="utf-8")).replace('.md"', '.html"')
        head = f'<!doctype html><meta charset="utf-8"><title>RRMS</title><style>{STYLE}</style>'
        (folder / page.with_suffix(".html").name).write_text(head + body, encoding="utf-8")


def write_licences(path: Path) -> None:
    parts = [QT_NOTICE, f"===== Python\n\n{Path(sys.base_prefix, 'LICENSE.txt').read_text(encoding='utf-8')}"]
    for each in sorted(distributions(), key=lambda each: each.name.lower()):
        files = [
            f
            for f in each.files or ()
            if any(word in f.name.upper() for word in ("LICEN", "COPYING", "NOTICE"))
        ]
        texts = [
            Path(str(f.locate())).read_text(encoding="utf-8", errors="replace")
            for f in files
            if f.suffix not in (".py", ".pyc")
        ]
        stated = each.metadata.get("License-Expression") or each.metadata.get("License") or ""
        parts.append("\n\n".join([f"===== {each.name} {each.version}", *(texts or [stated])]))
    path.write_text("\n\n".join(parts), encoding="utf-8")


if __name__ == "__main__":
    work = Path(sys.argv[1])
    (frozen := work / "frozen").mkdir(parents=True, exist_ok=True)
    write_icon(frozen / "rrms.ico")
    spec = Path(__file__).with_name("rrms.spec")
    PyInstaller.__main__.run(
        [
            str(spec),
            "--noconfirm",
            "--log-level=WARN",
            f"--distpath={frozen}",
            f"--workpath={work / 'pyinstaller'}",
        ]
    )
    write_manual(frozen / "RRMS" / "manual")
    write_licences(frozen / "RRMS" / "THIRD-PARTY-LICENCES.txt")
