import shutil
import sys
from pathlib import Path

from benchmarks import bulk, counting, endurance, load

BENCHMARKS = {
    "bulk": bulk.run,
    "nmea": bulk.run_nmea,
    "rainflow": counting.run,
    "load": load.run,
    "endurance": endurance.run,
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
