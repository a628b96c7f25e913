"""A device's readings go to its own riser, or somebody is asked."""

import json
import shutil

import numpy as np
import pytest

from app.equipment import predive
from app.usecases import accounts, configuration, identities, imports, limits, memory, online
from riser.errors import Refusal
from riser.sources import parse_source
from simulator.simulation import Simulation, demo_site
from tests.harness import Watch, active, edited, reference_site, rrms, stored, watching

OTHER_SDU = "RIG_1_SDU:other_sdu"


def sisters(azimuth_deg=200.0):
    """Two risers with the same sensors and calibration, so that either reads the other's data."""

    def change(document):
        second = json.loads(json.dumps(document["riser"][0]).replace("10111", "10121"))
        second |= {"number": 2, "name": "PO-02", "azimuth_deg": azimuth_deg, "limit": []}
        second["gyro"]["source"] = "tcp://127.0.0.1:10122"
        second["fbg"]["port"] = 10123
        document["riser"].append(second)

    return edited(reference_site(), change)


def plugged(site, number, into):
    """The RDCT answers at one riser's addresses, from another's SDU."""

    def change(document):
        own, other = (document["riser"][n - 1] for n in (number, into))
        own |= {key: other[key] for key in ("imu", "gyro", "fbg") if key in other}

    return edited(site, change)


def owners(session):
    return {entry.serial: entry.riser for entry in identities.known(session)}


@pytest.fixture
def simulation(admin, clock):
    configuration.save(admin, sisters())
    with Simulation(sisters(), clock=clock) as simulation:
        yield simulation


def downloaded(session, address):
    return memory.download(session, parse_source(address), computer_clock=True).path


def test_a_tid_goes_into_another_riser_only_once_confirmed(admin, operator, simulation):
    dump = downloaded(operator, simulation.add_memory("TID")[1])
    for use_case in (imports.import_files, imports.import_replacing):
        with pytest.raises(
            Refusal, match=r"(?s)SIM-TID-1.*Riser 1 \(PO-01\).*Riser 2 \(PO-02\).*--confirm-riser"
        ):
            use_case(admin, [dump], 2)
    assert not len(stored(admin, 2))
    identities.confirm(operator, [dump], 2)
    assert imports.import_files(operator, [dump], 2).seconds == 600
    (entry,) = [e for e in accounts.audit_trail(admin) if e.action == "riser confirmed"]
    assert (entry.user, entry.subject, entry.after) == ("watch", dump.name, "Riser 2 (PO-02)")
    assert owners(admin) == {}
    with pytest.raises(Refusal, match="belonged to"):  # an answer holds for one import
        imports.import_files(admin, [dump], 2)


def test_a_copy_is_known_with_or_without_its_note(admin, office, simulation, tmp_path):
    dump = downloaded(admin, simulation.add_memory("TID")[1])
    copy = shutil.copy(dump, tmp_path / "dive.txt")
    assert "belonged to Riser 1" in identities.doubts(admin, [copy], 2)
    shutil.copy(f"{dump}.note.json", tmp_path / "dive.txt.note.json")
    configuration.save(office, sisters())
    assert "belonged to Riser 1" in identities.doubts(office, [copy], 2)
    assert not identities.doubts(office, [copy, tmp_path / "absent"], 1)


def test_a_device_that_moves_on_leaves_its_old_dumps_with_their_riser(admin, simulation):
    _, address = simulation.add_memory("TID")
    dump = downloaded(admin, address)
    imports.import_files(admin, [dump], 1)
    assert owners(admin) == {"SIM-TID-1": 1}
    memory.erase(admin, parse_source(address))
    memory.write_settings(admin, parse_source(address), predive.settings_for(admin.station.site[2]))
    assert owners(admin) == {"SIM-TID-1": 2}
    assert not identities.doubts(admin, [dump], 1) and identities.doubts(admin, [dump], 2)


def test_a_device_with_no_riser_setting_is_known_by_its_serial_number(admin, simulation):
    device, address = simulation.add_memory("TID")
    device.settings["riser"] = ""
    imports.import_files(admin, [downloaded(admin, address)], 1)
    device.record(1_773_000_000, 1_773_000_010)
    assert "belonged to Riser 1" in identities.doubts(admin, [downloaded(admin, address)], 2)


def test_an_rdct_that_also_visited_another_sdu_is_asked_about(admin, simulation):
    device, address = simulation.add_memory("RDCT", dive_s=(1_773_000_000, 1_773_000_020))
    imports.import_files(admin, [downloaded(admin, address)], 1)
    assert owners(admin) == {"SIM-RDCT-1": 1, "SIM-FBG-1": 1}
    device.riser = admin.station.site[2]  # it is still set for riser 1
    device.record(1_773_000_100, 1_773_000_120)
    dump = downloaded(admin, address)
    assert "interrogator SIM-FBG-2, but that of Riser 1 (PO-01) is SIM-FBG-1" in identities.doubts(
        admin, [dump], 1
    )
    identities.assign(admin, "SIM-FBG-2", 2, "interrogator")
    with pytest.raises(Refusal, match=r"in the SDU of Riser 2 \(PO-02\), not of Riser 1"):
        imports.import_files(admin, [dump], 1)


def test_a_tid_on_the_wrong_sdu_is_told_by_its_heading(admin, simulation):
    configuration.save(admin, site := sisters(azimuth_deg=250.0))
    device, address = simulation.add_memory("TID")
    assert not identities.doubts(admin, [downloaded(admin, address)], 1)
    device.riser = site[2]
    device.record(1_773_000_000, 1_773_000_200)
    assert "25% of its headings are those of the SDU of Riser 2" in identities.doubts(
        admin, [downloaded(admin, address)], 1
    )


def test_every_interrogator_tells_its_serial_number(admin):
    site = edited(demo_site(), lambda d: d["riser"][0]["fbg"].update(protocol="sm125"))
    with watching(admin, site):
        stored(admin)
    assert owners(admin) == {"SIM-FBG-1": 1, "SIM-FBG-2": 2}


def test_online_another_risers_sdu_is_neither_stored_nor_shown(admin):
    with watching(admin, sisters()) as watch:
        right, before = watch.simulation.site, len(stored(admin))
        online.set_connected(admin, 2, False)
        configuration.save(admin, plugged(right, 1, into=2))
        live = watch.run(5)
        assert list(active(admin)) == [OTHER_SDU]
        assert (
            "Riser 1 (PO-01): interrogator SIM-FBG-2 is in the SDU of Riser 2"
            in active(admin)[OTHER_SDU].message
        )
        assert np.isnan(live.risers[1].values["AXIAL_TENSION"]) and len(stored(admin)) == before
        configuration.save(admin, right)
        watch.engine.tick()
        watch.run(3)
        assert not active(admin)[OTHER_SDU].in_condition and len(stored(admin)) == before + 3
    assert "5 samples that were held back" in limits.log(admin)[-1].message


def test_online_a_changed_sdu_loses_nothing_once_it_is_assigned(admin, clock):
    with Simulation(reference_site(), clock=clock) as simulation:
        configuration.save(admin, simulation.site)
        identities.assign(admin, "OLD-7", 1, "interrogator")
        watch = Watch(admin, simulation, configure=False)
        assert "is OLD-7, but SIM-FBG-1 answers" in active(admin)[OTHER_SDU].message
        assert not len(stored(admin)) and owners(admin) == {"OLD-7": 1, "SIM-FBG-1": None}
        identities.assign(admin, "SIM-FBG-1", 1)
        stored(admin)
        watch.run(1)
        assert np.isfinite(stored(admin)["AXIAL_TENSION"]).tolist() == [True] * 5
        assert owners(admin) == {"OLD-7": None, "SIM-FBG-1": 1}
        online.stop(admin)


def test_online_at_first_contact_the_heading_speaks_and_nothing_is_recorded(admin, clock):
    with Simulation(sisters(azimuth_deg=250.0), clock=clock) as simulation:
        configuration.save(admin, plugged(simulation.site, 1, into=2))
        online.set_connected(admin, 2, False)
        Watch(admin, simulation, configure=False)
        assert "is that of the SDU of Riser 2" in active(admin)["RIG_1_SDU:other_heading"].message
        online.stop(admin)
    assert owners(admin) == {}


def test_the_commands(admin, simulation):
    where = ("--source", simulation.add_memory("TID")[1], "--computer-clock")
    refused = rrms("tid", "download", "--riser", 2, *where)
    assert refused.returncode and all(w in refused.stderr for w in ("PO-01", "PO-02", "--confirm-riser"))
    dump = next((admin.station.folder / "dumps").glob("*.nmea"))
    assert not rrms("import", dump, "--riser", 2, "--confirm-riser").returncode
    assert not rrms("devices", "assign", "SIM-TID-1", "--kind", "TID", "--riser", 2).returncode
    (listed,) = json.loads(rrms("devices", "list", "--json").stdout)
    assert (listed["kind"], listed["serial"], listed["riser"]) == ("TID", "SIM-TID-1", 2)
