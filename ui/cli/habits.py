"""A Brazilian operator's habits on the command line: the decimal comma, tonnes and local time."""

import re
from dataclasses import replace
from typing import Any

import click
from click.types import FloatParamType

from riser import habits
from ui.cli.shared import F


def _with_point(value: Any, param: click.Parameter | None, context: click.Context | None) -> Any:
    if not isinstance(value, str) or "," not in value:
        return value
    text = value.strip()
    if re.fullmatch(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}", text):
        either = f"{text.replace(',', '')} or {text.replace(',', '.')}"
        raise click.BadParameter(f"'{text}' can be read two ways. Type {either}.", context, param)
    if not re.fullmatch(r"[+-]?[0-9]*,[0-9]+([eE][+-]?[0-9]+)?", text):
        advice = "Write it with one decimal mark, and no thousands separator."
        raise click.BadParameter(f"'{text}' is not a number. {advice}", context, param)
    return text.replace(",", ".")


class _Number(FloatParamType):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        return super().convert(_with_point(value, param, ctx), param, ctx)


class _NumberRange(click.FloatRange):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        return super().convert(_with_point(value, param, ctx), param, ctx)


def accept_decimal_commas(command: click.Command) -> None:
    """In each option and argument that takes a real number, of this command and of those under it."""
    for parameter in command.params:
        kind = parameter.type
        if isinstance(kind, click.FloatRange):
            parameter.type = _NumberRange(kind.min, kind.max, kind.min_open, kind.max_open, kind.clamp)
        elif isinstance(kind, FloatParamType):
            parameter.type = _Number()
    if isinstance(command, click.Group):
        for each in command.commands.values():
            accept_decimal_commas(each)


def _choose_units(_: click.Context, __: click.Parameter, units: str) -> None:
    habits.use(replace(habits.in_use(), tonnes=units == "tf"))


def _choose_zone(_: click.Context, __: click.Parameter, zone: str) -> None:
    try:
        if zone not in ("", habits.COMPUTERS_ZONE):
            habits.fixed_zone(zone)
    except ValueError:
        raise click.BadParameter(f"'{zone}' is not an offset such as -03:00, nor 'computer'.") from None
    habits.use(replace(habits.in_use(), zone=zone))


def with_habits(command: F) -> F:
    """For a command that makes a report."""
    units = click.option(
        "--units",
        type=click.Choice(["kN", "tf"]),
        default="kN",
        callback=_choose_units,
        expose_value=False,
        help="Of the report's loads. JSON keeps kN.",
    )
    zone = click.option(
        "--local-time",
        default="",
        metavar="ZONE",
        callback=_choose_zone,
        expose_value=False,
        help="Show it beside UTC: an offset such as -03:00, or 'computer'.",
    )
    return units(zone(command))
