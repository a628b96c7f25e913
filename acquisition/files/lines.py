"""Frame and check a whole chunk of NMEA lines at once, by the rules of acquisition.nmea."""

import re

import numpy as np
import polars as pl

from acquisition.files.chunks import Chunk
from acquisition.files.reading import FileReport
from acquisition.sentences import tss1
from acquisition.sentences.nmea import MAX_LINE_BYTES
from riser.words import say

_TO_ASCII = bytes(range(128)) + b"\x7f" * 128  # so that bytes and characters count alike
_HEX = np.array([int(chr(b), 16) if chr(b) in "0123456789abcdefABCDEF" else -256 for b in range(256)])
_LINE_FEED, _DOLLAR, _BANG, _HASH, _STAR = b"\n$!#*"
_BODY = r"^[A-Z][A-Z0-9]{1,9}(?:,[ -)+-~]*)?$"


def sentences_in(chunk: Chunk, report: FileReport) -> pl.DataFrame:
    """A row a good sentence: row, prefix, body, address, checksummed, and whole (as far as can be told)."""
    data = tss1.as_sentences(chunk.data.translate(_TO_ASCII))
    if b" \n" in data or b"\t\n" in data or b'"\n' in data:
        data = re.sub(rb'(?<![ \t"])[ \t"]+\n', b"\n", data)
    codes = np.frombuffer(data, np.uint8)
    ends = np.flatnonzero(codes == _LINE_FEED)
    starts = np.concatenate([[0], ends[:-1] + 1])
    marks = np.concatenate([[-1], np.flatnonzero((codes == _DOLLAR) | (codes == _BANG)), [len(data)]])
    first = marks[np.searchsorted(marks, starts)]
    last = marks[np.searchsorted(marks, ends) - 1]
    skipped = (ends == starts) | (codes[starts] == _HASH)  # empty, or a comment
    marked = last >= starts
    checksummed = marked & (ends - last > 3) & (codes[np.maximum(ends - 3, 0)] == _STAR)
    body_ends = np.where(checksummed, ends - 3, ends)
    running = np.bitwise_xor.accumulate(codes)
    stated = _HEX[codes[ends - 2]] * 16 + _HEX[codes[ends - 1]]
    wrong = checksummed & (stated != running[body_ends - 1] ^ running[last])
    text = pl.Series([data[:-1].decode()]).str.split("\n")[0]
    frame = pl.DataFrame(
        {
            "row": chunk.first_line + np.arange(len(ends)),
            "checksummed": checksummed,
            "text": text,
            "at": np.where(marked, last - starts + 1, 0),
            "length": np.where(marked, body_ends - last - 1, 0),
            "lead": np.where(marked, first - starts, 0),
        }
    ).select(
        "row",
        "checksummed",
        prefix=pl.col("text").str.head(pl.col("lead")),
        body=pl.col("text").str.slice(pl.col("at"), pl.col("length")),
    )
    garbled = ~frame["body"].str.contains(_BODY).to_numpy() | (ends - last > MAX_LINE_BYTES)
    report.rows_read += int((~skipped).sum())
    faults = (
        (garbled, say("garbled line")),
        (wrong & ~garbled, say("wrong checksum")),
        (marked & (first != last) & ~garbled & ~wrong, say("a cut sentence precedes the last one")),
    )
    for fault, reason in faults:
        rows = chunk.first_line + np.flatnonzero(fault & ~skipped)
        report.reject_all(len(rows), ((int(row), reason) for row in rows))
    frame = frame.filter(~(skipped | garbled | wrong)).with_columns(
        address=pl.col("body").str.splitn(",", 2).struct.field("field_0")
    )
    return _with_wholeness(frame, chunk)


def _with_wholeness(frame: pl.DataFrame, chunk: Chunk) -> pl.DataFrame:
    """A file may merge several feeds, so each kind of sentence is judged by its own like."""
    if frame["checksummed"].all():
        return frame.with_columns(whole=True, expects_checksum=True)
    shared = pl.col("address").is_in(["PSXN", "PFEC", "PSAT", "PTNL"])
    frame = frame.with_columns(
        kind=pl.when(shared).then(pl.col("body").str.extract("^([^,]*,[^,]*)")).otherwise("address"),
        fields=pl.col("body").str.count_matches(",", literal=True),
    ).with_columns(alike=pl.len().over("kind", "fields"))
    usual = (pl.col("alike") == pl.col("alike").max().over("kind")) & (pl.col("alike") > 1)
    ended = pl.col("row") != (chunk.first_line + chunk.lines - 1 if chunk.unended else 0)
    return frame.with_columns(
        whole=pl.col("checksummed") | ((usual | pl.col("address").str.ends_with("XDR")) & ended),
        expects_checksum=pl.col("checksummed").any().over("address"),
    )


def trusted(policy: str) -> pl.Expr:
    if policy == "required":
        return pl.col("checksummed")
    if policy == "auto":
        return pl.col("checksummed") | (pl.col("whole") & ~pl.col("expects_checksum"))
    return pl.col("checksummed") | pl.col("whole")


IS_GPS = pl.col("address").str.contains("^[A-OQ-Z][A-Z0-9](ZDA|RMC|GGA)$") & trusted("auto")
