"""Cursors, colours, saved views, X-Y plots, the spectrogram, and pictures."""

import numpy as np
import pypdf
import pytest
from PySide6.QtGui import QGuiApplication
from PySide6.QtPrintSupport import QPrinter
from pytest import approx

from analysis.spectrogram import Spectrogram
from app.usecases import history, plots
from riser import tags
from riser.errors import Refusal
from riser.samples import Block
from riser.words import local
from tests.desktop import answer, choose, dialog, fill_in, go, menu, press, settle, texts, wait
from tests.harness import T0
from ui.desktop import theme
from ui.desktop.widgets.forms import Form

TENSION, MOMENT, YAW = (1, "AXIAL_TENSION"), (1, "BENDING_MOMENT"), (1, "BENDING_DIR")


@pytest.fixture
def ramps(session):
    t = np.arange(600)
    columns = {
        "AXIAL_TENSION": 2000.0 + t,
        "BENDING_MOMENT": 100 - t / 10,
        "BENDING_DIR": (t / 10 + 330) % 360 - 180,
    }
    history.store_raw(session, 1, Block(T0 + t, columns))
    return session


def test_a_spectrogram_follows_a_tone_at_any_rate_and_leaves_gaps_blank():
    made = Spectrogram(0, 7200)
    slow_s, fast_s = np.r_[0:1500, 2000:3600].astype(float), np.arange(36_000, 72_000) / 10
    made.feed(slow_s, 3 * np.sin(2 * np.pi * 0.125 * slow_s))
    made.feed(fast_s, 50 + np.sin(2 * np.pi * 2 * fast_s))
    density, row_hz = made.result()
    before, gap, after = (density[int(time_s / made.column_s)] for time_s in (700, 1750, 5000))
    assert [(np.nanargmax(each) + 0.5) * row_hz for each in (before, after)] == approx([0.125, 2], abs=row_hz)
    assert np.isnan(gap).all() and np.isnan(before[int(0.6 / row_hz) :]).all()


def test_a_spectrograms_density_sums_to_the_variance():
    times_s = np.arange(3000.0)
    made = Spectrogram(0, 3000)
    made.feed(times_s, 3 * np.sin(2 * np.pi * 0.11 * times_s))
    density, row_hz = made.result()
    assert density[200].sum() * row_hz == approx(4.5, rel=0.01)


def test_pictures_of_an_interval_without_data_say_so(ramps):
    with pytest.raises(Refusal, match="both variables"):
        plots.pairs(ramps, TENSION, (1, "TOP_ANGLE"), T0, T0 + 600)
    with pytest.raises(Refusal, match="32 s of unbroken data"):
        plots.spectrogram(ramps, TENSION, T0, T0 + 20)


def test_the_tools_of_history(ramps, open_window, tmp_path):
    window = open_window(ramps.station, ramps)
    window.choose("tonnes", True)
    screen = window.page.open("history")
    screen.look_at([TENSION, MOMENT, YAW], T0, T0 + 600)
    settle(window)
    assert [local(pane.key.unit) for pane in screen.trends.panes] == ["tf", "tf·m", "deg"]
    assert screen.trends.panes[0].curves[0][0].getData()[1][0] == approx(2000 / 9.80665)
    assert screen.trends.panes[0].lines[-1].value() == approx(5000 / 9.80665)

    press(screen, "Two cursors")
    second = screen.trends.cursors.lines[1][1]
    second.setValue(T0 + 499.8)
    second.sigDragged.emit(second)
    assert [row[1:4] for row in screen.figures.rows] == [
        ("224.3", "254.9", "30.6"),  # 2200 and 2500 kN
        ("8.16", "5.10", "-3.06"),
        ("170", "-160", "30"),
    ]
    assert "B − A: 5 min" in screen.cursor_text.text()

    kept = screen.trends.colours[YAW]
    screen.tree.put([YAW, *((1, tag.name) for tag in tags.LONG_STRAINS + tags.HOOP_STRAINS[:7])])
    settle(window)
    colours = {theme.curve_colour(index).name() for index in screen.trends.colours.values()}
    assert screen.trends.colours[YAW] == kept and len(colours) == 16

    screen.tree.put([TENSION, MOMENT])
    settle(window)
    choose(screen.kind, "xy")
    picture = screen.pictures["xy"]
    choose(picture.across, MOMENT)
    wait(lambda: "600 seconds have both variables. Correlation -1.00." in texts(screen))
    press(screen, "Save view…")
    fill_in(dialog().findChild(Form), name="<b>Flex")
    answer("OK")
    wait(lambda: screen.views.choice.get() == "<b>Flex")

    window.choose("tonnes", False)  # which makes every screen anew
    screen = go(window, "history")
    choose(screen.views.choice, "<b>Flex")
    settle(window)
    picture = screen.pictures["xy"]
    assert picture.isVisible() and picture.chosen == [MOMENT, TENSION]
    assert screen.trends.interval_s == (T0, T0 + 600)
    assert picture.plot.item.viewRange()[1] == approx([2000, 2599], abs=10)

    menu(screen, "Copy")
    assert QGuiApplication.clipboard().pixmap().width() > 600
    QGuiApplication.clipboard().clear()
    printer = QPrinter()
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    screen.output.print_picture(printer)
    assert pypdf.PdfReader(tmp_path / "printed.pdf").pages[0].images
    press(screen, "Remove")
    answer("Remove")
    wait(lambda: not plots.views(ramps))
