"""One export: the risers' rows side by side in one file, and beside it what made them."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from app.access import Session
from app.history import export_rows
from app.history.export_rows import ExportOptions
from app.imports.campaign_writing import versions_in
from app.reports.quality import exclusion_data
from app.site import site_file
from riser import tags
from riser.errors import Progress
from riser.samples import US, Block
from storage import exclusions, history, long_reads, records
from storage import export as files
from storage.files import replacing, written_through
from storage.pages import HOUR_S

_HOURS_IN_HAND = 12  # of all the risers together


class Export:
    def __init__(
        self,
        session: Session,
        wanted: Mapping[int, Sequence[str]],
        interval_s: tuple[float, float],
        options: ExportOptions,
        progress: Progress,
    ) -> None:
        self._session = session
        self._database = session.station.database
        self._wanted = wanted
        self._interval_s = interval_s
        self._options = options
        self._progress = progress
        self._versions = {number: set[int]() for number in wanted}
        self._count = 0

    def write(self, path: Path) -> int:
        """Return the number of rows."""
        options = self._options
        several = len(self._wanted) > 1
        headers = [export_rows.header(n, names, options, several)[1:] for n, names in self._wanted.items()]
        header = ["time_utc", *(heading for own in headers for heading in own)]
        # The inner file lands first, so an export that Excel blocks leaves the old one's notes alone.
        with (
            replacing(files.about_path(path)) as notes,
            replacing(path) as scratch,
            written_through(scratch) as file,
        ):
            per_second = US if options.full_rate else 1
            files.write_rows(file, path, header, self._rows(path), options.brazilian, per_second)
            notes.write_text(self._notes(path.name), encoding="utf-8")
        return self._count

    def _rows(self, path: Path) -> Iterator[files.Rows]:
        # A workbook is written too slowly for long blocks: a cancel is noticed only between them.
        quick = path.suffix.lower() in (".csv", ".parquet")
        hours = max(1, _HOURS_IN_HAND // len(self._wanted)) if quick else 1
        streams = [
            export_rows.rows(self._blocks(n, hours * HOUR_S), names, self._options)
            for n, names in self._wanted.items()
        ]
        blanks = [export_rows.no_rows(names, self._options) for names in self._wanted.values()]
        parts = streams[0] if len(streams) == 1 else export_rows.side_by_side(streams, blanks)
        for part in parts:
            self._count += len(part[0])
            yield part

    def _blocks(self, number: int, longest_s: int) -> Iterator[Block]:
        with self._database.read() as connection:
            first_s, last_s = np.clip(history.span(connection, number) or (0, 0), *self._interval_s)
        if self._options.displaced:
            blocks = history.displaced_blocks(self._database, number, *self._interval_s)
        else:
            names = [*self._wanted[number], *tags.STAMPS]
            fast = self._options.full_rate or bool(self._options.step_s)
            blocks = long_reads.blocks(self._database, number, *self._interval_s, names, longest_s, fast)
        self._progress(0.0)
        for block in blocks:
            self._progress(min(1.0, (block.seconds[-1] - first_s) / max(1, last_s - first_s)))
            self._versions[number] |= versions_in(block)
            yield block

    def _notes(self, name: str) -> str:
        station = self._session.station
        notes = []
        with self._database.read() as connection:
            for number, names in self._wanted.items():
                versions = sorted(self._versions[number] or {station.version})
                documents = {version: records.config_document(connection, version) for version in versions}
                about = site_file.export_about(
                    name, number, names, documents, self._session.user, station.now()
                )
                if excluded := exclusions.standing(connection, number, *self._interval_s):
                    about["excluded_from_analyses"] = [
                        {key: value for key, value in exclusion_data(each).items() if value}
                        for each in excluded
                    ]
                notes.append(about)
        whole: dict[str, Any] = notes[0] if len(notes) == 1 else {"risers": notes}
        if damaged := [str(each) for each in station.damage_warnings()]:
            whole["damaged"] = damaged
        return site_file.as_toml(whole)
