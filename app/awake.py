import sys

_CONTINUOUS, _SYSTEM_REQUIRED = 0x8000_0000, 0x1


def stay_awake() -> bool:
    """Keep Windows from sleeping while the calling thread lives. Return whether it agreed."""
    if sys.platform == "win32":
        import ctypes

        return bool(
            ctypes.windll.kernel32.SetThreadExecutionState(ctypes.c_uint(_CONTINUOUS | _SYSTEM_REQUIRED))
        )
    return False
