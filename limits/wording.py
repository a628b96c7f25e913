"""A limit's figures, and what was done to it, in an operator's words."""

import re

from riser import tags
from riser.events import LimitEvent, LimitState
from riser.times import length_words
from riser.words import say


def peak_words(limit: LimitEvent | LimitState) -> str:
    """Only a range limit has a peak."""
    name = tags.split_tag(limit.tag)[1]
    return "" if limit.peak is None or name not in tags.TAGS else tags.shown(name).with_unit(limit.peak)


def duration_words(event: LimitEvent) -> str:
    if event.event != "raised":
        return ""
    return say("not ended") if event.duration_s is None else length_words(event.duration_s)


def action_words(action: str) -> str:
    """An audit entry's action is stored in English, and some end in a number."""
    match = re.fullmatch("(.* )([0-9]+)", action)
    return say(match[1] + "{}", match[2]) if match else say(action)
