"""Today's tables. A change here needs a migration in storage/migrations/versions; a test compares them."""

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Float,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    String,
    Table,
)

metadata = MetaData()

setting = Table(
    "setting",
    metadata,
    Column("key", String, primary_key=True),
    Column("value", String, nullable=False),
)

account = Table(
    "account",
    metadata,
    Column("key", String, primary_key=True),  # the name, case-folded
    Column("name", String, nullable=False),
    Column("role", String, nullable=False),
    Column("password_hash", String, nullable=False),
    Column("enabled", Boolean, nullable=False),
)

login_failure = Table(
    "login_failure",
    metadata,
    Column("key", String, primary_key=True),
    Column("failures", Integer, nullable=False),
    Column("last_s", Float, nullable=False),
)

config_version = Table(
    "config_version",
    metadata,
    Column("version", Integer, primary_key=True),
    Column("time_s", Float, nullable=False),
    Column("user", String, nullable=False),
    Column("document", String, nullable=False),  # JSON
    Column("adopted", Boolean, nullable=False),  # came with a campaign file; never in use here
)

audit = Table(
    "audit",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("time_s", Float, nullable=False),
    Column("user", String, nullable=False),
    Column("action", String, nullable=False),
    Column("subject", String, nullable=False),
    Column("before", String, nullable=False),
    Column("after", String, nullable=False),
)

limit_event = Table(
    "limit_event",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("time_s", Float, nullable=False),
    Column("tag", String, nullable=False),
    Column("level", String, nullable=False),
    Column("severity", String, nullable=False),
    Column("event", String, nullable=False),
    Column("message", String, nullable=False),
    Column("user", String, nullable=False),
    Column("comment", String, nullable=False),
    Column("imported", Boolean, nullable=False),
    Column("words", String, nullable=False),  # the message's template and values, as JSON
    Column("import_id", Integer),  # the import that brought it, and takes it along if undone
    Column("peak", Float),  # of a range limit: the value furthest beyond it, as far as was known
    Index("limit_event_time", "time_s"),
)

limit_state = Table(
    "limit_state",
    metadata,
    Column("tag", String, primary_key=True),
    Column("level", String, primary_key=True),
    Column("imported", Boolean, primary_key=True),
    Column("severity", String, nullable=False),
    Column("message", String, nullable=False),
    Column("raised_s", Float, nullable=False),
    Column("in_condition", Boolean, nullable=False),
    Column("acknowledged_by", String, nullable=False),
    Column("acknowledged_s", Float),
    Column("comment", String, nullable=False),
    Column("words", String, nullable=False),
    Column("peak", Float),
    Column("cleared_s", Float),
)

# The logbook.
note = Table(
    "note",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("time_s", Float, nullable=False),  # of what it tells
    Column("riser", Integer),  # none for the whole site
    Column("text", String, nullable=False),
    Column("user", String, nullable=False),
    Column("written_s", Float, nullable=False),
    Column("follow_up", Boolean, nullable=False),  # an open item, until it is closed
    Column("closed_by", String, nullable=False),
    Column("closed_s", Float),
    Column("import_id", Integer),  # the merge that brought it
)

# The tags of a row, in order, so that rows need not repeat them.
layout = Table(
    "layout",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("tags", String, nullable=False, unique=True),
)

tail = Table(
    "tail",
    metadata,
    Column("riser", Integer, primary_key=True),
    Column("second", BigInteger, primary_key=True),
    Column("layout", Integer, nullable=False),
    Column("data", LargeBinary, nullable=False),
    Column("fast", LargeBinary),
    Column("checksum", BigInteger),
)

# Samples whose second was already taken, as after a clock is set back.
displaced = Table(
    "displaced",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("riser", Integer, nullable=False),
    Column("second", BigInteger, nullable=False),
    Column("layout", Integer, nullable=False),
    Column("data", LargeBinary, nullable=False),
    Column("fast", LargeBinary),
    Column("checksum", BigInteger),
    Index("displaced_second", "riser", "second"),
)

# Up to an hour of one riser's samples. A page is written once and never changed.
page = Table(
    "page",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("size", Integer, nullable=False),  # bytes on disk, with its chunks
    Column("layout", Integer, nullable=False),
    Column("present", LargeBinary, nullable=False),  # a bit for each of the 3,600 seconds
    Column("totals", LargeBinary, nullable=False),  # min, max, sum and count of each tag in the layout
    Column("bundles", String),  # the names of its chunks
    Column("checksum", BigInteger),
    sqlite_autoincrement=True,  # an id is never used again, so it tells whether an hour has changed
)

chunk = Table(
    "chunk",
    metadata,
    Column("page", Integer, primary_key=True),
    Column("tag", String, primary_key=True),  # a bundle of tags: see storage.bundles
    Column("minutes", LargeBinary, nullable=False),  # before the data, so that it is read without it
    Column("data", LargeBinary, nullable=False),
)

# History is the pages named here. Changing these rows is what makes a long import atomic.
hour = Table(
    "hour",
    metadata,
    Column("riser", Integer, primary_key=True),
    Column("start_s", BigInteger, primary_key=True),
    Column("page", Integer, nullable=False),
    Column("size", Integer, nullable=False),
    Index("hour_start", "start_s"),
)

# The rows that an import changed, as they were before it.
undo = Table(
    "undo",
    metadata,
    Column("import_id", Integer, primary_key=True),
    Column("riser", Integer, primary_key=True),
    Column("start_s", BigInteger, primary_key=True),
    Column("page", Integer),
    Column("size", Integer, nullable=False),
)

# What an import brought for seconds that an earlier one had filled. It takes over if that one is undone.
offer = Table(
    "offer",
    metadata,
    Column("import_id", Integer, primary_key=True),
    Column("riser", Integer, primary_key=True),
    Column("start_s", BigInteger, primary_key=True),
    Column("page", Integer),
    Column("size", Integer, nullable=False),
)

import_record = Table(
    "import_record",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("time_s", Float, nullable=False),
    Column("user", String, nullable=False),
    Column("undone_by", String, nullable=False),
    Column("report", String, nullable=False),  # JSON
)

battery = Table(
    "battery",
    metadata,
    Column("serial", String, primary_key=True),
    Column("time_s", Float, primary_key=True),
    Column("charge_percent", Float, nullable=False),
    Column("volts", Float, nullable=False),
    Column("temperature_c", Float, nullable=False),
    Column("state", String, nullable=False),
)

# Before `until_s`, a riser had the calibration of `version`. After its last row, it has today's.
calibration_period = Table(
    "calibration_period",
    metadata,
    Column("riser", Integer, primary_key=True),
    Column("until_s", BigInteger, primary_key=True),
    Column("version", Integer, nullable=False),
    Column("dated_by", Integer, nullable=False),  # the version that was dated at `until_s`
)

# Intervals that analyses skip.
exclusion = Table(
    "exclusion",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("riser", Integer, nullable=False),
    Column("start_s", BigInteger, nullable=False),
    Column("end_s", BigInteger, nullable=False),
    Column("reason", String, nullable=False),
    Column("user", String, nullable=False),
    Column("time_s", Float, nullable=False),
    Column("removed_by", String, nullable=False),
    Column("import_id", Integer),  # the merge that brought it
)

# The device dumps, in pieces. Only a backup has rows here.
dump_piece = Table(
    "dump_piece",
    metadata,
    Column("name", String, primary_key=True),
    Column("piece", Integer, primary_key=True),
    Column("checksum", BigInteger, nullable=False),
    Column("data", LargeBinary, nullable=False),
)

# The fatigue ledger: see docs/ledger.md. What each hour of history was when it was counted.
ledger_hour = Table(
    "ledger_hour",
    metadata,
    Column("riser", Integer, primary_key=True),
    Column("start_s", BigInteger, primary_key=True),
    Column("stamp", String, nullable=False),
    Column("import_id", Integer, nullable=False),  # the import that brought all of it, or 0
)

# An hour's rainflow count. Those that are kept have outlived their samples, and cannot be made again.
ledger_piece = Table(
    "ledger_piece",
    metadata,
    Column("riser", Integer, primary_key=True),
    Column("start_s", BigInteger, primary_key=True),
    Column("source", String, primary_key=True),  # the gauges, or a tag and a digest of its transfer table
    Column("kept", BigInteger, primary_key=True),  # 0 while its samples are here; then, from its checksum
    Column("import_id", Integer, primary_key=True),  # the import that takes it along if undone, or 0
    Column("about", String, nullable=False),  # JSON: the transfer table, and the exclusions heeded
    Column("present", LargeBinary, nullable=False),  # the seconds that had a reading
    Column("counted", LargeBinary, nullable=False),  # those of them that it counts
    Column("checksum", BigInteger, nullable=False),
    Column("data", LargeBinary, nullable=False),
    Index("ledger_piece_import", "import_id"),
)

# A hot spot's UTC day, worked out from the pieces.
ledger_day = Table(
    "ledger_day",
    metadata,
    Column("riser", Integer, primary_key=True),
    Column("hot_spot", String, primary_key=True),
    Column("start_s", BigInteger, primary_key=True),
    Column("stamp", String, nullable=False),  # of the method, the exclusions and the day before
    Column("end_stamp", BigInteger, nullable=False),  # the checksum of `open_end`
    Column("checksum", BigInteger, nullable=False),
    Column("data", LargeBinary, nullable=False),
)

# The residue that a day hands to the next. Apart, so that years of days are read quickly.
ledger_end = Table(
    "ledger_end",
    metadata,
    Column("riser", Integer, primary_key=True),
    Column("hot_spot", String, primary_key=True),
    Column("start_s", BigInteger, primary_key=True),
    Column("open_end", LargeBinary, nullable=False),
)

# Each hot spot's sums over all its days, for readers of plain SQL.
ledger_total = Table(
    "ledger_total",
    metadata,
    Column("riser", Integer, primary_key=True),
    Column("hot_spot", String, primary_key=True),
    Column("basis", String, nullable=False),
    Column("measured_damage", Float, nullable=False),
    Column("covered_s", Float, nullable=False),
    Column("installed_s", Float),
    Column("design_life_years", Float),
    Column("dff", Float),
    Column("verdict", String, nullable=False),
)

# All that a riser's ledger depended on when it was last whole. With no row, it has work to do.
ledger_mark = Table(
    "ledger_mark",
    metadata,
    Column("riser", Integer, primary_key=True),
    Column("pages", String, nullable=False),
    Column("tail", String, nullable=False),
)
