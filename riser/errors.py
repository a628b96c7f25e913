"""How work is refused, watched and cancelled."""

from collections.abc import Callable


class Refusal(Exception):
    """Something that cannot be done, with a message fit to show the user as it is."""


class Cancelled(Refusal):
    """Raised by a `Progress` to stop the work that called it."""


Progress = Callable[[float], None]  # told the share done, from 0 to 1


def unwatched(share: float) -> None:
    """The `Progress` of work that nobody watches."""


def part_of(progress: Progress, start: float, end: float) -> Progress:
    return lambda share: progress(start + share * (end - start))
