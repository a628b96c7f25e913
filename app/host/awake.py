"""Keep Windows awake, and RRMS running, while it acquires."""

import ctypes
import sys
from collections.abc import Iterator
from contextlib import contextmanager

_CONTINUOUS = 0x8000_0000
_SYSTEM_REQUIRED = 0x1
_DISPLAY_REQUIRED = 0x2
_SYSTEM_REQUEST = 1
_EXECUTION_REQUEST = 3
_SIMPLE_STRING = 1


class _Reason(ctypes.Structure):
    """REASON_CONTEXT. The text shares a union with a longer form, which `rest` makes room for."""

    _fields_ = (
        ("version", ctypes.c_uint32),
        ("flags", ctypes.c_uint32),
        ("text", ctypes.c_wchar_p),
        ("rest", ctypes.c_uint64 * 2),
    )


def stay_awake() -> bool:
    """Keep Windows from sleeping while the calling thread lives. Return whether it agreed.

    The display is held on too, since Modern Standby begins when it goes off.
    """
    if sys.platform == "win32":
        state = ctypes.c_uint(_CONTINUOUS | _SYSTEM_REQUIRED | _DISPLAY_REQUIRED)
        return bool(ctypes.windll.kernel32.SetThreadExecutionState(state))
    return False


@contextmanager
def kept_running() -> Iterator[None]:
    """Ask Modern Standby not to suspend this process, should the display go off all the same."""
    if sys.platform == "win32":
        kernel = ctypes.WinDLL("kernel32")
        kernel.PowerCreateRequest.restype = ctypes.c_void_p
        reason = _Reason(0, _SIMPLE_STRING, "RRMS is recording risers")
        request = ctypes.c_void_p(kernel.PowerCreateRequest(ctypes.byref(reason)))
        # If Windows refused the request, these calls fail harmlessly, and acquisition goes on without it.
        for kind in (_SYSTEM_REQUEST, _EXECUTION_REQUEST):
            kernel.PowerSetRequest(request, kind)
        try:
            yield
        finally:
            for kind in (_SYSTEM_REQUEST, _EXECUTION_REQUEST):
                kernel.PowerClearRequest(request, kind)
            kernel.CloseHandle(request)
    else:
        yield
