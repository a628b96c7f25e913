"""Text for people. It is made and stored in English, and can be said again in the reader's language.

In a template, {limit|limits} is the singular and the plural. It agrees with the last number before it or,
where there is none, with the first after it.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from riser import habits

_FIELD = re.compile(r"\{\{|\}\}|\{([^{}]*)\}")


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
    words = Words(_agreed(template, plain).format(*plain) if plain else template)
    words.template = str(template)
    words.values = plain
    return words


def joined(separator: str, parts: Iterable[object]) -> str:
    present = [part for part in parts if part != ""]
    return say(separator.join("{}" for _ in present), *present)


def message_of(error: BaseException) -> str:
    return error.args[0] if len(error.args) == 1 and isinstance(error.args[0], str) else str(error)


def local(text: str) -> str:
    """In the language in use, and by the reader's habits."""
    if not isinstance(text, Words):
        return habits.plain(text)
    template = _translate(text.template) or text.template
    values = [habits.Finished(local(value)) if isinstance(value, Words) else value for value in text.values]
    return habits.filled(_agreed(template, values), values) if values else template


def figure(value: float, form: str = "g") -> str:
    """A number alone, which will be shown with the reader's decimal mark."""
    return say(f"{{:{form}}}", float(value))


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


def _agreed(template: str, values: Sequence[object]) -> str:
    """With each singular or plural chosen."""
    if "|" not in template:
        return template
    fields = [match for match in _FIELD.finditer(template) if match[1] is not None and "|" not in match[1]]
    placed = {
        match.start(): values[int(re.split("[:!]", match[1])[0] or i)] for i, match in enumerate(fields)
    }
    numbers = {place: value for place, value in placed.items() if isinstance(value, int | float)}

    def chosen(match: re.Match[str]) -> str:
        if "|" not in match[0]:
            return match[0]
        singular, plural = match[1].split("|")
        before = [value for place, value in numbers.items() if place < match.start()]
        count = before[-1] if before else next(iter(numbers.values()), None)
        return singular if count == 1 else plural

    return _FIELD.sub(chosen, template)
