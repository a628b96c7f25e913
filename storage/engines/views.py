"""What only the server has: three views for readers of plain SQL, and the role that may read them.

It is all made again after each migration. Readers' queries depend on the columns: add only at the end.
"""

from sqlalchemy import Connection

READER_ROLE = "rrms_reader"

_STATEMENTS = (
    # Samples are packed already, and a page's head is quickest to read when it lies in its row.
    "ALTER TABLE chunk ALTER data SET STORAGE EXTERNAL, ALTER minutes SET STORAGE EXTERNAL",
    "ALTER TABLE ledger_piece ALTER data SET STORAGE EXTERNAL",
    "ALTER TABLE page SET (toast_tuple_target = 8160)",
    "CREATE INDEX IF NOT EXISTS hour_page ON hour (page)",
    """
    CREATE TABLE IF NOT EXISTS statistic (
        time_utc timestamptz NOT NULL, min float8 NOT NULL, max float8 NOT NULL, mean float8 NOT NULL,
        std float8 NOT NULL, page integer NOT NULL, count integer NOT NULL, tag text COLLATE "C" NOT NULL
    )
    """,
    "CREATE INDEX IF NOT EXISTS statistic_page ON statistic (page)",
    "CREATE INDEX IF NOT EXISTS statistic_tag ON statistic (tag, time_utc)",
    # Joined to `hour`, so that an import shows all at once or not at all.
    """
    CREATE OR REPLACE VIEW rrms_statistics AS
    SELECT hour.riser, tag, time_utc, count, min, max, mean, std FROM statistic JOIN hour USING (page)
    """,
    """
    CREATE OR REPLACE VIEW rrms_limit_log AS
    SELECT to_timestamp(time_s) AS time_utc, substring(tag FROM '^RIG_([0-9]{1,9})_')::integer AS riser,
        tag, level, severity, event, message, "user" AS user_name, comment, imported, id, peak
    FROM limit_event WHERE event <> 'peaked'
    """,
    # As analysis.life has it, at the moment of the query.
    """
    CREATE OR REPLACE VIEW rrms_ledger AS
    SELECT riser, hot_spot AS name, basis, measured_damage, covered_s, rate * age AS total_damage,
        CASE WHEN rate > 0 THEN 1 / dff / rate - age WHEN rate * age = 0 THEN 'Infinity' END
            AS remaining_life_years,
        rate * age * dff AS life_used, to_timestamp(installed_s) AS installed_utc, design_life_years, dff,
        verdict, EXISTS (
            SELECT FROM ledger_mark mark WHERE mark.riser = total.riser AND split_part(mark.pages, ' ', 2) =
                (SELECT coalesce(sum(page)::text, 'None') FROM hour WHERE hour.riser = total.riser)
        ) AS up_to_date
    FROM ledger_total total, LATERAL (
        SELECT measured_damage / nullif(covered_s, 0) * 31557600 AS rate,
            CASE WHEN installed_s IS NOT NULL
                THEN greatest(0, date_part('epoch', now()) - installed_s) / 31557600 END AS age
    ) AS years
    """,
    # Where this account may not make roles, the administrator makes it: see docs/office.md.
    f"""
    DO $$ BEGIN
        IF to_regrole('{READER_ROLE}') IS NULL THEN CREATE ROLE {READER_ROLE} NOLOGIN; END IF;
    EXCEPTION WHEN insufficient_privilege OR duplicate_object OR unique_violation THEN NULL;
    END $$
    """,
    f"""
    DO $$ BEGIN
        IF to_regrole('{READER_ROLE}') IS NOT NULL THEN
            GRANT SELECT ON rrms_statistics, rrms_limit_log, rrms_ledger TO {READER_ROLE};
        END IF;
    END $$
    """,
)


def create(connection: Connection) -> None:
    for statement in _STATEMENTS:
        connection.exec_driver_sql(statement)
