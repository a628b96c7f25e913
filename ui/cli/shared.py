"""The data folder, the account and its password: what every command needs."""

from __future__ import annotations

import json
import math
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from riser.errors import Cancelled, Progress, Refusal
from riser.times import parse_time

if TYPE_CHECKING:
    from app.access import Session
    from app.office.places import Place
    from app.station import Station

F = TypeVar("F", bound=Callable[..., Any])
FILE = click.Path(path_type=Path)
RISER = click.IntRange(1, 999_999)


def _remember(context: click.Context, parameter: click.Parameter, value: object) -> None:
    if value is not None:
        context.meta[str(parameter.name)] = value


def with_account(command: F) -> F:
    """Accept --data and --user both before and after the command's name."""
    data = click.option(
        "--data",
        metavar="PLACE",
        callback=_remember,
        expose_value=False,
        help="Data folder, or PostgreSQL URL [RRMS_DATA].",
    )
    user = click.option("--user", callback=_remember, expose_value=False, help="Account [RRMS_USER].")
    return data(user(command))


json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON and nothing else.")


def data_folder() -> Place:
    """Or the office's server."""
    from app.office import places

    named = click.get_current_context().meta.get("data") or os.environ.get("RRMS_DATA")
    return places.place_of(named) if named else places.usual_place()


def named_user() -> str | None:
    return click.get_current_context().meta.get("user") or os.environ.get("RRMS_USER")


def check_password_ahead() -> None:
    """For scripts, which name everything in the environment and run many short commands."""
    place = click.get_current_context().meta.get("data") or os.environ.get("RRMS_DATA")
    user = named_user()
    password = os.environ.get("RRMS_PASSWORD")
    if place and user and password:
        from app.login import passwords

        passwords.check_ahead(Path(place), user, password)


def ask(what: str, variable: str, secret: bool = True, twice: bool = False) -> str:
    if value := os.environ.get(variable):
        return value
    try:
        # Without a terminal the prompt reads standard input, which may be empty.
        if secret and not sys.stdin.isatty():
            return input() or ""
        return str(click.prompt(what, hide_input=secret, confirmation_prompt=twice, err=True))
    except (click.Abort, EOFError):
        raise Refusal(f"{what} is needed. Set {variable}, or run this in a terminal.") from None


def open_station(create: bool = False) -> Station:
    from app.host.logs import log_to
    from app.station import Station

    station = Station(data_folder(), create=create)
    log_to(station.folder)
    station.database.on_wait = lambda: click.echo("Waiting for another seat to finish.", err=True)
    return station


@contextmanager
def logged_in() -> Iterator[Session]:
    from app.usecases import accounts

    with open_station() as station:
        if accounts.needs_setup(station):
            raise Refusal(f"{station.place} has no accounts yet. Run 'rrms init'.")
        user = named_user()
        password = os.environ.get("RRMS_PASSWORD")
        if not password:
            from app.login import saved_secrets

            saved = saved_secrets.load(station.folder)
            if saved and (user or saved[0]).casefold() == saved[0].casefold():
                user, password = saved
        user = user or ask("A user name", "RRMS_USER", secret=False)
        try:
            yield accounts.log_in(station, user, password or ask(f"The password of {user}", "RRMS_PASSWORD"))
        finally:
            _tell_of_damage(station)


def _tell_of_damage(station: Station) -> None:
    if warnings := station.damage_warnings():
        say_all((f"Warning: {warning}" for warning in warnings), err=True)
        with suppress(Refusal):
            station.sync()  # which raises their limits


def interruption() -> threading.Event:
    """Set by Ctrl+C or a polite kill, so that a long command can end in order."""
    event = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: event.set())
    return event


def show(rows: Sequence[dict[str, Any]], as_json: bool, columns: Sequence[str], nothing: str) -> None:
    if as_json:
        click.echo(json.dumps(rows, indent=2))
    elif not rows:
        click.echo(nothing)
    else:
        cells = [list(columns), *([plain(str(row[column])) for column in columns] for row in rows)]
        widths = [min(48, max(map(len, column))) for column in zip(*cells, strict=True)]
        for line in cells:
            click.echo(
                "  ".join(cell.ljust(width) for cell, width in zip(line, widths, strict=True)).rstrip()
            )


def plain(text: str) -> str:
    """Users' text must not steer the terminal."""
    return "".join(character if character.isprintable() else " " for character in text)


riser_option = click.option("--riser", "number", type=RISER, required=True, metavar="N")


def with_interval(command: F) -> F:
    """--from and --to, as start_s and end_s. An end that is left open is infinite."""

    def option(flag: str, name: str, default: float, text: str) -> Callable[[F], F]:
        return click.option(
            flag,
            name,
            metavar="TIME",
            help=text,
            callback=lambda _, __, value: default if value is None else parse_time(value),
        )

    start = option(
        "--from",
        "start_s",
        -math.inf,
        "First time to include, such as 2026-03-14T08:00:00Z. UTC unless it says.",
    )
    return start(option("--to", "end_s", math.inf, "First time to leave out.")(command))


def pairs(texts: Sequence[str], form: str) -> dict[str, str]:
    if wrong := [text for text in texts if "=" not in text]:
        raise Refusal(f"'{wrong[0]}' is not in the form {form}.")
    return {key.strip(): value.strip() for key, _, value in (text.rpartition("=") for text in texts)}


def say_all(lines: Iterable[str], err: bool = False) -> None:
    for line in lines:
        click.echo(plain(line), err=err)


@contextmanager
def progress_bar(label: str) -> Iterator[Progress]:
    """Drawn on a terminal only. Ctrl+C cancels the work in order."""
    stop = interruption()
    with click.progressbar(length=1000, label=label, file=sys.stderr, hidden=not sys.stderr.isatty()) as bar:

        def progress(share: float) -> None:
            if stop.is_set():
                raise Cancelled("Cancelled.")
            bar.update(max(0, int(1000 * share) - bar.pos))

        yield progress
