"""Both languages: the catalogue is whole, and the screens follow it."""

import re
import string

import pypdf
import pytest
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel, QLineEdit, QTabBar

from acquisition.files import columns
from app.usecases import analysis, history, imports, limits, logbook, memory
from riser import tags, words
from riser.sources import parse_source
from simulator.faults import Fault
from simulator.simulation import demo_site
from tests.catalogue import has_words, templates, translations
from tests.clipping import clipped
from tests.desktop import press, settle, visible, wait
from tests.harness import REFERENCE, at_sea, stored, watching, write_csv
from tests.screenshots import tour
from ui.desktop import language
from ui.desktop.widgets.table import ListTable
from ui.desktop.workspace import SCREENS

NO_WIDTH = "\u2060"
FOREIGN = re.compile(
    r"(?<![\w.])(?<!firmware )[0-9]+\.[0-9]+(?![\w.]*[0-9.])|[0-9]{4}-[0-9]{2}-[0-9]{2}|\(s\)"
)
VERBATIM = (
    "accounts-0",
    "accounts-1",
    "setup-1",
    "import-check",
)  # the audit trail, sentences and a file's cells


def placeholders(template):
    fields = [
        (name, spec, conversion)
        for _, name, spec, conversion in string.Formatter().parse(template)
        if name is not None and "|" not in name  # each language has its own plurals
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


def everything_shown(window):
    for widget in visible(window):
        if isinstance(widget, QLabel | QAbstractButton):
            yield widget.text()
        elif isinstance(widget, QLineEdit):
            yield widget.placeholderText()
        elif isinstance(widget, QComboBox):
            yield from map(widget.itemText, range(widget.count()))
        elif isinstance(widget, QTabBar):
            yield from map(widget.tabText, range(widget.count()))
        elif isinstance(widget, ListTable):
            yield from (words.local(cell) for row in (widget.model().header, *widget.rows) for cell in row)


def assert_none(found):
    first_seen = {text: name for name, texts in reversed(found.items()) for text in texts}
    if first_seen:
        pytest.fail("\n".join(f"{name}: {text}" for text, name in first_seen.items()))


@pytest.fixture
def touring(admin, open_window):
    """A busy station, in a window the size of 1920×1080 at 150% less the task bar: smaller than 1366×768."""
    at_sea(admin, 300, start_s=int(admin.station.now()) - 300)
    with watching(admin, demo_site()) as watch:
        memory.look(admin, parse_source(watch.simulation.add_memory("TID")[1]))
        watch.faults[:] = [Fault("snatch", 1), Fault("dead-grating", 1, "L2"), Fault("silence", 2)]
        watch.run(4)
        limits.shelve(admin, ["RIG_1_AXIAL_TENSION:H"], "ROV", 600)
        logbook.add(admin, "ROV", 1, admin.station.now() - 200, follow_up=True)
        window = open_window(admin.station, admin)
        window.resize(1280, 650)
        yield window


def test_no_screen_shows_text_that_bypasses_the_catalogue_or_is_clipped_in_english(touring, monkeypatch):
    """With every translation marked, what is left unmarked must be a name, a unit or a key."""
    asked, bare = set(), {}

    def marked(text):
        asked.add(text)
        return f"{NO_WIDTH}{text}" if has_words(text) else text

    monkeypatch.setattr(language, "use", lambda _: words.use_translator(marked))
    touring.choose_language("en")
    found = {}
    for name in tour(touring, REFERENCE / "raw.csv"):
        settle(touring)
        found[name] = clipped(touring, (1280, 650))
        unmarked = " ".join(text for text in everything_shown(touring) if NO_WIDTH not in text)
        if not name.startswith(("accounts", "logbook-1")):  # which quote the audit trail's keys
            bare |= dict.fromkeys(re.findall(r"(?<![\w:/<])[A-Z]?[a-z]{3,}\b", unmarked), name)
    monkeypatch.undo()
    site = "Production Port balcony slot Water injection Gas export Starboard chief Gauges"
    keys = "deg baud Baud tcp raw csv log Luna Micron Optics position min riser toml"
    assert {word: name for word, name in bare.items() if word not in [*site.split(), *keys.split()]} == {}
    assert {text for text in asked if has_words(text)} <= templates()
    assert_none(found)
    assert {name.partition("-")[0] for name in found} >= SCREENS.keys()


def test_portuguese_screens_clip_no_text_and_show_no_decimal_point_or_year_first(touring):
    touring.preferences.tonnes, touring.preferences.zone = True, "-03:00"
    touring.choose_language("pt")
    found = {}
    for name in tour(touring, REFERENCE / "raw.csv"):
        settle(touring)
        found[name] = clipped(touring, (1280, 650))
        if name not in VERBATIM:
            found[name] += [text for text in everything_shown(touring) if FOREIGN.search(text)]
    assert_none(found)
    assert "Manual do operador" in touring.page.screens["help"].text.toPlainText()


def test_whatever_is_labelled_in_portuguese_imports_again(session, open_window, tmp_path):
    language.use("pt")
    for name, tag in tags.TAGS.items():
        for text in (words.tr("{}, {}", tag.label, tag.unit), words.local(tag.label), str(tag.label)):
            assert columns.heading(text, {}).meaning == name, text
    path = tmp_path / "tela.csv"
    path.write_text(
        "UTC;Tração axial, tf;Momento fletor [tf·m];Ângulo de topo, graus\n"
        "14/03/2026 00:00:00;300,5;10;12,25\n",
        "cp1252",
    )
    imports.import_files(session, [path], 1)
    row = stored(session).row(0)
    assert [row["AXIAL_TENSION"], row["BENDING_MOMENT"], row["TOP_ANGLE"]] == pytest.approx(
        [2946.898325, 98.0665, 12.25]
    )


def test_stored_limits_and_reports_read_in_portuguese_while_machine_formats_stay(
    session, open_window, tmp_path
):
    imports.import_files(session, [write_csv(tmp_path / "a.csv", AXIAL_TENSION=[5100])], 1)
    history.export(session, tmp_path / "en.csv", 1)
    window = open_window(session.station, session)
    window.choose_language("pt")
    settle(window)
    assert window.page.banner.shown is None and "2 alarmes" in window.page.reminders.past.text()
    press(window, window.page.reminders.past.text())
    table = window.page.screens["limits"].past.table
    wait(lambda: table.rows)
    assert [words.local(cell) for cell in table.rows[0][1:4]] == ["14/03/2026 00:00:00", "H", "5100 kN"]
    assert words.local(table.rows[1][-1]).startswith(
        "Riser 1 (PO-01): Tração axial 5100 kN está acima de HH 5000 kN (RIG_1_AXIAL_TENSION)."
    )
    assert "Axial tension 5100 kN is above" in limits.active(session)[0].message
    history.export(session, tmp_path / "pt.csv", 1)
    assert (tmp_path / "pt.csv").read_bytes() == (tmp_path / "en.csv").read_bytes()
    analysis.save_report(session, analysis.extremes(session, analysis.Scope(1)), tmp_path / "a.pdf")
    assert "Configuração" in pypdf.PdfReader(tmp_path / "a.pdf").pages[0].extract_text()
    press(window, "Mark all as reviewed")
    wait(lambda: not window.page.reminders.isVisible())
