"""Replay recorded logs into online mode, through real ports."""

import math
import sys
from contextlib import closing, contextmanager

from app.site.site_file import document_of
from app.usecases import configuration, online
from riser.config import Site
from riser.sources import Source, parse_source
from simulator import replay, wire
from simulator.ports import open_port
from tests.harness import Lockstep, reference_site

FREE = Source("tcp", "127.0.0.1", 0)
SERIAL = FREE if sys.platform == "win32" else Source("serial", "pty")


def configure(session, gps, imu, gyro, fbg=None, masks=(None, None)):
    """The reference site, on these ports."""
    riser = document_of(reference_site()[1])
    for key, port, mask in zip(("imu", "gyro"), (imu, gyro), masks, strict=True):
        riser[key] |= {"source": port.source, "mask": mask or riser[key]["mask"]}
    if fbg:
        riser["fbg"]["port"] = parse_source(fbg.source).port
    else:
        riser |= {"fbg": None, "pipe": None, "limit": []}
    configuration.save(session, Site.model_validate({"gps": {"source": gps.source}, "riser": [riser]}))


def _play(run, lines, seconds=math.inf, squeeze=1, extra=""):
    for at_s, port, data in lines:
        if at_s > seconds:
            break
        run.go_to(max(at_s / squeeze, run.clock.elapsed_s))
        run.send(port, data + (wire.sentence(extra) if extra else b""))
    run.go_to(run.clock.elapsed_s + 0.01)


@contextmanager
def replayed(session, path, seconds=math.inf, imu="PRDID", gyro="HDT", **options):
    with closing(open_port(FREE)) as port:
        configure(session, port, port, port, masks=(imu, gyro))
        run = Lockstep(session)
        _play(run, replay.schedule({path: port}), seconds, **options)
        yield run.links[port.source]
        run.go_to(run.clock.elapsed_s + 1)
        online.stop(session)


@contextmanager
def replayed_cruise(session, folder, seconds=math.inf):
    """The Seapath on a pseudo-terminal, and the gyro on TCP."""
    with closing(open_port(SERIAL)) as seapath, closing(open_port(FREE)) as gyro:
        configure(session, seapath, seapath, gyro)
        run = Lockstep(session)
        lines = replay.schedule(
            {folder / "nbp1406_seapath330.log": seapath, folder / "nbp1406_gyro.log": gyro}
        )
        _play(run, lines, min(seconds, 345))
        yield run
        online.stop(session)
