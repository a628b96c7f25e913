"""The mask editor (6.9.11): see sentences, click a field to say what it holds, and watch the values."""

import re
from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from acquisition.sentences.decoder import Decoder, suggest_presets
from acquisition.sentences.mask_editing import placeholders, with_field
from acquisition.sentences.masks import expand
from acquisition.sentences.nmea import Framer, Sentence, kind_of
from riser.errors import Refusal
from riser.words import joined, local, message_of, say, tr
from ui.desktop.widgets.basics import STRETCH, Label, boxed, button, caption, column, hint, row, scrolled
from ui.desktop.widgets.forms import TextField
from ui.desktop.widgets.table import ListTable

_QUANTITIES = {"roll": say("roll"), "pitch": say("pitch"), "heading": say("heading")}


class MaskEditor(QWidget):
    def __init__(self, mask: TextField, needs: tuple[str, ...]) -> None:
        super().__init__()
        self._mask = mask
        self._needs = needs
        self._seen: dict[str, Sentence] = {}
        self._fields_of: tuple[str, int] | None = None
        self.field_buttons: list[QPushButton] = []
        self.sentences = ListTable((say("Sentences"),), say("Press Listen, or paste a sentence below."))
        self.sentences.setSelectionMode(ListTable.SelectionMode.SingleSelection)
        self.pasted = TextField(say("Paste a sentence here"), width=0)
        self.decoded = Label(kind="heading", wrap=True)
        self.suggestion = button("", lambda: self._mask.put(self._suggested))
        self._suggested = ""
        self._fields = scrolled(QWidget())
        self._fields.setFixedHeight(64)
        advice = hint(say("Select a sentence, then click a field to say what it holds."))
        self.setLayout(
            column(
                (self.sentences, 1),
                self.pasted,
                advice,
                self._fields,
                row((self.decoded, 1), self.suggestion),
                gap=6,
            )
        )
        self.pasted.textChanged.connect(lambda text: self.see([text], choose=True))
        self.sentences.clicked.connect(lambda: self._show())
        mask.textChanged.connect(lambda: self._show())
        self.forget()

    def forget(self) -> None:
        self._seen = {}
        self.see([])

    def see(self, lines: Sequence[str], choose: bool = False) -> None:
        found = [
            line for line in Framer().feed("\n".join([*lines, ""]).encode()) if isinstance(line, Sentence)
        ]
        self._seen |= {kind_of(sentence): sentence for sentence in found}
        self.sentences.put([(self._seen[kind].text,) for kind in sorted(self._seen)], keys=sorted(self._seen))
        if found and (choose or not self.sentences.chosen()):
            self.sentences.choose([kind_of(found[-1])])
        self._show()
        if choose and lines[0].strip() and not found:
            self.decoded.set(
                say("That is not a whole sentence with a right checksum. Paste it from its $ to its end."),
                "error",
            )

    def assign(self, index: int, placeholder: str) -> None:
        self._mask.put(
            with_field(self._mask.text(), self._seen[self.sentences.chosen()[0]], index, placeholder)
        )

    def _show(self) -> None:
        fitting = suggest_presets(self._seen.values(), self._needs)
        self._suggested = (
            fitting[0] if fitting and expand(self._mask.text()) not in map(expand, fitting) else ""
        )
        self.suggestion.setText(caption(say("Use the preset {}", self._suggested)))
        self.suggestion.setVisible(bool(self._suggested))
        self._show_fields(next((self._seen[kind] for kind in self.sentences.chosen()), None))
        try:
            decoder = Decoder(self._mask.text(), self._needs)
        except Refusal as refusal:
            if self._mask.text():
                self.decoded.set(message_of(refusal), "error")
            else:
                self.decoded.set("")
            return
        results = [decoder.decode(sentence) for sentence in self._seen.values()]
        values = {name: value for result in results for name, value in result.values.items()}
        if details := [result.detail for result in results if result.detail]:
            self.decoded.set(details[0], "error")
        elif self._seen and not values:
            self.decoded.set(
                say("None of these sentences matches the mask. Choose a preset, or click the fields."),
                "error",
            )
        else:
            found = [name for name in self._needs if name in values]
            readings = [say("{} {:.3f}°", _QUANTITIES[name], values[name]) for name in found]
            self.decoded.set(joined("    ", readings))

    def _show_fields(self, sentence: Sentence | None) -> None:
        shape = (kind_of(sentence), len(sentence.fields)) if sentence else None
        if shape != self._fields_of:  # else an open menu would be pulled from under the pointer
            self._fields_of = shape
            count = len(sentence.fields) if sentence else 0
            self.field_buttons = [self._field_button(index) for index in range(1, count)]
            self._fields.setWidget(boxed(row(*self.field_buttons, STRETCH, gap=3)))
        held = placeholders(self._mask.text(), sentence) if sentence else []
        for index, made in enumerate(self.field_buttons, start=1):
            assert sentence
            quantity = next(
                (word for name, word in _QUANTITIES.items() if re.match(rf"\{{-?{name}", held[index])), ""
            )
            made.setText(caption(joined("\n", [sentence.fields[index] or " ", quantity or "·"])))
            made.setChecked(bool(quantity))

    def _field_button(self, index: int) -> QPushButton:
        made = QPushButton()
        made.setCheckable(True)
        menu = QMenu(made)
        made.setMenu(menu)
        for name in self._needs:
            menu.addAction(local(_QUANTITIES[name]), partial(self.assign, index, f"{{{name}}}"))
            menu.addAction(
                tr("{}, with the opposite sign", _QUANTITIES[name]),
                partial(self.assign, index, f"{{-{name}}}"),
            )
        menu.addAction(tr("not used"), partial(self.assign, index, "{}"))
        return made
