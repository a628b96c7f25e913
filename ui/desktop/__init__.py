"""The Qt application: a module a screen, with the widgets that they share in widgets/."""
