"""What one would write with pandas: `python -m benchmarks.baselines import|export FROM TO`."""

import sqlite3
import sys
from contextlib import closing

import pandas as pd

from app.pipeline import process
from riser.samples import Block
from tests.harness import reference_site


def import_table(table, database):
    """The annexes are RRMS's own NumPy code. There are no limits, summaries or checks."""
    frame = pd.read_csv(table)
    seconds = pd.to_datetime(frame.pop("time_utc")).dt.as_unit("s").astype("int64").to_numpy()
    columns = process(
        Block(seconds, {name: frame[name].to_numpy() for name in frame}), reference_site()[1]
    ).columns
    with closing(sqlite3.connect(database)) as connection:
        pd.DataFrame(columns, pd.Index(seconds, name="second")).to_sql(
            "samples", connection, chunksize=50_000
        )


def export_table(database, table):
    with closing(sqlite3.connect(database)) as connection:
        for index, frame in enumerate(pd.read_sql("SELECT * FROM samples", connection, chunksize=200_000)):
            rounded = frame.round(7).assign(second=pd.to_datetime(frame["second"], unit="s"))
            rounded.to_csv(table, mode="a", header=not index, index=False)


if __name__ == "__main__":
    {"import": import_table, "export": export_table}[sys.argv[1]](*sys.argv[2:])
