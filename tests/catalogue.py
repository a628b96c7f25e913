"""Bring the Portuguese catalogue up to date with the code: `python -m tests.catalogue`.

Translate what it lists in Qt Linguist (`pyside6-linguist`), then run it again to compile the .qm file.
"""

import ast
import json
import re
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ElementTree
from pathlib import Path

from tests.harness import ROOT
from ui.desktop.language import CONTEXT

CATALOGUE = ROOT / "resources" / "translations" / "rrms_pt_BR.ts"
PACKAGES = ("acquisition", "analysis", "app", "limits", "riser", "storage", "ui")


def templates():
    """Every literal that is given to `say` or `tr`, and holds a word."""
    found = {
        call.args[0].value
        for package in PACKAGES
        for path in (ROOT / package).rglob("*.py")
        for call in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(call, ast.Call)
        and getattr(call.func, "id", "") in ("say", "tr")
        and isinstance(call.args[0], ast.Constant)
    }
    return {template for template in found if has_words(template)}


def has_words(template):
    return any(c.isalpha() for c in re.sub(r"\{[^{}|]*\}", "", template))


def translations():
    """The finished ones."""
    messages = ElementTree.parse(CATALOGUE).iter("message")
    return {
        m.findtext("source"): m.findtext("translation")
        for m in messages
        if not m.find("translation").get("type")
    }


def qt_tool(name, *arguments):
    subprocess.run([Path(sys.executable).with_name(f"pyside6-{name}"), "-silent", *arguments], check=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        # lupdate would file each text under its class. One context lets every module share a translation.
        lines = (
            f'QT_TRANSLATE_NOOP("{CONTEXT}", {json.dumps(text, ensure_ascii=False)});\n'
            for text in sorted(templates())
        )
        (source := Path(folder) / "texts.cpp").write_text("".join(lines), encoding="utf-8")
        qt_tool(
            "lupdate",
            source,
            "-no-obsolete",
            "-locations",
            "none",
            "-target-language",
            "pt_BR",
            "-ts",
            CATALOGUE,
        )
    qt_tool("lrelease", CATALOGUE, "-nounfinished")
    for text in sorted(templates() - translations().keys()):
        print(f"untranslated: {text!r}")
