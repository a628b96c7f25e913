"""Every riser in service, at a glance."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QGridLayout

from riser import tags
from riser.config import Riser
from riser.words import joined, say
from ui.desktop import theme
from ui.desktop.desk import Desk, Screen
from ui.desktop.snapshot import Snapshot
from ui.desktop.widgets.basics import (
    STRETCH,
    Label,
    OneLine,
    button,
    column,
    empty_state,
    row,
    scrolled,
    set_tone,
)
from ui.desktop.widgets.bullseye import Bullseye
from ui.desktop.widgets.values import ValueList

_SHOWN = (
    "TOP_ANGLE",
    "TOP_PITCH",
    "TOP_ROLL",
    "AXIAL_TENSION",
    "EFFECTIVE_TENSION",
    "BENDING_MOMENT",
    "HOOP_STRESS",
)
_BRIEF = ("TOP_ANGLE", "AXIAL_TENSION", "BENDING_MOMENT")
_CARDS_AT_ONCE = 6  # drawn in one turn, so that a click never waits for a whole fleet
_TURN_MS = 15


def standing(snapshot: Snapshot, riser: Riser) -> tuple[str, str]:
    """A riser's state in a few words, and their tone."""
    live = snapshot.riser(riser.number)
    states = snapshot.limits_of(riser.number)
    if riser.number in snapshot.disconnected:
        return say("disconnected"), "dim"
    if live is None:
        return say("no live data"), "dim"
    if lasting := [state for state in states if state.in_condition]:
        severity = "high" if any(state.severity == "high" for state in lasting) else "medium"
        return say("{} {} {limit|limits}", theme.SHAPES[severity], len(lasting)), severity
    if faulty := [health for health in live.units.values() if not health.ok]:
        return joined(" ", [theme.SHAPES["high"], faulty[0].word]), "high"
    if states:
        return say("returned, unacknowledged"), ""
    if any(state.in_condition for state in snapshot.limits_of(riser.number, shelved=True)):
        return joined(" ", [theme.UNWATCHED, say("shelved, in condition")]), "low"
    return say("normal"), "dim"


def redundant_words(snapshot: Snapshot, riser: Riser) -> str:
    """What the badge beside a value means, while there is one."""
    gratings = tags.redundant_gratings(snapshot.values(riser.number).get(tags.REDUNDANT_GRATINGS, 0))
    if not gratings:
        return ""
    which = ", ".join(gratings) if len(gratings) <= 3 else say("{} gratings", len(gratings))
    return say("{}: redundant loop serves {}", theme.REDUNDANT, which)


class RiserCard(QFrame):
    def __init__(self, desk: Desk, riser: Riser, brief: bool, pictures: bool = True) -> None:
        super().__init__()
        self.setObjectName("card")
        self._desk = desk
        self.riser = riser
        self.state = Label()
        self.values = ValueList()
        self._bullseye = Bullseye() if pictures and not brief else None
        self.values.arrange(
            riser, [name for name in (_BRIEF if brief else _SHOWN) if name in riser.tag_names]
        )
        self.values.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._place = joined(" · ", [say("Riser {}", riser.number), riser.function, riser.position])
        self._spare = ""  # what is said of the redundant loop in its stead
        self._about = OneLine(self._place, tone="dim")
        picture = [self._bullseye] if self._bullseye else []
        for each in picture:
            each.setFixedHeight(215)
        self.setLayout(
            column(
                row((OneLine(riser.name, "title"), 1), self.state),
                self._about,
                *picture,
                self.values,
                STRETCH,
                margin=12,
                gap=4,
            )
        )
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def put(self, snapshot: Snapshot) -> None:
        words, tone = standing(snapshot, self.riser)
        self.state.set(words, tone)
        set_tone(self, tone)
        spare = redundant_words(snapshot, self.riser)
        if spare != self._spare:
            self._spare = spare
            self._about.set(spare or self._place, "low" if spare else "dim")
        self.values.put(snapshot, self.riser.number)
        if self._bullseye:
            self._bullseye.put(snapshot, self.riser)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._desk.riser = self.riser.number
        self._desk.show("riser")


class OverviewScreen(Screen):
    def __init__(self, desk: Desk, pictures: bool = True) -> None:
        super().__init__(desk)
        self._pictures = pictures
        self.cards: list[RiserCard] = []
        self._grid = QGridLayout()
        self._columns = 0
        self._snapshot = desk.snapshot
        self._due: list[RiserCard] = []
        self._turns = QTimer(self, interval=_TURN_MS, singleShot=True)
        self._turns.timeout.connect(self._put_some)
        self._grid.setSpacing(10)
        self._area = scrolled(column(self._grid, STRETCH, margin=10))
        self._empty = no_risers(desk)
        self.setLayout(column(self._area, self._empty))

    def tick(self, snapshot: Snapshot) -> None:
        risers = snapshot.site.in_service
        brief = len(risers) > 4
        card_px = 300 if brief else 290
        columns = max(1, self.width() // card_px)
        columns = min(columns, max(3, len(risers)))
        if risers != [card.riser for card in self.cards] or columns != self._columns:
            for card in self.cards:
                card.hide()
                card.deleteLater()
            self.cards = [RiserCard(self.desk, riser, brief, self._pictures) for riser in risers]
            self._columns = columns
            self._due = []
            for index, card in enumerate(self.cards):
                self._grid.addWidget(card, *divmod(index, columns))
            for index in range(max(columns, self._grid.columnCount())):
                self._grid.setColumnStretch(index, 1 if index < columns else 0)
        self._area.setVisible(bool(risers))
        self._empty.setVisible(not risers)
        self._snapshot = snapshot
        self._due += [card for card in self.cards if card not in self._due]
        self._put_some()

    def _put_some(self) -> None:
        for card in self._due[:_CARDS_AT_ONCE]:
            card.put(self._snapshot)
        del self._due[:_CARDS_AT_ONCE]
        if self._due:
            self._turns.start()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.tick(self.desk.snapshot)


def no_risers(desk: Desk) -> QFrame:
    advice = say("A privileged user adds one under Setup, or loads a site file there.")
    return empty_state(
        say("No riser is in service yet"),
        advice,
        button(say("Open Setup"), lambda: desk.show("setup"), "primary"),
    )
