"""Campaigns as they really come: dirty, in hourly files, and faster than 1 Hz."""

import json
import os
import subprocess
import sys

import numpy as np

from benchmarks.common import DAY, measured, new_session, tell
from riser.times import iso
from simulator.sea import Sea
from simulator.sensors import readings
from tests import campaigns
from tests.harness import PASSWORD, T0, reference_site

HOUR = 3600
FATIGUE = ("fatigue", "--riser", 1, "--curve", "D", "--environment", "cp", "--json")


def rrms(data, *arguments):
    command = [sys.executable, "-m", "ui.cli", *map(str, arguments), "--data", data]
    return subprocess.check_output(
        command, env=os.environ | {"RRMS_USER": "chief", "RRMS_PASSWORD": PASSWORD}
    )


def new_folder(path):
    with new_session(path):
        return path


def run_dirty(folder, days=30):
    re_zero_s = campaigns.write_twins(folder, hours=24 * days)
    reports = {}
    for name in ("clean", "dirty"):
        data = new_folder(folder / name)
        if name == "dirty":
            rrms(data, "config", "import", folder / "re-zeroed.toml", "--from", iso(re_zero_s))
        rrms(data, "import", folder / f"{name}.csv", "--riser", 1)
        reports[name] = json.loads(rrms(data, *FATIGUE))
        size_mb = (data / "rrms.sqlite").stat().st_size / 1e6
        tell(f"{name}, {days} days: damage {reports[name]['damage']:.5g}; {size_mb / days:.1f} MB a day")
    clean, dirty = reports["clean"], reports["dirty"]
    tell(f"the dirty campaign's damage differs by {dirty['damage'] / clean['damage'] - 1:+.2%}")
    named = {(tag, each["reason"]) for each in dirty["screened"] for tag in each["tags"]}
    tell(f"faults that its report does not name: {sorted(campaigns.FAULTS - named) or 'none'}")
    tell(f"silent gauges: {[each['tags'] for each in dirty['silent_gauges']]}")
    tell(f"re-zero at {iso(re_zero_s)}; the report has {dirty['calibration_changes_utc']}")
    tell(f"findings in the clean twin's report: {len(clean['screened'])}")


def noisy_hour(start_s, rate_hz, length_s=HOUR):
    times_s = start_s + np.arange(length_s * rate_hz) / rate_hz
    return times_s, readings(reference_site()[1], Sea().truth(1, times_s), np.random.default_rng(start_s))


def run_hourly(folder, counts=(200, 2000)):
    """Each file holds its hour's first five minutes, so that the cost of a file shows."""
    _, columns = noisy_hour(T0, 1, 300)
    paths = [
        campaigns.write_rows(folder / f"{hour}.csv", T0 + hour * HOUR + np.arange(300), columns)
        for hour in range(max(counts))
    ]
    for count in counts:
        data = new_folder(folder / f"data{count}")
        seconds, peak_mb = measured("ui.cli", "import", *paths[:count], "--riser", 1, "--data", data)
        tell(f"{count} files: {seconds:.1f} s, {1000 * seconds / count:.1f} ms a file, {peak_mb:.0f} MB")


def run_rates(folder, hours=720):
    """As many readings at 10 Hz as at 1 Hz."""
    for rate_hz in (1, 10):
        table, data = folder / f"{rate_hz}.csv", new_folder(folder / f"data{rate_hz}")
        length_s = hours * HOUR // rate_hz
        for start_s in range(T0, T0 + length_s, HOUR):
            campaigns.write_rows(table, *noisy_hour(start_s, rate_hz), append=start_s > T0)
        for command in (("import", table, "--riser", 1), FATIGUE):
            seconds, peak_mb = measured("ui.cli", *command, "--data", data)
            tell(
                f"{command[0]}, {length_s / DAY:g} days at {rate_hz} Hz: {seconds:.1f} s, "
                f"{1e6 * seconds / (hours * HOUR):.1f} µs a reading, {peak_mb:.0f} MB"
            )
        tell(f"stored: {(data / 'rrms.sqlite').stat().st_size / (hours * HOUR):.0f} bytes a reading")
