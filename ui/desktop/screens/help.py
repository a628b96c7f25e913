"""The manual, offline."""

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextCursor, QTextDocument
from PySide6.QtWidgets import QListWidget, QTextBrowser

import resources
from riser.words import tr
from ui.desktop.desk import Desk, Screen
from ui.desktop.widgets.basics import row

_PICTURE_PX = 820


class HelpScreen(Screen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        folder = resources.manual_folder()
        first = tr("manual.md")
        self._pages = sorted(
            folder.glob("*.md"),
            key=lambda page: (page.name != first, not page.name.startswith("manual"), page.name),
        )
        self.contents = QListWidget()
        self.text = QTextBrowser(openLinks=False)
        self.contents.addItems(
            [page.read_text(encoding="utf-8").partition("\n")[0].lstrip("# ") for page in self._pages]
        )
        self.contents.setWordWrap(True)
        self.contents.setFixedWidth(230)
        self.text.setSearchPaths([str(folder)])
        self.text.document().setDocumentMargin(18)
        self.contents.currentRowChanged.connect(self._open)
        self.text.anchorClicked.connect(self._follow)
        self.setLayout(row(self.contents, (self.text, 1), margin=10))
        self.contents.setCurrentRow(0)

    def _open(self, index: int) -> None:
        self.text.setMarkdown(self._pages[index].read_text(encoding="utf-8"))
        block = self.text.document().begin()
        while block.isValid():
            cursor = QTextCursor(block)
            spacing = block.blockFormat()
            if spacing.headingLevel():
                spacing.setTopMargin(18)
                spacing.setBottomMargin(6)
                cursor.setBlockFormat(spacing)
            cursor.movePosition(QTextCursor.MoveOperation.NextCharacter, QTextCursor.MoveMode.KeepAnchor)
            if cursor.charFormat().isImageFormat():
                picture = cursor.charFormat().toImageFormat()
                picture.setWidth(_PICTURE_PX)
                self._shrink(picture.name())
                cursor.setCharFormat(picture)
                spacing.setTopMargin(10)
                cursor.setBlockFormat(spacing)
            block = block.next()

    def _shrink(self, name: str) -> None:
        """The browser's own scaling drops pixels, which makes small text unreadable."""
        image = QImage(str(resources.manual_folder() / name)).scaledToWidth(
            round(_PICTURE_PX * self.devicePixelRatio()), Qt.TransformationMode.SmoothTransformation
        )
        self.text.document().addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), image)

    def _follow(self, link: QUrl) -> None:
        names = [page.name for page in self._pages]
        if link.fileName() in names:
            self.contents.setCurrentRow(names.index(link.fileName()))
