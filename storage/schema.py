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
    Column("second", Integer, primary_key=True),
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
    Column("second", Integer, nullable=False),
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
    Column("start_s", Integer, primary_key=True),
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
    Column("start_s", Integer, primary_key=True),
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
