"""`python -m tests.ready ARGUMENTS…` prints a line once its imports are done, then runs rrms.

A test that kills it at a random instant then strikes the work, and not the start-up.
"""

import alembic.command  # noqa: F401

import app.usecases.archive  # noqa: F401
from ui.cli.main import main

if __name__ == "__main__":
    print("ready", flush=True)
    main()
