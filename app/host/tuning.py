"""What a process of RRMS's own sets before it loads its libraries. None of it changes a result."""

import atexit
import gc
import os
import threading

_START_UP_S = 2.0
_LARGE_BYTES = 30 << 20


def for_a_command() -> None:
    _spare_start_up_the_collector()
    _keep_freed_memory()
    # Our matrices are small, and the library's idle threads would spin on the core that we need.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def _spare_start_up_the_collector() -> None:
    """Loading libraries makes many objects and no garbage. Sifting them took a quarter of a short command."""
    usual = gc.get_threshold()
    gc.set_threshold(0)  # not `disable`, which is the window's: it collects on its own thread alone
    timer = threading.Timer(_START_UP_S, gc.set_threshold, usual)
    timer.daemon = True
    timer.start()
    atexit.register(gc.freeze)


def _keep_freed_memory() -> None:
    """Once glibc has seen a large block freed, it reuses smaller ones instead of mapping each afresh."""
    bytes(_LARGE_BYTES)
