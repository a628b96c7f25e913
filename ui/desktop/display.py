"""Find out whether Qt can run here, before it aborts the process for want of a display or a library."""

import os
import subprocess
import sys

from riser.errors import Refusal

_TRIAL = "from PySide6.QtWidgets import QApplication; QApplication([])"


def require_qt(window: bool) -> None:
    """Refuse unless Qt can show a window or, with `window` false, at least draw off screen."""
    linux = sys.platform not in ("win32", "darwin")
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    named = platform or os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")
    if not window:
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    elif platform in ("offscreen", "minimal") or (linux and not named):
        raise Refusal("There is no display to open a window on.")
    if linux:
        trial = subprocess.run([sys.executable, "-c", _TRIAL], capture_output=True, text=True, check=False)
        if trial.returncode:
            lines = trial.stderr.strip().splitlines() or ["no reason given"]
            cause = lines[-1] if lines[0].startswith("Traceback") else lines[0]
            raise Refusal(f"Qt cannot start ({cause}). The README lists the system libraries that it needs.")
