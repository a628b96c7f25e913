"""A module a screen. To add one, subclass `Screen` and list it in ui.desktop.workspace."""
