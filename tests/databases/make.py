"""Write the fixture of this schema: `python -m tests.databases.make`. A released one is never made again."""

import tempfile
from pathlib import Path

from app.station import Station
from app.usecases import accounts, archive, configuration, imports, limits, memory
from riser.sources import parse_source
from simulator.faults import Fault
from storage import backup
from storage.database import REVISIONS
from tests.harness import PASSWORD, REFERENCE, FakeClock, watching

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, Station(Path(folder), FakeClock(), create=True) as station:
        session, _ = accounts.set_up(station, "chief", PASSWORD)
        accounts.add_account(session, "watch", "common", PASSWORD)
        configuration.import_file(session, REFERENCE / "site.toml")
        archive.set_capacity(session, 7)
        imports.import_files(session, [REFERENCE / "raw.csv"], 1)
        with watching(session) as watch:
            watch.faults.append(Fault("overload", 1))
            watch.run(5)
            limits.acknowledge(
                accounts.log_in(station, "watch", PASSWORD), ["RIG_1_AXIAL_TENSION:HH"], "Já visto."
            )
            memory.look(session, parse_source(watch.simulation.add_memory("TID")[1]))
        backup.copy(station.database.path, path := Path(__file__).with_name(f"{REVISIONS[-1]}.sqlite"))
        backup.seal(path)
