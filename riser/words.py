"""Text for people. It is made and stored in English, and can be said again in the reader's language."""

from collections.abc import Callable, Iterable
from typing import Any


class Words(str):
    """English text that remembers its template.

    A plain `str` inside it, such as a name, is never translated.
    """

    template: str
    values: tuple["str | int | float", ...]


_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def say(template: str, *values: object) -> str:
    """The template is a literal, so that it reaches the catalogue. An exception stands for its message."""
    plain = tuple(map(_plain, values))
    words = Words(template.format(*plain) if plain else template)
    words.template, words.values = str(template), plain
    return words


def joined(separator: str, parts: Iterable[object]) -> str:
    present = [part for part in parts if part != ""]
    return say(separator.join("{}" for _ in present), *present)


def message_of(error: BaseException) -> str:
    return error.args[0] if len(error.args) == 1 and isinstance(error.args[0], str) else str(error)


def local(text: str) -> str:
    """In the language in use."""
    if not isinstance(text, Words):
        return text
    template = _translate(text.template) or text.template
    values = [local(value) if isinstance(value, str) else value for value in text.values]
    return template.format(*values) if values else template


def tr(template: str, *values: object) -> str:
    return local(say(template, *values))


def packed(text: object) -> Any:
    """As data for JSON."""
    return [text.template, *map(packed, text.values)] if isinstance(text, Words) else text


def unpacked(data: Any) -> Any:
    return say(data[0], *map(unpacked, data[1:])) if isinstance(data, list) else data


def _plain(value: object) -> str | int | float:
    if isinstance(value, BaseException):
        return message_of(value)
    return value if isinstance(value, str | int | float) else str(value)
