"""Labels, buttons, layouts and cards. Every text goes through `local`, and none is ever taken for markup."""

import html
from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QCheckBox,
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QScrollArea,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from riser.errors import Cancelled, Refusal
from riser.words import local, message_of

STRETCH = None
Part = QWidget | QLayout | tuple[QWidget | QLayout, int] | None  # with a stretch factor; or just stretch


def set_tone(widget: QWidget, tone: str) -> None:
    if (widget.property("tone") or "") != tone:
        widget.setProperty("tone", tone)
        for each in (widget, *widget.findChildren(QLabel)):
            each.style().polish(each)
        widget.update()


def caption(text: str) -> str:
    """For buttons and tabs, where & would mark a shortcut."""
    return local(text).replace("&", "&&")


class Label(QLabel):
    def __init__(self, text: str = "", kind: str = "", tone: str = "", wrap: bool = False) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
        self.setProperty("kind", kind)
        self.set(text, tone)

    def set(self, text: str, tone: str = "") -> None:
        self.setText(local(text))
        set_tone(self, tone)


def hint(text: str) -> Label:
    return Label(text, tone="dim", wrap=True)


class OneLine(Label):
    """Gives way with an ellipsis, instead of pushing its neighbours off the screen."""

    def set(self, text: str, tone: str = "") -> None:
        before = self.text()
        super().set(text, tone)
        if self.text() != before:
            self.setToolTip(f"<p>{html.escape(self.text())}</p>" if text else "")

    def minimumSizeHint(self) -> QSize:
        return QSize(20, super().minimumSizeHint().height())

    def fitted(self) -> str:
        return self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, self.width())

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.drawText(self.rect(), self.alignment(), self.fitted())


class FewLines(OneLine):
    """Two lines high, so that its neighbours seldom move. It grows to four before it gives way."""

    def set(self, text: str, tone: str = "") -> None:
        before = self.text()
        super().set(text, tone)
        if self.text() != before:
            self._make_room()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._make_room()

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()

    def fitted(self) -> str:
        metrics = self.fontMetrics()
        lines: list[str] = []
        for word in self.text().split():
            if lines and (
                len(lines) == 4 or metrics.horizontalAdvance(f"{lines[-1]} {word}") <= self.width()
            ):
                lines[-1] += f" {word}"
            else:
                lines.append(word)
        return "\n".join(
            metrics.elidedText(line, Qt.TextElideMode.ElideRight, self.width()) for line in lines
        )

    def _make_room(self) -> None:
        lines = max(2, self.fitted().count("\n") + 1)
        self.setFixedHeight(lines * self.fontMetrics().lineSpacing() + 2)


class Notice(Label):
    """The outcome of what the user just did. It takes no room while it has nothing to say."""

    def __init__(self) -> None:
        super().__init__(wrap=True)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)

    def set(self, text: str, tone: str = "") -> None:
        super().set(text, tone)
        if self.parent() or not text:
            self.setVisible(bool(text))

    def fail(self, refusal: Refusal) -> None:
        self.set(message_of(refusal), "" if isinstance(refusal, Cancelled) else "error")


def button(text: str, action: Callable[[], object], kind: str = "", enabled: bool = True) -> QPushButton:
    made = QPushButton(caption(text))
    made.setEnabled(enabled)
    made.setProperty("kind", kind)
    made.clicked.connect(lambda: action())
    return made


def toggle(text: str, action: Callable[[], object]) -> QPushButton:
    """A button that stays down."""
    made = button(text, action)
    made.setCheckable(True)
    return made


def tick_box(text: str) -> QCheckBox:
    return QCheckBox(caption(text))


class Choice(QComboBox):
    def __init__(self, options: Mapping[Any, str] | None = None) -> None:
        super().__init__(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self._options: list[tuple[Any, str]] = []
        self.offer(options or {})

    def offer(self, options: Mapping[Any, str]) -> None:
        """The one chosen stays so, if it is still among them."""
        if self._options != list(options.items()):
            chosen = self.get()
            self._options = list(options.items())
            self.clear()
            self.addItems([local(text) for text in options.values()])
            self.put(chosen)

    def get(self) -> Any:
        if not 0 <= self.currentIndex() < len(self._options):
            return None
        key, _ = self._options[self.currentIndex()]
        return key

    def put(self, value: Any) -> None:
        self.setCurrentIndex(next((i for i, (key, _) in enumerate(self._options) if key == value), 0))

    def sizeHint(self) -> QSize:
        return super().sizeHint().boundedTo(QSize(420, 100))

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint().boundedTo(QSize(130, 100))  # a long name must not widen the window

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # scrolling past it must not change a setting


def _filled(layout: QBoxLayout, parts: tuple[Part, ...], margin: int, gap: int) -> QBoxLayout:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(gap)
    for part in parts:
        item, stretch = part if isinstance(part, tuple) else (part, 0)
        if item is STRETCH:
            layout.addStretch(1)
        elif isinstance(item, QLayout):
            layout.addLayout(item, stretch)
        else:
            layout.addWidget(item, stretch)
    return layout


def row(*parts: Part, margin: int = 0, gap: int = 8) -> QBoxLayout:
    return _filled(QHBoxLayout(), parts, margin, gap)


def column(*parts: Part, margin: int = 0, gap: int = 8) -> QBoxLayout:
    return _filled(QVBoxLayout(), parts, margin, gap)


def boxed(layout: QLayout, name: str = "") -> QFrame:
    frame = QFrame()
    frame.setObjectName(name)
    frame.setLayout(layout)
    return frame


def card(title: str, *parts: Part) -> QFrame:
    heading = [Label(title, "heading")] if title else []
    return boxed(column(*heading, *parts, margin=10, gap=6), "card")


def scrolled(content: QWidget | QLayout) -> QScrollArea:
    area = QScrollArea(widgetResizable=True)
    area.setWidget(boxed(content) if isinstance(content, QLayout) else content)
    return area


def tabs(pages: Mapping[str, QWidget]) -> QTabWidget:
    made = QTabWidget()
    for title, page in pages.items():
        made.addTab(page, caption(title))
    return made


def empty_state(title: str, advice: str, *buttons: QPushButton) -> QFrame:
    """What an empty screen says: what to do next."""
    labels = Label(title, "title"), hint(advice)
    for label in labels:
        label.setAlignment(Qt.AlignmentFlag.AlignCenter)
    return boxed(column(STRETCH, *labels, row(STRETCH, *buttons, STRETCH), STRETCH, margin=30, gap=12))
