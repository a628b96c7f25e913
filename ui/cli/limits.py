"""limits active, log, ack, shelve and set."""

import re
from pathlib import Path

import click

from riser.errors import Refusal
from riser.events import LogFilter
from riser.times import iso
from riser.words import say
from ui.cli.shared import FILE, json_option, logged_in, say_all, show, with_account, with_interval

_UNITS_S = {"s": 1, "min": 60, "m": 60, "h": 3600, "d": 86_400}


@click.group()
def limits() -> None:
    """See, acknowledge and shelve limits."""


@limits.command()
@json_option
@with_account
def active(as_json: bool) -> None:
    """List the active limits: live ones worst first, then the shelved and the imported."""
    from app.usecases import limits
    from limits.board import board_of

    with logged_in() as session:
        states = limits.active(session)
        now_s = session.station.now()
        shelved = {shelf.id for shelf in limits.shelved(session)}
        unwatched = len(shelved) + len(limits.disabled(session))
        floods = [each for each in board_of(states, shelved, session.station.site).entries if each.is_flood]
    causes = {key: flood.head.message for flood in floods for key in flood.ids}
    rows = [
        {
            key: getattr(s, key)
            for key in (
                "id",
                "tag",
                "level",
                "severity",
                "message",
                "acknowledged",
                "in_condition",
                "imported",
            )
        }
        | {
            "state": "shelved" if s.id in shelved else s.words,
            "shelved": s.id in shelved,
            "cause": causes.get(s.id),
            "peak": s.peak,
            "duration_s": s.duration_s(now_s),
            "raised_utc": iso(s.raised_s),
            "acknowledged_by": s.acknowledged_by or None,
            "acknowledged_utc": None if s.acknowledged_s is None else iso(s.acknowledged_s),
            "comment": s.comment,
        }
        for s in states
    ]
    show(rows, as_json, ("raised_utc", "severity", "state", "id", "message"), "No limit is active.")
    if unwatched and not as_json:
        click.echo(
            say("{} {limit is|limits are} shelved or disabled. 'rrms limits shelved' lists them.", unwatched)
        )


@limits.command()
@json_option
@with_interval
@click.option("--riser", type=int, metavar="N")
@click.option("--severity", type=click.Choice(["high", "medium", "low"]))
@click.option("--out", type=FILE, help="Write a .csv or .xlsx file instead.")
@with_account
def log(
    as_json: bool,
    start_s: float,
    end_s: float,
    riser: int | None,
    severity: str | None,
    out: Path | None,
) -> None:
    """List limit events, oldest first."""
    from app.usecases import limits

    wanted = LogFilter(start_s, end_s, riser, severity or "")
    with logged_in() as session:
        if out:
            click.echo(f"Wrote {limits.export_log(session, out, wanted)} events to {out}.", err=as_json)
            return
        events = limits.log(session, wanted)
    keys = (
        "tag",
        "level",
        "severity",
        "event",
        "message",
        "user",
        "comment",
        "imported",
        "peak",
        "duration_s",
    )
    rows = [{"time_utc": iso(e.time_s), "id": e.id} | {key: getattr(e, key) for key in keys} for e in events]
    show(rows, as_json, ("time_utc", "severity", "event", "id", "user", "message", "comment"), "No events.")


@limits.command()
@click.argument("ids", nargs=-1, metavar="[ID]...")
@click.option("--all", "everything", is_flag=True, help="Every active limit.")
@click.option("--comment", default="")
@with_account
def ack(ids: tuple[str, ...], everything: bool, comment: str) -> None:
    """Acknowledge limits, by the ids that 'rrms limits active' shows."""
    from app.usecases import limits

    if bool(ids) == everything:
        raise click.UsageError("Give ids or --all.")
    with logged_in() as session:
        count = limits.acknowledge(session, ids or [state.id for state in limits.active(session)], comment)
    click.echo(say("Acknowledged {} {limit|limits}.", count))


@limits.command()
@json_option
@with_account
def past(as_json: bool) -> None:
    """List what imported data raised and nobody has reviewed. 'rrms limits ack' reviews it."""
    from app.usecases import limits
    from limits.wording import duration_words, peak_words

    with logged_in() as session:
        events = limits.past(session)
    rows = [
        {"time_utc": iso(e.time_s), "id": e.id, "severity": e.severity, "message": e.message}
        | (
            {"peak": e.peak, "duration_s": e.duration_s}
            if as_json
            else {"peak": peak_words(e), "lasted": duration_words(e)}
        )
        for e in events
    ]
    show(rows, as_json, ("time_utc", "severity", "id", "peak", "lasted"), "No past event awaits review.")


@limits.command()
@click.argument("ids", nargs=-1, required=True, metavar="ID...")
@click.option("--for", "length", required=True, metavar="LENGTH", help="Such as 30min, 2h or 1,5d.")
@click.option("--reason", required=True, metavar="TEXT", help="Screens and reports show it.")
@with_account
def shelve(ids: tuple[str, ...], length: str, reason: str) -> None:
    """Keep limits off the banner and the horn for a while. They are still judged and logged."""
    from app.usecases import limits

    match = re.fullmatch(r"([0-9]+(?:[.,][0-9]{1,2})?) ?(s|min|m|h|d)", length.strip().lower())
    if not match:
        raise Refusal(f"'{length}' is not a length of time. Write it as 30min, 2h or 1d.")
    with logged_in() as session:
        shelves = limits.shelve(session, ids, reason, float(match[1].replace(",", ".")) * _UNITS_S[match[2]])
    say_all(f"{shelf.id} is shelved until {iso(shelf.until_s)}." for shelf in shelves)


@limits.command()
@click.argument("ids", nargs=-1, required=True, metavar="ID...")
@with_account
def unshelve(ids: tuple[str, ...]) -> None:
    """End a shelving before it expires."""
    from app.usecases import limits

    with logged_in() as session:
        limits.unshelve(session, ids)
    say_all(f"{key} is no longer shelved." for key in ids)


@limits.command()
@json_option
@with_account
def shelved(as_json: bool) -> None:
    """List every limit that is shelved or disabled."""
    from app.usecases import limits

    with logged_in() as session:
        shelves = limits.shelved(session)
        disabled = limits.disabled(session)
    nothing = None if as_json else "-"
    rows: list[dict[str, str | None]] = [
        {
            "id": each.id,
            "state": "shelved",
            "until_utc": iso(each.until_s),
            "user": each.user,
            "reason": each.reason,
        }
        for each in shelves
    ]
    rows += [
        {"id": each.id, "state": "disabled", "until_utc": nothing, "user": nothing, "reason": nothing}
        for each in disabled
    ]
    show(rows, as_json, ("id", "state", "until_utc", "user", "reason"), "No limit is shelved or disabled.")


@limits.command("set")
@click.argument("limit_id", metavar="ID")
@click.option("--enable/--disable", "enabled", required=True, default=None)
@with_account
def set_limit(limit_id: str, enabled: bool) -> None:
    """Enable or disable one limit, such as RIG_1_IMU:timeout or RIG_1_AXIAL_TENSION:H."""
    from app.usecases import configuration

    with logged_in() as session:
        configuration.set_limit_enabled(session, limit_id, enabled)
    click.echo(f"{limit_id} is {'enabled' if enabled else 'disabled'}.")
