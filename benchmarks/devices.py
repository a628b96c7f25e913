"""`rrms simulate` with its sea computed beforehand: 100 risers' devices would otherwise take a whole core."""

import time

import numpy as np

from simulator import ports
from simulator.rig import Rig
from simulator.sea import Sea
from simulator.sensors import readings
from simulator.simulation import demo_site
from ui.cli.main import main

SECONDS, RATE_HZ = 300, 4
PLACES = 5  # on the hull, each with its own motion


def recorded_sea(number):
    truth = Sea().truth(number, time.time() + np.arange(SECONDS * RATE_HZ) / RATE_HZ)
    raw = readings(demo_site()[1], truth, np.random.default_rng(number))
    return [dict(zip(raw, row, strict=True)) for row in np.transpose(list(raw.values())).tolist()]


if __name__ == "__main__":
    seas = [recorded_sea(number) for number in range(1, PLACES + 1)]

    def replayed(rig):
        rows = seas[(rig.riser.number - 1) % PLACES]
        return rows[int(time.time() * RATE_HZ) % len(rows)]

    Rig._measure = replayed
    ports._WAIT_S = 1.0
    main()
