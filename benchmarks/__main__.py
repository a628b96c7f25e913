import shutil
import sys
from pathlib import Path

from benchmarks import bulk, campaigns, counting, design, endurance, ledger, load, office

BENCHMARKS = {
    "bulk": bulk.run,
    "dirty": campaigns.run_dirty,
    "hourly": campaigns.run_hourly,
    "rates": campaigns.run_rates,
    "start": bulk.run_start,
    "nmea": bulk.run_nmea,
    "rainflow": counting.run,
    "ledger": ledger.run,
    "design": design.run,
    "load": load.run,
    "crowd": load.run_crowd,
    "endurance": endurance.run,
    "office": office.run,
}

if __name__ == "__main__":
    if len(sys.argv) < 2 or set(sys.argv[2:]) - set(BENCHMARKS):
        sys.exit(f"Usage: python -m benchmarks FOLDER [{' '.join(BENCHMARKS)}]. FOLDER needs 15 GB.")
    for name in sys.argv[2:] or BENCHMARKS:
        (folder := Path(sys.argv[1]) / name).mkdir(parents=True)
        try:
            BENCHMARKS[name](folder)
        finally:
            shutil.rmtree(folder)
