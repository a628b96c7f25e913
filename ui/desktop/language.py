"""English or Brazilian Portuguese, through Qt's translators."""

from functools import cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

import resources
from riser import habits, words

LANGUAGES = {"en": "English", "pt": "Português"}
CONTEXT = "rrms"


def system_language() -> str:
    spoken = (name[:2] for name in QLocale.system().uiLanguages())
    return next((code for code in spoken if code in LANGUAGES), "en")


@cache
def _portuguese() -> tuple[QTranslator, QTranslator]:
    ours = QTranslator()
    qts = QTranslator()
    ours.load(str(resources.path_of("translations/rrms_pt_BR.qm")))
    qts.load("qtbase_pt_BR", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
    return ours, qts


@cache
def _in_portuguese(template: str) -> str:
    ours, _ = _portuguese()
    return ours.translate(CONTEXT, template) or template


def use(code: str) -> None:
    words.use_translator(_in_portuguese if code == "pt" else str)
    habits.use_brazilian(code == "pt")
    if QCoreApplication.instance():  # for Qt's own dialogs and menus
        _, qts = _portuguese()
        if code == "pt":
            QCoreApplication.installTranslator(qts)
        else:
            QCoreApplication.removeTranslator(qts)
