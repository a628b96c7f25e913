from pathlib import Path

import click

from riser.events import LogFilter
from riser.times import iso
from ui.cli.shared import FILE, json_option, logged_in, show, with_account, with_interval


@click.group()
def limits() -> None:
    """See and acknowledge limits."""


@limits.command()
@json_option
@with_account
def active(as_json: bool) -> None:
    """List the active limits, worst first."""
    from app.usecases import limits

    with logged_in() as session:
        states = limits.active(session)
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
            "state": s.words,
            "raised_utc": iso(s.raised_s),
            "acknowledged_by": s.acknowledged_by or None,
            "acknowledged_utc": None if s.acknowledged_s is None else iso(s.acknowledged_s),
            "comment": s.comment,
        }
        for s in states
    ]
    show(rows, as_json, ("raised_utc", "severity", "state", "id", "message"), "No limit is active.")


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
    keys = ("tag", "level", "severity", "event", "message", "user", "comment", "imported")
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
    click.echo(f"Acknowledged {count} limit(s).")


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
