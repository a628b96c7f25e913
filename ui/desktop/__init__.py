"""The Qt application: the window, its screens and their widgets."""
