"""The optical switch (6.5.19), which opens one branch at a time."""

from acquisition.links.transport import Conversation, ProtocolError
from acquisition.sentences.nmea import printable
from riser.config import Switch
from riser.words import say


def is_at(talk: Conversation, switch: Switch, position: int) -> bool:
    return _ask(talk, switch.query, switch.answer) == _filled(switch.answer, position)


def select(talk: Conversation, switch: Switch, position: int) -> None:
    reply = _ask(talk, _filled(switch.select, position), switch.accepted)
    if reply != switch.accepted:
        raise ProtocolError(say("command refused"), say("position {} was answered {}", position, reply))


def _filled(template: str, position: int) -> str:
    return template.replace("{position}", f"{position:02d}")


def _ask(talk: Conversation, command: str, expected: str) -> str:
    talk.send(command.encode())
    talk.skip_echo()
    end = expected[-1:].encode()
    reply = talk.take_through(end, 100)
    return printable(reply.removesuffix(end).lstrip()) + expected[-1:]
