"""The History screen, with a module for each of its jobs."""

from ui.desktop.screens.history.details import Catalogue as Catalogue
from ui.desktop.screens.history.details import catalogue_of as catalogue_of
from ui.desktop.screens.history.output import DATA_FILES as DATA_FILES
from ui.desktop.screens.history.screen import HistoryScreen as HistoryScreen
from ui.desktop.screens.history.screen import show_in_history as show_in_history
