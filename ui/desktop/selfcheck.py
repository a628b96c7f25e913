"""The desktop's part of `rrms selftest`."""

import numpy as np
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QWidget

import resources
from riser.report import Plot, Series
from riser.words import tr
from ui.desktop import language, theme
from ui.desktop.application import make_application
from ui.desktop.widgets.report_view import SeriesView


def pixels_of_first_curve(widget: QWidget) -> int:
    image = widget.grab().toImage().convertToFormat(QImage.Format.Format_RGB32)
    return int(np.count_nonzero(np.frombuffer(image.constBits(), np.uint32) == theme.curve_colour(0).rgb()))


def curve_pixels() -> int:
    """Some releases of Qt draw axes, but no curve."""
    application = make_application()
    x = np.arange(1000.0)
    view = SeriesView(Plot("", "x", "y", [Series("", x, np.sin(x / 30))]))
    view.resize(500, 300)
    view.show()
    application.processEvents()
    count = pixels_of_first_curve(view)
    view.close()
    return count


def has_portuguese_and_manual() -> bool:
    language.use("pt")
    page = tr("manual.md")
    language.use("en")
    return page != tr("manual.md") and (resources.manual_folder() / page).is_file()
