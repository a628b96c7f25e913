"""Day and night colours. The ground is calm, and strong colour is kept for the abnormal (ISA-101)."""

import tomllib
from functools import cache
from string import Template

from PySide6.QtGui import QColor, QFont, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

import resources

_COLOURS = {  # by day, by night
    "ground": ("#E8EBEE", "#12171C"),
    "panel": ("#F7F8FA", "#1B222A"),
    "field": ("#FFFFFF", "#151B21"),
    "line": ("#CBD1D8", "#303B46"),
    "grid": ("#E1E5E9", "#27303A"),
    "edge": ("#AEB7C1", "#4A5764"),
    "text": ("#1B232B", "#CDD4DB"),
    "dim": ("#56616C", "#8F9BA7"),
    "faint": ("#8E98A3", "#5E6A76"),
    "accent": ("#1F5F99", "#6AA9DE"),
    "accent_fill": ("#1F5F99", "#2B6394"),
    "selected": ("#D3E3F2", "#27405A"),
    "rail": ("#24313E", "#0C1014"),
    "rail_active": ("#364A5E", "#1F2B37"),
    "rail_text": ("#DFE6EC", "#B4BEC8"),
    "high": ("#C02020", "#FF7468"),
    "high_fill": ("#C02020", "#A32019"),
    "medium": ("#965A00", "#EDB244"),
    "medium_fill": ("#F5B52E", "#C8932A"),
    "low": ("#5650B0", "#A5A0F0"),
    "low_fill": ("#5650B0", "#453F8F"),
}
# By day, by night: sixteen each, far from one another in CIELAB and from the colours of limits.
_CURVES = (
    "#1F5F99 #1E8A5A #9A3FB0 #333B44 #00B0C8 #909010 #F06090 #805040 "
    "#9090F8 #384000 #780038 #68B048 #C088B0 #502860 #A8A080 #E88068",
    "#6AA9DE #5BC98F #D08CE8 #D5DBE1 #00E8F8 #E0E090 #D84880 #B07040 "
    "#4878E0 #708800 #A07088 #A8E878 #F0C0F0 #009098 #788868 #F8B0A8",
)
UNWATCHED = "Ø"  # beside a limit that is shelved or disabled
REDUNDANT = "R"  # beside a value that the redundant loop served
SHAPES = {"high": "▲", "medium": "■", "low": "●"}  # colour never stands alone
_night = False


def colour(name: str) -> QColor:
    return QColor(_COLOURS[name][_night])


def curve_colour(index: int) -> QColor:
    codes = _CURVES[_night].split()
    return QColor(codes[index % len(codes)])


def tint(name: str) -> QColor:
    """Faint enough to read a curve through."""
    ink = colour(name)
    ink.setAlpha(50)
    return ink


def apply(application: QApplication, night: bool) -> None:
    global _night
    _night = night
    roles = {
        "Window": "panel",
        "WindowText": "text",
        "Base": "field",
        "AlternateBase": "panel",
        "Text": "text",
        "Button": "panel",
        "ButtonText": "text",
        "Highlight": "selected",
        "HighlightedText": "text",
        "Link": "accent",
        "PlaceholderText": "faint",
        "Accent": "accent",
    }
    palette = QPalette(colour("panel"), colour("ground"))
    for role, name in roles.items():
        palette.setColor(getattr(QPalette.ColorRole, role), colour(name))
    for role in ("WindowText", "Text", "ButtonText"):
        palette.setColor(QPalette.ColorGroup.Disabled, getattr(QPalette.ColorRole, role), colour("faint"))
    application.setPalette(palette)
    names = {name: pair[night] for name, pair in _COLOURS.items()} | {
        "tick": resources.path_of("tick.svg").as_posix()
    }
    sheet = Template(resources.read_text("style.qss")).safe_substitute(names)
    if sheet != application.styleSheet():
        application.setStyleSheet(sheet)


@cache
def font(pixels: int = 13, bold: bool = False) -> QFont:
    made = QFont(["Segoe UI", "Liberation Sans", "Arial", "DejaVu Sans"])
    made.setPixelSize(pixels)
    made.setBold(bold)
    return made


def picture(svg: str, pixels: int) -> QPixmap:
    pixmap = QPixmap(pixels, pixels)
    pixmap.fill(QColor(0, 0, 0, 0))
    with QPainter(pixmap) as painter:
        QSvgRenderer(svg.encode()).render(painter)
    return pixmap


def logo(pixels: int) -> QPixmap:
    return picture(resources.read_text("rrms.svg"), pixels)


@cache
def _outlines() -> dict[str, str]:
    return tomllib.loads(resources.read_text("icons.toml"))


def icon(name: str) -> QIcon:
    style = 'fill="none" stroke="#A9BCCD" stroke-width="1.7" stroke-linecap="round" stroke-linejoin="round"'
    return QIcon(picture(f'<svg viewBox="0 0 24 24"><path {style} d="{_outlines()[name]}"/></svg>', 72))
