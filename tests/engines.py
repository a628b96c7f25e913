"""Which tests run on which database engine. `pytest --postgresql` runs all that can on PostgreSQL."""

# By file, or by file and test.
ON_BOTH = ()
# Those of SQLite's own files, locks and pragmas.
SQLITE_ONLY = ()


def engines_for(test, all_on_postgresql):
    names = {test.path.stem, test.originalname}
    if test.path.parent.name == "office":
        return ["postgresql"]
    if not names.isdisjoint(SQLITE_ONLY):
        return ["sqlite"]
    if all_on_postgresql:
        return ["postgresql"]
    return ["sqlite"] if names.isdisjoint(ON_BOTH) else ["sqlite", "postgresql"]
