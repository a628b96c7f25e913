"""The TID and the RDCT's memory, against their simulators."""

import sys
import threading

import numpy as np
import pytest
from pytest import approx

from app.equipment import predive
from app.usecases import imports, memory
from riser import tags
from riser.errors import Refusal
from riser.samples import Origin
from riser.sources import parse_source
from simulator.faults import Fault
from simulator.sea import Sea
from tests.harness import active, stored, watching
from tests.streams import FREE, SERIAL


@pytest.fixture
def watch(admin):
    with watching(admin) as watch:
        yield watch


@pytest.fixture(params=[FREE, SERIAL][: 1 + (sys.platform != "win32")], ids=lambda source: source.kind)
def tid(watch, request):
    device, source = watch.simulation.add_memory("TID", request.param)
    return device, parse_source(source)


def test_status_battery_history_and_limits(admin, tid, clock):
    device, source = tid
    state = memory.look(admin, source)
    assert (state.identity.serial, state.status.used_bytes, state.hours_left) == (
        "SIM-TID-1",
        len(device.data),
        approx(2.48),
    )
    assert state.clock_error_s == approx(150e-6 * (18_600 + 7200), abs=0.02)
    device.charge_percent, device.temperature_c = 20, 50
    clock.elapsed_s += 0.1
    memory.look(admin, source)
    assert {key: s.severity for key, s in active(admin).items()} == {
        "TID:battery_low": "medium",
        "TID:battery_hot": "high",
    }
    assert [reading.charge_percent for reading in memory.battery_history(admin, "SIM-TID-1")] == [62, 20]
    with pytest.raises(Refusal, match="refused CHG: too hot"):
        memory.set_charging(admin, source, True)


def test_from_a_dive_to_the_next(admin, tid):
    device, source = tid
    riser, site = admin.station.site[1], admin.station.site
    for refused in (memory.erase, memory.set_clock):
        with pytest.raises(Refusal, match=r"(?i)download"):
            refused(admin, source)
    got = memory.download(admin, source)
    assert got.path.read_bytes() == device.data
    with pytest.raises(Refusal, match="has not been downloaded and imported"):
        memory.erase(admin, source)
    report = imports.import_files(admin, [got.path], 1)
    dive = stored(admin).between(0, admin.station.clock.start_s)
    assert (dive.seconds - admin.station.clock.start_s).tolist() == list(range(-18_600, -18_000))
    assert dive["TOP_PITCH"] == approx(Sea().truth(1, dive.seconds + 0.5).top_pitch_deg, abs=0.05)
    assert "off by +3.8" in report.files[0].notes[-1]
    assert imports.import_files(admin, [memory.download(admin, source).path], 1).stored == 0
    memory.erase(admin, source)
    memory.set_charging(admin, source, True)
    memory.write_settings(admin, source, {"gyro_baud": "4800"})
    assert [r.split()[1] for r in predive.objections(memory.look(admin, source), site, 1)] == [
        "battery",
        "is",
        "clock",
        "settings",
    ]
    device.charge_percent = 100
    assert abs(memory.set_clock(admin, source)) < 0.01
    memory.write_settings(admin, source, predive.settings_for(riser))
    assert not device.data and not list(predive.objections(memory.look(admin, source), site, 1))


def test_a_pulled_cable_resumes_where_it_stopped(admin, watch):
    device, address = watch.simulation.add_memory("TID")
    device.unplug_at = 20_000
    with pytest.raises(Refusal, match="the next one resumes there"):
        memory.download(admin, parse_source(address), patience_s=0)
    device.unplug_at = 40_000
    plug_in = threading.Timer(0.3, setattr, (device, "unplug_at", None))
    plug_in.start()
    got = memory.download(admin, parse_source(address))
    plug_in.join()
    assert got.path.read_bytes() == device.data and device.read_bytes == len(device.data)


def test_data_logged_since_the_download_is_not_erased(admin, watch):
    device, address = watch.simulation.add_memory("TID")
    imports.import_files(admin, [memory.download(admin, parse_source(address)).path], 1)
    device.data += b"more"
    with pytest.raises(Refusal, match="Nothing was erased"):
        memory.erase(admin, parse_source(address))


def test_settings_are_checked_and_read_back(admin, watch):
    device, address = watch.simulation.add_memory("TID")
    with pytest.raises(Refusal, match="no field for roll"):
        memory.write_settings(admin, parse_source(address), {"imu_mask": "HDT"})
    device._do_set = lambda *_: []  # says yes, and keeps nothing
    with pytest.raises(Refusal, match="did not keep brightness"):
        memory.write_settings(admin, parse_source(address), {"brightness": "10"})


def test_an_rdct_dump_fills_the_gap_of_a_failed_link(admin, watch, clock):
    watch.faults += [
        Fault("silence", 1, "IMU"),
        Fault("silence", 1, "GYRO"),
        Fault("frozen", 1, "INTERROGATOR"),
    ]
    watch.run(4)
    watch.faults.clear()
    watch.run(2)
    before, start_s = stored(admin), int(clock.start_s)
    _, address = watch.simulation.add_memory("RDCT", dive_s=(start_s, start_s + 10))
    imports.import_files(admin, [memory.download(admin, parse_source(address)).path], 1)
    after = stored(admin)
    assert after[tags.ORIGIN].tolist() == [Origin.ONLINE] * 4 + [Origin.BATCH] * 4 + [Origin.ONLINE] * 2
    assert after["EFFECTIVE_TENSION"][4:8] == approx(
        Sea().truth(1, after.seconds[4:8] + 0.5).effective_tension_kn, abs=8
    )
    assert (
        after["AXIAL_TENSION"][np.isin(after.seconds, before.seconds)].tolist()
        == before["AXIAL_TENSION"].tolist()
    )
