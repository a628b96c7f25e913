"""The Limits screen: a module for each of its tabs."""

from ui.desktop.screens.limits.screen import LimitsScreen as LimitsScreen
