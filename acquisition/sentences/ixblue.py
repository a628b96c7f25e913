"""The status word of an iXblue (Exail) unit's `$PHINF` sentence."""

import re

_ATTITUDE_UNIT_BITS = {"heading": 1 << 0, "roll": 1 << 1, "pitch": 1 << 2}
# A navigation unit may send its own word, whose low bits mean "aiding received". Its mode gives it away.
_NAVIGATION_MODES = 0xF000_0000
_NAVIGATION_INVALID = 1 << 26 | 1 << 31  # attitude invalid; failure


def is_valid(word: str, quantity: str) -> bool:
    if not re.fullmatch("[0-9A-Fa-f]{8}", word):
        return False
    bits = int(word, 16)
    if bits & _NAVIGATION_MODES:
        return not bits & _NAVIGATION_INVALID
    return not bits & _ATTITUDE_UNIT_BITS[quantity]
