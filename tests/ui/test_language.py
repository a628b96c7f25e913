import re
import string

import pypdf
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel, QLineEdit, QTabBar

from app.usecases import analysis, history, imports, limits, memory
from riser import words
from riser.sources import parse_source
from simulator.simulation import demo_site
from tests.catalogue import has_words, templates, translations
from tests.desktop import go, settle
from tests.harness import REFERENCE, at_sea, watching, write_csv
from tests.screenshots import tour
from ui.desktop import language
from ui.desktop.widgets.table import ListTable
from ui.desktop.workspace import SCREENS


def placeholders(template):
    fields = [
        (name, spec, conversion)
        for _, name, spec, conversion in string.Formatter().parse(template)
        if name is not None
    ]
    return sorted(
        (name or str(index), spec, conversion or "") for index, (name, spec, conversion) in enumerate(fields)
    )


def test_every_text_has_a_compiled_translation_with_the_same_placeholders(open_window):
    known = translations()
    assert templates() == known.keys(), "run python -m tests.catalogue"
    assert [text for text, other in known.items() if placeholders(text) != placeholders(other)] == []
    language.use("pt")
    assert [text for text, other in known.items() if words.tr(text) != other] == []


def test_no_screen_shows_text_that_bypasses_the_catalogue(admin, open_window, monkeypatch):
    """With every translation marked, what is left unmarked must be a name, a unit or a key."""
    at_sea(admin, 700, start_s=int(admin.station.now()) - 700)
    asked, bare = set(), set()
    monkeypatch.setattr(
        language,
        "use",
        lambda _: words.use_translator(
            lambda text: asked.add(text) or (f"«{text}»" if has_words(text) else text)
        ),
    )
    with watching(admin, demo_site()) as watch:
        memory.look(admin, parse_source(watch.simulation.add_memory("TID")[1]))
        window = open_window(admin.station, admin)
        for _ in tour(window, REFERENCE / "raw.csv"):
            settle(window)
            shown = [
                w.text()
                for kind in (QLabel, QAbstractButton)
                for w in window.findChildren(kind)
                if w.isVisible()
            ]
            shown += [w.placeholderText() for w in window.findChildren(QLineEdit)]
            shown += [
                w.itemText(i)
                for w in window.findChildren(QComboBox)
                if w.isVisible()
                for i in range(w.count())
            ]
            shown += [w.tabText(i) for w in window.findChildren(QTabBar) for i in range(w.count())]
            shown += [
                words.local(c)
                for w in window.findChildren(ListTable)
                if w.isVisible() and w.model().header[-1] != "To"
                for row in (w.model().header, *w.rows)
                for c in row
            ]
            bare |= {
                word
                for text in shown
                if "«" not in text
                for word in re.findall(r"(?<![\w:/<])[A-Z]?[a-z]{3,}\b", text)
            }
    monkeypatch.undo()
    site = "Production Port balcony slot Water injection Gas export Starboard chief"
    assert set() == bare - {
        *site.split(),
        "deg",
        "baud",
        "Baud",
        "tcp",
        "raw",
        "csv",
        "log",
        "Luna",
        "Micron",
        "Optics",
        "position",
    }
    assert {text for text in asked if has_words(text)} <= templates()


def test_stored_limits_and_reports_read_in_portuguese_while_machine_formats_stay(
    session, open_window, tmp_path
):
    imports.import_files(session, [write_csv(tmp_path / "a.csv", AXIAL_TENSION=[5100])], 1)
    history.export(session, tmp_path / "en.csv", 1)
    window = open_window(session.station, session)
    window.choose_language("pt")
    settle(window)
    assert window.page.banner.message.text().startswith(
        "Riser 1 (PO-01): Tração axial 5100 kN está acima de HH 5000 kN (RIG_1_AXIAL_TENSION)."
    )
    assert "Axial tension 5100 kN is above" in limits.active(session)[0].message
    history.export(session, tmp_path / "pt.csv", 1)
    assert (tmp_path / "pt.csv").read_bytes() == (tmp_path / "en.csv").read_bytes()
    analysis.save_report(session, analysis.extremes(session, analysis.Scope(1)), tmp_path / "a.pdf")
    assert "Configuração" in pypdf.PdfReader(tmp_path / "a.pdf").pages[0].extract_text()
    window.resize(1366, 690)
    for key in SCREENS:
        go(window, key)
        assert window.size().toTuple() == (1366, 690), key
    assert "Manual do operador" in window.page.screens["help"].text.toPlainText()
