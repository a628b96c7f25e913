"""rrms simulate: serve simulated devices, or replay recorded logs."""

import math
import time
from contextlib import ExitStack, closing
from pathlib import Path
from typing import TYPE_CHECKING

import click

from riser.errors import Refusal
from riser.sources import Source, parse_source
from ui.cli.shared import FILE, interruption

if TYPE_CHECKING:
    from simulator.simulation import Placement

_FIRST_REPLAY_PORT = 10110


@click.command()
@click.option("--config", "site_path", type=FILE, help="Serve this site instead of the demo's.")
@click.option("--write-config", type=FILE, help="Write the site as served, for 'rrms config import'.")
@click.option("--free-ports", is_flag=True, help="Serve on free loopback ports, not the configured ones.")
@click.option("--pty", is_flag=True, help="Serve all but the interrogators on pseudo-terminals.")
@click.option("--tid", metavar="tcp://…|pty", help="Also serve a TID that holds a dive on the first riser.")
@click.option("--rdct", metavar="tcp://…|pty", help="Likewise an RDCT's memory, with FBG peaks.")
@click.option("--fault", "faults", multiple=True, metavar="KIND[:RISER[:TARGET]][@START[+SECONDS]]")
@click.option(
    "--replay",
    "logs",
    multiple=True,
    metavar="LOG[=tcp://…|udp://…|pty]",
    help="Send a recorded log instead.",
)
@click.option(
    "--speed", type=click.FloatRange(0, min_open=True), default=1.0, help="Of a replay. Default: 1."
)
@click.option("--wait", type=click.FloatRange(0), default=0.0, help="Seconds before a replay starts.")
@click.option(
    "--seconds", type=click.FloatRange(0, min_open=True), metavar="N", help="Default: until Ctrl+C."
)
def simulate(
    site_path: Path | None,
    write_config: Path | None,
    free_ports: bool,
    pty: bool,
    tid: str | None,
    rdct: str | None,
    faults: tuple[str, ...],
    logs: tuple[str, ...],
    speed: float,
    wait: float,
    seconds: float | None,
) -> None:
    """Serve simulated devices on loopback.

    Faults: silence, noise, frozen (target imu, gyro or interrogator); dead-grating, stray-peak, fibre-break
    (target L3, REDT_L3 and so on); loop-lost (main, redt); low-voltage; overload; snatch (the same load,
    at once); gps-loss. For example, --fault silence:1:imu@20+10 mutes riser 1's IMU for 10 s, 20 s after
    the start.
    """
    placement: Placement = "free" if free_ports else "configured"
    if pty:
        placement = "pty"
    if logs:
        if site_path or write_config or faults:
            raise click.UsageError("--replay does not go with --config, --write-config or --fault.")
        _replay(logs, speed, wait, seconds or math.inf, placement)
        return
    from app.site.site_file import read_site, write_site
    from simulator.faults import parse_fault
    from simulator.simulation import Simulation, demo_site

    site = read_site(site_path) if site_path else demo_site()
    injected = [parse_fault(text, site) for text in faults]
    with Simulation(site, placement, injected) as simulation:
        from limits.checks import behind_links, unit_label

        simulation.start()
        if write_config:
            write_site(write_config, simulation.site)
        for source, behind in behind_links(simulation.site, simulation.site.in_service).items():
            click.echo(
                f"{source!s:26}"
                + ", ".join(f"{e[0].name} {unit_label(e[1])}" if e else "GPS" for e in behind)
            )
        for kind, where in (("TID", tid), ("RDCT", rdct)):
            if where:
                click.echo(f"{simulation.add_memory(kind, _source(where, 0))[1]:26}{kind}")
        click.echo("SIMULATED devices are running. Ctrl+C stops them.")
        interrupted = interruption()
        deadline_s = time.monotonic() + (seconds or math.inf)
        while not interrupted.wait(0.1) and time.monotonic() < deadline_s:
            pass


def _replay(logs: tuple[str, ...], speed: float, wait_s: float, seconds: float, placement: str) -> None:
    from simulator import replay
    from simulator.ports import open_port

    with ExitStack() as stack:
        opened = {}
        ports = {}
        for index, text in enumerate(logs):
            name = text
            where = ""
            if "=" in text and not Path(text).exists():
                name, _, where = text.rpartition("=")
            source = _source(where or placement, index)
            key = index if source.kind == "serial" or not source.port else source
            if key not in opened:
                opened[key] = stack.enter_context(closing(open_port(source)))
            ports[Path(name)] = opened[key]
        lines = replay.schedule(ports)
        for path, port in ports.items():
            click.echo(f"{port.source:26}{path.name}")
        click.echo("The replay starts once each TCP port has a client.")
        deadline_s = time.monotonic() + seconds
        while not all(port.ready for port in ports.values()) and time.monotonic() < deadline_s:
            time.sleep(0.05)
        time.sleep(wait_s)
        click.echo(f"Sent {replay.play(lines, speed, deadline_s - time.monotonic())} lines.")
        time.sleep(0.3)  # closing a pseudo-terminal discards what has not been read


def _source(where: str, index: int) -> Source:
    if where == "pty":
        return Source("serial", where)
    if where in ("configured", "free"):
        return Source("tcp", "127.0.0.1", 0 if where == "free" else _FIRST_REPLAY_PORT + index)
    try:
        return parse_source(where)
    except ValueError as error:
        raise Refusal(f"{error}.") from None
